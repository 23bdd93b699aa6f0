namespace SafeBms.Assessment.CutSets;

/// <summary>Modes that do the same harm: they defeat the same path tests, and all violate the goal alone or none does.</summary>
internal sealed record FaultGroup(string Id, IReadOnlyList<AssessedMode> Members)
{
    /// <summary>With uncontrolled equipment, one of these is enough.</summary>
    public bool DefeatsAll => Members[0].Evidence.Uncontrolled.Unsafe > 0;

    public string Name => $"{Id} ({Members[0].Mode}{(Members.Count > 1 ? $", and {Members.Count - 1} more" : "")})";

    public BasicEvent Event(Mission mission) =>
        new(Name, Members.Sum(mode => mode.Rates.LatentFit), Members.Sum(mode => mode.Rates.DetectedFit), mission.ServiceH);
}

/// <summary>A cut set, and the run that showed it; none where a member cannot be injected.</summary>
internal sealed record MeasuredCutSet(CutSet CutSet, RunSpec? Spec);

/// <summary>
/// Finds the combinations that violate the goal, by running every pair of groups against all the mechanisms, with uncontrolled
/// equipment and without. One violation counts both groups' whole rates.
/// </summary>
internal sealed class CutSetSearch(RunnerPool pool, IReadOnlyList<AssessedMode> modes, bool stopsUncontrolled)
{
    private readonly Mission _mission = pool.Setup.Design.Mission;

    /// <summary>The highest rate first. A mode with no multi-point rate is either safe or already counted whole.</summary>
    public IReadOnlyList<FaultGroup> Groups { get; } = [.. modes
        .Where(mode => mode.Rates.MultiPointFit > 0)
        .OrderByDescending(mode => mode.Mode.Fit)
        .GroupBy(Harm)
        .OrderByDescending(group => group.Sum(mode => mode.Mode.Fit))
        .Select((group, index) => new FaultGroup($"G{index + 1}", [.. group]))];

    public IReadOnlyList<AssessedMode> Modes => modes;

    public bool StopsUncontrolled => stopsUncontrolled;

    /// <summary>The run in which a fault-free pack did not stop the uncontrolled equipment.</summary>
    public RunSpec? Unstopped { get; init; }

    private BasicEvent Uncontrolled =>
        new(pool.Setup.Scenario.Uncontrolled, LatentFit: 0, pool.Setup.Goal.UncontrolledFit, _mission.ServiceH);

    public IReadOnlyList<MeasuredCutSet> Run(Action<double> progress)
    {
        // Null stands for both contactors welded by one cause.
        var pairs = Groups.SelectMany((one, i) => Groups.Skip(i).Append(null).Select(other => (One: one, Other: other))).ToList();
        return
        [
            .. WithUncontrolled(),
            .. WithBothWelded(PairVariant.None),
            .. pool.Map(pairs, (runner, pair) => Try(runner, pair.One, pair.Other), progress)
                .OfType<MeasuredCutSet>(),
        ];
    }

    /// <summary>Whether one of the two counts whole already, or one of these cut sets lies within the pair.</summary>
    public bool Accounts(IEnumerable<MeasuredCutSet> found, ViolatingPair pair)
    {
        string[] names = [.. EventsOf(pair).Select(each => each.Name)];
        return pair.Modes.Any(mode => CountedWhole.Contains(mode.Index))
            || found.Any(set => set.CutSet.Events.CountBy(each => each.Name)
                .All(needed => names.Count(name => name == needed.Key) >= needed.Value));
    }

    /// <summary>These cut sets, and one more for each pair that they do not account for.</summary>
    public IReadOnlyList<MeasuredCutSet> With(IEnumerable<MeasuredCutSet> found, IEnumerable<ViolatingPair> pairs)
    {
        var all = found.ToList();
        foreach (var pair in pairs.OrderBy(pair => (pair.NeedsUncontrolled, pair.Modes.Count))
            .Where(pair => !Accounts(all, pair)))
        {
            // An assessor may have overridden one of them as safe.
            if (EventsOf(pair) is var events && events.Length == pair.Modes.Count + (pair.NeedsUncontrolled ? 1 : 0))
                all.Add(new(new(events), pair.Spec));
        }

        return all;
    }

