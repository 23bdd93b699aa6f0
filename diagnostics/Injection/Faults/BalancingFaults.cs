using SafeBms.Designs;
using static SafeBms.Bench.Defect;

namespace SafeBms.Injection;

/// <summary>The faults that only the bleed paths can have.</summary>
internal static class BalancingFaults
{
    public static IReadOnlyList<FaultKind> All { get; } =
    [
        new("balance-switch.stuck-open", BalanceSwitchStuckOpen, "the cell cannot be bled", Site.Cell)
            { FittedWith = Feature.Balancing },
        new("sense-wire.filter", LeadFilter, "a filter in all sense leads, from which bleeding fades with this time constant",
            Size: Magnitude.Ms) { FittedWith = Feature.Balancing },
    ];
}
