using System.Text.Json.Nodes;

namespace SafeBms.Fmeda;

/// <summary>The files that hold an FMEDA's result, whether it came from a table or a campaign.</summary>
internal static class ResultFiles
{
    public const string Report = "report.html";
    public const string Table = "fmeda.csv";
    public const string Result = "result.json";

    public static IReadOnlyList<string> Names { get; } = [Report, Table, Result];

    public static IReadOnlyList<OutputFile> Of(IReadOnlyList<GoalMetrics> goals, string page, JsonObject result) =>
    [
        OutputFile.Text(Report, page),
        OutputFile.Text(Table, TableCsv.Text(goals.Select(goal => goal.Table))),
        OutputFile.Text(Result, ResultJson.Text(result)),
    ];
}
