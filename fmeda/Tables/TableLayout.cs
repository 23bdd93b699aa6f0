using System.Text.RegularExpressions;

namespace SafeBms.Fmeda;

/// <summary>Where in a sheet the table is: which cells are which column, and which rows are failure modes.</summary>
internal sealed partial class TableLayout
{
    private readonly SheetRow _header;
    private readonly Dictionary<Column, int> _indexes = [];

    private TableLayout(Sheet sheet, SheetRow header, Remarks remarks)
    {
        _header = header;
        MapColumns(remarks);
        remarks.ThrowIfErrors();
        WarnOfRowsAbove(sheet, remarks);
        Rows = [.. sheet.Rows.Where(row => row.Line > header.Line && IsFailureMode(row, remarks))];
    }

    public IReadOnlyList<SheetRow> Rows { get; }

    public static TableLayout Find(Sheet sheet, Remarks remarks)
    {
        var header = sheet.Rows.FirstOrDefault(row => !MissingFrom(row).Any()) ?? throw NoHeader(sheet, remarks);
        return new TableLayout(sheet, header, remarks);
    }

    public bool Has(Column column) => _indexes.ContainsKey(column);

    /// <summary>The cell's text, which is empty where the table lacks the column.</summary>
    public string Cell(SheetRow row, Column column) => _indexes.TryGetValue(column, out var index) ? row[index] : "";

    private static IEnumerable<Column> MissingFrom(SheetRow row) =>
        Column.Required.Except(row.Filled.Select(Column.Headed).OfType<Column>());

    private static InputException NoHeader(Sheet sheet, Remarks remarks)
    {
        if (sheet.Rows.MinBy(row => MissingFrom(row).Count()) is not { } closest)
            return remarks.Fatal(null, "is empty");

        var missing = MissingFrom(closest).ToList();
        var names = string.Join(", ", missing);
        if (missing.Count == Column.Required.Count)
            return remarks.Fatal(null, $"has no header row; an FMEDA table needs the columns {names}");

        var unknown = string.Join(", ", closest.Filled.Where(cell => Column.Headed(cell) is null).Select(Remarks.Quote));
        var advice = unknown.Length > 0 ? $"; add them, or rename those of these that mean the same: {unknown}" : "";
        return remarks.Fatal(closest, $"the header lacks {names}{advice}");
    }

    private void MapColumns(Remarks remarks)
    {
        var unknown = new List<string>();
        foreach (var (index, heading) in _header.Cells.Index().Where(cell => cell.Item.Length > 0))
        {
            if (Column.Headed(heading) is not { } column)
                unknown.Add(Remarks.Quote(heading));
            else if (!_indexes.TryAdd(column, index))
                remarks.Error(_header, column, $"heads both cell {_indexes[column] + 1} and cell {index + 1}; keep one");
        }

        if (unknown.Count > 0)
            remarks.Warn(_header, null, $"unknown columns are ignored: {string.Join(", ", unknown)}");
    }

    // Titles are skipped in silence, but sorting a sheet with its header can leave failure modes above it.
    private void WarnOfRowsAbove(Sheet sheet, Remarks remarks)
    {
        foreach (var row in sheet.Rows.TakeWhile(row => row.Line < _header.Line))
        {
            if (HasFigure(row, Column.Fit) && HasFigure(row, Column.Distribution))
                remarks.Warn(row, null, "looks like a failure mode, but stands above the header and is skipped");
        }
    }

    private bool HasFigure(SheetRow row, Column column) => Cell(row, column) is [>= '0' and <= '9', ..];

    private bool IsFailureMode(SheetRow row, Remarks remarks)
    {
        var repeatsHeader = _indexes.All(pair => Column.Headed(row[pair.Value]) == pair.Key);
        if (repeatsHeader || row.Filled.All(Unit().IsMatch))
            return false;

        var first = row.Filled.First();
        var isTotal = TotalLabel().IsMatch(first) && Cell(row, Column.SafetyRelated).Length == 0;
        var isNote = row.Filled.Count() == 1 || (first.StartsWith('#') && !HasFigure(row, Column.Distribution));
        if (isTotal || isNote)
        {
            remarks.Warn(row, null, $"skipped as a {(isTotal ? "totals row" : "note")}: {Remarks.Quote(first)}");
            return false;
        }

        if (row.Cells.Skip(_header.Cells.Count).All(cell => cell.Length == 0))
            return true;

        remarks.Error(row, null, $"has {row.Cells.Count} cells where the header has {_header.Cells.Count}; " +
            "put quotation marks around text or numbers that hold the delimiter");
        return false;
    }

    // Only the units that the columns have anyway: a row that says 1/h must not pass unseen.
    [GeneratedRegex(@"^[\[(]?(%|FIT|-|pcs|y/n|yes/no)[\])]?$", RegexOptions.IgnoreCase)]
    private static partial Regex Unit();

    [GeneratedRegex("^((grand|sub) ?)?(totals?|sum|summe|Σ):?$", RegexOptions.IgnoreCase)]
    private static partial Regex TotalLabel();
}
