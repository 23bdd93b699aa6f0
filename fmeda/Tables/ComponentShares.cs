namespace SafeBms.Fmeda;

/// <summary>Checks that each component's failure modes share out its whole rate.</summary>
internal static class ComponentShares
{
    public const string UncoveredMode = "(no failure mode given)";

    private const double TolerancePct = 1e-6;

    /// <summary>One goal's rows, with a row added wherever a component has rate that no mode covers.</summary>
    public static IReadOnlyList<FailureModeRow> Complete(IReadOnlyList<Entry> goal, Remarks remarks)
    {
        var components = Spellings.Components(goal, IsComplete, remarks).SelectMany(rows => Parts(rows, remarks)).ToList();
        if (components.Count > 0 && components.All(SumsToOne))
        {
            remarks.Error(goal[0].Source, Column.Distribution,
                "every component's shares sum to 1, not 100; write shares and coverages in percent, as 90 for 0.9");
            return [];
        }

        var remainders = components.ToDictionary(rows => rows[^1].Source.Line, rows => Remainder(rows, remarks));
        return [.. goal.SelectMany(entry => new[] { entry.Mode, remainders.GetValueOrDefault(entry.Source.Line) })
            .OfType<FailureModeRow>()];
    }

    // One name with several rates is sound only where each rate is shared out in full, as for permanent and soft errors.
    private static List<Entry[]> Parts(Entry[] rows, Remarks remarks)
    {
        var parts = rows.GroupBy(entry => (entry.Mode.Fit, entry.Mode.Quantity)).Select(part => part.ToArray()).ToList();
        if (parts.Count == 1)
            return parts;

        var (first, other) = (parts[0][0], parts[1][0]);
        var column = first.Mode.Fit == other.Mode.Fit ? Column.Quantity : Column.Fit;
        var difference = $"{Remarks.Quote(first.Mode.Component)} has another {column} on {first.Source.Place}";
        if (parts.All(IsComplete))
        {
            remarks.Warn(other.Source, column, $"{difference}; they are counted as separate parts");
            return parts;
        }

        remarks.Error(other.Source, column, $"{difference}; repeat the whole component's {column} on each of its rows");
        return [];
    }

    private static FailureModeRow? Remainder(Entry[] rows, Remarks remarks)
    {
        if (IsComplete(rows))
            return null;

        var (first, sumPct) = (rows[0], SumPct(rows));
        var finding = $"the shares of {Remarks.Quote(first.Mode.Component)} sum to {Figures.Exact(sumPct)}, not 100";
        if (sumPct > 100)
        {
            remarks.Warn(first.Source, Column.Distribution, $"{finding}; they are counted as written, which inflates its rate");
            return null;
        }

        var safetyRelated = rows.Any(entry => entry.Mode.SafetyRelated);
        var restPct = Figures.WithoutNoise(100 - sumPct);
        var remainder = new FailureModeRow(first.Mode.Component, first.Mode.Fit, UncoveredMode, restPct)
        {
            Quantity = first.Mode.Quantity,
            SafetyRelated = safetyRelated,
            ViolatesGoal = safetyRelated,
            Role = first.Mode.Role,
        };
        var hint = SumsToOne(rows) ? " (if they are fractions, write 90 for 0.9)" : "";
        var counted = safetyRelated ? "single-point" : "not safety-related";
        remarks.Warn(first.Source, Column.Distribution,
            $"{finding}{hint}; the {Figures.Fit(remainder.ModeFit)} FIT that no mode covers count as {counted}");
        return remainder;
    }

    private static double SumPct(Entry[] rows) => Figures.WithoutNoise(rows.Sum(entry => entry.Mode.DistributionPct));

    private static bool IsComplete(Entry[] rows) => Math.Abs(SumPct(rows) - 100) <= TolerancePct;

    // Wide enough for thirds written as 0.33.
    private static bool SumsToOne(Entry[] rows) => Math.Abs(SumPct(rows) - 1) < 0.015;
}
