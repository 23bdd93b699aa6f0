namespace SafeBms.Fmeda;

/// <summary>The hardware metrics of one goal, and whether they meet its targets.</summary>
internal sealed class GoalMetrics
{
    private GoalMetrics(GoalTable table, Mission mission, Metric[] further)
    {
        Table = table;
        Mission = mission;
        Targets = Targets.For(table.Asil);
        (Rates, Spfm, Lfm) = FaultMetrics.Of(ClassRates.Of(table.Rows.Where(row => !row.Transient)), Targets);
        if (table.Rows.Any(row => row.Transient))
            SoftErrors = FaultMetrics.Of(ClassRates.Of(table.Rows.Where(row => row.Transient)), Targets, FaultMetrics.SoftPrefix);

        var pmhf = Fmeda.Pmhf.Of(table, mission);
        var byBudget = table.PmhfBudgetFit <= (Targets?.PmhfFit ?? double.PositiveInfinity);
        Pmhf = new("PMHF", Figures.WithoutNoise(pmhf.Fit), byBudget ? table.PmhfBudgetFit : Targets?.PmhfFit)
        {
            TargetIsBudget = byBudget,
        };
        PmhfMethod = pmhf.Method;
        PmhfTerms = pmhf.Terms;
        Further = further;
        All = SoftErrors is { } soft ? [Spfm, Lfm, Pmhf, .. further, soft.Spfm, soft.Lfm] : [Spfm, Lfm, Pmhf, .. further];
    }

    public GoalTable Table { get; }

    public Mission Mission { get; }

    /// <summary>Of the permanent faults, as are <see cref="Spfm"/> and <see cref="Lfm"/>.</summary>
    public ClassRates Rates { get; }

    public Targets? Targets { get; }

    public PercentMetric Spfm { get; }

    public PercentMetric Lfm { get; }

    /// <summary>Null where no row is transient. They have the same targets, so marking a row so cannot hide it.</summary>
    public FaultMetrics? SoftErrors { get; }

    /// <summary>Of all faults: a soft error counts as if it were permanent.</summary>
    public RateMetric Pmhf { get; }

    public string PmhfMethod { get; }

    public IReadOnlyList<PmhfTerm> PmhfTerms { get; }

    /// <summary>PMHF by every method that the table has data for. The first is the one that is judged.</summary>
    public IReadOnlyList<Pmhf> PmhfByMethod => field ??=
        [new(PmhfMethod, PmhfTerms), .. Fmeda.Pmhf.MethodsFor(Table).Skip(1).Select(by => Fmeda.Pmhf.By(by, Table, Mission))];

    /// <summary>Metrics that do not follow from the table.</summary>
    public IReadOnlyList<Metric> Further { get; }

    /// <summary>The standard's three, any further ones that the goal must meet, and those of soft errors.</summary>
    public IReadOnlyList<Metric> All { get; }

    public bool Met => All.All(metric => metric.Met);

    public string Verdict => (Targets, Met) switch
    {
        (null, true) when !Pmhf.TargetIsBudget => "no hardware metric targets apply",
        (_, true) => "hardware metric targets met",
        _ => $"hardware metric targets not met ({string.Join(", ", All.Where(m => !m.Met).Select(m => m.Name))})",
    };

    public static GoalMetrics Of(GoalTable table, Mission mission, params Metric[] further) => new(table, mission, further);
}
