namespace SafeBms.Assessment;

/// <summary>
/// From a design to its metrics: the controls, the experiments on every mode, the cut sets, and protection on demand.
/// </summary>
internal static class Campaign
{
    // Roughly each stage's share of the time.
    private const double ModesUntil = 0.85, PairsUntil = 0.97;

    /// <param name="study">The inputs.</param>
    /// <param name="threads">Changes the time, and nothing else.</param>
    /// <param name="progress">Hears the share that is done, from any thread.</param>
    /// <param name="cancellation">Ends it within one run.</param>
    public static CampaignResult Run(Study study, int threads, Action<double> progress, CancellationToken cancellation)
    {
        var pool = new RunnerPool(study, threads, cancellation);
        var controls = Controls.Run(pool);
        if (controls.Any(control => control.Failure is not null))
            return new(pool, controls, [], [.. study.Modes.Select(AssessedMode.Uncredited)], [], [], OnDemand.Unmeasured);

        var runawayIsStopped = pool.Map(
            [new Trial(Experiment.Demand, Mode: null, Draw: 0)],
            (runner, first) => Sample.Of(runner, RunCounts.PerControl, first).Unsafe == 0)[0];
        var arguments = pool.Map([.. study.Case.Arguments.Index()], Check);
        var evidence = pool.Map(
            [.. study.Modes],
            (runner, mode) => ModeExperiments.Run(runner, mode, runawayIsStopped),
            done => progress(done * ModesUntil));
        var holding = arguments.Where(check => check.Holds).Select(check => check.Argument);
        var modes = AssessedMode.Of(evidence, study.Case.Claims, [.. holding]);

        var search = new CutSetSearch(pool, modes, runawayIsStopped);
        var cutSets = search.Run(done => progress(double.Lerp(ModesUntil, PairsUntil, done)));
        var safetyRelated = modes.Where(mode => mode.SafetyRelated).Select(mode => mode.Mode);
        var onDemand = OnDemand.Measure(
            pool, [.. safetyRelated], done => progress(double.Lerp(PairsUntil, 1, done)));
        return new(pool, controls, arguments, modes, search.Groups, cutSets, onDemand);
    }

    private static CheckedArgument Check(Runner runner, (int Index, Argument Argument) item)
    {
        var applies = runner.Study.Present.HasFlag(item.Argument.Needs);
        var runs = applies && item.Argument.ShownBy.Count > 0 ? RunCounts.PerArgument : 0;
        return new(item.Argument, applies, Sample.Of(runner, runs, new(Experiment.Argument, Mode: null, Draw: 0, item.Index)));
    }
}

/// <param name="Argument">The safety case's.</param>
/// <param name="Applies">The mechanisms that it needs are present.</param>
/// <param name="Shown">The runs of the faults that it rests on.</param>
internal sealed record CheckedArgument(Argument Argument, bool Applies, Sample Shown)
{
    public bool Holds => Applies && Shown.Unsafe == 0;
}
