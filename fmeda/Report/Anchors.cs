namespace SafeBms.Fmeda;

/// <summary>The places in a page that its figures link to.</summary>
internal static class Anchors
{
    public static string Of(string kind, GoalMetrics goal) => $"{kind}-{Uri.EscapeDataString(goal.Table.Id)}";

    public static string Row(GoalMetrics goal, int index) => $"{Of("row", goal)}-{index}";

    /// <summary>A link to the goal's table, which then shows one kind of row with the heaviest first.</summary>
    public static Html Showing(GoalMetrics goal, string kind, string text) =>
        Html.Of($"""<a href="#{Of("table", goal)}" data-show="{kind}">{text}</a>""");

    /// <summary>A link to the goal's table, which then shows the rows that hold this text.</summary>
    public static Html Finding(GoalMetrics goal, string text) =>
        Html.Of($"""<a href="#{Of("table", goal)}" data-find="{text}">{text}</a>""");

    public static Html ToRow(GoalMetrics goal, int index) => Html.Of(
        $"""<a href="#{Row(goal, index)}">{goal.Table.Rows[index].Component}: {goal.Table.Rows[index].FailureMode}</a>""");
}
