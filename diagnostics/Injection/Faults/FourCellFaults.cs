using SafeBms.Designs;
using static SafeBms.Bench.Defect;
using static SafeBms.Injection.Magnitude;

namespace SafeBms.Injection;

/// <summary>The faults that only the ring of four-cell monitors can have. An <c>ic</c> is a board, with its two ICs.</summary>
internal static class FourCellFaults
{
    private static readonly Site Link = new("link", 0, profile => 2 * profile.Ics + 1);

    public static IReadOnlyList<FaultKind> All { get; } = [.. new FaultKind[]
    {
        new("ring.link-open", RingLinkOpen,
            "one link passes nothing: 2n leads into board n, 2n - 1 joins its two ICs, and 0 leads to the controller", Link),
        new("watcher.oscillator", WatcherOscillator, "the watching IC's clock is off by this share", Site.Ic, Size: Pct),
        new("watcher.frozen", WatcherFrozen, "the watching IC answers and counts, but keeps its last results", Site.Ic),
        new("watcher.reference", WatcherReference,
            "the watching IC's converter, comparator and test level all take the cells as off by this share", Site.Ic, Size: Pct),
        new("thermistor-adc.offset", ThermistorAdcOffset,
            "every input of the converter that reads this thermistor is off by this much", Site.Thermistor, Size: Mv),
    }.Select(kind => kind with { FittedWith = Feature.FourCell })];
}
