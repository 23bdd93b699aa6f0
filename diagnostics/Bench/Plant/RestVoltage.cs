namespace SafeBms.Bench;

/// <summary>A cell's open-circuit voltage by its state of charge, also past empty and full.</summary>
internal sealed class RestVoltage
{
    private const double LeastSoc = -0.1, MostSoc = 2, StepsPerSoc = 200;

    private readonly float[] _table;

    /// <summary>Past the ends the outermost slopes go on. That is an assumption: no measurement here overcharges a cell.</summary>
    public RestVoltage(IReadOnlyList<(double Soc, double V)> points)
    {
        _table = new float[(int)((MostSoc - LeastSoc) * StepsPerSoc) + 2];
        for (var i = 0; i < _table.Length; i++)
        {
            var soc = LeastSoc + i / StepsPerSoc;
            var upper = Math.Clamp(points.Count(point => point.Soc < soc), 1, points.Count - 1);
            var (from, to) = (points[upper - 1], points[upper]);
            _table[i] = (float)Math.Max(from.V + (to.V - from.V) * (soc - from.Soc) / (to.Soc - from.Soc), 0);
        }
    }

    public float At(double soc)
    {
        var position = ((soc < LeastSoc ? LeastSoc : soc > MostSoc ? MostSoc : soc) - LeastSoc) * StepsPerSoc;
        var index = double.ConvertToIntegerNative<int>(position);
        var below = _table[index];
        return below + (_table[index + 1] - below) * (float)(position - index);
    }

    public double SocAt(double volts)
    {
        var (low, high) = (LeastSoc, MostSoc);
        for (var halving = 0; halving < 24; halving++)
        {
            var middle = (low + high) / 2;
            (low, high) = At(middle) < volts ? (middle, high) : (low, middle);
        }

        return low;
    }
}