    private BasicEvent[] EventsOf(ViolatingPair pair) =>
    [
        .. pair.NeedsUncontrolled ? [Uncontrolled] : Array.Empty<BasicEvent>(),
        .. pair.Modes.SelectMany(mode => EventOfMode[mode.Index]),
    ];

    private HashSet<int> CountedWhole => field ??=
        [.. modes.Where(mode => mode is { Violates: true, Rates.MultiPointFit: 0 }).Select(mode => mode.Mode.Index)];

    private ILookup<int, BasicEvent> EventOfMode => field ??= Groups
        .SelectMany(group => Enumerable.Repeat(group.Event(_mission), group.Members.Count).Zip(group.Members))
        .ToLookup(each => each.Second.Mode.Index, each => each.First);

    private static string Harm(AssessedMode mode) =>
        $"{mode.Evidence.Violates} {mode.Mode.Fault is null} {mode.Evidence.Uncontrolled.Unsafe > 0} "
        + string.Join(' ', mode.Evidence.Defeats.Select(defeat => defeat.Spec.Variant));

    private IEnumerable<MeasuredCutSet> WithUncontrolled()
    {
        if (!stopsUncontrolled)
            return [new(new([Uncontrolled]), Unstopped)];

        return Groups.Where(group => group.DefeatsAll || group.Members[0].Mode.Fault is null)
            .Select(group => new MeasuredCutSet(
                new([Uncontrolled, group.Event(_mission)]), group.Members[0].Evidence.Uncontrolled.Worst?.Spec))
            .Concat(WithBothWelded(PairVariant.Uncontrolled, Uncontrolled));
    }

    private MeasuredCutSet[] WithBothWelded(PairVariant variant, params BasicEvent[] others)
    {
        var first = new RunSpec(Experiment.Pair, Mode: null, SampleIndex: 0, (int)(variant | PairVariant.BothWelded));
        var runs = pool.Map([first], (runner, spec) =>
            variant == PairVariant.None
                ? CommonWeld.InIntendedUse(runner, spec)
                : Sample.Of(runner, RunCounts.PerCause, spec))[0];
        return runs.Unsafe > 0 ? [new(new([.. others, BothWelded()]), runs.Worst!.Value.Spec)] : [];
    }

    private MeasuredCutSet? Try(Runner runner, FaultGroup one, FaultGroup? other)
    {
        BasicEvent[] events = [one.Event(_mission), other?.Event(_mission) ?? BothWelded()];
        if (one.Members[0].Mode.Fault is null || other?.Members[0].Mode is { Fault: null })
            return new(new(events), Spec: null);

        // Where uncontrolled equipment and less than this pair already violate, the three together are no minimal cut set.
        var uncontrolledCounts = stopsUncontrolled && other is { DefeatsAll: false } && !one.DefeatsAll;
        var variant = other is null ? PairVariant.BothWelded : PairVariant.None;
        MeasuredCutSet? withUncontrolled = null;
        var runs = Math.Max(RunCounts.MinPerPair, Math.Max(one.Members.Count, other?.Members.Count ?? 0));
        for (var index = 0; index < runs; index++)
        {
            var spec = new RunSpec(
                Experiment.Pair, Member(one, index), index, (int)variant, other is null ? null : Member(other, index + 1));
            var uncontrolled = spec with { Variant = (int)(variant | PairVariant.Uncontrolled) };

            // Where uncontrolled equipment only carries the intended use further, stopping it shows that the intended use is safe
            // too.
            var stopped = uncontrolledCounts && !runner.Play(uncontrolled).IsUnsafe;
            if (stopped && pool.Setup.Scenario.UncontrolledIsWorst)
                continue;
            if (runner.Play(spec).IsUnsafe)
                return new(new(events), spec);
            withUncontrolled ??= uncontrolledCounts && !stopped ? new(new([Uncontrolled, .. events]), uncontrolled) : null;
        }

        return withUncontrolled;
    }

    private static int Member(FaultGroup group, int index) => group.Members[index % group.Members.Count].Mode.Index;

    private BasicEvent BothWelded() =>
        CommonWeld.Event(pool.Setup.Design, modes.Select(mode => (mode.Mode, mode.Rates)), pool.Setup.Design.Goals.WeldBeta);
}
