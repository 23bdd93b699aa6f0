using SafeBms.Fmeda;

namespace SafeBms.Assessment;

/// <summary>
/// A goal's metrics with other rates or coverages, by arithmetic alone. The classes, the cut sets and the protection
/// on demand stay as they were measured.
/// </summary>
internal sealed class Recount(GoalResult result)
{
    private readonly Dictionary<string, int[]> _members = Members(result);

    public IReadOnlyList<FailureModeRow> Rows => result.Metrics.Table.Rows;

    /// <param name="rows">In the order of the result's modes.</param>
    /// <param name="beta">In place of the design's.</param>
    public GoalMetrics With(IReadOnlyList<FailureModeRow> rows, double? beta = null)
    {
        var (design, rates) = (result.Study.Design, rows.Select(ClassRates.Of).ToArray());
        var events = _members.ToDictionary(group => group.Key, group => new BasicEvent(
            group.Key,
            group.Value.Sum(i => rates[i].LatentFit),
            group.Value.Sum(i => rates[i].DetectedFit),
            design.Mission.ServiceH));
        events[CommonWeld.NameIn(design)] =
            CommonWeld.Event(design, result.Modes.Select((mode, i) => (mode.Mode, rates[i])), beta ?? design.Goals.WeldBeta);
        return result.MetricsOf(rows,
        [
            .. result.CutSets.Select(found =>
                new CutSet([.. found.CutSet.Events.Select(fault => events.GetValueOrDefault(fault.Name, fault))])),
        ]);
    }

    /// <param name="factor">By a row's index.</param>
    public GoalMetrics Scaled(Func<int, double> factor) =>
        With([.. Rows.Select((row, index) => factor(index) is var by and not 1 ? row with { Fit = row.Fit * by } : row)]);

    private static Dictionary<string, int[]> Members(GoalResult result)
    {
        var places = result.Modes.Index().ToDictionary(each => each.Item.Mode.Index, each => each.Index);
        return result.Groups.ToDictionary(
            group => group.Name, group => group.Members.Select(mode => places[mode.Mode.Index]).ToArray());
    }
}
