using System.Diagnostics;
using System.Text.Json.Nodes;
using Spectre.Console;

namespace SafeBms.Cli.Output;

/// <summary>How <c>assess</c> and <c>merge</c> answer. Each method returns the exit code.</summary>
internal sealed class CampaignOutput(Terminal terminal, bool asJson, Stopwatch clock)
{
    private const int MaxListed = 5;

    public int Of(CampaignResult result, OutputFolder? folder, CancellationToken cancellation)
    {
        var json = CampaignJson.Of(result, clock.Elapsed.TotalSeconds);
        GoalMetrics[] metrics = [.. result.Goals.Select(goal => goal.Metrics)];
        terminal.Warnings([.. result.Warnings, .. folder is null ? [] : ResultFiles.Warnings(metrics)]);
        if (folder is not null)
        {
            var files = ResultFiles.Of(metrics, CampaignPage.Of(result), json);
            terminal.Wrote(folder.Write([.. files, .. result.Goals.SelectMany(goal => goal.Search.Files)], cancellation));
        }

        if (asJson)
            terminal.Json(json);
        else
            Print(result);
        return ExitCode.For(result.Met);
    }

    public int OfShard(CampaignSetup setup, Shard shard, (long Runs, long ReusedRuns, double SimulatedS) played, string path)
    {
        terminal.Warnings(setup.Design.Warnings);
        terminal.Wrote([path]);
        if (!asJson)
        {
            terminal.Line($"{setup.Title}, seed {setup.Seed}, shard {shard}: {played.Runs:N0} runs. "
                + "'safebms merge' gives the verdict, once it has all shards.");
            return ExitCode.For(true);
        }

        terminal.Json(new JsonObject
        {
            ["version"] = ResultJson.Version,
            ["design"] = setup.Design.Name,
            ["inputs_hash"] = setup.Design.Files.Hash,
            ["seed"] = setup.Seed,
            ["shard"] = shard.Number,
            ["shards"] = shard.Count,
            ["runs"] = played.Runs,
            ["simulated_s"] = played.SimulatedS,
            ["warnings"] = ResultJson.Texts(setup.Design.Warnings),
            ["timing"] = new JsonObject
            {
                ["wall_s"] = Math.Round(clock.Elapsed.TotalSeconds, 3),
                ["reused_runs"] = played.ReusedRuns,
            },
        });
        return ExitCode.For(true);
    }

    private void Print(CampaignResult result)
    {
        terminal.Line($"{result.Setup.Title}, seed {result.Setup.Seed}: {result.Setup.Modes.Count()} modes and bands, "
            + $"{result.Runs:N0} runs{(result.ReusedRuns > 0 ? $" ({result.ReusedRuns:N0} reused)" : "")}, "
            + $"{result.SimulatedS / 3600:N0} simulated hours");
        foreach (var goal in result.Goals)
        {
            terminal.Line("");
            Print(goal);
        }

        terminal.Line("");
        terminal.Line(CheckedRequirement.Summary(result.Requirements));
        terminal.Line((result.Verdict, result.Met ? Styles.Good : Styles.Bad));
        terminal.Line((CampaignResult.NotShown, Styles.Dim));
    }

    private void Print(GoalResult result)
    {
        if (result.ControlsHold && result.Setup.GoalApplies)
            MetricsSummary.Print(terminal, result.Metrics);
        else
            terminal.Line(($"{result.Goal.Id} (ASIL {result.Goal.Asil}): ", Styles.Bold), (result.Verdict, Style.Plain));
        if (result.IsMeasured && result.Objections.Any())
            terminal.Line(($"  {result.Verdict}", Styles.Bad));
        foreach (var (scope, spfm, _) in result.Splits.Where(split => split.Spfm.MeasuredPct is not null))
        {
            var measured = Figures.Percent(spfm.MeasuredPct!.Value);
            terminal.Line($"  Measured, not argued: {measured} % of SPFM's covered rate ({scope})");
        }

        if (result.IsMeasured)
            terminal.Line($"  {result.Search.Sentence}");
        if (result.AllPairs is { } pairs)
            terminal.Line($"  {PairsResult.Sentence(result, pairs)}");
        foreach (var miss in result.Misses)
            terminal.Line(($"  {miss.Metric} misses because of ", Styles.Bad), (miss.Text, Style.Plain));

        if (result.IsMeasured)
            PrintRobustness(result);
    }

    private void PrintRobustness(GoalResult result)
    {
        var (whatIfs, violations) = (result.WhatIfs, result.SinglePointViolations);
        foreach (var whatIf in whatIfs.Where(each => !each.IsOneRate))
            terminal.Line(($"  With {whatIf.Text}", whatIf.Met ? Style.Plain : Styles.Dim));

        terminal.Line(violations.Count == 0
            ? ($"  {SinglePointViolation.None}", Style.Plain)
            : ($"  {violations.Count} got through every mechanism; the highest rate first:", Styles.Bad));
        foreach (var violation in violations.Take(MaxListed))
        {
            terminal.Line($"    {violation.Text}");
            if (violation.Spec is { } spec)
                terminal.Line(($"      {result.ReplayCommand(spec)}", Styles.Dim));
        }
    }
}
