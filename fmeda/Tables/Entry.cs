namespace SafeBms.Fmeda;

/// <summary>A failure mode as it was read, with the row it came from.</summary>
internal sealed record Entry(SheetRow Source, string Goal, Asil? Asil, FailureModeRow Mode)
{
    /// <summary>The goal of a table that names none.</summary>
    public const string OnlyGoal = "SG1";

    public static Entry Read(SheetRow row, TableLayout layout, CellReader cells)
    {
        var goal = layout.Has(Column.Goal) ? cells.RequiredText(row, Column.Goal) : OnlyGoal;
        var mode = new FailureModeRow(
            cells.RequiredText(row, Column.Component), cells.Fit(row), cells.Text(row, Column.FailureMode), cells.Share(row))
        {
            Quantity = cells.Quantity(row),
            SafetyRelated = cells.Flag(row, Column.SafetyRelated, matters: true),
            SpfMechanism = cells.Mechanism(row, Column.SpfMechanism),
            SpfCoveragePct = cells.Coverage(row, Column.SpfCoverage),
            LatentMechanism = cells.Mechanism(row, Column.LatentMechanism),
            LatentCoveragePct = cells.Coverage(row, Column.LatentCoverage),
            Role = cells.Role(row),
        };
        var violates = cells.Flag(row, Column.ViolatesGoal, matters: mode.SafetyRelated);
        var multiPoint = cells.Flag(row, Column.MultiPoint, matters: mode.SafetyRelated && !violates);
        return new(row, goal, cells.Asil(row), mode with { ViolatesGoal = violates, MultiPoint = multiPoint });
    }
}
