using SafeBms.Designs;
using SafeBms.Fmeda;

namespace SafeBms.Assessment;

/// <summary>The parts of the page that show what the figures rest on.</summary>
internal static class CaseSections
{
    public static Html Claims(CampaignResult result) => Html.Of($"""
        <section class="modes"><h2>Mechanisms and their claims</h2>
        <p class="muted">A mode earns the lesser of the claim and the 95 % lower bound of its runs.</p>
        <table><thead><tr><th>Mechanism</th><th>Technique</th><th class="num">Single-point</th><th class="num">Latent</th>
        <th>Argument for more than the usual level</th></tr></thead><tbody>
        {result.Study.Case.Claims.Select(claim => Html.Of($"""
            <tr><td class="nowrap">{claim.Title}</td><td>{claim.Technique}</td><td class="num">{claim.SpfPct:G} %</td>
            <td class="num">{claim.LatentPct:G} %</td><td>{claim.Argument}</td></tr>
            """))}
        </tbody></table></section>
        """);

    public static Html Arguments(CampaignResult result) => Html.Of($"""
        <section><h2>Arguments for what cannot be injected</h2>
        {result.Arguments.Select(check => Html.Of($"""
            <p><b>{check.Argument.Id}</b> ({check.Argument.SpfPct:G} % single-point, {check.Argument.LatentPct:G} % latent).
            {check.Argument.Text} <span class="{(check.Holds ? "good" : "bad")}">{Standing(check)}</span></p>
            """))}
        </section>
        """);

    public static Html Assumptions(CampaignResult result)
    {
        var goal = result.Goal;
        return Html.Of($"""
            <section><h2>Assumptions</h2>
            <p>Damage above {result.Study.Design.Plant.DamageV:0.00#} V, tolerated for {goal.FaultTolerantS:G} s.
            A lifetime of {goal.Mission.LifetimeH:N0} h and a detection interval of {goal.Mission.ServiceH:G} h.
            A runaway charger at {goal.RunawayFit:N0} FIT, and β = {100 * goal.WeldBeta:0.##} % for the contactors' welds.</p>
            <ul>{goal.Assumptions.Select(assumption => Html.Of($"<li>{assumption}</li>"))}</ul></section>
            """);
    }

    public static Html Controls(CampaignResult result) => Html.Of($"""
        <section><h2>Controls</h2>
        <p class="muted">Each is {RunCounts.PerControl} runs with no failure mode. {TrueScale(result.TrueScale)}</p>
        <ul class="checks">{result.Controls.Select(control => control.Failure is null
            ? Html.Of($"""<li><span class="good">✓</span> {control.Expectation}</li>""")
            : Html.Of($"""<li class="bad">✗ {control.Expectation}; instead {control.Instead}</li>"""))}</ul></section>
        """);

    private static string TrueScale(IReadOnlyList<TrueScaleCheck> runs) => runs.Count == 0
        ? ""
        : $"The cells' capacity is shrunk in a campaign; of {runs.Count} runs that were repeated at true scale, "
            + $"{runs.Count(run => run.Agrees)} ended alike.";

    private static string Standing(CheckedArgument check) => check switch
    {
        { Applies: false } => $"Not used: it needs {string.Join(", ", MechanismNames.Of(check.Argument.Needs))}.",
        { Shown.Runs: 0 } => "No run supports it.",
        _ => $"The faults that it rests on got through in {check.Shown.Unsafe} of {check.Shown.Runs} runs.",
    };
}
