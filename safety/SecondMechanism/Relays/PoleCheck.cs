using SafeBms.Core;

namespace SafeBms.SecondMechanism;

internal enum Poles : byte
{
    /// <summary>A charged link looks like a weld, so nothing can be told until its voltage has fallen.</summary>
    LinkCharged,
    BothOpen,

    /// <summary>Through the positive relay or the precharge relay.</summary>
    PositiveConducts,
    NegativeConducts,
}

/// <summary>
/// Tells from the voltages alone which pole conducts. Each side of the link is measured against the opposite
/// battery terminal through equal dividers. With both poles open the two read the same; a pole that conducts
/// reads the pack's voltage and leaves the link's to the other.
/// </summary>
internal static class PoleCheck
{
    private const int FallenPercent = 15, TolerancePercent = 5;

    public static Poles Read(PackVoltages voltages)
    {
        var fall = voltages.Pack - voltages.Link;
        if (!(fall > voltages.Pack.Percent(FallenPercent)))
            return Poles.LinkCharged;

        var imbalance = voltages.PositivePole - voltages.NegativePole;
        if (imbalance.Magnitude < fall.Percent(50))
            return Poles.BothOpen;
        return imbalance.Value > 0 ? Poles.PositiveConducts : Poles.NegativeConducts;
    }

    public static Finding Welds(PackVoltages voltages, Relays driven) => Read(voltages) switch
    {
        Poles.PositiveConducts => Finding.BadIf((driven & (Relays.Positive | Relays.Precharge)) == 0, Either.PositiveOrPrecharge),
        Poles.NegativeConducts => Finding.BadIf((driven & Relays.Negative) == 0, (int)Relay.Negative),
        _ => Finding.Good,
    };

    /// <summary>Around the loop the two poles add up to pack plus link, and the pack is the sum of its cells.</summary>
    public static Finding Plausibility(PackVoltages voltages, Reading<Millivolts> cellSum, bool hasPoles)
    {
        if (!cellSum.TryGet(out var sum))
            return Finding.Unchecked;

        var tolerance = sum.Percent(TolerancePercent);
        var loop = voltages.PositivePole + voltages.NegativePole - voltages.Pack - voltages.Link;
        return Finding.BadIf((hasPoles && loop.Magnitude > tolerance) || (voltages.Pack - sum).Magnitude > tolerance);
    }
}
