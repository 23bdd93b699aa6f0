using SafeBms.Bench;
using SafeBms.Core;
using SafeBms.Designs;

namespace SafeBms.Assessment;

/// <summary>
/// One mechanism or cutoff path alone against a runaway charger. A fault that defeats one is multi-point,
/// however many others would back that one up.
/// </summary>
/// <param name="Name">What stands alone.</param>
/// <param name="Needs">The only mechanisms that are present.</param>
/// <param name="Companions">For the fullest cell's index: the faults that take the other paths away, or call on this one.</param>
internal sealed record Challenge(string Name, Mechanism Needs, Func<int, Fault[]> Companions)
{
    private const Mechanism Firmware = Mechanism.First | Mechanism.Second;

    /// <summary>Run ids hold the index, so new ones go at the end.</summary>
    public static IReadOnlyList<Challenge> All { get; } =
    [
        new("the trip by the measuring path", Mechanism.First, cell => [new(Defect.AdcFrozen, cell, (int)SensePath.Monitor)]),
        new("the trip by the monitor path", Mechanism.First, cell => [new(Defect.AdcFrozen, cell, (int)SensePath.Measure)]),
        .. ByEachPole("the trip", Mechanism.First),
        .. ByEachPole("the protector", Mechanism.Protector),
        .. ByEachPole("the watchdog's time-out", Mechanism.PowerIc, new Fault(Defect.CpuHang)),
        .. ByEachPole("the drives' pull-down", Mechanism.None, new Fault(Defect.CpuDead)),
        new("the cutoff on a wrong answer", Mechanism.Second | Mechanism.PowerIc, _ => [new(Defect.LockstepMismatch)]),
        new("the open-wire test", Firmware, cell => [new(Defect.WireOpen, cell + 1)]),
        new("the chain check", Firmware, cell => [new(Defect.ChainBroken, cell / PackProfile.CellsPerIc)]),
        new("the monitor flags' check", Firmware, cell => [new(Defect.MonitorSupply, cell / PackProfile.CellsPerIc, Size: -20)]),
    ];

    public int Index => All.TakeWhile(other => other != this).Count();

    public static Fault Welded(Relay relay) => new(Defect.RelayWelded, Choice: (int)relay);

    private static Challenge[] ByEachPole(string name, Mechanism needs, params Fault[] cause) =>
    [
        new($"{name} in the positive pole", needs, _ => [Welded(Relay.Negative), .. cause]),
        new($"{name} in the negative pole", needs, _ => [Welded(Relay.Positive), .. cause]),
    ];
}
