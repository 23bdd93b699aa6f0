namespace SafeBms.Assessment.Results;

/// <summary>All that a campaign found.</summary>
/// <param name="Goals">One or more, in the order of their ids.</param>
/// <param name="Requirements">Those that serve a goal which was assessed, and which the pack can violate.</param>
internal sealed record CampaignResult(IReadOnlyList<GoalResult> Goals, IReadOnlyList<CheckedRequirement> Requirements)
{
    public const string NotShown =
        "The circuit is simulated: no board was run, and nothing is certified. Not shown are systematic capability, "
        + "freedom from interference on a managed runtime, the evaluation of the real parts, and confidence in this tool.";

    /// <summary>Of the first goal; only the goal differs for the others.</summary>
    public CampaignSetup Setup => Goals[0].Setup;

    public IReadOnlyList<CostedAssumption> Assumptions => field ??= CostedAssumption.In(this);

    public long Runs => Goals.Sum(goal => goal.Runs);

    public long ReusedRuns => Goals.Sum(goal => goal.ReusedRuns);

    public double SimulatedS => Goals.Sum(goal => goal.SimulatedS);

    public bool Met => Goals.All(goal => goal.Met);

    public IReadOnlyList<string> Warnings =>
    [
        .. Setup.Design.Warnings,
        .. CheckedRequirement.Warnings(Setup, Requirements),
        .. UnmodelledPart.Warnings(Setup.Unmodelled),
        .. Goals.SelectMany(goal => goal.Warnings).Distinct(),
    ];

    public string Verdict => Goals.Sum(goal => goal.Modes.Count(mode => mode.Override is not null)) switch
    {
        0 => GoalVerdicts,
        1 => $"{GoalVerdicts} One row is overridden by an assessor, and does not count as measured.",
        var rows => $"{GoalVerdicts} {rows} rows are overridden by an assessor, and do not count as measured.",
    };

    public IReadOnlyList<MissingPart> Lacks => MissingPart.In(Setup.Design, Goals.Select(goal => goal.Goal));

    /// <summary>Null unless SG2 was assessed.</summary>
    public WatchedCells? Thermistors =>
        Goals.Any(goal => goal.Goal.Hazard == Hazard.Temperature) ? new(Setup.Design) : null;

    private string GoalVerdicts => string.Join(' ', new[]
    {
        OfGoals, CheckedRequirement.Unchecked(Requirements), MissingPart.Sentence(Lacks), Thermistors?.Sentence,
    }.OfType<string>());

    private string OfGoals => Goals is [var only] ? only.Verdict : string.Join(' ', new[]
    {
        Say(goal => goal.Met && goal.Setup.GoalApplies, "The hardware metric targets are met on this model for {0}."),
        Say(goal => !goal.Metrics.Met && goal.ControlsHold, "The hardware metric targets are not met on this model for {0}."),
        Say(goal => !goal.ControlsHold, "A control run failed, so nothing was measured for {0}."),
        Say(goal => !goal.Setup.GoalApplies, "The pack's voltage is too low to violate {0}."),
    }.Concat(Goals.SelectMany(goal => goal.Objections).Distinct().Select(objection =>
        Say(goal => goal.Objections.Contains(objection), $"The level is not met for {{0}}, whatever the metrics: {objection}.")))
        .OfType<string>());

    private string? Say(Func<GoalResult, bool> chosen, string sentence) =>
        Goals.Where(chosen).Select(result => $"{result.Goal.Id} ({result.Metrics.Level})").ToList() is [_, ..] named
            ? sentence.Replace("{0}", string.Join(", ", named), StringComparison.Ordinal)
            : null;
}
