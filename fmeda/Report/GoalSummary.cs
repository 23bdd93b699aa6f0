namespace SafeBms.Fmeda;

/// <summary>Verdicts, and the three metrics beside their targets.</summary>
internal static class GoalSummary
{
    /// <summary>One line a goal, linked to its section.</summary>
    public static Html Overview(IReadOnlyList<GoalMetrics> goals) => Html.Of($"""
        <div class="scroll"><table class="overview">
        <thead><tr><th>Goal</th><th>ASIL</th><th class="num">SPFM</th><th class="num">LFM</th><th class="num">PMHF</th>
        <th>Verdict</th></tr></thead>
        <tbody>{goals.Select(OverviewRow)}</tbody>
        </table></div>
        """);

    /// <summary>All that a reader needs of one goal before its table, followed by the caller's own parts.</summary>
    public static Html Section(GoalMetrics goal, params IEnumerable<Html> more) => Html.Of($"""
        <section class="goal" id="{Anchor(goal)}">
        {Headline(goal)}
        <div class="columns">
        {RateBreakdown.Section(goal.Rates)}
        {PmhfBreakdown.Section(goal)}
        </div>
        {CostliestRows.Section(goal)}
        {more}
        </section>
        """);

    public static Html Headline(GoalMetrics goal) => Html.Of($"""
        <h2>{goal.Table.Id} (ASIL {goal.Table.Asil:G}): <span class="{Tone(goal)}">{goal.Verdict}</span></h2>
        <div class="cards">{goal.All.Select(Card)}</div>
        """);

    private static Html OverviewRow(GoalMetrics goal) => Html.Of($"""
        <tr><th><a href="#{Anchor(goal)}">{goal.Table.Id}</a></th><td>{goal.Table.Asil:G}</td>
        {goal.All.Select(metric => Html.Of($"<td class=\"num {(metric.Met ? "" : "bad")}\">{metric.ValueText}</td>"))}
        <td class="{Tone(goal)}">{goal.Verdict}</td></tr>
        """);

    private static Html Card(Metric metric)
    {
        var (tone, outcome) = metric.Target is null ? ("", "") : metric.Met ? ("good", "✓ met:") : ("bad", "✗ not met:");
        return Html.Of($"""
            <div class="card {tone}"><div class="muted">{metric.Name}</div><div class="figure">{metric.ValueText}</div>
            <div><b>{outcome}</b> <span class="muted">{metric.TargetText}</span></div></div>
            """);
    }

    private static string Tone(GoalMetrics goal) => goal.Targets is null ? "muted" : goal.Met ? "good" : "bad";

    private static string Anchor(GoalMetrics goal) => $"goal-{Uri.EscapeDataString(goal.Table.Id)}";
}
