using SafeBms.Fmeda;

namespace SafeBms.Assessment;

/// <summary>The <c>report.html</c> of a campaign: the verdict first, then the safety case, the table and its evidence.</summary>
internal static class CampaignPage
{
    public static string Render(CampaignResult result)
    {
        var (study, goal) = (result.Study, result.Goal);
        var subtitle = $"{goal.Id}: {goal.Title}. Measured in {result.Runs:N0} runs of the firmware, "
            + $"with seed {study.Seed} and inputs {study.Design.Files.Hash}. FIT is failures in 10⁹ hours.";
        var tone = result.Met ? "good" : "bad";
        return Page.Render($"Safety case of {study.Title}", subtitle,
        [
            Html.Of($"""<p class="verdict"><b class="{tone}">{result.Verdict}</b> {CampaignResult.NotShown}</p>"""),
            WarningList.Section(result.Warnings),
            .. result.ControlsHold ? Measured(result) : [CaseSections.Controls(result)],
        ]);
    }

    private static Html[] Measured(CampaignResult result) =>
    [
        GoalSummary.Section(result.Metrics, Html.Of($"""<div class="columns">{Credit(result)}{GotThrough(result)}</div>""")),
        CaseSections.Claims(result),
        CaseSections.Arguments(result),
        CaseSections.Assumptions(result),
        CaseSections.Controls(result),
        ModeTable.Section(result.Metrics),
        EvidenceTable.Section(result),
    ];

    private static Html Credit(CampaignResult result)
    {
        static Html Row(string metric, string scope, CreditSplit split) => Html.Of($"""
            <tr><td>{metric}, {scope}</td><td class="num">{split.MeasuredFit:F1}</td><td class="num">{split.ArguedFit:F1}</td>
            <td class="num">{(split.MeasuredPct is { } pct ? $"{Figures.Percent(pct)} %" : "")}</td></tr>
            """);
        return Html.Of($"""
            <section><h3>Measured or argued</h3>
            <table><thead><tr><th>Credited rate</th><th class="num">FIT measured</th><th class="num">FIT argued</th>
            <th class="num">Measured</th></tr></thead><tbody>
            {result.Splits.Select(split => Row("SPFM", split.Scope, split.Spfm))}
            {result.Splits.Select(split => Row("LFM", split.Scope, split.Lfm))}
            </tbody></table></section>
            """);
    }

    private static Html GotThrough(CampaignResult result)
    {
        const int most = 8;
        Html Item(object mode, string how, Trial? trial)
        {
            var command = trial is null ? "" : result.ReplayCommand(trial.Value);
            return Html.Of($"<li>{mode.ToString()}, {how}<br><code>{command}</code></li>");
        }

        Html[] items =
        [
            .. result.GotThrough.Select(mode => Item(mode.Mode, "by itself", mode.Evidence.Example)),
            .. result.OnDemand.Failures.Select(failure => Item(failure.Mode, "with a runaway charger", failure.Trial)),
        ];
        const string none = "None, by itself or in the sample with a runaway charger.";
        var note = items.Length == 0 ? none : items.Length > most ? $"And {items.Length - most} more, in result.json." : "";
        return Html.Of($"""
            <section><h3>Faults that got through</h3>
            <ul class="small">{items.Take(most)}</ul>
            <p class="muted">{note}</p>
            </section>
            """);
    }
}
