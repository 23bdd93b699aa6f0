namespace SafeBms.Fmeda;

/// <summary>The failure modes where more coverage would buy the most.</summary>
internal static class CostliestRows
{
    private const int MostRows = 5;

    public static Html Section(GoalMetrics goal) => Html.Of($"""
        <div class="columns">
        {Ranking(goal, "Costliest for SPFM and PMHF", "single-point or residual", rates => rates.SpfRfFit, SpfCoverage)}
        {Ranking(goal, "Costliest for LFM", "latent", rates => rates.LatentFit, LatentCoverage)}
        </div>
        """);

    private static Html Ranking(
        GoalMetrics goal, string title, string kind, Func<ClassRates, double> cost, Func<FailureModeRow, string> coverage)
    {
        var whole = cost(goal.Rates);
        if (whole == 0)
            return Html.Of($"""<section><h3>{title}</h3><p class="muted">No fault is {kind}.</p></section>""");

        var rows = goal.Table.Rows.Select(row => (Row: row, Fit: cost(ClassRates.Of(row))))
            .Where(ranked => ranked.Fit > 0)
            .OrderByDescending(ranked => ranked.Fit)
            .Take(MostRows)
            .Select(ranked => Html.Of($"""
                <tr><td><b>{ranked.Row.Component}</b> {ranked.Row.FailureMode}</td><td>{coverage(ranked.Row)}</td>
                <td class="num">{Figures.PartOf(whole, ranked.Fit)}</td>
                <td class="num muted">{100 * ranked.Fit / whole:F1} %</td></tr>
                """));
        return Html.Of($"""
            <section><h3>{title}</h3>
            <table><thead><tr><th>Failure mode</th><th>Coverage</th><th class="num">FIT {kind}</th>
            <th class="num">Share</th></tr></thead>
            <tbody>{rows}</tbody></table>
            </section>
            """);
    }

    private static string SpfCoverage(FailureModeRow row) => ModeTable.Coverage(row.SpfMechanism, row.SpfCoveragePct);

    private static string LatentCoverage(FailureModeRow row) => ModeTable.Coverage(row.LatentMechanism, row.LatentCoveragePct);
}
