using SafeBms.Designs;
using SafeBms.Fmeda;

namespace SafeBms.Assessment;

/// <summary>All that a campaign found, and the metrics that follow from it.</summary>
internal sealed class CampaignResult(
    RunnerPool pool,
    IReadOnlyList<Control> controls,
    IReadOnlyList<CheckedArgument> arguments,
    IReadOnlyList<AssessedMode> modes,
    IReadOnlyList<FaultGroup> groups,
    IReadOnlyList<MeasuredCutSet> cutSets,
    OnDemand onDemand)
{
    public const string NotShown =
        "The circuit is simulated: no board was run, and nothing is certified. Not shown are systematic capability, "
        + "freedom from interference on a managed runtime, the evaluation of the real parts, and confidence in this tool.";

    private readonly string[] _crashes = [.. pool.Crashes];

    public Study Study { get; } = pool.Study;

    public long Runs { get; } = pool.Runs;

    public double SimulatedS { get; } = pool.SimulatedS;

    public IReadOnlyList<Control> Controls => controls;

    public IReadOnlyList<CheckedArgument> Arguments => arguments;

    public IReadOnlyList<AssessedMode> Modes => modes;

    public IReadOnlyList<MeasuredCutSet> CutSets => cutSets;

    public OnDemand OnDemand => onDemand;

    public Goal Goal => Study.Design.Goal;

    public GoalMetrics Metrics => field ??= GoalMetrics.Of(
        new(Goal.Id, Goal.Asil, [.. modes.Select(mode => mode.Row)], [.. cutSets.Select(found => found.CutSet)]),
        Goal.Mission,
        new PercentMetric("On demand", Figures.WithoutNoise(onDemand.Pct), Goal.OnDemandTargetPct));

    public bool ControlsHold => controls.All(control => control.Failure is null);

    public bool Met => ControlsHold && Metrics.Met;

    public string Verdict => ControlsHold
        ? $"The hardware metric targets for ASIL {Goal.Asil} are {(Met ? "" : "not ")}met on this model."
        : "A control run failed, so nothing was measured and no mode has any credit.";

    /// <summary>The modes with which a run got past every mechanism, the heaviest first.</summary>
    public IEnumerable<AssessedMode> GotThrough =>
        modes.Where(mode => mode.Evidence.Violations > 0).OrderByDescending(mode => mode.Mode.Fit);

    public IEnumerable<(string Scope, CreditSplit Spfm, CreditSplit Lfm)> Splits => new[]
    {
        ("all parts", modes.AsEnumerable()),
        ("outside the processor", modes.Where(mode => !mode.Mode.Part.IsProcessor)),
    }.Select(scope => (scope.Item1, CreditSplit.ForSpfm(scope.Item2), CreditSplit.ForLfm(scope.Item2)));

    public IReadOnlyList<TrueScaleCheck> TrueScale => [.. modes.SelectMany(mode => mode.Evidence.TrueScale)];

    public IReadOnlyList<string> Warnings =>
    [
        .. controls.Where(control => control.Failure is not null).GroupBy(control => control.Instead).Select(Failed),
        .. ControlsHold && !modes.Any(mode => mode.SafetyRelated)
            ? [$"no failure mode bears on {Goal.Id}, so there is nothing to assess; is the fault model complete?"]
            : Array.Empty<string>(),
        .. arguments.Where(check => check is { Applies: true, Holds: false })
            .Select(check => $"argument {check.Argument.Id} earns nothing, since a fault that it rests on got through; "
                + $"see {ReplayCommand(check.Shown.Worst!.Value.Trial)}"),
        .. TrueScale.Where(run => run.True && !run.Shrunk)
            .Select(run => $"a run is unsafe at true scale only, and counts so; see {ReplayCommand(run.Trial)}"),
        .. _crashes.Select(crash => $"in some runs the firmware stopped with {crash}"),
    ];

    public FaultGroup? GroupOf(AssessedMode mode) => groups.FirstOrDefault(group => group.Members.Contains(mode));

    public string IdOf(Trial trial) => RunId.Of(Study, trial);

    public string ReplayCommand(Trial trial) => ReplayCommand(IdOf(trial));

    public string ReplayCommand(string id) =>
        Study.Design.Files.Folder is { } folder
            ? $"safebms replay {id} --design {DesignFiles.AsArgument(folder)}"
            : $"safebms replay {id}";

    private string Failed(IEnumerable<Control> alike)
    {
        var (first, others) = (alike.First(), alike.Count() - 1);
        return $"a control failed{(others > 0 ? $", and {others} more in the same way" : "")}. Expected: {first.Expectation}. "
            + $"Instead {first.Instead}. See {ReplayCommand(first.Failure!.Value)}";
    }
}
