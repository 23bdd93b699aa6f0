namespace SafeBms.Fmeda;

/// <summary>Picks the sheets that hold tables, and settles whether they are several goals or parts of one.</summary>
internal static class SheetChoice
{
    public static List<TableLayout> Tables(IReadOnlyList<Sheet> sheets, ReadingOptions options, Remarks remarks)
    {
        var isAsked = options.Sheets.Count > 0;
        var chosen = isAsked ? options.Sheets.Select(name => Named(name, sheets, remarks)).Distinct() : sheets;
        var headers = chosen.SelectMany(sheet => HeaderSearch.In(sheet, options).Select(header => (Sheet: sheet, Header: header)))
            .ToList();
        var tables = headers.FindAll(pair => !pair.Header.Missing.Any());
        if (!isAsked && tables.Exists(pair => !pair.Sheet.IsHidden))
            tables.RemoveAll(pair => pair.Sheet.IsHidden);
        if (tables.Count == 0)
            throw NoTable(chosen, headers.Select(pair => pair.Header).MaxBy(header => header.Count), remarks);

        foreach (var sheet in chosen.Where(sheet => isAsked && !headers.Exists(pair => pair.Sheet == sheet)))
            remarks.Error(null, null, $"sheet {sheet.Name} has no header row");
        foreach (var (sheet, header) in headers.Except(tables))
        {
            var lacks = $"the header lacks {string.Join(", ", header.Missing)}";
            if (isAsked || header.Goal is not null)
                remarks.Error(header.Row, null, $"{lacks}{(header.Goal is null ? "" : $" for {header.Goal}")}");
            else if (!header.Missing.Any())
                remarks.Warn(header.Row, null,
                    $"the sheet is hidden and is skipped; --sheet {Remarks.Quote(sheet.Name!)} reads it");
            else if (header.Has(Column.ViolatesGoal) && header.Has(Column.SpfCoverage) && !sheet.IsHidden)
                remarks.Error(header.Row, null, $"{lacks}{Advice(header)}; --sheet NAME reads only the sheets that it names");
            else if (header.Has(Column.FailureMode) && (header.Has(header.Rate) || header.Has(Column.Distribution)))
                remarks.Warn(header.Row, null, $"the sheet is skipped, since {lacks}");
        }

        tables.ForEach(pair => pair.Header.Report(remarks));
        remarks.ThrowIfErrors();
        var layouts = tables.ConvertAll(pair => new TableLayout(pair.Sheet, pair.Header, options.Asil is not null, remarks));
        if (layouts.TrueForAll(layout => layout.Rows.Count == 0))
        {
            remarks.ThrowIfErrors();
            throw remarks.Fatal(null, "has a header but no failure modes");
        }

        layouts.RemoveAll(layout => layout.Rows.Count == 0);
        if (options.SheetsAre is null && layouts.DistinctBy(layout => layout.Sheet).Count() > 1 && !NameTheirGoals(layouts))
        {
            throw remarks.Fatal(null, $"has tables on the sheets {Names(layouts.Select(layout => layout.Sheet).Distinct())}, " +
                "which do not each name a goal of their own; pass --sheet NAME for one, --sheets goals if each is a goal, " +
                "or --sheets parts if they add up");
        }

        return layouts;
    }

    private static bool NameTheirGoals(List<TableLayout> layouts)
    {
        var goals = layouts.SelectMany(layout => layout.Rows
            .Select(row => layout.Header.Has(Column.Goal) ? row[Column.Goal] : layout.TitleOver(row).Id).Distinct()).ToList();
        return !goals.Contains(null) && goals.Distinct().Count() == goals.Count;
    }

    private static Sheet Named(string name, IReadOnlyList<Sheet> sheets, Remarks remarks) =>
        sheets.FirstOrDefault(sheet => name.Trim().Equals(sheet.Name?.Trim(), StringComparison.OrdinalIgnoreCase))
        ?? throw remarks.Fatal(null, sheets is [{ Name: null }]
            ? "is text and has no sheets; leave out --sheet"
            : $"has no sheet {Remarks.Quote(name)}; --sheet takes {Names(sheets)}");

    private static string Names(IEnumerable<Sheet> sheets) =>
        string.Join(", ", sheets.Select(sheet => Remarks.Quote(sheet.Name!)));

    private static InputException NoTable(IEnumerable<Sheet> sheets, TableHeader? closest, Remarks remarks)
    {
        if (sheets.All(sheet => sheet.Rows.Count == 0))
            return remarks.Fatal(null, "is empty");
        if (closest is null)
        {
            return remarks.Fatal(null, $"has no header row; an FMEDA table needs the columns " +
                $"{string.Join(", ", Column.Required)}. " +
                "--header-row N and --column NAME=HEADING say where they are");
        }

        var missing = closest.Missing.ToList();
        var lacking = Column.Required.Where(column => missing.Contains(column) || (!closest.Has(column) && column != Column.Fit));
        var finding = missing.Contains(Column.Fit) ? ", so the table has no failure rates" : "";
        closest.Report(remarks);
        return remarks.Fatal(closest.Row, $"the header lacks {string.Join(", ", lacking)}{finding}{Advice(closest)}");
    }

    private static string Advice(TableHeader header) => header.Unread.Any()
        ? $"; add them, or pass --column {header.Missing.First()}=HEADING if one of these is it: "
            + string.Join(", ", header.Unread)
        : "";
}
