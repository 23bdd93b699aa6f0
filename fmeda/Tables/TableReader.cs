namespace SafeBms.Fmeda;

internal sealed record TableFile(IReadOnlyList<GoalTable> Goals, IReadOnlyList<string> Warnings);

/// <summary>Reads an FMEDA table: bytes to a sheet, the sheet's layout, its cells, then checks across rows.</summary>
internal static class TableReader
{
    public const int MostMegabytes = 20;
    public const int MostRows = 100_000;
    public const Asil DefaultAsil = Asil.D;

    /// <summary>Reads the file, or throws an <see cref="InputException"/> with all its errors.</summary>
    /// <param name="path">The file.</param>
    /// <param name="asil">The level to judge every goal by, in place of the table's own.</param>
    public static TableFile Read(string path, Asil? asil = null) => Read(path, InputFile.Read(path, MostMegabytes), asil);

    public static TableFile Read(string name, byte[] bytes, Asil? asil = null)
    {
        var remarks = new Remarks(name);
        var sheet = SheetOf(bytes, remarks);
        var layout = TableLayout.Find(sheet, remarks);
        if (layout.Rows.Count == 0 && remarks.ErrorCount == 0)
            throw remarks.Fatal(null, "has a header but no failure modes");

        var entries = ReadEntries(layout, new CellReader(layout, sheet.ImpliedDecimalMark, remarks), remarks);
        if (remarks.ErrorCount == 0 && layout.Rows.All(row => layout.Cell(row, Column.SafetyRelated).Length == 0))
            remarks.Error(null, Column.SafetyRelated, "is empty on every row; write yes or no");

        var goals = Spellings.Goals(entries, remarks).Select(goal => GoalOf(goal, asil, remarks)).ToList();
        remarks.ThrowIfErrors();
        return new TableFile(goals, remarks.Warnings);
    }

    private static Sheet SheetOf(byte[] bytes, Remarks remarks)
    {
        var needed = $"CSV with the columns {string.Join(", ", Column.Required)}";
        if (bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..])
            throw remarks.Fatal(null, $"is a workbook or an archive, which cannot be read; save the table as {needed}");

        var text = TextDecoding.Decode(bytes)
            ?? throw remarks.Fatal(null, $"holds NUL bytes, so it is not text; the table must be {needed}");
        return CsvSheet.Parse(text, MostRows, remarks);
    }

    // A component with a bad cell is left out of the later checks, where its stand-in values would raise false errors.
    private static List<Entry> ReadEntries(TableLayout layout, CellReader cells, Remarks remarks)
    {
        var entries = new List<Entry>();
        var spoiled = new HashSet<string>();
        foreach (var row in layout.Rows)
        {
            var errorsBefore = remarks.ErrorCount;
            var entry = Entry.Read(row, layout, cells);
            entries.Add(entry);
            if (remarks.ErrorCount > errorsBefore)
                spoiled.Add(entry.Mode.Component);
            else
                RowChecks.CheckRow(entry, remarks);
        }

        return entries.FindAll(entry => !spoiled.Contains(entry.Mode.Component));
    }

    private static GoalTable GoalOf(Entry[] entries, Asil? chosen, Remarks remarks)
    {
        var id = entries[0].Goal;
        var levels = entries.Where(entry => entry.Asil is not null).DistinctBy(entry => entry.Asil).ToList();
        var stated = levels.FirstOrDefault()?.Asil;
        foreach (var other in levels.Skip(1))
            remarks.Error(other.Source, Column.Asil, $"{id} is ASIL {stated} on {levels[0].Source.Place}; a goal has one level");

        if (chosen is not null && stated is not null && chosen != stated)
            remarks.Warn(levels[0].Source, Column.Asil, $"{id} is ASIL {stated}, but is judged as ASIL {chosen}, as asked");

        RowChecks.CheckGoal(entries, remarks);
        return new GoalTable(id, chosen ?? stated ?? DefaultAsil, ComponentShares.Complete(entries, remarks), CutSets: []);
    }
}
