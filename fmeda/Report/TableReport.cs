namespace SafeBms.Fmeda;

/// <summary>The page for a table that a user brought.</summary>
internal static class TableReport
{
    private const string Scope =
        "ISO 26262-5 hardware metrics. Rates and coverages are the table's own claims; FIT is failures in 10⁹ hours.";

    public static string Render(
        string fileName, TableFile file, IReadOnlyList<GoalMetrics> goals, IReadOnlyList<string> warnings) =>
        Page.Render($"FMEDA of {fileName}", Scope,
        [
            goals.Count > 1 ? GoalSummary.Overview(goals) : Html.Empty,
            WarningList.Section(warnings),
            .. goals.Select(goal => GoalSummary.Section(goal, Html.Empty, Html.Empty)),
            .. goals.Select(goal => ModeTable.Section(goal)),
            Reading(file),
        ]);

    private static Html Reading(TableFile file) => Html.Of($"""
        <section class="case" id="reading"><h2>How the table was read</h2>
        <p>By {Page.Tool}, from a file with the SHA-256 <code class="command">{file.Sha256}</code></p>
        {file.Readings.Select(table => Html.Of($"<h3>{table.Summary}</h3>{Columns(table)}"))}</section>
        """);

    private static Html Columns(TableReading table) => Grid.Of(
        ["Column", "Heading", "Read as", "How"],
        table.Columns.Select(column => new object?[] { column.Letter, column.Heading, column.Name ?? "(ignored)", column.How }));
}
