namespace SafeBms.Fmeda;

/// <summary>A goal's whole table: each mode, why it has its class, and its rate in each class.</summary>
internal static class ModeTable
{
    public static Html Section(GoalMetrics goal)
    {
        var whole = goal.Rates.SafetyRelatedFit;
        return Html.Of($"""
            <section class="modes"><h2>{goal.Table.Id}: failure modes</h2>
            <div class="scroll"><table>
            <thead><tr><th>Component</th><th class="num">FIT</th><th class="mode">Failure mode</th>
            <th class="num">Share</th>
            <th>Effect</th><th>Single-point coverage</th><th>Latent coverage</th>
            <th class="num">Mode FIT</th><th class="num">Safe</th><th class="num">Detected</th><th class="num">Latent</th>
            <th class="num">Residual</th><th class="num">Single-point</th></tr></thead>
            <tbody>
            {goal.Table.Rows.Select(row => Row(row, whole))}
            <tr class="sum"><td colspan="7">Total</td>{RateCells(goal.Rates, whole)}</tr>
            </tbody></table></div>
            </section>
            """);
    }

    public static string Coverage(string mechanism, double pct) =>
        mechanism.Length == 0 && pct == 0 ? "none" : $"{mechanism} {Short(pct, Figures.Percent(pct))}\u00A0%".TrimStart();

    private static Html Row(FailureModeRow row, double wholeFit)
    {
        var rates = ClassRates.Of(row);
        var quantity = row.Quantity == 1 ? "" : $"{Figures.Exact(row.Quantity)} × ";
        var spf = row.SafetyRelated && row.ViolatesGoal ? Coverage(row.SpfMechanism, row.SpfCoveragePct) : "";
        var latent = rates.MultiPointFit > 0 ? Coverage(row.LatentMechanism, row.LatentCoveragePct) : "";
        return Html.Of($"""
            <tr class="{(row.SafetyRelated ? "" : "muted")}"><td>{row.Component}</td>
            <td class="num">{quantity}{Short(row.Fit, Figures.Fit(row.Fit))}</td><td>{row.FailureMode}</td>
            <td class="num">{Short(row.DistributionPct, Figures.Percent(row.DistributionPct))} %</td>
            <td class="nowrap">{Effect(row)}</td><td>{spf}</td><td>{latent}</td>{RateCells(rates, wholeFit)}</tr>
            """);
    }

    private static string Effect(FailureModeRow row) => row switch
    {
        { SafetyRelated: false } => "not safety-related",
        { ViolatesGoal: true } => "violates alone",
        { MultiPoint: true } => "with another fault",
        _ => "cannot violate",
    };

    private static IEnumerable<Html> RateCells(ClassRates rates, double wholeFit) =>
        new[] { rates.TotalFit, rates.SafeFit, rates.DetectedFit, rates.LatentFit, rates.ResidualFit, rates.SinglePointFit }
            .Select(fit => Html.Of($"""<td class="num">{(fit > 0 ? Figures.PartOf(wholeFit, fit) : "")}</td>"""));

    // A typed input shows as it was typed, and a computed one rounded.
    private static string Short(double value, string rounded) =>
        Figures.Exact(value) is { Length: <= 7 } exact && !exact.Contains('E') ? exact : rounded;
}
