using SafeBms.Core;

namespace SafeBms.MainFunction;

internal sealed class Thermometer(int beta)
{
    private readonly ThermistorCurve _curve = new(beta);

    /// <summary>The range over the sound sensors; not available if there is none.</summary>
    public Reading<TemperatureRange> Read(ReadOnlySpan<Reading<int>> thermistors, out Finding finding)
    {
        finding = Finding.Good;
        int lowest = int.MaxValue, highest = int.MinValue;
        for (var i = 0; i < thermistors.Length; i++)
        {
            if (_curve.IsSound(thermistors[i], out var share))
                (lowest, highest) = (Math.Min(lowest, share), Math.Max(highest, share));
            else
                finding = finding.Or(Finding.Bad(i));
        }

        return lowest > highest ? default : new(new(_curve.At(highest), _curve.At(lowest)));
    }
}
