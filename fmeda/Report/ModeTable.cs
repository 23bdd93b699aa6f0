namespace SafeBms.Fmeda;

/// <summary>What a campaign adds to a row.</summary>
/// <param name="Kind">One more kind of row to filter by: measured or argued.</param>
/// <param name="Facts">Entries of a description list.</param>
/// <param name="Plots">Below them.</param>
internal sealed record RowEvidence(string Kind, Html Facts, Html Plots);

/// <summary>A goal's whole table, to sort and filter. Each row opens to why it has its class.</summary>
internal static class ModeTable
{
    public const int MostRows = 5000;

    private static readonly (string Kind, string Name)[] Kinds =
    [
        ("", "All rows"), ("related", "Safety-related"), ("uncovered", "Residual or single-point"), ("latent", "Latent"),
        ("soft", "Soft errors"), ("overridden", "Overridden"), ("measured", "Measured credit"), ("argued", "Argued credit"),
    ];

    public static Html Section(GoalMetrics goal, Func<int, RowEvidence>? evidence = null)
    {
        var (rows, whole) = (goal.Table.Rows, goal.Rates.SafetyRelatedFit);
        var shown = Enumerable.Range(0, rows.Count)
            .OrderByDescending(index => ClassRates.Of(rows[index]) is var rates ? (rates.SpfRfFit, rates.LatentFit) : default)
            .Take(MostRows).Order();
        var kinds = Kinds.SkipLast(evidence is null ? 2 : 0);
        return Html.Of($"""
            <section class="modes" id="{Anchors.Of("table", goal)}"><h3>{goal.Table.Id}: failure modes</h3>
            <p class="filters" hidden><input type="search" placeholder="Find a part, mode or mechanism" aria-label="Find">
            <select aria-label="Show">{kinds.Select(each => Html.Of($"""<option value="{each.Kind}">{each.Name}</option>"""))}
            </select> <output>Click a heading to sort, and a row to open it.</output></p>
            <p class="muted">{(rows.Count > MostRows ? $"These are the {MostRows} costliest rows; fmeda.csv has all." : "")}</p>
            <div class="scroll"><table>
            <thead><tr>{Header("Component")}{Header("FIT", "")}{Header("Failure mode")}{Header("Share", "")}{Header("Effect")}
            {Header("Single-point coverage")}{Header("Latent coverage")}{Header("Mode FIT", "measured argued")}
            {Header("Safe", "")}{Header("Detected", "")}{Header("Latent", "latent")}{Header("Residual", "uncovered")}
            {Header("Single-point", "")}</tr></thead>
            <tbody>{shown.Select(index => Row(goal, index, evidence?.Invoke(index)))}</tbody>
            <tfoot><tr class="sum"><td colspan="7">Total of all permanent faults</td>{RateCells(goal.Rates, whole)}</tr></tfoot>
            </table></div>
            </section>
            """);
    }

    public static string Coverage(string mechanism, double pct) =>
        mechanism.Length == 0 && pct == 0 ? "none" : $"{Short(pct, Figures.Percent(pct))}\u00A0% {mechanism}".TrimEnd();

    /// <summary>What sets a row apart, wherever it is shown.</summary>
    public static Html Marks(FailureModeRow row) => Html.Of($"{(row.Override.Length > 0 ? Mark("overridden") : Html.Empty)}"
        + $"{(row.Transient ? Mark("soft error") : Html.Empty)}");

    private static Html Mark(string text) => Html.Of($" <mark>{text}</mark>");

    /// <summary>A column of figures names the kinds of row that a link sorts by it.</summary>
    private static Html Header(string name, string? sorts = null) => sorts is null
        ? Html.Of($"<th><button>{name}</button></th>")
        : Html.Of($"""<th class="num" data-sorts="{sorts}"><button>{name}</button></th>""");

