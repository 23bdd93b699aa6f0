namespace SafeBms.Fmeda;

/// <summary>The hardware metrics of one safety goal. Rates are in FIT, which is failures in 10⁹ hours.</summary>
public sealed class GoalVerdict
{
    private readonly GoalMetrics _metrics;

    internal GoalVerdict(GoalMetrics metrics) => _metrics = metrics;

    /// <summary>As the table names it.</summary>
    public string Id => _metrics.Table.Id;

    /// <summary>The level by which it was judged.</summary>
    public Asil Asil => _metrics.Table.Asil;

    /// <summary>The single-point fault metric, of permanent faults.</summary>
    public double SpfmPct => _metrics.Spfm.Value;

    /// <summary>The latent-fault metric, of permanent faults.</summary>
    public double LfmPct => _metrics.Lfm.Value;

    /// <summary>The probabilistic metric for random hardware failures.</summary>
    public double PmhfFit => _metrics.Pmhf.Value;

    /// <summary>Whether every target of its level is met.</summary>
    public bool Met => _metrics.Met;
}
