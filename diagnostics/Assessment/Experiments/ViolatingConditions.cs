namespace SafeBms.Assessment.Experiments;

/// <summary>
/// The onsets, shapes of current, interruptions and uses with which one mode has violated the goal in experiment 1. Once a whole
/// sample has been tried, further violating runs are looked for only among these.
/// </summary>
internal sealed class ViolatingConditions(CampaignSetup setup)
{
    private readonly HashSet<(int Kind, int Level)> _seen = [];

    public void Add(RunSpec violating) => _seen.UnionWith(Of(violating));

    /// <summary>True while none is known.</summary>
    public bool Include(RunSpec spec) => _seen.Count == 0 || _seen.IsSupersetOf(Of(spec));

    // Successive runs take a hazard's uses and a fault's choices in turn, of which there are up to four.
    private IEnumerable<(int, int)> Of(RunSpec spec)
    {
        var factors = RunPlan.FactorsOf(setup, spec);
        int[] levels =
        [
            factors.Below(Factor.Onset, Factors.Onsets), factors.Below(Factor.Shape, Factors.Shapes),
            factors.Below(Factor.Interruption, Factors.Interruptions), spec.SampleIndex % 3, spec.SampleIndex % 4,
        ];
        return levels.Index();
    }
}
