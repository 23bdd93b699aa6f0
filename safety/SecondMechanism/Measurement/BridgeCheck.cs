using SafeBms.Core;

namespace SafeBms.SecondMechanism;

/// <summary>
/// A resistance between a cell's two sense wires draws current through both. Every path then reads that cell low and
/// each neighbour high by half as much, so no comparison of paths can see it. What shows is the change: no current
/// moves one cell down and the two beside it up.
/// </summary>
internal sealed class BridgeCheck(int cells, Region region)
{
    // Less than this cannot hide the way from the trip voltage to damage.
    private const int LeastFallMv = 50;

    /// <summary>The last sample that was not suspect, in millivolts.</summary>
    private readonly Slots<short> _before = region.TakeMany<short>(cells);
    private readonly Slot<Reading<int>> _sumBefore = region.Take<Reading<int>>();

    public Finding Check(ICellSample sample)
    {
        Span<short> now = stackalloc short[cells];
        var voltages = new CellVoltages(sample, CellPath.Monitor);
        var sum = 0;
        for (var cell = 0; cell < now.Length; cell++)
        {
            if (!voltages[cell].TryGet(out var voltage))
                return Finding.Unchecked;
            sum += now[cell] = (short)voltage.Value;
        }

        var finding = _sumBefore.Value.TryGet(out var sumBefore) ? Compare(now, (sum - sumBefore) / cells) : Finding.Good;
        if (!finding.IsBad)
        {
            now.CopyTo(_before.Span);
            _sumBefore.Value = new(sum);
        }

        return finding;
    }

    private Finding Compare(ReadOnlySpan<short> now, int meanRise)
    {
        // A step in the current moves a cell of high resistance further than the mean.
        var leastFall = LeastFallMv + Math.Abs(meanRise) / 2;
        var before = _before.Span;
        for (var cell = 0; cell < now.Length; cell++)
        {
            var fall = before[cell] + meanRise - now[cell];
            if (fall > leastFall
                && (cell == 0 || now[cell - 1] - before[cell - 1] - meanRise > fall / 4)
                && (cell == now.Length - 1 || now[cell + 1] - before[cell + 1] - meanRise > fall / 4))
            {
                return Finding.Bad(cell);
            }
        }

        return Finding.Good;
    }
}
