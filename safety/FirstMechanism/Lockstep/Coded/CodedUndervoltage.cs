using SafeBms.Core;
using static SafeBms.FirstMechanism.AnCode;

namespace SafeBms.FirstMechanism;

/// <summary>The rule of <see cref="PlainUndervoltage"/>, as a search for the maximum negated word.</summary>
internal sealed class CodedUndervoltage(PackProfile profile, CellFrameLayout layout, Region region)
{
    private const long Grace = TripRule.GraceMs * LongA;

    private readonly int[] _offsets = layout.WordOffsets.ToArray();
    private readonly int _step = layout.StepMicrovolts;
    private readonly Slot<long> _trip = region.Take(AboveZero(profile.Undervoltage!.Trip, profile, layout));
    private readonly Slot<long> _damage = region.Take(AboveZero(profile.Undervoltage.Damage, profile, layout));
    private readonly Slot<long> _noticed = region.Take(CurrentScale.NoticedHalfCounts(profile) * LongA);
    private readonly Slot<long> _graceUsed = region.Take(Grace);
    private readonly Slot<long> _maxExcess = region.Take<long>();
    private readonly bool _isAttended = !profile.IsUnattended;
    private readonly CodedDebouncer _low = new(DiagnosisTable.Of(Diagnosis.CellUndervoltage).DebounceMs, region);
    private readonly CodedDebouncer _damaged = new(DiagnosisTable.Of(Diagnosis.CellDeepDischarged).DebounceMs, region);

    public (TripResult Low, TripResult Damaged) Decide(ICellSample sample, in CodedCycle cycle, CellRange implausible)
    {
        var scan = Scan(sample, implausible);
        var (lowExcess, damageExcess) = (_trip.Value + (long)scan.ByEither * _step, _damage.Value + (long)scan.ByBoth * _step);

        ref var used = ref _graceUsed.Value;
        var holdsUp = lowExcess < _maxExcess.Value || cycle.Min + _noticed.Value < 0;
        if (lowExcess > 0 && cycle.ContactOpen)
            (used, _maxExcess.Value) = (0, _isAttended ? 0 : lowExcess + TripRule.GraceFallMicrovolts * LongA);
        else if (lowExcess > 0)
            used += used < Grace && holdsUp ? -cycle.Elapsed : cycle.Elapsed;
        else if (scan.Unread == 0)
            used = Grace;
        used = Math.Clamp(used, 0, Grace);

        var resting = cycle.ContactOpen || (cycle.Max <= _noticed.Value && _damage.Value + (long)scan.ByEither * _step <= 0);
        var counts = used == Grace || damageExcess > 0 || !resting;
        var signature = scan.Signature - Decode(Grace - used) * TripRule.PerGrace - Decode(_noticed.Value) * TripRule.PerCharge;
        var damaged = _damaged.Step(damageExcess, counts: true, unread: 0, cycle.Elapsed, scan.CellByBoth, signature: 0);
        return (_low.Step(lowExcess, counts, counts ? scan.Unread : 0, cycle.Elapsed, scan.CellByEither, signature), damaged);
    }

    private static long AboveZero(Millivolts limit, PackProfile profile, CellFrameLayout layout) =>
        (1000L * limit.Value + 1000L * profile.Sensing.CellAccuracy.Value - layout.ZeroMicrovolts) * A;

    private Greatest Scan(ICellSample sample, CellRange implausible)
    {
        var monitor = sample.Frames(CellPath.Monitor);
        var measure = sample.Frames(CellPath.Measure);

        var scan = new Greatest { ByEither = -CodedNoData, ByBoth = -CodedNoData };
        for (var cell = _offsets.Length - 1; cell >= 0; cell--)
        {
            var at = _offsets[cell];
            var one = (monitor[at] + 256 * (sbyte)monitor[at + 1]) * -A;
            var other = (measure[at] + 256 * (sbyte)measure[at + 1]) * -A;
            if (one >= scan.ByEither && one != CodedNoData)
                (scan.ByEither, scan.CellByEither) = (one, cell);
            if (other >= scan.ByEither && other != CodedNoData)
                (scan.ByEither, scan.CellByEither) = (other, cell);

            if (one == CodedNoData || other == CodedNoData)
                scan.Unread++;
            else if (one >= scan.ByBoth && other >= scan.ByBoth && (cell < implausible.First || cell >= implausible.End))
                (scan.ByBoth, scan.CellByBoth) = (Math.Min(one, other), cell);
            scan.Signature -= TripRule.PerReading;
        }

        return scan;
    }

    private struct Greatest
    {
        public int ByEither, CellByEither, ByBoth, CellByBoth, Unread;
        public uint Signature;
    }
}
