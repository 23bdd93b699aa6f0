using System.Text.RegularExpressions;

namespace SafeBms.Fmeda;

/// <summary>Which rows under a header are failure modes, which are titles or totals, and which goal each is for.</summary>
internal sealed partial class TableLayout
{
    private readonly List<SheetRow> _summaries = [];
    private readonly List<(int Line, GoalTitle Title)> _titles = [];
    private readonly Remarks _remarks;
    private readonly int _lastLine;

    public TableLayout(Sheet sheet, TableHeader header, Remarks remarks)
    {
        (Sheet, Header, _remarks) = (sheet, header, remarks);
        List<SheetRow> above = [.. sheet.Rows.TakeWhile(row => row.Line < header.Row.Line)];
        var title = IsPlainText ? new(null, null) : GoalTitle.In(above);
        var named = sheet.Name is null ? new(null, null) : GoalTitle.In([new SheetRow(0, [sheet.Name])]);
        var level = header.Goal is null ? title.Asil ?? named.Asil : LevelOfGroup();
        _titles.Add((0, new(header.Goal ?? title.Id ?? named.Id, level)));

        foreach (var row in above.Select(Headed))
        {
            // Titles are skipped in silence, but sorting a sheet with its header can leave failure modes above it.
            if (OwnTotals.IsSummary(row))
                _summaries.Add(row);
            else if (HasFigure(row, Header.Rate) && HasFigure(row, Column.Distribution))
                remarks.Warn(row, null, "looks like a failure mode, but stands above the header and is skipped");
        }

        var below = sheet.Rows.Skip(above.Count + 1).Select(Headed).ToList();
        _lastLine = below.FindLast(LooksLikeMode)?.Line ?? int.MaxValue;
        foreach (var row in below.Where(row => row.Line - 1 == _lastLine && !OwnTotals.IsSummary(row)))
            _lastLine = row.Line;
        Rows = CarriedCells.Fill([.. below.Where(row => !IsHeadings(row, above) && IsFailureMode(row))], header);
    }

    public Sheet Sheet { get; }

    public TableHeader Header { get; }

    public IReadOnlyList<SheetRow> Rows { get; }

    /// <summary>The rows that state totals or metrics.</summary>
    public IReadOnlyList<SheetRow> Summaries => _summaries;

    // In a plain text table only the goal and asil columns name goals, as scripts rely on.
    private bool IsPlainText => Header.IsPlain && Sheet.Name is null;

    public GoalTitle TitleOver(SheetRow row) =>
        _titles.Count == 1 ? _titles[0].Title : _titles.FindLast(title => title.Line < row.Line).Title;

    private static bool HasFigure(SheetRow row, Column column) => row[column] is [>= '0' and <= '9', ..];

    private static bool IsMarked(SheetRow row) =>
        row.Filled.Any(cell => CellWords.IsFlag(cell) || CellWords.Effect(cell) is not null);

    private bool LooksLikeMode(SheetRow row) => !OwnTotals.IsSummary(row)
        && (IsMarked(row) || HasFigure(row, Column.Distribution) || (HasFigure(row, Header.Rate)
            && row[Column.FailureMode] != ""));

    // Signatures and legends stand apart from the table.
    private bool IsFooter(SheetRow row) => !IsPlainText && row.Line > _lastLine;

    private Asil? LevelOfGroup() => GoalTitle.In([new SheetRow(0,
        [.. Header.Headings.SelectMany(heading => heading.Groups).Where(group => GoalTitle.IdIn(group) == Header.Goal)])]).Asil;

    private SheetRow Headed(SheetRow row) => row with { Header = Header };

    // Each printed page, and each goal's block, may repeat the header.
    private bool IsHeadings(SheetRow row, List<SheetRow> above)
    {
        if (HasFigure(row, Header.Rate) || HasFigure(row, Column.Distribution))
            return false;
        if (Header.IsPlain)
            return row.Filled.All(PlainUnit().IsMatch) || Column.Required.All(column => Column.Headed(row[column]) == column);
        return HeaderSearch.IsUnits(row) || above.TakeLast(2).Append(Header.Row).Any(top => top.Filled.SequenceEqual(row.Filled));
    }

    private bool IsFailureMode(SheetRow row)
    {
        if (OwnTotals.IsSummary(row))
        {
            _summaries.Add(row);
            return false;
        }

        if (IsFooter(row))
        {
            _remarks.Warn(row, null, $"skipped as a note below the table: {Remarks.Quote(row.Filled.First())}");
            return false;
        }

        var hasFigure = HasFigure(row, Column.Distribution) || (!Header.IsPlain && HasFigure(row, Header.Rate));
        if (!hasFigure || row[Column.Component].Length == 0)
        {
            var first = row.Filled.First();
            if (!IsPlainText && !Header.Has(Column.Goal) && !hasFigure && !IsMarked(row) && GoalTitle.Opens(first))
            {
                _titles.Add((row.Line, GoalTitle.In([row])));
                return false;
            }

            if (row.Filled.Count() == 1 || (first.StartsWith('#') && !hasFigure))
            {
                _remarks.Warn(row, null, $"skipped as a note: {Remarks.Quote(first)}");
                return false;
            }
        }

        var width = Math.Max(Header.Row.Cells.Count, Header.Headings[^1].Index + 1);
        if (Sheet.Name is not null || row.Cells.Count <= width || row.Cells.Skip(width).All(cell => cell.Length == 0))
            return true;

        _remarks.Error(row, null, $"has {row.Cells.Count} cells where the header has {width}; " +
            "put quotation marks around text or numbers that hold the delimiter");
        return false;
    }

    // Only the units that the columns have anyway: a row that says 1/h must not pass unseen.
    [GeneratedRegex(@"^[\[(]?(%|FIT|-|pcs|y/n|yes/no)[\])]?$", RegexOptions.IgnoreCase)]
    private static partial Regex PlainUnit();
}
