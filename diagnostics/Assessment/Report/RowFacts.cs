using SafeBms.Fmeda;
using static System.FormattableString;

namespace SafeBms.Assessment;

/// <summary>What a row of a campaign opens to: its runs and bounds, its worst case, and a run to see and to replay.</summary>
internal static class RowFacts
{
    public static RowEvidence Of(GoalResult result, AssessedMode mode)
    {
        var evidence = mode.Evidence;
        (string Term, Html? Text)[] facts =
        [
            ("Share", Html.Of($"{mode.Mode.Part.ShareSource}.")),
            ("Injected as", Html.Of($"{Injected(mode)}")),
            ("Alone", evidence.Alone.Runs == 0 ? null : Html.Of(
                $"{evidence.Alone.Unsafe} of {evidence.Alone.Runs} runs violate the goal with every mechanism left out.")),
            ("Guarded", evidence.SampledRuns == 0 ? null : Guarded(result, mode)),
            ("Argued", mode.Mode.NotInjected is null ? null : Argued(result, mode)),
            ("Defeats", evidence.Defeats.Count == 0 ? null : Html.Of(
                $"{string.Join("; ", evidence.Defeats.Select(defeat => defeat.Challenge.Name))}. {result.GroupOf(mode)?.Name}")),
            ("Reported", evidence.Report.Runs == 0 ? null : Html.Of(
                $"In {evidence.Report.Reported} of {evidence.Report.Runs} runs. {Credit(mode.Latent)}")),
            ("Worst case", evidence.WorstGuarded is { } worst ? Html.Of($"{Worst(worst.Outcome, evidence.Guarded)}") : null),
            ("Replay", evidence.Example is { } trial ? Command(result, trial) : null),
            ("Stopped", evidence.Guarded.Worst is { Outcome.IsUnsafe: false } stopped && stopped.Trial != evidence.Example
                ? Html.Of($"This draw violates the goal without the mechanisms: {Command(result, stopped.Trial)}")
                : null),
            ("Unreported", evidence.Report.FirstUnreported is { } silent ? Command(result, silent.Trial) : null),
        ];
        var credited = mode.Rates.DetectedFit > 0 || (mode.Violates && mode.Rates.MultiPointFit > 0);
        return new(
            !credited ? "" : mode.RestsOn == Basis.Sampled ? "measured" : "argued",
            Html.Join(facts.Where(fact => fact.Text is not null)
                .Select(fact => Html.Of($"<dt>{fact.Term}</dt><dd>{fact.Text!}</dd>"))),
            Html.Of($"""<div class="columns">{evidence.Sketches.Select(Plot)}</div>"""));
    }

    public static Html Command(GoalResult result, Trial? trial) =>
        trial is null ? Html.Empty : Html.Of($"""<code class="command">{result.ReplayCommand(trial.Value)}</code>""");

    private static string Injected(AssessedMode mode) => mode.Mode switch
    {
        { Fault: null } => "Nothing: the bench cannot produce it.",
        { NotInjected: not null, Fault: var worst } => $"The bench cannot produce it. At worst it is {worst.Kind.Name}, "
            + "which the replay shows, and which may violate the goal. The credit is an argued share, and no run's.",
        { Fault: var fault } => $"{fault.Kind.Name}: {fault.Kind.Effect}.",
    };

    private static Html Guarded(GoalResult result, AssessedMode mode) => Html.Of($"""
        {mode.Evidence.Violations} of {mode.Evidence.SampledRuns + mode.Evidence.Searched.Runs} runs get past the mechanisms of
        {result.Goal.Id}; {mode.Evidence.SampledRuns} of them are the sample, and {mode.Evidence.Guarded.Runs} of those are known
        to violate the goal without the mechanisms. {Credit(mode.Spf)}
        """);

    private static Html Argued(GoalResult result, AssessedMode mode)
    {
        var used = result.Arguments.Select(check => check.Argument)
            .Where(argument => new[] { mode.Spf.Mechanisms, mode.Latent.Mechanisms }.Contains($"argument {argument.Id}"))
            .ToList();
        return used.Count == 0
            ? Html.Of($"No argument holds for it, so it has no credit.")
            : Html.Join(used.Select(argument => Html.Of($"<p><b>{argument.Id}.</b> {argument.Text}</p>")));
    }

    private static string Credit(Coverage coverage) => coverage.EvidencePct is { } bound
        ? $"The 95 % lower bound is {Figures.Percent(bound)} % and the claim {Figures.Percent(coverage.ClaimPct)} %; "
            + "the lesser counts."
        : "";

    private static string Worst(Outcome outcome, Sample sample) =>
        (outcome.Ending == Ending.Undecided ? "It stays undecided" : $"{100 * outcome.Harm:0} % of the harm that is tolerated")
        + (sample.SlowestReactionS is { } seconds ? $". The slowest cutoff comes {seconds:F2} s after the fault's onset." : ".");

    private static Html Plot(Sketch sketch)
    {
        var points = sketch.Points.Select(point => Invariant($"{point.AtS:0.##},{point.Value:0.###}"));
        var levels = sketch.Gauge.Levels.Select(level => Invariant($"{level.Name}={level.Value}"));
        return Html.Of($"""
            <figure class="plot" data-mark="{sketch.OnsetS:0.##}" data-levels="{string.Join(';', levels)}"
            data-points="{string.Join(' ', points.Distinct())}"><figcaption><b>{sketch.Gauge.Name}</b>
            <span class="muted">of that run; dotted: the fault's onset</span></figcaption><svg role="img"></svg></figure>
            """);
    }
}
