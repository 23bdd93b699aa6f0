using SafeBms.Core;

namespace SafeBms.MainFunction;

internal readonly record struct TemperatureRange(Decicelsius Coldest, Decicelsius Hottest);

/// <summary>Turns thermistor dividers into temperatures. Beyond any real temperature, the sensor is open or shorted.</summary>
internal sealed class Thermometer
{
    private const int ColdestC = -45, HottestC = 130, StepC = 5;

    private readonly Curve _byShare;
    private readonly int _lowestShare;
    private readonly int _highestShare;

    public Thermometer(int beta)
    {
        (_lowestShare, _highestShare) = (Share(HottestC, beta), Share(ColdestC, beta));
        _byShare = new(Enumerable.Range(0, (HottestC - ColdestC) / StepC + 1)
            .Select(step => HottestC - step * StepC)
            .Select(celsius => (Share(celsius, beta), celsius * 10)));
    }

    /// <summary>The range over the sound sensors; not available if there is none.</summary>
    public Reading<TemperatureRange> Read(ReadOnlySpan<Reading<int>> thermistors, out Finding finding)
    {
        finding = Finding.Good;
        int lowest = int.MaxValue, highest = int.MinValue;
        for (var i = 0; i < thermistors.Length; i++)
        {
            if (thermistors[i].TryGet(out var share) && share >= _lowestShare && share <= _highestShare)
                (lowest, highest) = (Math.Min(lowest, share), Math.Max(highest, share));
            else
                finding = finding.Or(Finding.Bad(i));
        }

        return lowest > highest ? default : new(new(new(_byShare.At(highest)), new(_byShare.At(lowest))));
    }

    private static int Share(int celsius, int beta)
    {
        var resistance = Math.Exp(beta * (1 / (celsius + 273.15) - 1 / 298.15));
        return (int)Math.Round(10_000 * resistance / (resistance + 1));
    }
}
