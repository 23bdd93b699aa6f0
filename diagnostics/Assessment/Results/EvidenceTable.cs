using SafeBms.Fmeda;

namespace SafeBms.Assessment;

/// <summary>For each mode, the counts behind its class and credit, and a run to replay.</summary>
internal static class EvidenceTable
{
    public static Html Section(CampaignResult result) => Html.Of($"""
        <section class="modes"><h2>{result.Goal.Id}: evidence</h2>
        <p class="muted">To see a run:
        <code>{result.ReplayCommand("RUN")}</code>.
        A group is a set of modes that do the same harm; the cut sets are made of groups.</p>
        <div class="scroll"><table>
        <thead><tr><th class="mode">Failure mode</th><th class="num">Violates alone</th><th class="num">Gets through</th>
        <th class="num">Slowest cutoff</th><th>Defeats</th><th>Group</th><th class="num">Reported</th><th>Run</th></tr></thead>
        <tbody>{result.Modes.GroupBy(mode => mode.Mode.Part).Select(part => Html.Of($"""
            <tr class="part"><td colspan="8"><b>{part.Key.Name}</b>
            <span class="muted">Rate: {part.Key.RateSource}. Shares: {part.Key.ShareSource}.</span></td></tr>
            {part.Select(mode => Row(result, mode))}
            """))}</tbody></table></div>
        </section>
        """);

    private static Html Row(CampaignResult result, AssessedMode mode)
    {
        var evidence = mode.Evidence;
        var alone = mode.Mode.NotInjected is null ? Count(evidence.Alone.Unsafe, evidence.Alone.Runs) : "not injected";
        var runs = evidence.SampledRuns + evidence.Searched.Runs;
        return Html.Of($"""
            <tr><td>{mode.Mode.Name}</td><td class="num">{alone}</td>
            <td class="num {(evidence.Violations > 0 ? "bad" : "")}">{Count(evidence.Violations, runs)}</td>
            <td class="num">{(evidence.Guarded.SlowestReactionS is { } seconds ? $"{seconds:F2} s" : "")}</td>
            <td>{Defeats(evidence)}</td><td>{result.GroupOf(mode)?.Id}</td>
            <td class="num">{Count(evidence.Report.Reported, evidence.Report.Runs)}</td>
            <td class="nowrap"><code>{(evidence.Example is { } trial ? result.IdOf(trial) : "")}</code></td></tr>
            """);
    }

    private static Html Defeats(ModeEvidence evidence)
    {
        var names = string.Join("; ", evidence.Defeats.Select(defeat => defeat.Challenge.Name));
        return evidence.Defeats.Count < 2
            ? Html.Of($"{names}")
            : Html.Of($"<details><summary>{evidence.Defeats.Count} paths</summary>{names}</details>");
    }

    private static string Count(int part, int runs) => runs == 0 ? "" : $"{part} of {runs}";
}
