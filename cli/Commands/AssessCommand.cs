using System.CommandLine;
using System.Diagnostics;

namespace SafeBms.Cli.Commands;

/// <summary><c>safebms assess</c>: the campaign, the metrics and the verdict.</summary>
internal static class AssessCommand
{
    public static Command Create(Terminal terminal, CancellationToken cancellation)
    {
        var design = SharedOptions.Design();
        var goal = new Option<string>("--goal") { Description = "Assess this goal only, such as SG1", HelpName = "ID" };
        var (seed, threads, without) = (SharedOptions.Seed(), SharedOptions.Threads(), SharedOptions.Without());
        var pairs = new Option<bool>("--pairs")
        {
            Description = "Also run every pair of failure modes, and count what the default missed. Takes several times as long",
            Arity = ArgumentArity.Zero,
        };
        var requirementsOnly = new Option<bool>("--requirements-only")
        {
            Description = "Play only the requirements' runs, in seconds. Gives no verdict, "
                + $"and with --out writes {RequirementsOutput.FileName}",
            Arity = ArgumentArity.Zero,
        };
        var failFast = new Option<bool>("--fail-fast")
        {
            Description = "With --requirements-only, stop after the first requirement that fails",
            Arity = ArgumentArity.Zero,
        };
        var fresh = new Option<bool>("--fresh")
        {
            Description = "Play every run again, though an earlier campaign has stored it in --out",
            Arity = ArgumentArity.Zero,
        };
        var (shard, json) = (ShardOption(), SharedOptions.Json());
        var place = SharedOptions.Out(string.Join(", ", ResultFiles.Names), defaultPath: "safebms-out");

        var command = new Command("assess", "Run the firmware against every fault of a design, and compute its FMEDA")
        {
            design, goal, seed, without, pairs, shard, requirementsOnly, failFast, fresh, threads, json, place,
        };
        command.SetAction(parsed =>
        {
            var clock = Stopwatch.StartNew();
            var setup =
                new CampaignSetup(Design.Load(parsed.GetRequiredValue(design)), parsed.GetValue(seed), parsed.GetValue(without))
                {
                    ChecksAllPairs = parsed.GetValue(pairs),
                };
            var goals = Chosen(setup.Design, parsed.GetValue(goal));
            var folder = parsed.GetRequiredValue(place)!;
            if (parsed.GetValue(requirementsOnly))
            {
                if (setup.ChecksAllPairs || parsed.GetValue(shard) is not null)
                    throw new InputException(requirementsOnly.Name, "", "goes with neither --pairs nor --shard");
                var asked = parsed.GetResult(place) is { Implicit: false } ? new OutputFolder($"{folder}", "requirements") : null;
                asked?.Check(RequirementsOutput.FileName);
                var requirements =
                    RequirementCheck.Run(setup, goals, parsed.GetValue(threads), cancellation, parsed.GetValue(failFast));
                return new RequirementsOutput(terminal, setup, requirements)
                    .Write(parsed.GetValue(json), asked, clock, cancellation);
            }

            if (parsed.GetValue(failFast))
                throw new InputException(failFast.Name, "", $"goes only with {requirementsOnly.Name}");

            folder.Check(parsed.GetValue(shard) is null ? [.. ResultFiles.Names, ResultFiles.FaultTree] : []);

            using var journal = new Journal(folder, setup, goals, parsed.GetValue(shard), parsed.GetValue(fresh));
            if (journal.Resumes)
                terminal.Progress($"Resuming with the runs that are stored in {folder}");
            var output = new CampaignOutput(terminal, parsed.GetValue(json), clock);
            if (parsed.GetValue(shard) is { } part)
            {
                var played = terminal.WithProgress(
                    $"Assessing {setup.Title}, shard {part}",
                    progress => Campaign.RunShard(setup, goals, parsed.GetValue(threads), progress, journal, cancellation));
                return output.OfShard(setup, part, played, journal.FinishShard());
            }

            var result = terminal.WithProgress(
                $"Assessing {setup.Title}",
                progress => Campaign.Run(setup, goals, parsed.GetValue(threads), progress, cancellation, journal));
            return output.Of(result, folder, cancellation);
        });
        return command;
    }

    public static IReadOnlyList<Goal> Chosen(Design design, string? id) =>
        id is null ? design.Goals.All
        : design.Goals.All.FirstOrDefault(goal => goal.Id.Equals(id, StringComparison.OrdinalIgnoreCase)) is { } named ? [named]
        : throw new InputException("--goal", "", $"{design.Name} has no goal {Names.Quote(id)}; "
            + $"it has {string.Join(", ", design.Goals.All.Select(goal => goal.Id))}"
            + string.Concat(design.Goals.LeftOut.Select(sentence => $". {sentence}")));

    private static Option<Shard?> ShardOption() => new("--shard")
    {
        Description = "Play only part I of N, counted from 1, and write it for merge",
        HelpName = "I/N",
        Arity = ArgumentArity.ExactlyOne,
        CustomParser = result =>
        {
            var shard = Shard.Parse(result.Tokens[0].Value);
            if (shard is null)
            {
                result.AddError(
                    $"--shard takes I/N, with I from 1 to N and N up to {Shard.MaxShards}, not '{result.Tokens[0].Value}'.");
            }

            return shard;
        },
    };
}
