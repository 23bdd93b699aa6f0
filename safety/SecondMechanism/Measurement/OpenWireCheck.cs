using SafeBms.Core;

namespace SafeBms.SecondMechanism;

/// <param name="Open">A wire, counted from 0 at the bottom of the stack, that cannot carry the test load.</param>
/// <param name="Untested">A cell that the test load does not reach.</param>
internal readonly record struct OpenWireFindings(Finding Open, Finding Untested);

/// <summary>
/// Behind an open wire the filter keeps a believable voltage on both paths. Under the test load a sound input
/// keeps about nine tenths of its reading, and an open one collapses. Odd and even cells take turns.
/// </summary>
internal sealed class OpenWireCheck(Region region)
{
    private const int LeastPercent = 80, MostPercent = 96;

    private readonly Slots<Turn> _turns = region.TakeMany<Turn>(2);

    /// <summary>No living cell is this low. An input that the test has drained stays here.</summary>
    private static Millivolts Collapsed => new(500);

    public OpenWireFindings Check(ICellSample sample)
    {
        var turn = Examine(sample);
        if (!turn.Open.IsChecked)
            return default;

        _turns[sample.FirstLoadedCell] = turn;
        var (even, odd) = (_turns[0], _turns[1]);
        return new(WireBetween(even.Open, odd.Open), even.Untested.Or(odd.Untested));
    }

    private static Turn Examine(ICellSample sample)
    {
        var before = new CellVoltages(sample, CellPath.BeforeLoad);
        var loaded = new CellVoltages(sample, CellPath.UnderLoad);
        var measure = new CellVoltages(sample, CellPath.Measure);
        var turn = new Turn(Finding.Good, Finding.Good);

        for (var cell = sample.FirstLoadedCell; cell < before.Count; cell += 2)
        {
            if (!before[cell].TryGet(out var rest) || !loaded[cell].TryGet(out var load))
                return default;

            // A bleed switch that is stuck on flattens the monitor path alone; the comparison of paths names that.
            var open = rest > Collapsed
                ? load.Value * 100 < rest.Value * LeastPercent
                : measure[cell].TryGet(out var other) && other < Collapsed;
            if (open)
                turn.Open = turn.Open.Or(Finding.Bad(cell));
            else if (rest > Collapsed && load.Value * 100 > rest.Value * MostPercent)
                turn.Untested = turn.Untested.Or(Finding.Bad(cell));
        }

        return turn;
    }

    /// <summary>A wire between two cells collapses both. One that collapses a single cell is at an end of the stack.</summary>
    private static Finding WireBetween(Finding one, Finding other)
    {
        if (one.IsBad && other.IsBad)
            return Finding.Bad(Math.Min(one.Place, other.Place) + 1);

        var only = one.Or(other);
        return only.IsBad && only.Place > 0 ? Finding.Bad(only.Place + 1) : only;
    }

    private record struct Turn(Finding Open, Finding Untested);
}
