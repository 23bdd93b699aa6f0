using SafeBms.Core;

namespace SafeBms.FirstMechanism;

/// <summary>
/// The trip decision on AN-coded data: every value is negated and multiplied by <see cref="A"/>, the cells are
/// walked from last to first, and the search is for a minimum. A fault in the arithmetic or in memory leaves a
/// value that is no multiple of A, or gives another result here than in <see cref="PlainChannel"/>.
/// </summary>
internal sealed class CodedChannel(PackProfile profile, CellFrameLayout layout, Region region) : ITripChannel
{
    // A prime that is small enough for any coded word to fit in 32 bits.
    private const int A = 58_657;
    private const int CodedNoData = 32_768 * A;

    private readonly int[] _offsets = layout.WordOffsets.ToArray();
    private readonly int _step = layout.StepMicrovolts;

    /// <summary>Minus the limit, as microvolts above the converter's zero.</summary>
    private readonly Slot<long> _limit = region.Take(
        (layout.ZeroMicrovolts + 1000L * profile.Sensing.CellAccuracy.Value - 1000L * profile.Cell.Trip.Value) * A);

    /// <summary>How far the suspicion is from its most.</summary>
    private readonly Slot<int> _trust = region.Take(TripRule.Most * A);

    public ChannelResult Decide(ICellSample sample)
    {
        var monitor = sample.Frames(CellPath.Monitor);
        var measure = sample.Frames(CellPath.Measure);

        int least = CodedNoData, leastCell = 0, unread = 0;
        var signature = uint.MaxValue;
        for (var cell = _offsets.Length - 1; cell >= 0; cell--)
        {
            var at = _offsets[cell];
            var one = (monitor[at] + 256 * (sbyte)monitor[at + 1]) * -A;
            var other = (measure[at] + 256 * (sbyte)measure[at + 1]) * -A;
            var lesser = Math.Min(one, other);
            if (lesser == CodedNoData)
                unread++;
            else if (lesser <= least)
                (least, leastCell) = (lesser, cell);
            signature -= TripRule.PerCell;
        }

        var excess = _limit.Value - (long)least * _step;
        ref var trust = ref _trust.Value;
        if (excess > 0)
            trust -= Math.Min(trust, TripRule.Rise * A);
        else if (unread == 0)
            trust += Math.Min(TripRule.Most * A - trust, TripRule.Fall * A);

        var isCoded = excess % A == 0 && trust % A == 0;
        var holds = isCoded && trust > (TripRule.Most - TripRule.Confirmed) * A;
        signature += (uint)(excess / A) * TripRule.PerMicrovolt;
        signature -= (uint)(TripRule.Most - trust / A) * TripRule.PerSuspicion;
        return new(!holds, leastCell, holds ? signature : signature - TripRule.ForTrip);
    }
}