    private static Html Row(GoalMetrics goal, int index, RowEvidence? evidence)
    {
        var row = goal.Table.Rows[index];
        var rates = ClassRates.Of(row);
        var quantity = row.Quantity == 1 ? "" : $"{Figures.Exact(row.Quantity)} × ";
        var spf = row.SafetyRelated && row.ViolatesGoal ? Coverage(row.SpfMechanism, row.SpfCoveragePct) : "";
        var latent = rates.MultiPointFit > 0 ? Coverage(row.LatentMechanism, row.LatentCoveragePct) : "";
        (string Kind, bool Holds)[] kinds =
        [
            ("related", row.SafetyRelated), ("uncovered", rates.SpfRfFit > 0), ("latent", rates.LatentFit > 0),
            ("soft", row.Transient), ("overridden", row.Override.Length > 0), (evidence?.Kind ?? "", evidence is not null),
        ];
        return Html.Of($"""
            <tr class="row{(row.SafetyRelated ? "" : " muted")}" id="{Anchors.Row(goal, index)}"
            data-kinds="{string.Join(' ', kinds.Where(each => each.Holds).Select(each => each.Kind))}">
            <td><button aria-expanded="false">{row.Component}</button><template>{Opened(row, evidence)}</template></td>
            {Figure(row.Fit * row.Quantity, quantity + Short(row.Fit, Figures.Fit(row.Fit)))}
            <td>{row.FailureMode}{Marks(row)}</td>
            {Figure(row.DistributionPct, $"{Short(row.DistributionPct, Figures.Percent(row.DistributionPct))} %")}
            <td class="nowrap">{Effect(row)}</td><td class="cut">{spf}</td><td class="cut">{latent}</td>
            {RateCells(rates, goal.Rates.SafetyRelatedFit)}</tr>
            """);
    }

    private static Html Opened(FailureModeRow row, RowEvidence? evidence) => Html.Of($"""
        <dl><dt>Rate</dt><dd>{Figures.Fit(row.ModeFit)} FIT. {(row.RateSource.Length > 0 ? row.RateSource : "No source")}.</dd>
        <dt>Class</dt><dd>{Why(row)}</dd>
        {(row.Override.Length > 0 ? Html.Of($"<dt>Override</dt><dd>{row.Override}</dd>") : Html.Empty)}
        {evidence?.Facts ?? Html.Empty}</dl>{evidence?.Plots ?? Html.Empty}
        """);

    private static string Why(FailureModeRow row)
    {
        var covered = Coverage(row.SpfMechanism, row.SpfCoveragePct);
        var reported = $"Reported: {Coverage(row.LatentMechanism, row.LatentCoveragePct)}. The rest is latent.";
        return row switch
        {
            { SafetyRelated: false } => "The part is not safety-related, so it stays out of the sums.",
            { ViolatesGoal: true } when ClassRates.Of(row with { Fit = 1, DistributionPct = 100 }).SinglePointFit > 0 =>
                "Single-point: it violates the goal alone, and no mechanism covers it.",
            { ViolatesGoal: true } => $"It violates the goal alone. Covered: {covered}. "
                + $"The rest is residual. What is covered is multi-point. {reported}",
            { MultiPoint: true } => $"Multi-point: it violates the goal only with another fault. {reported}",
            _ => "Safe: it violates the goal neither alone nor with another fault.",
        };
    }

    private static Html Figure(double value, string text) =>
        value > 0 ? Html.Of($"""<td class="num" data-value="{value:G6}">{text}</td>""") : Html.Of($"<td>{text}</td>");

    private static string Effect(FailureModeRow row) => row switch
    {
        { SafetyRelated: false } => "not safety-related",
        { ViolatesGoal: true } => "violates alone",
        { MultiPoint: true } => "with another fault",
        _ => "cannot violate",
    };

    private static IEnumerable<Html> RateCells(ClassRates rates, double wholeFit) =>
        new[] { rates.TotalFit, rates.SafeFit, rates.DetectedFit, rates.LatentFit, rates.ResidualFit, rates.SinglePointFit }
            .Select(fit => Figure(fit, fit > 0 ? Figures.PartOf(wholeFit, fit) : ""));

    // A typed input shows as it was typed, and a computed one rounded.
    private static string Short(double value, string rounded) =>
        Figures.Exact(value) is { Length: <= 7 } exact && !exact.Contains('E') ? exact : rounded;
}
