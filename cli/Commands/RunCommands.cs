using System.CommandLine;
using SafeBms.Injection;
using Spectre.Console;

namespace SafeBms.Cli;

/// <summary><c>safebms simulate</c> and <c>safebms replay</c>, which differ only in where their run comes from.</summary>
internal static class RunCommands
{
    private const int MostLines = 60;

    public static Command Simulate(Terminal terminal, CancellationToken cancellation)
    {
        var file = new Argument<string>("SCENARIO") { Description = "A YAML file of timed events and what to expect" };
        var command = new Command("simulate", "Run the firmware through one scenario") { file };
        return Playing(command, parsed => ScenarioReader.Read(parsed.GetRequiredValue(file)), terminal, cancellation);
    }

    public static Command Replay(Terminal terminal, CancellationToken cancellation)
    {
        var id = new Argument<string>("RUN-ID") { Description = "From a report, or an example_run of result.json" };
        var design = new Option<string>("--design")
        {
            Description = "The design's folder, unless it is built in",
            HelpName = "DIR",
        };
        var command = new Command("replay", "Play one run of a campaign again") { id, design };
        return Playing(
            command,
            parsed => Assessment.Replay.Of(parsed.GetRequiredValue(id), parsed.GetValue(design)),
            terminal,
            cancellation);
    }

    private static Command Playing(
        Command command, Func<ParseResult, Run> read, Terminal terminal, CancellationToken cancellation)
    {
        var json = SharedOptions.Json();
        var output = SharedOptions.Out(string.Join(", ", RunResult.FileNames));
        command.Add(json);
        command.Add(output);
        command.SetAction(parsed =>
        {
            var run = read(parsed);
            var folder = parsed.GetValue(output);
            folder?.Check();

            var result = RunResult.Of(run, cancellation);
            terminal.Warnings(result.Warnings);
            if (folder is not null)
                terminal.Wrote(folder.Write(result.Files(cancellation), cancellation));
            if (parsed.GetValue(json))
                terminal.Json(result.Json());
            else
                Print(terminal, result);
            return ExitCode.For(result.Misses.Count == 0);
        });
        return command;
    }

    private static void Print(Terminal terminal, RunResult result)
    {
        terminal.Line((result.Setting, Styles.Bold), ($": {result.Run.Purpose}", Style.Plain));
        var lines = result.Timeline.ToList();
        foreach (var (at, who, what) in lines.Take(MostLines))
            terminal.Line(($"{at,11:F3} s  {who,-9}", Styles.Dim), (what, Style.Plain));
        if (lines.Count > MostLines)
            terminal.Line($"  and {lines.Count - MostLines} more, which --json lists");

        foreach (var (name, value) in result.Extremes)
            terminal.Line($"  {name}: {value}");
        terminal.Line((result.Outcome, result.Misses.Count == 0 ? Styles.Good : Styles.Bad));
        foreach (var miss in result.Misses)
            terminal.Line((miss, Styles.Bad));
    }
}
