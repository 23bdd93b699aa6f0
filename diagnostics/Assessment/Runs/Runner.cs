using SafeBms.Bench;
using SafeBms.Core;
using SafeBms.Designs;

namespace SafeBms.Assessment;

/// <summary>
/// Plays trials on one thread. For each set of mechanisms it closes a pack once, and forks every run from there.
/// A run depends on its trial alone, never on the runs before it.
/// </summary>
internal sealed class Runner(Study study, CancellationToken cancellation)
{
    private const double Soc = 0.5, MostClosingS = 60;

    private readonly Dictionary<Mechanism, (PackBench Bench, Snapshot Closed)> _benches = [];
    private readonly SortedSet<string> _crashes = new(StringComparer.Ordinal);

    public Study Study => study;

    public long Runs { get; private set; }

    public long SimulatedMicros { get; private set; }

    /// <summary>The exceptions that the firmware threw.</summary>
    public IReadOnlySet<string> Crashes => _crashes;

    public Outcome Play(Trial trial)
    {
        cancellation.ThrowIfCancellationRequested();
        var script = Script.Of(study, trial);
        var bench = Prepare(script);
        var outcome = Referee.Decide(bench, trial, script);

        Runs++;
        SimulatedMicros += Micros.Of(bench.Seconds);

        // After a bit flip an exception is one of the expected ways to stop. Otherwise it is a bug.
        if (bench.Crash is { } crash && !script.Cues.Any(cue => cue.Stimulus is Stimulus.Inject { Fault.Kind: Defect.BitFlip }))
            _crashes.Add($"{crash.GetType().Name}: {crash.Message}");
        return outcome;
    }

    public PackBench Prepare(Script script)
    {
        if (!_benches.TryGetValue(script.Present, out var fork))
            _benches[script.Present] = fork = Close(script.Present);

        var bench = fork.Bench;
        bench.World.Watcher = null;
        bench.Restore(fork.Closed);
        bench.World.Draw(script.Dice, Soc, script.Point.Celsius);
        bench.RestartRecords();
        foreach (var cue in script.Cues)
            bench.At(cue.AtS, cue.Stimulus);
        return bench;
    }

    // A firmware that does not close is forked all the same, and fails its control runs.
    private (PackBench, Snapshot) Close(Mechanism present)
    {
        // The request's time-out is a mechanism too. A pack that closes by itself has none.
        var profile = study.Design.Profile;
        var design = present == Mechanism.None
            ? study.Design with { Profile = profile with { Can = profile.Can with { CloseAtStart = true } } }
            : study.Design;
        var bench = new PackBench(design, new(Soc), without: ~present);
        bench.At(0, new Stimulus.Ask(Request.Close));
        while (bench.Status.State != RelayState.Closed && bench.Seconds < MostClosingS)
            bench.RunCycle();
        bench.RunFor(1);
        return (bench, bench.Save());
    }
}
