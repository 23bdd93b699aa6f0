namespace SafeBms.Fmeda;

/// <summary>The hardware metrics of one goal, and whether they meet its targets.</summary>
internal sealed class GoalMetrics
{
    private GoalMetrics(GoalTable table, Mission mission, Metric[] further)
    {
        Table = table;
        Mission = mission;
        Rates = ClassRates.Of(table.Rows);
        Targets = Targets.For(table.Asil);
        Spfm = new("SPFM", PercentFreeOf(Rates.SpfRfFit, Rates.SafetyRelatedFit), Targets?.SpfmPct);
        Lfm = new("LFM", PercentFreeOf(Rates.LatentFit, Rates.SafeFit + Rates.MultiPointFit), Targets?.LfmPct);

        var pmhf = Fmeda.Pmhf.Of(table, mission);
        Pmhf = new("PMHF", Figures.WithoutNoise(pmhf.Fit), Targets?.PmhfFit);
        PmhfMethod = pmhf.Method;
        PmhfTerms = pmhf.Terms;
        All = [Spfm, Lfm, Pmhf, .. further];
    }

    public GoalTable Table { get; }

    public Mission Mission { get; }

    public ClassRates Rates { get; }

    public Targets? Targets { get; }

    public PercentMetric Spfm { get; }

    public PercentMetric Lfm { get; }

    public RateMetric Pmhf { get; }

    public string PmhfMethod { get; }

    public IReadOnlyList<PmhfTerm> PmhfTerms { get; }

    /// <summary>The standard's three, and any further ones that the goal must meet.</summary>
    public IReadOnlyList<Metric> All { get; }

    public bool Met => All.All(metric => metric.Met);

    public string Verdict => (Targets, Met) switch
    {
        (null, true) => "no hardware metric targets apply",
        (_, true) => "hardware metric targets met",
        _ => $"hardware metric targets not met ({string.Join(", ", All.Where(m => !m.Met).Select(m => m.Name))})",
    };

    public static GoalMetrics Of(GoalTable table, Mission mission, params Metric[] further) => new(table, mission, further);

    // Where there is no rate at all, none of it is in the harmful class.
    private static double PercentFreeOf(double harmfulFit, double wholeFit) =>
        wholeFit > 0 ? Figures.WithoutNoise(100 * (1 - harmfulFit / wholeFit)) : 100;
}
