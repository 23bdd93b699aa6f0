using System.CommandLine;
using SafeBms.Fmeda;

namespace SafeBms.Cli;

/// <summary><c>safebms fmeda</c>: the metrics of anyone's table.</summary>
internal static class FmedaCommand
{
    private const double MostHours = 1e7;

    public static Command Create(Terminal terminal, CancellationToken cancellation)
    {
        var file = new Argument<string>("FILE")
        {
            Description = $"A CSV table with one row a failure mode, and the columns {string.Join(", ", Column.Required)}",
        };
        var asil = AsilOption();
        var lifetime = SharedOptions.Number(
            "--lifetime-h", "Operating hours over the item's life", Mission.Default.LifetimeH, least: 1, MostHours);
        var service = SharedOptions.Number(
            "--service-h", "Operating hours from a fault's report to its repair", Mission.Default.ServiceH, least: 0, MostHours);
        var json = SharedOptions.Json();
        var output = SharedOptions.Out(string.Join(", ", ResultFiles.Names));

        var command = new Command("fmeda", "Compute SPFM, LFM and PMHF of an FMEDA table, and judge them by ISO 26262")
        {
            file, asil, lifetime, service, json, output,
        };
        command.SetAction(parsed =>
        {
            var path = parsed.GetRequiredValue(file);
            var mission = new Mission(parsed.GetValue(lifetime), parsed.GetValue(service));
            var table = TableReader.Read(path, parsed.GetValue(asil));
            var goals = table.Goals.Select(goal => GoalMetrics.Of(goal, mission)).ToList();
            var result = ResultJson.Of(goals, table.Warnings);
            cancellation.ThrowIfCancellationRequested();

            terminal.Warnings(table.Warnings);
            if (parsed.GetValue(output) is { } folder)
            {
                folder.CheckSpares(path, ResultFiles.Names);
                var page = TableReport.Render(Path.GetFileName(path), goals, table.Warnings);
                terminal.Wrote(folder.Write(ResultFiles.Of(goals, page, result), cancellation));
            }

            if (parsed.GetValue(json))
                terminal.Json(result);
            else
                MetricsSummary.Print(terminal, goals);
            return ExitCode.For(goals.All(goal => goal.Met));
        });
        return command;
    }

    private static Option<Asil?> AsilOption() => new("--asil")
    {
        Description = $"Judge every goal by this level [default: the table's asil column, else {TableReader.DefaultAsil}]",
        HelpName = "QM|A|B|C|D",
        Arity = ArgumentArity.ExactlyOne,
        CustomParser = result =>
        {
            var level = AsilName.Parse(result.Tokens[0].Value);
            if (level is null)
                result.AddError($"--asil takes {AsilName.Choices}, not '{result.Tokens[0].Value}'.");
            return level;
        },
    };
}
