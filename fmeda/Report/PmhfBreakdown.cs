namespace SafeBms.Fmeda;

/// <summary>The terms that make up a goal's PMHF.</summary>
internal static class PmhfBreakdown
{
    private const int MostCutSets = 6;

    public static Html Section(GoalMetrics goal) => Html.Of($"""
        <section><h3>PMHF terms</h3>
        {Terms(goal.PmhfByMethod[0], goal)}
        {Notes(goal).Select(note => Html.Of($"<p class=\"muted small\">{note}</p>"))}
        {goal.PmhfByMethod.Skip(1).Select(other => Other(other, goal))}
        </section>
        """);

    /// <summary>Null without a budget.</summary>
    public static string? BudgetNote(GoalMetrics goal) => (goal.Table.PmhfBudgetFit, goal.Targets?.PmhfFit) switch
    {
        (null, _) => null,
        ({ } budget, null) => $"The target is a budget of {Figures.Exact(budget)} FIT; the level itself sets none.",
        ({ } budget, { } level) when goal.Pmhf.TargetIsBudget =>
            $"The target is a budget of {Figures.Exact(budget)} FIT, out of the {Figures.Exact(level)} FIT "
            + $"that ASIL {goal.Table.Asil} allows the whole vehicle function.",
        ({ } budget, { } level) =>
            $"The budget of {Figures.Exact(budget)} FIT is above the {Figures.Exact(level)} FIT of ASIL {goal.Table.Asil}, "
            + "and does not loosen it.",
    };

    private static IEnumerable<string> Notes(GoalMetrics goal) => new[]
    {
        BudgetNote(goal),
        goal.SoftErrors is null ? null : "Soft errors count in every term as if they were permanent.",
    }.OfType<string>();

    private static Html Other(Pmhf pmhf, GoalMetrics goal)
    {
        var metric = goal.Pmhf with { Value = Figures.WithoutNoise(pmhf.Fit) };
        var standing = metric.Target is null ? "" : $", {(metric.Met ? "" : "not ")}{metric.TargetText}";
        return Html.Of($"""
            <details><summary>By {(pmhf.Method == Pmhf.Part10 ? "Part 10" : "Part 5")}, for comparison:
            {metric.ValueText}{standing}</summary>
            {Terms(pmhf, goal)}
            </details>
            """);
    }

    private static Html Terms(Pmhf pmhf, GoalMetrics goal)
    {
        var rows = Shown(pmhf.Terms).Select((term, index) => Html.Of($"""
            <tr><td class="sign">{(index > 0 ? "+" : "")}</td><td>{term.Name}</td>
            <td class="num">{Figures.Fit(term.Fit, goal.Pmhf.Target)}</td></tr>
            """));
        return Html.Of($"""
            <table><thead><tr><th></th><th>Term</th><th class="num">FIT</th></tr></thead><tbody>
            {rows}
            <tr class="sum"><td class="sign">=</td><td>PMHF</td>
            <td class="num">{Figures.Fit(Figures.WithoutNoise(pmhf.Fit), goal.Pmhf.Target)}</td></tr>
            </tbody></table>
            <p class="muted small">{Basis(pmhf.Method, goal.Mission)}</p>
            """);
    }

    private static IReadOnlyList<PmhfTerm> Shown(IReadOnlyList<PmhfTerm> terms)
    {
        if (terms.Count <= MostCutSets + 2)
            return terms;

        var cutSets = terms.Skip(1).OrderByDescending(term => term.Fit).ToList();
        var others = cutSets[MostCutSets..];
        return [terms[0], .. cutSets[..MostCutSets], new($"{others.Count} smaller cut sets", others.Sum(term => term.Fit))];
    }

    private static string Basis(string method, Mission mission)
    {
        var lifetime = $"over a lifetime of {Figures.Exact(mission.LifetimeH)} h";
        return method switch
        {
            Pmhf.CutSets => $"From cut sets, as the mean frequency {lifetime}.",
            Pmhf.Part10 => $"Estimated by ISO 26262-10, {lifetime}, with repair within {Figures.Exact(mission.ServiceH)} h.",
            _ => $"Estimated by ISO 26262-5 Annex F, {lifetime}.",
        };
    }
}
