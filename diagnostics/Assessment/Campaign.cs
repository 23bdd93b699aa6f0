namespace SafeBms.Assessment;

/// <summary>
/// From a design to each goal's metrics: the controls, the experiments on every mode, the cut sets, and protection on demand.
/// </summary>
internal static class Campaign
{
    // Roughly each stage's share of the time.
    private const double ModesUntil = 0.85, PairsUntil = 0.97, DefaultBesideAllPairs = 0.3;

    /// <param name="setup">The inputs.</param>
    /// <param name="goals">Those of the design that are to be assessed.</param>
    /// <param name="threads">Changes the time, and nothing else.</param>
    /// <param name="progress">Is given the share that is done, from any thread.</param>
    /// <param name="cancellation">Ends it within one run.</param>
    /// <param name="store">Changes the time, and nothing else.</param>
    public static CampaignResult Run(
        CampaignSetup setup, IReadOnlyList<Goal> goals, int threads, Action<double> progress, CancellationToken cancellation,
        IRunStore? store = null)
    {
        var reports = new Sample?[setup.Catalogue.Count];
        var pools = Pools(setup, goals, threads, progress, store, cancellation);
        var requirements = RequirementCheck.Run(setup, goals, threads, cancellation, store: store);
        return new([.. pools.Select(each => Run(each.Pool, reports, each.Progress).With(requirements))], requirements);
    }

    /// <summary>
    /// Plays a shard's share of the modes and of all pairs into its journal. The default cut sets and protection on demand
    /// depend on every mode's class, and so are left to the merge.
    /// </summary>
    public static (long Runs, long ReusedRuns, double SimulatedS) RunShard(
        CampaignSetup setup, IReadOnlyList<Goal> goals, int threads, Action<double> progress, Journal journal,
        CancellationToken cancellation)
    {
        var (reports, runs, reused, simulatedS) = (new Sample?[setup.Catalogue.Count], 0L, 0L, 0.0);
        foreach (var (pool, ofGoal) in Pools(setup, goals, threads, progress, journal, cancellation))
        {
            if (pool.Setup.GoalApplies && Controls.Run(pool).All(control => control.Failure is null))
            {
                var stopsUncontrolled = new FalsificationSearch(pool).WithUncontrolledEquipment() is null;
                Measure(pool, stopsUncontrolled, reports, Between(0, DefaultShare(setup), ofGoal));
                if (setup.ChecksAllPairs)
                    AllPairs.Play(pool, stopsUncontrolled, Between(DefaultShare(setup), 1, ofGoal));
            }

            (runs, reused, simulatedS) = (runs + pool.Runs, reused + pool.ReusedRuns, simulatedS + pool.SimulatedS);
        }

        return (runs, reused, simulatedS);
    }

    private static IEnumerable<(RunnerPool Pool, Action<double> Progress)> Pools(
        CampaignSetup setup, IReadOnlyList<Goal> goals, int threads, Action<double> progress, IRunStore? store,
        CancellationToken cancellation) =>
        goals.Select((goal, index) => (
            new RunnerPool(setup.For(goal), threads, cancellation, store),
            Between(index / (double)goals.Count, (index + 1.0) / goals.Count, progress)));

    private static Action<double> Between(double from, double to, Action<double> whole) =>
        done => whole(double.Lerp(from, to, done));

    private static double DefaultShare(CampaignSetup setup) => setup.ChecksAllPairs ? DefaultBesideAllPairs : 1;

    /// <summary>
    /// The modes with the highest rates have the most runs. They come first, so that no thread is left with one at the end.
    /// </summary>
    private static ModeEvidence[][] Measure(
        RunnerPool pool, bool stopsUncontrolled, Sample?[] reports, Action<double> progress) =>
        pool.MapOwned(
            [.. pool.Setup.Modes.GroupBy(mode => mode.Effect).OrderByDescending(alike => alike.Max(mode => mode.Fit))],
            (runner, alike) => runner.Sharing(alike, mode => ModeExperiments.Run(runner, mode, stopsUncontrolled, reports)),
            progress);

