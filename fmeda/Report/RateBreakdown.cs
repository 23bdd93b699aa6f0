namespace SafeBms.Fmeda;

/// <summary>Where a rate goes, laid out as a sum that a reader can check.</summary>
internal static class RateBreakdown
{
    public static Html Section(ClassRates rates)
    {
        (string Name, string Key, double Fit)[] classes =
        [
            ("Safe", "safe", rates.SafeFit),
            ("Multi-point, detected", "detected", rates.DetectedFit),
            ("Multi-point, latent", "latent", rates.LatentFit),
            ("Residual", "residual", rates.ResidualFit),
            ("Single-point", "single-point", rates.SinglePointFit),
        ];
        var whole = rates.SafetyRelatedFit;
        string Fit(double fit) => Figures.PartOf(whole, fit);
        double Pct(double fit) => whole > 0 ? Figures.WithoutNoise(100 * fit / whole) : 0;

        var bar = classes.Where(c => c.Fit > 0)
            .Select(c => Html.Of($"""<span class="{c.Key}" style="flex-grow:{Pct(c.Fit):F3}"></span>"""));
        var rows = classes.Select((c, index) => Html.Of($"""
            <tr><td class="sign">{(index > 0 ? "+" : "")}</td><td><span class="key {c.Key}"></span>{c.Name}</td>
            <td class="num">{Fit(c.Fit)}</td><td class="num muted">{Figures.Percent(Pct(c.Fit), target: 0)} %</td></tr>
            """));
        return Html.Of($"""
            <section><h3>Where the rate goes</h3>
            <div class="bar" aria-hidden="true">{bar}</div>
            <table><thead><tr><th></th><th>Class</th><th class="num">FIT</th><th class="num">Share</th></tr></thead><tbody>
            {rows}
            <tr class="sum"><td class="sign">=</td><td>Safety-related</td><td class="num">{Fit(whole)}</td><td></td></tr>
            <tr><td class="sign">+</td><td>Not safety-related</td><td class="num">{Fit(rates.NotSafetyRelatedFit)}</td>
            <td></td></tr>
            <tr class="sum"><td class="sign">=</td><td>Total</td><td class="num">{Fit(rates.TotalFit)}</td><td></td></tr>
            </tbody></table>
            <p class="muted small">SPFM = 1 − {Fit(rates.SpfRfFit)} / {Fit(whole)};
            LFM = 1 − {Fit(rates.LatentFit)} / ({Fit(whole)} − {Fit(rates.SpfRfFit)})</p>
            </section>
            """);
    }
}
