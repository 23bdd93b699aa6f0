using SafeBms.Fmeda;

namespace SafeBms.Assessment;

/// <summary>Modes that do the same harm: they defeat the same challenges, and all violate the goal alone or none does.</summary>
internal sealed record FaultGroup(string Id, IReadOnlyList<AssessedMode> Members)
{
    /// <summary>With a runaway charger, one of these is enough.</summary>
    public bool DefeatsAll => Members[0].Evidence.Demand.Unsafe > 0;

    public string Name => $"{Id} ({Members[0].Mode}{(Members.Count > 1 ? $", and {Members.Count - 1} more" : "")})";

    public BasicEvent Event(Mission mission) =>
        new(Name, Members.Sum(mode => mode.Rates.LatentFit), Members.Sum(mode => mode.Rates.DetectedFit), mission.ServiceH);
}

/// <summary>A cut set, and the run that showed it; none where a member cannot be injected.</summary>
internal sealed record MeasuredCutSet(CutSet CutSet, Trial? Trial);

/// <summary>
/// Finds the combinations that violate the goal, by running every pair of groups against all the mechanisms,
/// with a runaway charger and without. One violation charges both groups' whole rates.
/// </summary>
internal sealed class CutSetSearch(RunnerPool pool, IReadOnlyList<AssessedMode> modes, bool runawayIsStopped)
{
    private readonly Designs.Goal _goal = pool.Study.Design.Goal;

    /// <summary>The heaviest first. A mode with no multi-point rate is either safe or already counted whole.</summary>
    public IReadOnlyList<FaultGroup> Groups { get; } = [.. modes
        .Where(mode => mode.Rates.MultiPointFit > 0)
        .OrderByDescending(mode => mode.Mode.Fit)
        .GroupBy(Harm)
        .OrderByDescending(group => group.Sum(mode => mode.Mode.Fit))
        .Select((group, index) => new FaultGroup($"G{index + 1}", [.. group]))];

    private BasicEvent Runaway => new("runaway charger", LatentFit: 0, _goal.RunawayFit, _goal.Mission.ServiceH);

    public IReadOnlyList<MeasuredCutSet> Run(Action<double> progress)
    {
        // Null stands for both contactors welded by one cause.
        var pairs = Groups.SelectMany((one, i) => Groups.Skip(i).Append(null).Select(other => (One: one, Other: other))).ToList();
        return
        [
            .. WithRunaway(),
            .. pool.Map(pairs, (runner, pair) => Try(runner, pair.One, pair.Other), progress).OfType<MeasuredCutSet>(),
        ];
    }

    private static string Harm(AssessedMode mode) =>
        $"{mode.Evidence.Violates} {mode.Mode.Fault is null} {mode.Evidence.Demand.Unsafe > 0} "
        + string.Join(' ', mode.Evidence.Defeats.Select(defeat => defeat.Challenge.Index));

    private IEnumerable<MeasuredCutSet> WithRunaway()
    {
        if (!runawayIsStopped)
            return [new(new([Runaway]), new(Experiment.Demand, Mode: null, Draw: 0))];

        var welded = new Trial(Experiment.Pair, Mode: null, Draw: 0, (int)(PairVariant.Runaway | PairVariant.BothWelded));
        var weldsViolate = pool.Map([welded], (runner, trial) => runner.Play(trial).IsUnsafe)[0];
        return Groups.Where(group => group.DefeatsAll || group.Members[0].Mode.Fault is null)
            .Select(group => new MeasuredCutSet(
                new([Runaway, group.Event(_goal.Mission)]), group.Members[0].Evidence.Demand.Worst?.Trial))
            .Concat(weldsViolate ? [new(new([Runaway, BothWelded()]), welded)] : []);
    }

    private MeasuredCutSet? Try(Runner runner, FaultGroup one, FaultGroup? other)
    {
        BasicEvent[] events = [one.Event(_goal.Mission), other?.Event(_goal.Mission) ?? BothWelded()];
        if (one.Members[0].Mode.Fault is null || other?.Members[0].Mode is { Fault: null })
            return new(new(events), Trial: null);

        // Where a runaway charger and less than this pair already violate, the three together are no minimal cut set.
        var runawayCounts = runawayIsStopped && other is { DefeatsAll: false } && !one.DefeatsAll;
        var variant = other is null ? PairVariant.BothWelded : PairVariant.None;
        MeasuredCutSet? withRunaway = null;
        var runs = Math.Max(RunCounts.LeastPerPair, Math.Max(one.Members.Count, other?.Members.Count ?? 0));
        for (var draw = 0; draw < runs; draw++)
        {
            var trial = new Trial(
                Experiment.Pair, Member(one, draw), draw, (int)variant, other is null ? null : Member(other, draw + 1));
            var provoked = trial with { Variant = (int)(variant | PairVariant.Runaway) };

            // A charger that obeys does no harm where one that does not is stopped.
            if (runawayCounts && !runner.Play(provoked).IsUnsafe)
                continue;
            if (runner.Play(trial).IsUnsafe)
                return new(new(events), trial);
            withRunaway ??= runawayCounts ? new(new([Runaway, .. events]), provoked) : null;
        }

        return withRunaway;
    }

    private static int Member(FaultGroup group, int draw) => group.Members[draw % group.Members.Count].Mode.Index;

    /// <summary>β times the rate at which the likelier contactor fails closed, reported as far as single welds are.</summary>
    private BasicEvent BothWelded()
    {
        var welds = modes
            .Where(mode => mode.Mode.Fault is
            {
                Kind.Defect: Bench.Defect.RelayWelded or Bench.Defect.RelayBridged,
                Choice: not (int)Core.Relay.Precharge,
            })
            .GroupBy(mode => mode.Mode.Fault!.Choice)
            .Select(relay => (Fit: relay.Sum(mode => mode.Mode.Fit), Detected: relay.Sum(mode => mode.Rates.DetectedFit)))
            .DefaultIfEmpty()
            .Max();
        return new(
            "both contactors welded by one cause",
            (welds.Fit - welds.Detected) * _goal.WeldBeta,
            welds.Detected * _goal.WeldBeta,
            _goal.Mission.ServiceH);
    }
}
