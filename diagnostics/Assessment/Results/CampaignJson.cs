using System.Text.Json.Nodes;
using SafeBms.Designs;
using SafeBms.Fmeda;
using static SafeBms.Fmeda.ResultJson;

namespace SafeBms.Assessment;

/// <summary>What <c>assess</c> adds to the result of <c>fmeda</c>. Scripts depend on its keys.</summary>
internal static class CampaignJson
{
    public static JsonObject Of(CampaignResult result, double wallS)
    {
        var study = result.Study;
        var json = ResultJson.Of([result.Metrics], result.Warnings, (_, goal) => ExtendGoal(goal, result));
        json["met"] = result.Met;
        json["verdict"] = $"{result.Verdict} {CampaignResult.NotShown}";
        json["design"] = study.Design.Name;
        json["inputs_hash"] = study.Design.Files.Hash;
        json["seed"] = study.Seed;
        json["without"] = Texts(MechanismNames.Of(study.Without));
        json["runs"] = result.Runs;
        json["simulated_s"] = result.SimulatedS;
        json["timing"] = new JsonObject { ["wall_s"] = Math.Round(wallS, 3) };
        json["true_scale"] = new JsonObject
        {
            ["runs"] = result.TrueScale.Count,
            ["agreeing"] = result.TrueScale.Count(run => run.Agrees),
            ["differing_runs"] = Texts(result.TrueScale.Where(run => !run.Agrees).Select(run => result.IdOf(run.Trial))),
        };
        json["controls"] = Objects(result.Controls, control => new()
        {
            ["name"] = control.Expectation,
            ["holds"] = control.Failure is null,
            ["failing_run"] = Id(result, control.Failure),
        });
        json["arguments"] = Objects(result.Arguments, check => new()
        {
            ["id"] = check.Argument.Id,
            ["holds"] = check.Holds,
            ["runs"] = check.Shown.Runs,
            ["violations"] = check.Shown.Unsafe,
        });
        json["modes"] = Objects(result.Modes, mode => Mode(result, mode));
        return json;
    }

    private static void ExtendGoal(JsonObject goal, CampaignResult result)
    {
        var demand = result.OnDemand;
        goal["met"] = result.Met;
        goal["on_demand_pct"] = Figures.WithoutNoise(demand.Pct);
        goal["on_demand_target_pct"] = result.Goal.OnDemandTargetPct;
        goal["on_demand_bound_pct"] = Figures.WithoutNoise(ConfidenceBound.LowerPct(demand.Protected, demand.Runs));
        goal["on_demand_runs"] = demand.Runs;
        goal["on_demand_failures"] = Objects(demand.Failures, failure => new()
        {
            ["component"] = failure.Mode.Part.Name,
            ["failure_mode"] = failure.Mode.Name,
            ["runs"] = failure.Count,
            ["example_run"] = Id(result, failure.Trial),
        });
        goal["credit"] = Objects(result.Splits, split => new()
        {
            ["scope"] = split.Scope,
            ["spfm_measured_fit"] = Figures.WithoutNoise(split.Spfm.MeasuredFit),
            ["spfm_argued_fit"] = Figures.WithoutNoise(split.Spfm.ArguedFit),
            ["lfm_measured_fit"] = Figures.WithoutNoise(split.Lfm.MeasuredFit),
            ["lfm_argued_fit"] = Figures.WithoutNoise(split.Lfm.ArguedFit),
        });
        goal["cut_sets"] = Objects(result.CutSets, found => new()
        {
            ["events"] = Texts(found.CutSet.Events.Select(fault => fault.Name)),
            ["fit"] = Figures.WithoutNoise(CutSetFrequency.MeanFit(found.CutSet, result.Goal.Mission.LifetimeH)),
            ["example_run"] = Id(result, found.Trial),
        });
    }

    private static JsonObject Mode(CampaignResult result, AssessedMode mode)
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
            ["basis"] = mode.Basis.ToString().ToLowerInvariant(),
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
            ["most_overcharge_s"] = Rounded(evidence.WorstGuarded?.Outcome.OverchargeS),
            ["multi_point"] = row.MultiPoint,
            ["defeats"] = Texts(evidence.Defeats.Select(defeat => defeat.Challenge.Name)),
            ["group"] = result.GroupOf(mode)?.Id,
            ["latent_runs"] = evidence.Report.Runs,
            ["latent_reported"] = evidence.Report.Reported,
            ["latent_mechanism"] = row.LatentMechanism,
            ["latent_coverage_pct"] = row.LatentCoveragePct,
            ["example_run"] = Id(result, evidence.Example),
            ["unreported_run"] = Id(result, evidence.Report.FirstUnreported?.Trial),
        };
    }

    private static string? Id(CampaignResult result, Trial? trial) => trial is null ? null : result.IdOf(trial.Value);

    private static double? Rounded(double? seconds) => seconds is null ? null : Math.Round(seconds.Value, 3);
}
