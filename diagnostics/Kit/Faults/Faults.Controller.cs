using SafeBms.Bench;
using static SafeBms.Kit.Input;

namespace SafeBms.Kit;

public static partial class Faults
{
    /// <summary>The program stops, and the pins keep their levels.</summary>
    public static Fault CpuHang() => Of(Defect.CpuHang);

    /// <summary>The program stands still for this long, once.</summary>
    public static Fault CpuPause(TimeSpan time) => Of(Defect.CpuPause, size: InMs(time));

    /// <summary>The processor restarts once, which takes 20 s.</summary>
    public static Fault CpuReset() => Of(Defect.CpuReset);

    /// <summary>The processor has no supply.</summary>
    public static Fault CpuDead() => Of(Defect.CpuDead);

    /// <summary>The processor's clock runs fast or slow by this share.</summary>
    public static Fault<double> CpuClock(double pct) => new(Defect.CpuClock, AsGiven, pct);

    /// <summary>In place of the firmware, a program holds the relays, allows any current and serves the watchdog.</summary>
    public static Fault CpuRogue() => Of(Defect.CpuRogue);

    /// <summary>One bit of a signature is wrong, unseen by the comparer.</summary>
    public static Fault LockstepMismatch(int bit) => Of(Defect.LockstepMismatch, size: bit);

    /// <summary>One bit flips, once; the number wraps around the region.</summary>
    public static Fault MemoryBitFlip(MemoryRegion region, int bit) => Of(Defect.BitFlip, choice: Defined(region), size: bit);

    /// <summary>The same inside the next cycle: just after the region's check (moment 1), or before its seal (2).</summary>
    public static Fault MemoryFlipInCycle(int moment, MemoryRegion region, int bit) =>
        Of(Defect.FlipInCycle, moment, Defined(region), bit);

    /// <summary>One site of the safety path gives a result with this bit wrong, branches wrongly, or skips its call.</summary>
    public static Fault CpuInstruction(int bit, Lasts lasts, int site) => Of(Defect.CpuInstruction, bit, Defined(lasts), site);

    /// <summary>One bit of one kind of operation is stuck at 0 or 1, all along the safety path.</summary>
    public static Fault CpuAlu(int bit, AluOperation operation, int stuckAt) =>
        Of(Defect.CpuAlu, bit, Defined(operation), stuckAt);

    /// <summary>The same in both lockstep channels, and nowhere else.</summary>
    public static Fault LockstepAlu(int bit, AluOperation operation, int stuckAt) =>
        Of(Defect.LockstepAlu, bit, Defined(operation), stuckAt);

    /// <summary>Each write fails half way.</summary>
    public static Fault StorageFails() => Of(Defect.StorageFails);

    /// <summary>Each write takes this much longer.</summary>
    public static Fault<TimeSpan> StorageSlow(TimeSpan time) => new(Defect.StorageSlow, InMs, time);

    /// <summary>One bit of the binary profile is wrong at the next start.</summary>
    public static Fault ProfileCorrupt() => Of(Defect.ProfileCorrupt);

    /// <summary>The I/O expander does not answer.</summary>
    public static Fault SparesDead() => Of(Defect.SparesDead);

    /// <summary>No frame passes either way.</summary>
    public static Fault CanSilent() => Of(Defect.CanSilent);

    /// <summary>The board's frames are lost.</summary>
    public static Fault CanMute() => Of(Defect.CanMute);

    /// <summary>The vehicle's frames are lost.</summary>
    public static Fault CanDeaf() => Of(Defect.CanDeaf);

    /// <summary>Each frame has up to twelve wrong bits.</summary>
    public static Fault CanCorrupt() => Of(Defect.CanCorrupt);

    /// <summary>The controller repeats its last frame, both ways.</summary>
    public static Fault CanRepeats() => Of(Defect.CanRepeats);

    /// <summary>Random frames with the identifiers that the board listens to never stop coming.</summary>
    public static Fault CanFlood() => Of(Defect.CanFlood);

    /// <summary>The charger gives no current, and an Elcon reports a fault.</summary>
    public static Fault ChargerFails() => Of(Defect.ChargerFails);
}
