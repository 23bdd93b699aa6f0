namespace SafeBms.Assessment.Results;

/// <summary>All that a campaign found for one goal, and the metrics that follow from it.</summary>
internal sealed class GoalResult(
    RunnerPool pool,
    IReadOnlyList<Control> controls,
    IReadOnlyList<CheckedArgument> arguments,
    IReadOnlyList<AssessedMode> modes,
    IReadOnlyList<FaultGroup> groups,
    IReadOnlyList<MeasuredCutSet> cutSets,
    OnDemand onDemand)
{
    private readonly string[] _crashes = [.. pool.Crashes];
    private readonly Dictionary<int, int> _rows = modes.Index().ToDictionary(row => row.Item.Mode.Index, row => row.Index);

    private readonly Dictionary<int, FaultGroup> _groups =
        groups.SelectMany(group => group.Members, (group, mode) => (mode.Mode.Index, group)).ToDictionary();

    public CampaignSetup Setup { get; } = pool.Setup;

    public long Runs { get; } = pool.Runs;

    public long ReusedRuns { get; } = pool.ReusedRuns;

    public double SimulatedS { get; } = pool.SimulatedS;

    public IReadOnlyList<Control> Controls => controls;

    public IReadOnlyList<CheckedArgument> Arguments => arguments;

    public IReadOnlyList<AssessedMode> Modes => modes;

    public IReadOnlyList<MeasuredCutSet> CutSets => cutSets;

    public OnDemand OnDemand => onDemand;

    public IReadOnlyList<InjectedCause> Causes { get; init; } = [];

    public SearchResult Search { get; init; } = SearchResult.None;

    /// <summary>Each shared cause, with where the metrics count it.</summary>
    public IReadOnlyList<SharedCause> SharedCauses => field ??= [.. Causes.Select(cause => SharedCause.Of(this, cause))];

    /// <summary>The metrics under stricter readings of the same runs.</summary>
    public IReadOnlyList<WhatIf> WhatIfs => field ??= IsMeasured ? [.. WhatIf.In(this)] : [];

    /// <summary>All that violates the goal with no second fault, the highest rate first.</summary>
    public IReadOnlyList<SinglePointViolation> SinglePointViolations =>
        field ??= IsMeasured ? [.. SinglePointViolation.In(this)] : [];

    /// <summary>Null unless they were asked for.</summary>
    public AllPairs? AllPairs { get; init; }

    /// <summary>What the metrics would be without the check of all pairs.</summary>
    public GoalMetrics DefaultMetrics => AllPairs?.Default is var (rows, sets)
        ? MetricsOf([.. rows.Select(mode => mode.Row)], [.. sets.Select(set => set.CutSet)])
        : Metrics;

    /// <summary>Whether there are figures to show.</summary>
    public bool IsMeasured => Setup.GoalApplies && ControlsHold;

    public Goal Goal => Setup.Goal;

    public GoalMetrics Metrics =>
        field ??= MetricsOf([.. modes.Select(mode => mode.Row)], [.. cutSets.Select(set => set.CutSet)]);

    public bool ControlsHold => controls.All(control => control.Failure is null);

    public bool TargetsAreMet => ControlsHold && Metrics.Met;

    /// <summary>What keeps the goal from being met whatever its metrics are, each as a clause.</summary>
    public IEnumerable<string> Objections => !Setup.GoalApplies ? [] :
    [
        .. Requirements.Where(each => each.Holds == false).Select(each => $"{each.Name} fails"),
        .. Setup.Unmodelled.Count is > 0 and var parts
            ? [$"the fault model lacks {(parts == 1 ? Setup.Unmodelled[0].Name : $"{parts} parts of the circuit")}"]
            : Array.Empty<string>(),
        .. SharedCause.Objections(SharedCauses),
    ];

    /// <summary>Those that serve this goal.</summary>
    public IReadOnlyList<CheckedRequirement> Requirements { get; private set; } = [];

    public bool Met => TargetsAreMet && !Objections.Any();

    public string Verdict =>
        !Setup.GoalApplies ? $"The pack stays under {Features.TouchSafeV} V, so no fault can make it dangerous to touch."
        : ControlsHold && Objections.Any()
            ? $"ASIL {Goal.Asil} is not met, whatever the metrics: {string.Join("; ", Objections)}."
        : ControlsHold ? $"The hardware metric targets for {Metrics.Level} are {(Met ? "" : "not ")}met on this model."
        : "A control run failed, so nothing was measured and no mode has any diagnostic coverage."
            + (Objections.Any() ? $" Besides, {string.Join("; ", Objections)}." : "");

    /// <summary>For each target that is missed, the parts that cause it.</summary>
    public IReadOnlyList<MissedTarget> Misses => field ??= ControlsHold ? [.. MissedTarget.In(this)] : [];

    /// <summary>The modes with which a run got past every mechanism, the highest rate first.</summary>
    public IEnumerable<AssessedMode> GotThrough =>
        modes.Where(mode => mode.Evidence.Violations > 0).OrderByDescending(mode => mode.Mode.Fit);

    public IEnumerable<(string Scope, CoverageSplit Spfm, CoverageSplit Lfm)> Splits => new[]
    {
        ("all parts", modes.AsEnumerable()),
        ("outside the processor", modes.Where(mode => !mode.Mode.Part.IsProcessor)),
    }.Select(scope => (scope.Item1, CoverageSplit.ForSpfm(scope.Item2), CoverageSplit.ForLfm(scope.Item2)));

    public IReadOnlyList<TrueScaleCheck> TrueScale => [.. modes.SelectMany(mode => mode.Evidence.TrueScale)];

    public IReadOnlyList<string> Warnings =>
    [
        .. controls.Where(control => control.Failure is not null).GroupBy(control => control.Instead).Select(Failed),
        .. Setup.GoalApplies && ControlsHold && !modes.Any(mode => mode.SafetyRelated)
            ? [$"no failure mode bears on {Goal.Id}, so there is nothing to assess; is the fault model complete?"]
            : Array.Empty<string>(),
        .. arguments.Where(check => check is { Applies: true, Holds: false })
            .Select(check => $"argument {check.Argument.Id} gives no coverage, since a fault that it rests on got through; "
                + $"see {ReplayCommand(check.Shown.Worst!.Value.Spec)}"),
        .. TrueScale.Where(run => run.True && !run.Accelerated)
            .Select(run => $"a run is unsafe at true scale only, and counts so; see {ReplayCommand(run.Spec)}"),
        .. GotThrough.Where(mode => mode.Override is { SpfPct: > 0 } or { ViolatesGoal: false })
            .Select(mode => $"an override gives {mode.Mode} coverage for {Goal.Id}, though a run of it got through"),
        .. _crashes.Select(crash => $"in some runs the firmware stopped with {crash}"),
    ];

    public IReadOnlyList<FaultGroup> Groups => groups;

    public GoalResult With(IEnumerable<CheckedRequirement> all)
    {
        Requirements = [.. all.Where(each => each.Requirement.Hazards.Contains(Goal.Hazard))];
        return this;
    }

    public FaultGroup? GroupOf(AssessedMode mode) => _groups.GetValueOrDefault(mode.Mode.Index);

    public GoalMetrics MetricsOf(IReadOnlyList<FailureModeRow> rows, IReadOnlyList<CutSet> sets) => GoalMetrics.Of(
        new(Goal.Id, Goal.Asil, rows, sets) { PmhfBudgetFit = Goal.PmhfBudgetFit, Sil = Setup.Design.Sil },
        Setup.Design.Mission,
        Goal.OnDemandTargetPct is { } target ? [new PercentMetric("On demand", Figures.WithoutNoise(onDemand.Pct), target)] : []);

    public int IndexOf(FailureMode mode) => _rows[mode.Index];

    public string IdOf(RunSpec spec) => RunId.Of(Setup, spec);

    public string ReplayCommand(RunSpec spec) => ReplayCommand(IdOf(spec));

    public string ReplayCommand(string id) => Setup.ReplayCommand(id);

    private string Failed(IEnumerable<Control> alike)
    {
        var (first, others) = (alike.First(), alike.Count() - 1);
        return $"a control failed for {Goal.Id}{(others > 0 ? $", and {others} more in the same way" : "")}. "
            + $"Expected: {first.Expectation}. Instead {first.Instead}. See {ReplayCommand(first.Failure!.Value)}";
    }
}
