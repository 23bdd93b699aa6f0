using System.Text.RegularExpressions;

namespace SafeBms.Fmeda;

/// <summary>Which rows under a header are failure modes, which are titles or totals, and which goal each is for.</summary>
internal sealed partial class TableLayout
{
    private readonly List<SheetRow> _summaries = [];
    private readonly List<(int Line, GoalTitle Title)> _titles = [];
    private readonly Remarks _remarks;
    private readonly int _lastLine;

    public TableLayout(Sheet sheet, TableHeader header, bool levelIsAsked, Remarks remarks)
    {
        (Sheet, Header, _remarks) = (sheet, header, remarks);
        Above = [.. sheet.Rows.TakeWhile(row => row.Line < header.Row.Line)];
        _titles.Add((0, FirstTitle(levelIsAsked)));
        foreach (var row in Above.Select(Headed))
        {
            // Titles are skipped in silence, but sorting a sheet with its header can leave failure modes above it.
            if (OwnTotals.IsSummary(row) || OwnTotals.StatesMetric(row))
                _summaries.Add(row);
            else if (HasFigure(row, Header.Rate) && HasFigure(row, Column.Distribution))
                remarks.Warn(row, null, "looks like a failure mode, but stands above the header and is skipped");
        }

        var below = sheet.Rows.Skip(Above.Count + 1).Select(Headed).ToList();
        _lastLine = below.FindLast(LooksLikeMode)?.Line ?? int.MaxValue;
        foreach (var row in below.Where(row => row.Line - 1 == _lastLine && !OwnTotals.IsSummary(row)))
            _lastLine = row.Line;
        Rows = CarriedCells.Fill(
            [.. below.Where((row, at) => !IsHeadings(row) && IsFailureMode(row, below.ElementAtOrDefault(at + 1)))], header);
    }

    public Sheet Sheet { get; }

    public TableHeader Header { get; }

    /// <summary>The titles, and the header's upper levels.</summary>
    public IReadOnlyList<SheetRow> Above { get; }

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

    private GoalTitle FirstTitle(bool levelIsAsked)
    {
        var title = IsPlainText ? new(null, null) : GoalTitle.In(Above);
        var named = Sheet.Name is null ? new(null, null) : GoalTitle.In([new SheetRow(0, [Sheet.Name])]);
        var level = Header.Goal is null ? title.Asil ?? named.Asil : LevelOfGroup();
        if (!levelIsAsked && !IsPlainText && !Header.Has(Column.Asil) && Header.Goal is null)
        {
            var mention = Above.FirstOrDefault(row => GoalTitle.LevelsIn(row).Any(each => each != TableReader.DefaultAsil));
            if (named.Asil is { } other && other != level)
                _remarks.Error(Header.Row, null, $"the title says ASIL {level}, and the sheet's name ASIL {other}; pass --asil");
            else if (level is null && mention is not null)
                _remarks.Warn(mention, null, $"names no one level for the goal, so it is {TableReader.DefaultAsil}; see --asil");
        }

        return new(Header.Goal ?? title.Id ?? named.Id, level);
    }

    /// <summary>A note may name a goal too, but then not first, not with a level, and not over a header.</summary>
    private bool TryTitle(SheetRow row, SheetRow? next)
    {
        var (title, headsBlock) = (GoalTitle.In([row]), next is not null && IsHeadings(next));
        if (GoalTitle.Opens(row.Filled.First()) || (title.Id is not null && (title.Asil is not null || headsBlock)))
        {
            _titles.Add((row.Line, title));
            return true;
        }

        if (headsBlock && GoalTitle.LevelsIn(row).Any(level => level != _titles[^1].Title.Asil))
            _remarks.Error(row, null, "may begin another goal's rows, but gives it no id; write such as 'SG2 (ASIL C)'");
        return false;
    }

    private Asil? LevelOfGroup() => GoalTitle.In([new SheetRow(0,
        [.. Header.Headings.SelectMany(heading => heading.Groups).Where(group => GoalTitle.IdIn(group) == Header.Goal)])]).Asil;

    private SheetRow Headed(SheetRow row) => row with { Header = Header };

    // Each printed page, and each goal's block, may repeat the header.
    private bool IsHeadings(SheetRow row)
    {
        if (HasFigure(row, Header.Rate) || HasFigure(row, Column.Distribution))
            return false;
        if (Header.IsPlain)
            return row.Filled.All(PlainUnit().IsMatch) || Column.Required.All(column => Column.Headed(row[column]) == column);
        return HeaderSearch.IsUnits(row) || Above.TakeLast(2).Append(Header.Row).Any(top => top.Filled.SequenceEqual(row.Filled));
    }

    private bool IsFailureMode(SheetRow row, SheetRow? next)
    {
        if (OwnTotals.IsSummary(row))
        {
            _summaries.Add(row);
            return false;
        }

        if (IsFooter(row))
        {
            var lost = HasFigure(row, Header.Rate) ? $"; if {row[Header.Rate]} is a part's rate, give it a mode to count it" : "";
            _remarks.Warn(row, null, $"skipped as a note below the table: {Remarks.Quote(row.Filled.First())}{lost}");
            return false;
        }

        var hasFigure = HasFigure(row, Column.Distribution) || (!Header.IsPlain && HasFigure(row, Header.Rate));
        if (!hasFigure || row[Column.Component].Length == 0)
        {
            var first = row.Filled.First();
            if (!IsPlainText && !Header.Has(Column.Goal) && !hasFigure && !IsMarked(row) && TryTitle(row, next))
                return false;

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
