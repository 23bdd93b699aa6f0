namespace SafeBms.Assessment.Runs;

/// <summary>
/// Plays runs on one thread. For each set of mechanisms it closes a pack once, and forks every run from there. A run depends on
/// its specification alone, never on the runs before it.
/// </summary>
internal sealed class Runner(CampaignSetup setup, CancellationToken cancellation, IRunStore? store = null)
{
    /// <summary>How long before the board's start a run begins that has it off.</summary>
    public const double OffForS = 0.2;

    private const double Soc = 0.5, MaxClosingS = 60;

    private readonly Dictionary<(Mechanism, bool, bool, bool), (PackBench Bench, Snapshot Closed)> _benches = [];
    private readonly SortedSet<string> _crashes = new(StringComparer.Ordinal);
    private Dictionary<RunSpec, Outcome>? _shared;
    private long _playedRuns;

    public CampaignSetup Setup => setup;

    public CancellationToken Cancellation => cancellation;

    public IRunStore? Store => store;

    public long Runs { get; private set; }

    /// <summary>Those of <see cref="Runs"/> that came from the store.</summary>
    public long ReusedRuns => Runs - _playedRuns;

    public long SimulatedMicros { get; private set; }

    /// <summary>The exceptions that the firmware threw.</summary>
    public IReadOnlySet<string> Crashes => _crashes;

    /// <summary>Does the work for modes that have the same effect. A run that they have in common is played once.</summary>
    public T[] Sharing<T>(IEnumerable<FailureMode> alike, Func<FailureMode, T> work)
    {
        _shared = [];
        T[] results = [.. alike.Select(work)];
        _shared = null;
        return results;
    }

    public Outcome Play(RunSpec spec)
    {
        if (_shared is null)
            return Run(spec);
        var key = spec with { Mode = null };
        return _shared.TryGetValue(key, out var outcome) ? outcome : _shared[key] = Run(spec);
    }

    private Outcome Run(RunSpec spec)
    {
        cancellation.ThrowIfCancellationRequested();
        var run = store.Reuse(() => RunKey.Of(setup, spec), () => Simulate(spec), RunRecord.Write, RunRecord.Read);
        Runs++;
        SimulatedMicros += run.Micros;
        if (run.Bug.Length > 0)
            _crashes.Add(run.Bug);
        return run.Outcome;
    }

    private RunRecord Simulate(RunSpec spec)
    {
        _playedRuns++;
        var plan = RunPlan.Of(setup, spec);
        var bench = Prepare(plan);
        var outcome = new RunController(setup, bench, plan).Decide(spec);

        // After a bit flip or a wrong result, an exception is one of the expected ways to stop. Otherwise it is a bug.
        var bug = bench.Crash is { } crash && !outcome.Activated
            && !plan.Stimuli.Any(timed => timed.Stimulus is Stimulus.Inject { Fault.Kind: var kind }
                && kind.IsAny(ProcessorFaults.BitFlip, ProcessorFaults.FlipInCycle))
                ? $"{crash.GetType().Name}: {crash.Message}"
                : "";
        return new(outcome, Micros.Of(bench.Seconds), bug);
    }

    public PackBench Prepare(RunPlan plan)
    {
        var key = (plan.Present, plan.BeforeScheduledTest, plan.IdenticalChannels, plan.StartsOff);
        if (!_benches.TryGetValue(key, out var fork))
            _benches[key] = fork = Close(key.Present, key.BeforeScheduledTest, key.IdenticalChannels, key.StartsOff);

        var bench = fork.Bench;
        bench.Simulation.Observer = null;
        bench.Restore(fork.Closed);
        bench.Simulation.Randomise(plan.Rng, Soc, plan.Use.Celsius);
        bench.RestartRecords();
        foreach (var timed in plan.Stimuli)
            bench.At(timed.AtS, timed.Stimulus);
        return bench;
    }

    // A firmware that does not close is forked all the same, and fails its control runs.
    private (PackBench, Snapshot) Close(Mechanism present, bool beforeScheduledTest, bool identicalChannels, bool off)
    {
        // The request's time-out is a mechanism too. A pack that closes by itself has none.
        var profile = setup.Design.Profile;
        var design = present == Mechanism.None
            ? setup.Design with { Profile = profile with { Can = profile.Can with { CloseAtStart = true } } }
            : setup.Design;

        // The board's clock is preset, so that the test falls due by the firmware's own schedule without the idle hours.
        var dueS = beforeScheduledTest ? 2.0 * profile.AlwaysOn!.TestEveryS : 0;
        var start = new Start(Soc, UptimeS: Math.Max(dueS - MaxClosingS, 0)) { IdenticalChannels = identicalChannels };
        var bench = new PackBench(design, start, without: ~present);
        bench.At(0, new Stimulus.Ask(Request.Close));
        while (bench.Status.State != RelayState.Closed && bench.Seconds < MaxClosingS)
            bench.RunCycle();
        bench.RunFor(1);
        if (beforeScheduledTest)
            bench.RunFor(
                dueS - LatentFaultRoutine.OpenAtS - Micros.ToSeconds(bench.Simulation.Processor.Uptime(bench.Simulation.Now)));
        if (off)
        {
            bench.At(bench.Seconds, new Stimulus.PowerCycle());
            bench.RunFor(bench.Simulation.Timing.StartUpS - OffForS);
        }

        return (bench, bench.Save());
    }
}
