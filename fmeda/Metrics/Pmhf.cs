namespace SafeBms.Fmeda;

internal sealed record PmhfTerm(string Name, double Fit);

/// <summary>The probabilistic metric for hardware failures. The first term is the single-point and residual rate.</summary>
internal sealed record Pmhf(string Method, IReadOnlyList<PmhfTerm> Terms)
{
    public const string CutSets = "cut-sets";
    public const string Part10 = "part-10";
    public const string Part5 = "part-5";

    /// <summary>One FIT, in failures an hour.</summary>
    public const double PerHour = 1e-9;

    public double Fit => Terms.Sum(term => term.Fit);

    public static Pmhf Of(GoalTable table, Mission mission)
    {
        var rates = ClassRates.Of(table.Rows);
        var direct = new PmhfTerm("Single-point and residual faults", rates.SpfRfFit);
        if (table.CutSets.Count > 0)
            return new(CutSets, [direct, .. table.CutSets.Select(cutSet => CutSetTerm(cutSet, mission))]);
        if (table.Rows.Any(row => row.Role is not null))
            return new(Part10, [direct, .. Part10Terms(table.Rows, mission)]);
        return new(Part5, [direct, Pair("Latent and detected faults", rates.LatentFit, rates.DetectedFit, mission.LifetimeH)]);
    }

    private static PmhfTerm CutSetTerm(CutSet cutSet, Mission mission) =>
        new(cutSet.Name, CutSetFrequency.MeanFit(cutSet, mission.LifetimeH));

    private static PmhfTerm[] Part10Terms(IReadOnlyList<FailureModeRow> rows, Mission mission)
    {
        // A row with no role may stand on either side, so it counts on both.
        var function = ClassRates.Of(rows.Where(row => row.Role != Role.Mechanism));
        var mechanism = ClassRates.Of(rows.Where(row => row.Role != Role.Function));
        var halfLifeH = mission.LifetimeH / 2;
        return
        [
            Pair("Mechanism latent, then function fails", mechanism.LatentFit, function.MultiPointFit, halfLifeH),
            Pair("Mechanism detected, then function fails", mechanism.DetectedFit, function.MultiPointFit, mission.ServiceH),
            Pair("Function latent, then mechanism fails", function.LatentFit, mechanism.MultiPointFit, halfLifeH),
            Pair("Function detected, then mechanism fails", function.DetectedFit, mechanism.MultiPointFit, mission.ServiceH),
        ];
    }

    private static PmhfTerm Pair(string name, double firstFit, double secondFit, double exposureH) =>
        new(name, firstFit * PerHour * exposureH * secondFit);
}
