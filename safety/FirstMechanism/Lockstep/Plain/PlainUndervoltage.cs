using System.Buffers.Binary;
using SafeBms.Core;

namespace SafeBms.FirstMechanism;

/// <summary>
/// Stops the pack when either path shows a cell under its trip voltage, and locks it out when both show one under
/// its damage voltage. A pack that rests between the two may close, for long enough that a charger can start.
/// </summary>
internal sealed class PlainUndervoltage(PackProfile profile, UndervoltageProfile trips, Region region)
{
    // A reading may be high by its accuracy.
    private readonly Slot<int> _tripMicrovolts = region.Take((trips.Trip + profile.Sensing.CellAccuracy).Value * 1000);
    private readonly Slot<int> _damageMicrovolts = region.Take((trips.Damage + profile.Sensing.CellAccuracy).Value * 1000);
    private readonly Slot<int> _noticed = region.Take(CurrentScale.NoticedHalfCounts(profile));
    private readonly Slot<int> _graceMs = region.Take<int>();
    private readonly Slot<int> _fallenMargin = region.Take<int>();
    private readonly bool _isUnattended = profile.IsUnattended;
    private readonly PlainDebouncer _low = new(DiagnosisTable.Of(Diagnosis.CellUndervoltage).DebounceMs, region);
    private readonly PlainDebouncer _damaged = new(DiagnosisTable.Of(Diagnosis.CellDeepDischarged).DebounceMs, region);

    public (TripResult Low, TripResult Damaged) Decide(ICellSample sample, in PlainCycle cycle, CellRange implausible)
    {
        var scan = Scan(sample, implausible);
        var (zero, step) = (sample.Layout.ZeroMicrovolts, sample.Layout.StepMicrovolts);
        var lowest = zero + scan.ByEither * step;
        var (lowMargin, damageMargin) = (lowest - _tripMicrovolts.Value, zero + scan.ByBoth * step - _damageMicrovolts.Value);

        // The grace time recovers second for second, so a pulse of charge regains no more than its own length.
        ref var graceMs = ref _graceMs.Value;
        ref var fallenMargin = ref _fallenMargin.Value;
        if (lowMargin >= 0)
            graceMs = scan.Whole ? 0 : graceMs;
        else if (!cycle.Connected)
            (graceMs, fallenMargin) = (TripRule.GraceMs, _isUnattended ? lowMargin - TripRule.GraceFallMicrovolts : 0);
        else if (graceMs > 0 && (cycle.Charge > _noticed.Value || lowMargin > fallenMargin))
            graceMs = Math.Min(graceMs + cycle.ElapsedMs, TripRule.GraceMs);
        else
            graceMs = Math.Max(graceMs - cycle.ElapsedMs, 0);

        var drained = cycle.Connected && (cycle.Discharge > _noticed.Value || lowest < _damageMicrovolts.Value);
        var excused = graceMs > 0 && damageMargin >= 0 && !drained;
        var signature = scan.Signature + (uint)lowMargin * TripRule.PerMargin
            + (uint)graceMs * TripRule.PerGrace + (uint)_noticed.Value * TripRule.PerCharge;
        return (
            _low.Step(lowMargin < 0 && !excused, scan.Whole || excused, cycle.ElapsedMs, scan.CellByEither, signature),
            _damaged.Step(damageMargin < 0, true, cycle.ElapsedMs, scan.CellByBoth, (uint)damageMargin * TripRule.PerMargin));
    }

    private static Lowest Scan(ICellSample sample, CellRange implausible)
    {
        var measure = sample.Frames(CellPath.Measure);
        var monitor = sample.Frames(CellPath.Monitor);
        var offsets = sample.Layout.WordOffsets;

        var scan = new Lowest { ByEither = short.MaxValue + 1, ByBoth = short.MaxValue + 1, Whole = true };
        for (var cell = 0; cell < offsets.Length; cell++)
        {
            int one = BinaryPrimitives.ReadInt16LittleEndian(measure.Slice(offsets[cell], 2));
            int other = BinaryPrimitives.ReadInt16LittleEndian(monitor.Slice(offsets[cell], 2));
            var (lower, higher) = (Math.Min(one, other), Math.Max(one, other));

            // A broken wire reads as low as a dead cell, and must not lock a fault-free pack out.
            if (lower == CellFrameLayout.NoData)
                (lower, scan.Whole) = (higher, false);
            else if (higher < scan.ByBoth && !implausible.Has(cell))
                (scan.ByBoth, scan.CellByBoth) = (higher, cell);
            if (lower < scan.ByEither && lower != CellFrameLayout.NoData)
                (scan.ByEither, scan.CellByEither) = (lower, cell);
            scan.Signature += TripRule.PerReading;
        }

        return scan;
    }

    /// <summary>The lowest word that either path shows, and the lowest that both paths of one cell reach.</summary>
    private struct Lowest
    {
        public int ByEither, CellByEither, ByBoth, CellByBoth;
        public uint Signature;
        public bool Whole;
    }
}
