namespace SafeBms.Fmeda;

/// <summary>Verdicts, and the metrics beside their targets. Each figure links to the rows that it comes from.</summary>
internal static class GoalSummary
{
    /// <summary>One line a goal.</summary>
    /// <param name="goals">In their order.</param>
    /// <param name="more">Further columns: each a header for <see cref="Grid"/>, and a cell for each goal.</param>
    public static Html Overview(IReadOnlyList<GoalMetrics> goals, params (string Header, Func<GoalMetrics, object?> Cell)[] more)
    {
        string[] headers = ["Goal", "ASIL", "#SPFM", "#LFM", "#PMHF", .. more.Select(column => column.Header), "Verdict"];
        var table = Grid.Of(headers, goals.Select(goal => (object?[])
        [
            Html.Of($"""<a href="#{Anchors.Of("goal", goal)}"><b>{goal.Table.Id}</b></a>"""),
            goal.Table.Asil,
            .. goal.All.Take(3).Select(metric => Figure(goal, metric)),
            .. more.Select(column => column.Cell(goal)),
            Html.Of($"""<b class="{Tone(goal)}">{goal.Verdict.Replace("hardware metric ", "")}</b>{Overridden(goal)}"""),
        ]));
        return Html.Of($"""<div class="overview">{table}</div>""");
    }

    /// <summary>The value, and under it the margin to its target.</summary>
    public static Html Figure(GoalMetrics goal, Metric metric) => Html.Of($"""
        <b class="{(metric.Met ? "" : "bad")}">{Linked(goal, metric)}</b><br><span class="muted small">{Margin(metric)}</span>
        """);

    /// <summary>All that a reader needs of one goal before its table, with the caller's own parts.</summary>
    public static Html Section(GoalMetrics goal, Html lead, Html more) => Html.Of($"""
        <section class="goal" id="{Anchors.Of("goal", goal)}">
        <h2>{goal.Table.Id} (ASIL {goal.Table.Asil:G}): <span class="{Tone(goal)}">{goal.Verdict}</span>{Overridden(goal)}</h2>
        {lead}
        <div class="cards">{goal.All.Select(metric => Card(goal, metric))}</div>
        <div class="columns">
        {RateBreakdown.Section(goal.Rates)}
        <div id="{Anchors.Of("pmhf", goal)}">{PmhfBreakdown.Section(goal)}
        <p class="small">{Anchors.Showing(goal, "uncovered", "The rows of the first term")}</p></div>
        </div>
        {CostliestParts.Section(goal)}
        {more}
        </section>
        """);

    private static Html Card(GoalMetrics goal, Metric metric)
    {
        var (tone, outcome) = metric.Target is null ? ("", "") : metric.Met ? ("good", "✓ met:") : ("bad", "✗ not met:");
        return Html.Of($"""
            <div class="card {tone}"><div class="muted">{metric.Name}</div><div class="figure">{Linked(goal, metric)}</div>
            <div><b>{outcome}</b> <span class="muted">{metric.TargetText}</span></div></div>
            """);
    }

    /// <summary>A metric of the caller's own leads to the caller's part of that name.</summary>
    private static Html Linked(GoalMetrics goal, Metric metric) =>
        metric == goal.Spfm ? Anchors.Showing(goal, "uncovered", metric.ValueText)
        : metric == goal.Lfm ? Anchors.Showing(goal, "latent", metric.ValueText)
        : metric != goal.Pmhf && !goal.Further.Contains(metric) ? Anchors.Showing(goal, "soft", metric.ValueText)
        : Html.Of($"""<a href="#{Anchors.Of(metric == goal.Pmhf ? "pmhf" : "further", goal)}">{metric.ValueText}</a>""");

    private static string Margin(Metric metric)
    {
        if (metric.Target is not { } target)
            return "no target";
        var gap = Math.Abs(metric.Value - target);
        var side = metric.Met ? "to spare on" : metric is RateMetric ? "over" : "short of";
        return $"{(gap < 0.01 ? Figures.Fit(gap) : $"{gap:F2}")} {side} {Figures.Exact(target)}";
    }

    private static Html Overridden(GoalMetrics goal) =>
        goal.Table.Rows.Count(row => row.Override.Length > 0) is > 0 and var count
            ? Html.Of($" <mark>{Anchors.Showing(goal, "overridden", $"{count} overridden")}</mark>")
            : Html.Empty;

    private static string Tone(GoalMetrics goal) => goal.Targets is null ? "muted" : goal.Met ? "good" : "bad";
}
