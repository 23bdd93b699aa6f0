namespace SafeBms.Fmeda;

/// <summary>The terms that make up a goal's PMHF.</summary>
internal static class PmhfBreakdown
{
    private const int MostCutSets = 6;

    public static Html Section(GoalMetrics goal)
    {
        var rows = Shown(goal.PmhfTerms).Select((term, index) => Html.Of($"""
            <tr><td class="sign">{(index > 0 ? "+" : "")}</td><td>{term.Name}</td>
            <td class="num">{Figures.Fit(term.Fit, goal.Pmhf.Target)}</td></tr>
            """));
        return Html.Of($"""
            <section><h3>PMHF terms</h3>
            <table><thead><tr><th></th><th>Term</th><th class="num">FIT</th></tr></thead><tbody>
            {rows}
            <tr class="sum"><td class="sign">=</td><td>PMHF</td>
            <td class="num">{Figures.Fit(goal.Pmhf.Value, goal.Pmhf.Target)}</td></tr>
            </tbody></table>
            <p class="muted small">{Basis(goal)}</p>
            </section>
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

    private static string Basis(GoalMetrics goal)
    {
        var lifetime = $"over a lifetime of {Figures.Exact(goal.Mission.LifetimeH)} h";
        return goal.PmhfMethod switch
        {
            Pmhf.CutSets => $"From cut sets, as the mean frequency {lifetime}.",
            Pmhf.Part10 => $"Estimated by ISO 26262-10, {lifetime}, with repair within {Figures.Exact(goal.Mission.ServiceH)} h.",
            _ => $"Estimated by ISO 26262-5 Annex F, {lifetime}.",
        };
    }
}
