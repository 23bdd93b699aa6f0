using System.CommandLine;
using System.Diagnostics;
using SafeBms.Assessment;
using SafeBms.Designs;
using SafeBms.Fmeda;

namespace SafeBms.Cli;

/// <summary><c>safebms assess</c>: the campaign, the metrics and the verdict.</summary>
internal static class AssessCommand
{
    private const int MostThreads = 1024, MostListed = 5;

    public static Command Create(Terminal terminal, CancellationToken cancellation)
    {
        var design = SharedOptions.Design();
        var goal = new Option<string>("--goal") { Description = $"Assess this goal only ({Goal.Overcharge})", HelpName = "ID" };
        var seed = SharedOptions.Whole("--seed", "Decides every draw", Study.DefaultSeed, least: 0, int.MaxValue);
        var without = WithoutOption();
        var threads = SharedOptions.Whole(
            "--threads", "Changes the time, not the result", Environment.ProcessorCount, 1, MostThreads);
        var json = SharedOptions.Json();
        var output = SharedOptions.Out(string.Join(", ", ResultFiles.Names), defaultPath: "safebms-out");

        var command = new Command("assess", "Run the firmware against every fault of a design, and compute its FMEDA")
        {
            design, goal, seed, without, threads, json, output,
        };
        command.SetAction(parsed =>
        {
            var clock = Stopwatch.StartNew();
            var study = new Study(Design.Load(parsed.GetRequiredValue(design)), parsed.GetValue(seed), parsed.GetValue(without));
            if (parsed.GetValue(goal) is { } id && !id.Equals(study.Design.Goal.Id, StringComparison.OrdinalIgnoreCase))
                throw new InputException(
                    "--goal", "", $"{study.Design.Name} has no goal {Names.Quote(id)}; it has {study.Design.Goal.Id}");
            var folder = parsed.GetRequiredValue(output)!;
            folder.Check();

            var result = terminal.WithProgress(
                $"Assessing {study.Title}", progress => Campaign.Run(study, parsed.GetValue(threads), progress, cancellation));
            var resultJson = CampaignJson.Of(result, clock.Elapsed.TotalSeconds);
            terminal.Warnings(result.Warnings);
            terminal.Wrote(folder.Write(ResultFiles.Of([result.Metrics], CampaignPage.Render(result), resultJson), cancellation));

            if (parsed.GetValue(json))
                terminal.Json(resultJson);
            else
                Print(terminal, result);
            return ExitCode.For(result.Met);
        });
        return command;
    }

    private static void Print(Terminal terminal, CampaignResult result)
    {
        terminal.Line($"{result.Study.Title}, seed {result.Study.Seed}: {result.Modes.Count} modes and bands, "
            + $"{result.Runs:N0} runs, {result.SimulatedS / 3600:N0} simulated hours");
        if (result.ControlsHold)
            MetricsSummary.Print(terminal, result.Metrics);
        foreach (var (scope, spfm, _) in result.Splits.Where(split => split.Spfm.MeasuredPct is not null))
        {
            var measured = Figures.Percent(spfm.MeasuredPct!.Value);
            terminal.Line($"  Measured, not argued: {measured} % of SPFM's credit ({scope})");
        }

        var through = result.GotThrough.ToList();
        if (through.Count > 0)
            terminal.Line(($"{through.Count} got through every mechanism; the heaviest:", Styles.Bad));
        foreach (var mode in through.Take(MostListed))
        {
            terminal.Line($"  {mode.Mode} ({Figures.Fit(mode.Mode.Fit)} FIT)");
            terminal.Line(($"    {result.ReplayCommand(mode.Evidence.Example!.Value)}", Styles.Dim));
        }

        terminal.Line((result.Verdict, result.Met ? Styles.Good : Styles.Bad));
        terminal.Line((CampaignResult.NotShown, Styles.Dim));
    }

    private static Option<Mechanism> WithoutOption() => new("--without")
    {
        Description = $"Leave a mechanism out: {Names.Or(MechanismNames.All)}. May be repeated",
        HelpName = "MECHANISM",
        Arity = ArgumentArity.OneOrMore,
        CustomParser = result =>
        {
            var set = Mechanism.None;
            foreach (var name in result.Tokens.SelectMany(token => token.Value.Split(',', StringSplitOptions.TrimEntries)))
            {
                if (MechanismNames.All.ToList().IndexOf(name.ToLowerInvariant()) is >= 0 and var index)
                    set |= MechanismNames.At(index);
                else
                    result.AddError($"--without takes {Names.Or(MechanismNames.All)}, not '{name}'.");
            }

            return set;
        },
    };
}
