using System.Text.Json.Nodes;
using static SafeBms.Reports.ResultJson;

namespace SafeBms.Assessment.Results;

/// <summary>What <c>assess</c> adds to the result of <c>fmeda</c>. Scripts depend on its keys.</summary>
internal static class CampaignJson
{
    public static JsonObject Of(CampaignResult result, double wallS)
    {
        var setup = result.Setup;
        var json = FmedaJson.Of(
            [.. result.Goals.Select(goal => goal.Metrics)],
            result.Warnings,
            (metrics, node) => ExtendGoal(node, result.Goals.First(goal => goal.Metrics == metrics)));
        json["met"] = result.Met;
        json["verdict"] = $"{result.Verdict} {CampaignResult.NotShown}";
        json["design"] = setup.Design.Name;
        json["inputs_hash"] = setup.Design.Files.Hash;
        json["input_hashes"] =
            new JsonObject(setup.Design.Files.Hashes.Select(file => KeyValuePair.Create(file.File, (JsonNode?)file.Hash)));
        json["firmware_hash"] = FirmwareHash.Value;
        json["lacks"] = Texts(result.Lacks.Select(part => part.Key));
        if (result.Thermistors is { } thermistors)
            json["thermistors"] = thermistors.Json();
        json["seed"] = setup.Seed;
        json["without"] = Texts(MechanismNames.Of(setup.Without));
        json["runs"] = result.Runs;
        json["simulated_s"] = result.SimulatedS;
        json["timing"] = new JsonObject { ["wall_s"] = Math.Round(wallS, 3), ["reused_runs"] = result.ReusedRuns };
        var repeated = Each(result, goal => goal.TrueScale);
        json["true_scale"] = new JsonObject
        {
            ["runs"] = repeated.Count,
            ["agreeing"] = repeated.Count(run => run.Item.Agrees),
            ["differing_runs"] = Texts(repeated.Where(run => !run.Item.Agrees).Select(run => run.Of.IdOf(run.Item.Spec))),
        };
        json["controls"] = Objects(Each(result, goal => goal.Controls), control => new()
        {
            ["goal"] = control.Of.Goal.Id,
            ["name"] = control.Item.Expectation,
            ["holds"] = control.Item.Failure is null,
            ["failing_run"] = Id(control.Of, control.Item.Failure),
        });
        json["requirements"] = Objects(result.Requirements, requirement => requirement.Json());
        json["unmodelled"] = Texts(setup.Unmodelled.Select(part => part.Name));
        json["arguments"] = Objects(Each(result, goal => goal.Arguments), check => new()
        {
            ["goal"] = check.Of.Goal.Id,
            ["id"] = check.Item.Argument.Id,
            ["holds"] = check.Item.Holds,
            ["runs"] = check.Item.Shown.Runs,
            ["violations"] = check.Item.Shown.Unsafe,
        });
        json["assumptions"] = RobustnessJson.Assumptions(result);
        json["modes"] = Objects(Each(result, goal => goal.Modes), mode => Mode(mode.Of, mode.Item));
        return json;
    }

    private static List<(GoalResult Of, T Item)> Each<T>(CampaignResult result, Func<GoalResult, IEnumerable<T>> items) =>
        [.. result.Goals.SelectMany(items, (goal, item) => (goal, item))];

    private static void AddOnDemand(JsonObject goal, GoalResult result)
    {
        var demand = result.OnDemand;
        goal["on_demand_pct"] = Figures.WithoutNoise(demand.Pct);
        goal["on_demand_target_pct"] = result.Goal.OnDemandTargetPct;
        goal["on_demand_bound_pct"] = Figures.WithoutNoise(ConfidenceBound.LowerPct(demand.Protected, demand.Runs));
        goal["on_demand_runs"] = demand.Runs;
        goal["on_demand_failures"] = Objects(demand.Failures, failure => new()
        {
            ["component"] = failure.Mode.Part.Name,
            ["failure_mode"] = failure.Mode.Name,
            ["runs"] = failure.Count,
            ["example_run"] = Id(result, failure.Spec),
        });
    }

