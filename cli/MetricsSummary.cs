using SafeBms.Fmeda;
using Spectre.Console;
using static SafeBms.Cli.Styles;

namespace SafeBms.Cli;

/// <summary>Prints a goal's verdict, its metrics beside their targets, and where its rate goes.</summary>
internal static class MetricsSummary
{
    public static void Print(Terminal terminal, IReadOnlyList<GoalMetrics> goals)
    {
        for (var i = 0; i < goals.Count; i++)
        {
            if (i > 0)
                terminal.Line("");
            Print(terminal, goals[i]);
        }
    }

    public static void Print(Terminal terminal, GoalMetrics goal)
    {
        terminal.Line(($"{goal.Table.Id} (ASIL {goal.Table.Asil}): ", Bold), (goal.Verdict, goal.Met ? Good : Bad));
        var width = goal.All.Max(metric => metric.Name.Length);
        foreach (var metric in goal.All)
        {
            var figures = $"  {metric.Name.PadRight(width)} {metric.ValueText,13}   ";
            if (metric.Target is null)
                terminal.Line(figures + metric.TargetText);
            else
                terminal.Line(($"{figures}{metric.TargetText,-15} ", Style.Plain), metric.Met ? ("met", Good) : ("NOT MET", Bad));
        }

        Print(terminal, goal.Rates, goal.SoftErrors is null ? "" : " of permanent faults");
        if (goal.SoftErrors is { } soft)
            Print(terminal, soft.Rates, " of soft errors");

        var others = goal.PmhfByMethod.Skip(1)
            .Select(other => $"; by {other.Method} it is {Figures.Fit(Figures.WithoutNoise(other.Fit), goal.Pmhf.Target)} FIT");
        terminal.Line($"  PMHF by {goal.PmhfMethod}, over {Figures.Exact(goal.Mission.LifetimeH)} h{string.Concat(others)}");
        if (PmhfBreakdown.BudgetNote(goal) is { } note)
            terminal.Line($"  {note}");
    }

    private static void Print(Terminal terminal, ClassRates rates, string kind)
    {
        string Part(double fit) => Figures.PartOf(rates.SafetyRelatedFit, fit);
        terminal.Line($"  {Part(rates.SafetyRelatedFit)} of {Part(rates.TotalFit)} FIT{kind} are safety-related:");
        terminal.Line($"    {Part(rates.SafeFit)} safe + {Part(rates.DetectedFit)} detected + {Part(rates.LatentFit)} latent");
        terminal.Line($"    + {Part(rates.ResidualFit)} residual + {Part(rates.SinglePointFit)} single-point");
    }
}
