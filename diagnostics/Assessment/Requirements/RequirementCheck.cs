using System.Collections.Concurrent;

namespace SafeBms.Assessment.Requirements;

/// <summary>Which runs each requirement has, and what comes of them.</summary>
internal static class RequirementCheck
{
    private const Mechanism Firmware = Mechanism.First | Mechanism.Second | Mechanism.Lockstep;

    // By the number in the id, which run ids hold too.
    private static readonly Dictionary<int, (Mechanism Needs, Func<CampaignSetup, IEnumerable<RequirementRun>> Runs)> Table =
        new()
        {
            [1] = (Mechanism.None, setup => new LimitRuns(setup).All()),
            [2] = (Mechanism.First, setup => new OvervoltageRuns(setup).Trip()),
            [3] = (Firmware, setup => new ProcessorRuns(setup).Lockstep()),
            [4] = (Mechanism.Protector, setup => new OvervoltageRuns(setup).Protector()),
            [5] = (Firmware, setup => new MeasurementRuns(setup).Faults()),
            [6] = (Firmware, setup => new MeasurementRuns(setup).BrokenRing()),
            [7] = (Firmware | Mechanism.PowerIc, setup => new ProcessorRuns(setup).Watchdog()),
            [8] = (Firmware, setup => new SelfTestRuns(setup).BeforeClosing().Concat(new StopRuns(setup).All())),
            [9] = (Firmware, setup => new SelfTestRuns(setup).Scheduled()),
            [10] = (Firmware, setup => new RelayRuns(setup).All()),
            [11] = (Firmware, setup => new RelayRuns(setup).All()),
            [12] = (Firmware, setup => new LatchRuns(setup).All()),
            [13] = (Firmware, setup => new CanRuns(setup).All()),
            [14] = (Mechanism.None, setup => new FaultFreeRuns(setup).All()),
            [15] = (Firmware, setup => new TemperatureRuns(setup).Trips()),
            [16] = (Firmware, setup => new TemperatureRuns(setup).Faults()),
            [17] = (Firmware, setup => new OvercurrentRuns(setup).All()),
            [18] = (Firmware, setup => new PrechargeRuns(setup).All()),
            [19] = (Firmware, setup => new UndervoltageRuns(setup).All()),
            [20] = (Firmware, setup => new BalancingRuns(setup).All()),
            [21] = (Firmware, setup => new InsulationRuns(setup).All()),
            [22] = (Firmware, setup => new TouchRuns(setup).ChargePort()),
            [23] = (Firmware, setup => new TouchRuns(setup).Interlock()),
            [24] = (Firmware, setup => new RetryRuns(setup).All()),
            [25] = (Firmware, setup => new LiveBusRuns(setup).All()),
            [26] = (Firmware, setup => new BankRuns(setup).All()),
            [27] = (Firmware, setup => new RelayRuns(setup).Discharge()),
        };

    /// <summary>The requirements that serve one of these goals, where the pack can violate it.</summary>
    /// <param name="setup">The inputs.</param>
    /// <param name="goals">Of the design.</param>
    /// <param name="threads">Changes the time, and nothing else.</param>
    /// <param name="cancellation">Ends it within one cycle.</param>
    /// <param name="failFast">Leaves the rest unchecked once one has failed.</param>
    /// <param name="store">Changes the time, and nothing else.</param>
    public static IReadOnlyList<CheckedRequirement> Run(
        CampaignSetup setup, IEnumerable<Goal> goals, int threads, CancellationToken cancellation, bool failFast = false,
        IRunStore? store = null)
    {
        var hazards = goals.Where(goal => setup.For(goal).GoalApplies).Select(goal => goal.Hazard).ToList();
        var chosen = setup.Requirements.Where(requirement => requirement.Hazards.Intersect(hazards).Any()).ToList();
        var (pool, idle) = (new RunnerPool(setup, threads, cancellation), new ConcurrentBag<RequirementRunner>());
        string? Play(Requirement requirement, RequirementRun run)
        {
            var runner = idle.TryTake(out var free) ? free : new(setup, cancellation);
            runner.Prepare(run);
            var failure = runner.Finish(requirement, run);
            idle.Add(runner);
            return failure;
        }

        // Those of the fewest goals come first, as they say the most about where a bug lies.
        var results = new Dictionary<Requirement, CheckedRequirement>();
        foreach (var requirement in chosen.OrderBy(each => each.Hazards.Count))
        {
            if (failFast && results.Values.Any(each => each.Holds == false))
                break;
            var runs = RunsOf(setup, requirement);
            var failures = pool.Map(
                [.. runs.Index()],
                (_, run) => store.Reuse(() => RunKey.Of(setup, requirement, run.Index), () => Play(requirement, run.Item)));
            results[requirement] = Checked(setup, requirement, runs, failures);
        }

        return [.. chosen.Select(each => results.GetValueOrDefault(each) ?? new(each, 0, 0) { Note = "another failed first" })];
    }

    /// <summary>Null if the design has no such run.</summary>
    public static Run? Replay(CampaignSetup setup, RunId id)
    {
        var requirement = setup.Requirements.FirstOrDefault(each => NumberOf(each) == id.Spec.Variant);
        if (requirement is null || RunsOf(setup, requirement).ElementAtOrDefault(id.Spec.SampleIndex) is not { } run)
            return null;

        var runner = new RequirementRunner(setup, CancellationToken.None);
        return new(
            id.ToString(), $"{requirement.Id}, {Describe(run)}", run.From.Of(setup.Design),
            setup.Design.Fitted & (setup.Without | run.From.Without), runner.Stimuli, Expectation.NoViolation,
            () => runner.Prepare(run),
            (_, _) => runner.Finish(requirement, run) is { } failure ? $"{requirement.Id} fails: {failure}" : null);
    }

    private static IReadOnlyList<RequirementRun> RunsOf(CampaignSetup setup, Requirement requirement) =>
        NumberOf(requirement) is { } number && setup.Present.HasFlag(Table[number].Needs) ? [.. Table[number].Runs(setup)] : [];

    private static int? NumberOf(Requirement requirement) =>
        Table.Keys.Cast<int?>().FirstOrDefault(number => requirement.IsBuiltIn && requirement.Id == $"TSR-{number}");

    private static string Describe(RequirementRun run) => $"from {run.From.Name}: {run.Title}";

    private static CheckedRequirement Checked(
        CampaignSetup setup, Requirement requirement, IReadOnlyList<RequirementRun> runs, string?[] failures)
    {
        var (number, first) = (NumberOf(requirement), Array.FindIndex(failures, failure => failure is not null));
        var absent = number is null ? Mechanism.None : Table[number.Value].Needs & ~setup.Present;
        return new(requirement, runs.Count, failures.Count(failure => failure is not null))
        {
            FirstRun = runs.Count == 0 ? null : RunId.Of(setup, new(Experiment.Requirement, Mode: null, 0, number!.Value)),
            FailingRun = first < 0 ? null : RunId.Of(setup, new(Experiment.Requirement, Mode: null, first, number!.Value)),
            Note = first >= 0 ? $"{Describe(runs[first])}: {failures[first]}"
                : absent != Mechanism.None ? $"the pack is without {string.Join(", ", MechanismNames.Of(absent))}"
                : runs.Count == 0 ? "it has no runs"
                : null,
        };
    }
}
