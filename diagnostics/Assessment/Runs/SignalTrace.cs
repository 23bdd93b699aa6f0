namespace SafeBms.Assessment.Runs;

/// <summary>A few points of one signal of one run: enough for a small plot beside a row.</summary>
/// <param name="Plotted">The signal.</param>
/// <param name="Points">Seconds and values.</param>
internal sealed record SignalTrace(PlottedSignal Plotted, IReadOnlyList<(double AtS, double Value)> Points)
{
    private const int Stretches = 16;

    /// <summary>Plays the run once more, and keeps the hazard's signal and the current.</summary>
    public static SignalTrace[] Of(Runner runner, RunSpec spec)
    {
        var plan = RunPlan.Of(runner.Setup, spec);
        PlottedSignal[] signals = [runner.Setup.Scenario.SignalFor(plan.Use), PlottedSignal.Current];
        return runner.Store.Reuse(
            () => RunKey.Of(runner.Setup, spec, nameof(SignalTrace)), () => Play(runner, spec, plan, signals), Write,
            reader => [.. signals.Select(plotted => Read(reader, plotted))]);
    }

    private static SignalTrace[] Play(Runner runner, RunSpec spec, RunPlan plan, PlottedSignal[] signals)
    {
        var bench = runner.Prepare(plan);
        var observer = new Observer(bench, signals);
        bench.Simulation.Observer = observer;
        new RunController(runner.Setup, bench, plan).Decide(spec);
        return [.. signals.Zip(observer.Signals, (plotted, signal) => new SignalTrace(plotted, Thinned(signal.Points)))];
    }

    private static void Write(BinaryWriter writer, SignalTrace[] traces)
    {
        foreach (var trace in traces)
        {
            writer.Write(trace.Points.Count);
            foreach (var (atS, value) in trace.Points)
            {
                writer.Write(atS);
                writer.Write(value);
            }
        }
    }

    private static SignalTrace Read(BinaryReader reader, PlottedSignal plotted) =>
        new(plotted, [.. Enumerable.Range(0, reader.ReadInt32()).Select(_ => (reader.ReadDouble(), reader.ReadDouble()))]);

    /// <summary>Of each stretch its ends, and its extremes where it has others, so that a step stays a step.</summary>
    private static List<(double, double)> Thinned(IReadOnlyList<(double AtS, double Value)> points) =>
    [
        .. points.GroupBy(point => (int)(point.AtS / points[^1].AtS * Stretches)).SelectMany(stretch => new[]
        {
            stretch.First(), stretch.MinBy(point => point.Value), stretch.MaxBy(point => point.Value), stretch.Last(),
        }.Distinct().OrderBy(point => point.AtS)),
    ];

    private sealed class Observer(PackBench bench, PlottedSignal[] signals) : IRunObserver
    {
        public Envelope[] Signals { get; } = [.. signals.Select(_ => new Envelope())];

        // At time 0 the plant has not yet followed the run's first events.
        public void Changed()
        {
            for (var i = 0; i < signals.Length && bench.Seconds > 0; i++)
                Signals[i].Add(bench.Seconds, signals[i].Read(bench.Simulation));
        }

        public void FrameSeen(in CanFrame frame)
        {
        }

        public void CycleEnded(in Status status, long decidedAt)
        {
        }
    }
}
