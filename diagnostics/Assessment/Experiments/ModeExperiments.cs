namespace SafeBms.Assessment.Experiments;

/// <summary>The four experiments on one failure mode.</summary>
internal static class ModeExperiments
{
    /// <param name="runner">Plays the runs.</param>
    /// <param name="mode">Its subject.</param>
    /// <param name="stopsUncontrolled">
    /// Whether a fault-free pack stops uncontrolled equipment. If not, that violation is not attributed to a fault.
    /// </param>
    /// <param name="reports">By the mode's index: experiment 4, where another goal has run it.</param>
    public static ModeEvidence Run(Runner runner, FailureMode mode, bool stopsUncontrolled, Sample?[] reports)
    {
        var evidence = new ModeEvidence(mode);
        if (mode.Fault is null)
            return evidence;

        if (mode.NotInjected is null)
            AloneAndGuarded(runner, evidence);
        PathTests(runner, evidence);
        for (var index = 0; stopsUncontrolled && index < RunCounts.PerPathTest(runner.Setup.Goal.Asil); index++)
            evidence.Uncontrolled.Play(runner, new(Experiment.Demand, mode.Index, index));
        AddReport(runner, evidence, reports);
        return evidence;
    }

    /// <summary>Experiment 4, where the mode's class calls for it.</summary>
    public static Sample AddReport(Runner runner, ModeEvidence evidence, Sample?[] reports) =>
        evidence is { IsMultiPoint: true, Mode: { NotInjected: null } mode }
            ? evidence.Report = reports[mode.Index] ??= Report(runner, mode)
            : evidence.Report;

    // It stops where none of the first runs was reported. That gives no coverage, so it cannot raise the bound.
    private static Sample Report(Runner runner, FailureMode mode)
    {
        var sample = new Sample();
        while (sample.Runs < (sample.Reported == 0 ? RunCounts.For95 : RunCounts.Report(mode)))
            sample.Play(runner, new(Experiment.Report, mode.Index, sample.Runs));
        return sample;
    }

    private static void AloneAndGuarded(Runner runner, ModeEvidence evidence)
    {
        var mode = evidence.Mode;
        var wanted = RunCounts.Guarded(mode, runner.Setup.Goal.Asil);
        var index = 0;
        for (; index < RunCounts.Alone || (NeedsMore() && index < MaxSamples()); index++)
        {
            var alone = new RunSpec(Experiment.Alone, mode.Index, index);
            var violates = (index < RunCounts.Alone ? evidence.Alone.Play(runner, alone) : runner.Play(alone)).IsUnsafe;
            var guarded = alone with { Experiment = Experiment.Guarded };
            var getsThrough = violates && evidence.Guarded.Play(runner, guarded).IsUnsafe;
            if (index != RunSpec.Corners || !RunCounts.IsRunAtTrueScale(mode) || !runner.Setup.Scenario.IsAccelerated)
                continue;

            RepeatAtTrueScale(runner, evidence, evidence.Alone, alone, violates);
            if (violates)
                RepeatAtTrueScale(runner, evidence, evidence.Searched, guarded, getsThrough);
        }

        // Where violating runs are rare, further runs fill the sample up. The mode's whole rate counts as violating, so the bound
        // must hold for its runs in general, and a sample that has every violating one is the harder test.
        for (; NeedsMore(); index++)
            evidence.Filling.Play(runner, new(Experiment.Guarded, mode.Index, index));
        if (evidence.Violates && mode.Band is not null && !mode.IsMiscomputing)
            WorstMagnitudeSearch.Run(runner, mode, evidence.Searched);

        // Once a run has got through, the whole rate is residual. The rest of the sample only shows how often.
        bool NeedsMore() => evidence.Violates && evidence.SampledRuns < (evidence.Violations > 0 ? RunCounts.For99 : wanted);
        int MaxSamples() => evidence.Violations > 0 ? RunCounts.For99 : RunCounts.MaxAlone(mode, runner.Setup.Goal.Asil);
    }

    private static void RepeatAtTrueScale(Runner runner, ModeEvidence evidence, Sample sample, RunSpec spec, bool wasUnsafe)
    {
        spec = spec with { TrueScale = true };
        evidence.TrueScale.Add(new(spec, wasUnsafe, sample.Play(runner, spec).IsUnsafe));
    }

    // A path that a pulse or a trickle gets past anyway says nothing about the fault.
    private static bool Defeats(Runner runner, RunSpec spec) =>
        runner.Play(spec).IsUnsafe && !runner.Play(spec with { FaultFree = true }).IsUnsafe;

    private static void PathTests(Runner runner, ModeEvidence evidence)
    {
        var runs = RunCounts.PerPathTest(runner.Setup.Goal.Asil);
        foreach (var (index, pathTest) in runner.Setup.PathTests)
        {
            var spec = new RunSpec(Experiment.Challenge, evidence.Mode.Index, SampleIndex: 0, index);
            while (spec.SampleIndex < runs && !Defeats(runner, spec))
                spec = spec with { SampleIndex = spec.SampleIndex + 1 };
            if (spec.SampleIndex < runs)
                evidence.Defeats.Add((pathTest, spec));
        }
    }
}
