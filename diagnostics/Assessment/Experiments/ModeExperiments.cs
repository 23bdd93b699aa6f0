using SafeBms.Injection;

namespace SafeBms.Assessment;

/// <summary>The four experiments on one failure mode.</summary>
internal static class ModeExperiments
{
    /// <param name="runner">Plays the runs.</param>
    /// <param name="mode">Its subject.</param>
    /// <param name="runawayIsStopped">
    /// Whether a sound pack stops a runaway charger. If not, no fault is to blame for that.
    /// </param>
    public static ModeEvidence Run(Runner runner, FailureMode mode, bool runawayIsStopped)
    {
        var evidence = new ModeEvidence(mode);
        if (mode.Fault is null)
            return evidence;

        if (mode.NotInjected is null)
            AloneAndGuarded(runner, evidence);
        Challenges(runner, evidence);
        for (var draw = 0; runawayIsStopped && draw < RunCounts.PerChallenge; draw++)
            evidence.Demand.Play(runner, new(Experiment.Demand, mode.Index, draw));
        for (var draw = 0; evidence.IsMultiPoint && mode.NotInjected is null && draw < RunCounts.Report(mode); draw++)
            evidence.Report.Play(runner, new(Experiment.Report, mode.Index, draw));
        return evidence;
    }

    private static void AloneAndGuarded(Runner runner, ModeEvidence evidence)
    {
        var mode = evidence.Mode;
        var wanted = RunCounts.Guarded(mode);
        var draw = 0;
        for (; draw < RunCounts.Alone || (NeedsMore() && draw < wanted * RunCounts.DrawsPerGuardedRun); draw++)
        {
            var alone = new Trial(Experiment.Alone, mode.Index, draw);
            var violates = (draw < RunCounts.Alone ? evidence.Alone.Play(runner, alone) : runner.Play(alone)).IsUnsafe;
            var guarded = alone with { Experiment = Experiment.Guarded };
            var getsThrough = violates && evidence.Guarded.Play(runner, guarded).IsUnsafe;
            if (draw != Trial.Corners || mode.Index % RunCounts.TrueScaleEvery != 0)
                continue;

            RepeatAtTrueScale(runner, evidence, evidence.Alone, alone, violates);
            if (violates)
                RepeatAtTrueScale(runner, evidence, evidence.Searched, guarded, getsThrough);
        }

        // Where violating draws are rare, further draws fill the sample up. The mode's whole rate counts as violating,
        // so the bound must hold for its draws at large, and a sample that has every violating one is the harder test.
        for (; NeedsMore(); draw++)
            evidence.Filling.Play(runner, new(Experiment.Guarded, mode.Index, draw));
        if (evidence.Violates && mode.Band is not null)
            WorstSizeSearch.Run(runner, mode, evidence.Searched);

        bool NeedsMore() => evidence.Violates && evidence.SampledRuns < wanted;
    }

    private static void RepeatAtTrueScale(Runner runner, ModeEvidence evidence, Sample sample, Trial trial, bool wasUnsafe)
    {
        trial = trial with { TrueScale = true };
        evidence.TrueScale.Add(new(trial, wasUnsafe, sample.Play(runner, trial).IsUnsafe));
    }

    private static void Challenges(Runner runner, ModeEvidence evidence)
    {
        foreach (var challenge in runner.Study.Challenges)
        {
            var trial = new Trial(Experiment.Challenge, evidence.Mode.Index, Draw: 0, challenge.Index);
            while (trial.Draw < RunCounts.PerChallenge && !runner.Play(trial).IsUnsafe)
                trial = trial with { Draw = trial.Draw + 1 };
            if (trial.Draw < RunCounts.PerChallenge)
                evidence.Defeats.Add((challenge, trial));
        }
    }
}
