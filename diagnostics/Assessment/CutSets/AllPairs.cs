namespace SafeBms.Assessment.CutSets;

/// <summary>
/// Every pair of failure modes against all the mechanisms, the safe modes too, as a check on the default search.
/// </summary>
/// <param name="Pairs">Of modes that can be injected, each with itself too.</param>
/// <param name="Violating">How many of them violate the goal, with uncontrolled equipment or without.</param>
/// <param name="Missed">Those that none of the default's cut sets accounts for, the highest rate first.</param>
internal sealed record AllPairs(long Pairs, int Violating, IReadOnlyList<ViolatingPair> Missed)
{
    /// <summary>Both at the low end of their bands, both at the high end, and one at random.</summary>
    public static IReadOnlyList<int> SampleCount { get; } = [0, RunSpec.Corners - 1, RunSpec.Corners];

    /// <summary>What the default campaign gives.</summary>
    public required (IReadOnlyList<AssessedMode> Modes, IReadOnlyList<MeasuredCutSet> CutSets) Default { get; init; }

    public static AllPairs Run(
        RunnerPool pool, CutSetSearch search, IReadOnlyList<MeasuredCutSet> found, Action<double> progress,
        Func<FailureMode, FailureMode, bool>? chosen = null)
    {
        // Modes with one effect have the same runs.
        var violating = Play(pool, search.StopsUncontrolled, progress, chosen).Where(each => each.Spec is not null)
            .SelectMany(each =>
                from one in each.One
                from other in each.Other
                where each.One != each.Other || one.Index <= other.Index
                select ViolatingPair.Of(one, other, each.Spec!.Value)).ToList();
        long modes = pool.Setup.Modes.Count(mode => mode.Fault is not null);
        var missed = Minimal(violating).Where(pair => !search.Accounts(found, pair))
            .OrderBy(pair => pair.Modes.Count).ThenByDescending(pair => pair.Modes.Aggregate(1.0, (fit, mode) => fit * mode.Fit));
        return new(modes * (modes + 1) / 2, violating.Count, [.. missed]) { Default = (search.Modes, found) };
    }

    /// <summary>
    /// Each pair of effects that is chosen, with a run that violates. Playing all needs no other stage, so shards can share it.
    /// </summary>
    public static IEnumerable<(FailureMode[] One, FailureMode[] Other, RunSpec? Spec)> Play(
        RunnerPool pool, bool stopsUncontrolled, Action<double> progress, Func<FailureMode, FailureMode, bool>? chosen = null)
    {
        var effects = pool.Setup.Modes.Where(mode => mode.Fault is not null)
            .GroupBy(mode => mode.Effect, (_, alike) => alike.ToArray()).ToList();
        var pairs = effects.SelectMany((one, i) => effects.Skip(i).Select(other => (One: one, Other: other)))
            .Where(pair => chosen?.Invoke(pair.One[0], pair.Other[0]) ?? true).ToList();
        var specs = pool.MapOwned(
            pairs, (runner, pair) => Try(runner, pair.One[0], pair.Other[0], stopsUncontrolled), progress);
        return pairs.Zip(specs, (pair, spec) => (pair.One, pair.Other, spec));
    }

    /// <summary>A mode that needs no second one is named once, and its partners are not reported with it.</summary>
    private static IEnumerable<ViolatingPair> Minimal(List<ViolatingPair> violating)
    {
        var lone = violating.Where(pair => pair.Modes.Count == 1).OrderBy(pair => pair.NeedsUncontrolled)
            .DistinctBy(pair => pair.Modes[0].Index).ToList();
        return lone.Concat(violating.Where(pair => pair.Modes.Count == 2
            && !lone.Exists(one => pair.Modes.Contains(one.Modes[0]) && (pair.NeedsUncontrolled || !one.NeedsUncontrolled))));
    }

    /// <summary>The same run with one fault less, if that still violates.</summary>
    private static RunSpec Fewest(Runner runner, RunSpec violating) =>
        new[] { PairVariant.WithoutSecond, PairVariant.WithoutFirst }
        .Select(less => violating with { Variant = violating.Variant | (int)less })
        .FirstOrDefault(spec => runner.Play(spec).IsUnsafe, violating);

    /// <summary>A run that violates without uncontrolled equipment, else one with it, else none.</summary>
    private static RunSpec? Try(Runner runner, FailureMode one, FailureMode other, bool stopsUncontrolled)
    {
        RunSpec? withUncontrolled = null;
        foreach (var index in SampleCount)
        {
            var spec = new RunSpec(Experiment.Pair, one.Index, index, (int)PairVariant.None, other.Index);
            var uncontrolled = spec with { Variant = (int)PairVariant.Uncontrolled };
            var stopped = stopsUncontrolled && !runner.Play(uncontrolled).IsUnsafe;
            if (stopped && runner.Setup.Scenario.UncontrolledIsWorst)
                continue;
            if (runner.Play(spec).IsUnsafe)
                return Fewest(runner, spec);
            withUncontrolled ??= stopsUncontrolled && !stopped ? uncontrolled : null;
        }

        return withUncontrolled is { } violating ? Fewest(runner, violating) : null;
    }
}