    private static void ExtendGoal(JsonObject goal, GoalResult result)
    {
        goal["met"] = result.Met;
        goal["title"] = result.Goal.Title;
        goal["applies"] = result.Setup.GoalApplies;
        goal["runs"] = result.Runs;
        if (result.Goal.OnDemandTargetPct is not null)
            AddOnDemand(goal, result);
        goal["misses"] = Objects(result.Misses, miss => new()
        {
            ["metric"] = miss.Metric,
            ["unit"] = miss.Unit,
            ["causes"] = Objects(
                miss.Causes, cause => new() { ["part"] = cause.Part, ["amount"] = Figures.WithoutNoise(cause.Amount) }),
        });
        goal["credit"] = Objects(result.Splits, split => new()
        {
            ["scope"] = split.Scope,
            ["spfm_measured_fit"] = Figures.WithoutNoise(split.Spfm.MeasuredFit),
            ["spfm_argued_fit"] = Figures.WithoutNoise(split.Spfm.ArguedFit),
            ["lfm_measured_fit"] = Figures.WithoutNoise(split.Lfm.MeasuredFit),
            ["lfm_argued_fit"] = Figures.WithoutNoise(split.Lfm.ArguedFit),
        });
        goal["search"] = result.Search.Json(result.Setup);
        RobustnessJson.AddTo(goal, result);
        if (result.AllPairs is { } pairs)
            goal["all_pairs"] = PairsResult.Json(result, pairs);
        goal["cut_sets"] = Objects(result.CutSets, found => new()
        {
            ["events"] = Texts(found.CutSet.Events.Select(fault => fault.Name)),
            ["fit"] = Figures.WithoutNoise(CutSetFrequency.MeanFit(found.CutSet, result.Setup.Design.Mission.LifetimeH)),
            ["example_run"] = Id(result, found.Spec),
        });
    }

    private static JsonObject Mode(GoalResult result, AssessedMode mode)
    {
        var (evidence, row) = (mode.Evidence, mode.Row);
        return new()
        {
            ["component"] = row.Component,
            ["failure_mode"] = row.FailureMode,
            ["goal"] = result.Goal.Id,
            ["fit"] = Figures.WithoutNoise(row.ModeFit),
            ["spf_rf_fit"] = Figures.WithoutNoise(mode.Rates.SpfRfFit),
            ["latent_fit"] = Figures.WithoutNoise(mode.Rates.LatentFit),
            ["fit_source"] = mode.Mode.Part.RateSource,
            ["processor"] = mode.Mode.Part.IsProcessor,
            ["fault"] = mode.Mode.Fault?.Kind.Name,
            ["basis"] = mode.RestsOn.ToString().ToLowerInvariant(),
            ["override"] = mode.Override is null ? null : row.Override,
            ["transient"] = row.Transient,
            ["safety_related"] = row.SafetyRelated,
            ["violates_goal"] = row.ViolatesGoal,
            ["alone_runs"] = evidence.Alone.Runs,
            ["alone_violations"] = evidence.Alone.Unsafe,
            ["runs"] = evidence.SampledRuns,
            ["violating_draws"] = evidence.Guarded.Runs,
            ["search_runs"] = evidence.Searched.Runs,
            ["violations"] = evidence.Violations,
            ["spf_mechanism"] = row.SpfMechanism,
            ["spf_coverage_pct"] = row.SpfCoveragePct,
            ["slowest_cutoff_s"] = Rounded(evidence.Guarded.SlowestReactionS),
            ["most_harm_pct"] = Rounded(100 * evidence.WorstGuarded?.Outcome.Harm),
            ["most_overcharge_s"] = result.Goal.Hazard == Hazard.Overcharge
                ? Rounded(evidence.WorstGuarded?.Outcome.Harm * result.Goal.FttiS)
                : null,
            ["multi_point"] = row.MultiPoint,
            ["defeats"] = Texts(evidence.Defeats.Select(defeat => defeat.PathTest.Name)),
            ["group"] = result.GroupOf(mode)?.Id,
            ["latent_runs"] = evidence.Report.Runs,
            ["latent_reported"] = evidence.Report.Reported,
            ["latent_mechanism"] = row.LatentMechanism,
            ["latent_coverage_pct"] = row.LatentCoveragePct,
            ["example_run"] = Id(result, evidence.Example),
            ["unreported_run"] = Id(result, evidence.Report.FirstUnreported?.Spec),
        };
    }

    private static string? Id(GoalResult result, RunSpec? spec) => spec is null ? null : result.IdOf(spec.Value);

    private static double? Rounded(double? seconds) => seconds is null ? null : Math.Round(seconds.Value, 3);
}
