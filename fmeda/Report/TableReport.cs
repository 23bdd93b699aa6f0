namespace SafeBms.Fmeda;

/// <summary>The page for a table that a user brought.</summary>
internal static class TableReport
{
    private const string Scope =
        "ISO 26262-5 hardware metrics. Rates and coverages are the table's own claims; FIT is failures in 10⁹ hours.";

    public static string Render(string fileName, IReadOnlyList<GoalMetrics> goals, IReadOnlyList<string> warnings) =>
        Page.Render($"FMEDA of {fileName}", Scope,
        [
            goals.Count > 1 ? GoalSummary.Overview(goals) : Html.Empty,
            WarningList.Section(warnings),
            .. goals.Select(goal => GoalSummary.Section(goal, Html.Empty, Html.Empty)),
            .. goals.Select(goal => ModeTable.Section(goal)),
        ]);
}
