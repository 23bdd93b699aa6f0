namespace SafeBms.Fmeda;

/// <summary>The parts where more coverage would buy the most, and those that need dedicated measures.</summary>
internal static class CostliestParts
{
    private const int MostParts = 5, MostMeasures = 30;
    private const double LeastCoveragePct = 90;

    public static Html Section(GoalMetrics goal) => Html.Of($"""
        <div class="columns">
        {Ranking(goal, "Costliest for SPFM and PMHF", "single-point or residual", rates => rates.SpfRfFit)}
        {Ranking(goal, "Costliest for LFM", "latent", rates => rates.LatentFit)}
        </div>
        {DedicatedMeasures(goal)}
        """);

    private static Html Ranking(GoalMetrics goal, string title, string kind, Func<ClassRates, double> cost)
    {
        var whole = cost(goal.Rates);
        if (whole == 0)
            return Html.Of($"""<section><h3>{title}</h3><p class="muted">No fault is {kind}.</p></section>""");

        var parts = goal.Table.Rows.Select((row, index) => (Row: row, Index: index, Fit: cost(ClassRates.Of(row))))
            .Where(each => each.Fit > 0 && !each.Row.Transient)
            .GroupBy(each => each.Row.Component, (_, rows) => (Fit: rows.Sum(row => row.Fit), Worst: rows.MaxBy(row => row.Fit)))
            .OrderByDescending(part => part.Fit)
            .Take(MostParts);
        var table = Grid.Of(["Part", "Its costliest mode", $"#FIT {kind}", "#Share"], parts.Select(part => new object?[]
        {
            Anchors.Finding(goal, part.Worst.Row.Component),
            Html.Of($"""
                <a href="#{Anchors.Row(goal, part.Worst.Index)}">{part.Worst.Row.FailureMode}</a>{ModeTable.Marks(part.Worst.Row)}
                """),
            Figures.Fit(part.Fit),
            $"{100 * part.Fit / whole:F1} %",
        }));
        return Html.Of($"<section><h3>{title}</h3>{table}</section>");
    }

    private static Html DedicatedMeasures(GoalMetrics goal)
    {
        var rows = goal.Table.Rows.Index()
            .Where(each => each.Item.SpfCoveragePct < LeastCoveragePct && ClassRates.Of(each.Item).SpfRfFit > 0)
            .OrderByDescending(each => ClassRates.Of(each.Item).SpfRfFit)
            .ToList();
        var table = Grid.Of(["Failure mode", "Coverage", "#FIT uncovered"], rows.Take(MostMeasures).Select(each => new object?[]
        {
            Html.Of($"{Anchors.ToRow(goal, each.Index)}{ModeTable.Marks(each.Item)}"),
            ModeTable.Coverage(each.Item.SpfMechanism, each.Item.SpfCoveragePct),
            Figures.Fit(ClassRates.Of(each.Item).SpfRfFit),
        }));
        var parts = rows.Select(each => each.Item.Component).Distinct().Count();
        return Page.Fold(Anchors.Of("measures", goal), $"Parts that need dedicated measures: {parts}", Html.Of($"""
            <p class="muted">These have single-point faults, or a coverage under {LeastCoveragePct:F0} %.
            At ASIL C and D they need
            measures such as derating, separation or screening, whatever the metrics say.
            {(rows.Count > MostMeasures ? $"Of {rows.Count} such modes, the heaviest are shown." : "")}</p>
            {(parts > 0 ? table : Html.Empty)}
            """));
    }
}
