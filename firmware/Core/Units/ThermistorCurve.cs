namespace SafeBms.Core;

/// <summary>Turns a thermistor's divider into a temperature. Beyond any real one, the sensor is open or shorted.</summary>
internal sealed class ThermistorCurve
{
    private const int ColdestC = -45, HottestC = 130, StepC = 5;

    private readonly Curve _byShare;
    private readonly int _lowestShare;
    private readonly int _highestShare;

    public ThermistorCurve(int beta)
    {
        (_lowestShare, _highestShare) = (Share(HottestC, beta), Share(ColdestC, beta));
        _byShare = new(Enumerable.Range(0, (HottestC - ColdestC) / StepC + 1)
            .Select(step => HottestC - step * StepC)
            .Select(celsius => (Share(celsius, beta), celsius * 10)));
    }

    public bool IsSound(Reading<int> divider, out int share) =>
        divider.TryGet(out share) && share >= _lowestShare && share <= _highestShare;

    /// <summary>The higher the share, the colder.</summary>
    public Decicelsius At(int share) => new(_byShare.At(share));

    private static int Share(int celsius, int beta)
    {
        var resistance = Math.Exp(beta * (1 / (celsius + 273.15) - 1 / 298.15));
        return (int)Math.Round(10_000 * resistance / (resistance + 1));
    }
}
