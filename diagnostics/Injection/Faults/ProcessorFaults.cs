using SafeBms.Bench;
using SafeBms.Designs;

namespace SafeBms.Injection;

/// <summary>The catalogue's faults inside the processor: in a region while it is open, and in what the core computes.</summary>
internal static class ProcessorFaults
{
    private static readonly Magnitude StuckAt = new("stuck_at", 0, 1, Whole: true);
    private static readonly Site AluBit = new("bit", 0, _ => 32) { IsAnywhere = true };

    public static Options Region { get; } = new("region", "io", "main", "first", "second");

    public static Options Operation { get; } =
        new("operation", "add", "subtract", "multiply", "divide", "logic", "shift", "compare", "load");

    public static Options Lasts { get; } = new("lasts", "always", "once");

    public static IReadOnlyList<FaultKind> All { get; } =
    [
        new("memory.flip-in-cycle", Defect.FlipInCycle,
            "one bit flips in the next cycle, just after the region's check (moment 1) or just before its seal (2)",
            new("moment", 1, _ => 2) { IsAnywhere = true }, Region, Magnitude.WordBit with { Most = 1e9 }),
        new("cpu.instruction", Defect.CpuInstruction,
            "one site of the safety path gives a result with this bit wrong, branches the other way, or skips its call",
            AluBit with { Count = _ => 64 }, Lasts, new("site", 0, 1e9, Whole: true)),
        new("cpu.alu", Defect.CpuAlu, "one bit of one kind of operation is stuck, all along the safety path",
            AluBit, Operation, StuckAt),
        new("lockstep.alu", Defect.LockstepAlu, "the same, in both lockstep channels and nowhere else",
            AluBit, Operation, StuckAt),
    ];

    /// <summary>A stimulus in a scenario's words, and for a faulty instruction what stands at its site.</summary>
    public static string Located(Stimulus stimulus, Design design) =>
        stimulus is Stimulus.Inject { Fault: { Kind: Defect.CpuInstruction } fault }
            ? $"{StimulusText.Of(stimulus)} ({ProgramMap.Of(design)[(int)fault.Size]})"
            : StimulusText.Of(stimulus);
}
