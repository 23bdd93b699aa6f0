namespace SafeBms.Assessment.Experiments;

/// <summary>Protection on demand: with one fault present, is a charger that ignores the limits still cut off?</summary>
/// <param name="Runs">The sample's size.</param>
/// <param name="Failures">Each mode with which it was not, with one such run if the mode can be injected, and how often.</param>
internal sealed record OnDemand(int Runs, IReadOnlyList<(FailureMode Mode, RunSpec? Spec, int Count)> Failures)
{
    // Apart from the sample indices of the other experiments, whose first are the corners.
    private const int FirstSampleIndex = 100_000;

    public static OnDemand Unmeasured { get; } = new(0, []);

    /// <summary>One run of the sample.</summary>
    public RunSpec? Example { get; private init; }

    public int Protected => Runs - Failures.Sum(failure => failure.Count);

    public double Pct => Runs == 0 ? 0 : 100.0 * Protected / Runs;

    /// <param name="pool">Plays the runs.</param>
    /// <param name="modes">The safety-related ones, since others would only inflate the share.</param>
    /// <param name="progress">Is given the share that is done.</param>
    public static OnDemand Measure(RunnerPool pool, IReadOnlyList<FailureMode> modes, Action<double> progress)
    {
        var wholeFit = modes.Sum(mode => mode.Fit);
        if (wholeFit == 0)
            return Unmeasured;

        // One fault from each of equal slices of the rate, so the sample's make-up hardly depends on the seed.
        var rng = new Rng((ulong)pool.Setup.Seed).For(nameof(OnDemand));
        var sample = new List<(FailureMode Mode, RunSpec? Spec)>();
        var (index, passedFit) = (0, 0.0);

        // Each effect numbers its own samples, so that another rate leaves most of the runs as they were.
        var drawn = new Dictionary<string, int>();
        for (var slice = 0; slice < RunCounts.OnDemand; slice++)
        {
            var at = wholeFit * (slice + rng.Fraction()) / RunCounts.OnDemand;
            while (index < modes.Count - 1 && passedFit + modes[index].Fit <= at)
                passedFit += modes[index++].Fit;
            var mode = modes[index];
            var number = drawn[mode.Effect] = drawn.GetValueOrDefault(mode.Effect, FirstSampleIndex) + 1;
            sample.Add((mode, mode.Fault is null ? null : new(Experiment.Demand, mode.Index, number)));
        }

        var fails = pool.Map(sample, (runner, run) => run.Spec is not { } spec || runner.Play(spec).IsUnsafe, progress);
        var failures = sample.Where((_, i) => fails[i])
            .GroupBy(run => run.Mode, (mode, runs) => (mode, runs.First().Spec, runs.Count()));
        return new(sample.Count, [.. failures.OrderByDescending(failure => failure.Item3)])
        {
            Example = sample.Select(run => run.Spec).FirstOrDefault(spec => spec is not null),
        };
    }
}