    private static GoalResult Run(RunnerPool pool, Sample?[] reports, Action<double> whole)
    {
        var setup = pool.Setup;
        var progress = Between(0, DefaultShare(setup), whole);
        if (!setup.GoalApplies)
            return new(pool, [], [], [.. setup.Modes.Select(AssessedMode.Harmless)], [], [], OnDemand.Unmeasured);

        var (controls, falsification) = (Controls.Run(pool), new FalsificationSearch(pool));
        if (controls.All(control => control.Failure is null))
            controls = [.. controls, Controls.OfSearch(falsification.InIntendedUse())];
        if (controls.Any(control => control.Failure is not null))
        {
            return new(pool, controls, [], [.. setup.Modes.Select(AssessedMode.Uncovered)], [], [], OnDemand.Unmeasured)
            {
                Search = SearchResult.Of(pool, falsification),
            };
        }

        var unstopped = falsification.WithUncontrolledEquipment();
        var arguments = pool.Map(
            [.. setup.Case.Arguments.Index().Where(each => each.Item.Hazards.Contains(setup.Goal.Hazard))], Check);
        var measured = Measure(pool, unstopped is null, reports, Between(0, ModesUntil, progress));
        falsification.Against(arguments);
        unstopped = falsification.Against(measured) ?? unstopped;

        // The search may have shown that a mode is not safe after all.
        ModeEvidence[] evidence = [.. measured.SelectMany(alike => alike).OrderBy(each => each.Mode.Index)];
        pool.Map(evidence, (runner, mode) => ModeExperiments.AddReport(runner, mode, reports));
        Argument[] holding = [.. arguments.Where(check => check.Holds).Select(check => check.Argument)];
        CutSetSearch Classed() =>
            new(pool, AssessedMode.Of(evidence, setup.Case.Claims, holding, setup.Overrides), unstopped is null)
            {
                Unstopped = unstopped,
            };

        var (search, missed) = (Classed(), new List<ViolatingPair>());
        var cutSets = search.Run(Between(ModesUntil, PairsUntil, progress));
        AllPairs CheckPairs(Action<double> ofPairs, Func<FailureMode, FailureMode, bool>? chosen)
        {
            var pairs = AllPairs.Run(pool, search, cutSets, ofPairs, chosen);
            if (pairs.Missed.Count == 0)
                return pairs;

            missed.AddRange(pairs.Missed);
            evidence = Reclassed(pool, evidence, pairs.Missed, reports);
            search = Classed();
            cutSets = search.With(search.Run(_ => { }), missed);
            return pairs;
        }

        CheckPairs(_ => { }, new SuspectPairs(setup.Goal.Hazard, search.Modes).Includes);
        var allPairs = setup.ChecksAllPairs ? CheckPairs(Between(DefaultShare(setup), 1, whole), chosen: null) : null;
        var modes = search.Modes;
        progress = allPairs is null ? progress : _ => { };
        var safetyRelated = modes.Where(mode => mode.SafetyRelated).Select(mode => mode.Mode);
        var onDemand = setup.Goal.OnDemandTargetPct is null
            ? OnDemand.Unmeasured
            : OnDemand.Measure(pool, [.. safetyRelated], Between(PairsUntil, 1, progress));
        var causes = DependentFailures.Run(pool);
        pool.Map(
            [.. modes.Where(mode => mode.SafetyRelated && mode.Evidence.Example is not null).Select(mode => mode.Evidence)],
            (runner, each) => each.Traces = SignalTrace.Of(runner, each.Example!.Value));
        return new(pool, controls, arguments, modes, search.Groups, cutSets, onDemand)
        {
            Causes = causes,
            AllPairs = allPairs,
            Search = SearchResult.Of(pool, falsification),
        };
    }

    /// <summary>
    /// A mode that was taken to be safe is multi-point after all, and latent as far as nothing reports it. One that got through
    /// by itself is residual.
    /// </summary>
    private static ModeEvidence[] Reclassed(
        RunnerPool pool, ModeEvidence[] evidence, IEnumerable<ViolatingPair> missed, Sample?[] reports)
    {
        var runs = missed.SelectMany(pair => pair.Modes, (pair, mode) => (mode.Index, Pair: pair))
            .ToLookup(each => each.Index, each => each.Pair);
        return pool.Map(evidence, (runner, mode) =>
        {
            var worst = runs[mode.Mode.Index].OrderByDescending(pair => pair.IsSinglePoint).FirstOrDefault();
            if (worst is null || (mode.IsMultiPoint && !worst.IsSinglePoint))
                return mode;
            var again = mode.With(worst);
            ModeExperiments.AddReport(runner, again, reports);
            return again;
        });
    }

    private static CheckedArgument Check(Runner runner, (int Index, Argument Argument) item)
    {
        var applies = runner.Setup.Present.HasFlag(item.Argument.Needs);
        var runs = applies && item.Argument.ShownBy.Count > 0 ? RunCounts.PerArgument : 0;
        return new(item.Argument, applies,
            Sample.Of(runner, runs, new(Experiment.Argument, Mode: null, SampleIndex: 0, item.Index)));
    }
}
