namespace SafeBms.CellFitting.Estimating;

/// <summary>A log's voltage less the circuit's drops, over the charge moved, in its longest run one way.</summary>
internal sealed class RestCurve(double capacityAh, Chemistry chemistry)
{
    private const double BinSoc = 0.005, TurnSoc = 0.1, MaxExcess = 2, FitsUnder = 0.3;
    private const int MinBins = 4, MaxBins = 600, ScoredBins = 40;

    /// <summary>What a curve may be missed by: always, for each volt of drop, and for each kelvin outside the fit.</summary>
    private const double ToleranceV = 0.03, TolerancePerV = 0.25, ToleranceVPerK = 0.003;

    private const double BeyondSoc = 0.05, CollapsesUnderSoc = 0.25, SocStep = 0.01, GainStep = 1.04;
    private const double FineSocStep = 0.002, FineGainStep = 1.01;

    // LFP's circuit can be wrong by half of its drop under a long, heavy load.
    private readonly double _tolerancePerV = chemistry == Chemistry.Lfp ? 2 * TolerancePerV : TolerancePerV;

    private List<Bin> _run = [], _longest = [];
    private Bin _sum;
    private double _moved, _farthest, _binFrom, _seconds;

    public bool IsLongEnough => Longest.Count >= MinBins;

    /// <summary>The voltage falls as charge goes in, or rises as it goes out, with the circuit's drops and without.</summary>
    public bool RunsAgainstCharge
    {
        get
        {
            var (early, late) = (Longest[Longest.Count / 4], Longest[^(Longest.Count / 4 + 1)]);
            var way = Math.Sign(Longest[^1].Moved);
            return way * (late.RestV - early.RestV) < -ToleranceV && way * (late.LoggedV - early.LoggedV) < 0;
        }
    }

    private List<Bin> Longest => Span(_run) > Span(_longest) ? _run : _longest;

    private Bin[] Scored => [.. Longest.Where((_, index) => index % (Longest.Count / ScoredBins + 1) == 0)];

    public void Add(in LogRow row, double dropV, double trend, double kelvinOutside)
    {
        _moved += row.CurrentA * row.StepS / 3600 / capacityAh;
        _farthest = Math.Abs(_moved) > Math.Abs(_farthest) ? _moved : _farthest;
        if (row.FollowsGap || Math.Abs(_farthest - _moved) > TurnSoc || _run.Count == MaxBins)
        {
            (_longest, _run, _sum, _seconds, _moved, _farthest, _binFrom) = (Longest, [], default, 0, 0, 0, 0);
            return;
        }

        var toleranceV = ToleranceV + _tolerancePerV * Math.Abs(dropV) + ToleranceVPerK * kelvinOutside;
        _seconds += row.StepS;
        Bin bin = new(_moved, row.VoltageV, row.VoltageV - dropV, toleranceV, trend, row.TemperatureC);
        _sum = _seconds > 0 ? _sum.Toward(bin, row.StepS / _seconds) : _sum;
        if (Math.Abs(_farthest - _binFrom) < BinSoc)
            return;

        _run.Add(_sum);
        (_sum, _seconds, _binFrom) = (default, 0, _farthest);
    }

    /// <summary>
    /// How many times further than counted the SOC must move, within these bounds, for the voltage to follow this
    /// curve best, and the RMS miss that is left, in tolerances. Null where it follows at none.
    /// </summary>
    public (double Gain, double Miss)? GainOn(OcvModel ocv, double minGain, double maxGain)
    {
        var bins = Scored;
        var (middle, best) = (bins[bins.Length / 2].Moved, (Squares: double.MaxValue, Gain: (double?)null));
        for (var gain = minGain; gain <= maxGain; gain *= GainStep)
        {
            for (var soc = 0.0; soc <= 1; soc += SocStep)
            {
                var (excess, squares) = (0.0, 0.0);
                for (var i = 0; i < bins.Length && excess < FitsUnder * bins.Length; i++)
                {
                    var miss = Miss(bins[i], ocv, soc + gain * (bins[i].Moved - middle));
                    (excess, squares) = (excess + Math.Max(miss - 1, 0), squares + miss * miss);
                }

                best = excess < FitsUnder * bins.Length && squares < best.Squares ? (squares, gain) : best;
            }
        }

        return best.Gain is { } found ? (found, Math.Sqrt(best.Squares / bins.Length)) : null;
    }

    /// <summary>
    /// What is left of the voltage's shape, in the mean, at the start and the gain that suit this curve best. A mean of sizes,
    /// and not of squares, is not ruled by the collapse at the end of a drive.
    /// </summary>
    public double ShapeMissV(OcvModel ocv, double minGain, double maxGain)
    {
        var bins = Scored;
        var (middle, best) = (bins[bins.Length / 2].Moved, double.MaxValue);
        for (var gain = minGain; gain <= maxGain; gain *= FineGainStep)
        {
            for (var soc = 0.0; soc <= 1; soc += FineSocStep)
            {
                var sum = 0.0;
                for (var i = 0; i < bins.Length && sum < best; i++)
                    sum += Math.Abs(Miss(bins[i], ocv, soc + gain * (bins[i].Moved - middle)));
                best = Math.Min(best, sum);
            }
        }

        return best / bins.Sum(bin => 1 / bin.ToleranceV);
    }

    private static double Span(List<Bin> bins) => bins.Count == 0 ? 0 : Math.Abs(bins[^1].Moved);

    /// <returns>In tolerances. A nearly empty cell may sag far more than any circuit says.</returns>
    private static double Miss(in Bin bin, OcvModel ocv, double soc)
    {
        var miss = (bin.RestV - ocv.At(soc, bin.Trend, bin.TemperatureC)) / bin.ToleranceV;
        return soc is < -BeyondSoc or > 1 + BeyondSoc
            ? 1 + MaxExcess
            : Math.Min(Math.Abs(miss), soc < CollapsesUnderSoc && miss < 0 ? 1.5 : 1 + MaxExcess);
    }

    private readonly record struct Bin(
        double Moved, double LoggedV, double RestV, double ToleranceV, double Trend, double TemperatureC)
    {
        public Bin Toward(in Bin other, double share) => new(
            double.Lerp(Moved, other.Moved, share), double.Lerp(LoggedV, other.LoggedV, share),
            double.Lerp(RestV, other.RestV, share),
            double.Lerp(ToleranceV, other.ToleranceV, share), double.Lerp(Trend, other.Trend, share),
            double.Lerp(TemperatureC, other.TemperatureC, share));
    }
}
