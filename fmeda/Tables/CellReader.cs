namespace SafeBms.Fmeda;

/// <summary>Turns cells into values. A bad cell is noted and gives a stand-in, so that reading goes on to the rest.</summary>
internal sealed class CellReader
{
    private const double MostFit = 1e9;
    private const double MostQuantity = 1e6;

    private readonly TableLayout _layout;
    private readonly Remarks _remarks;
    private readonly NumberNotation _notation;
    private readonly HashSet<Column> _spellsOutNo;

    public CellReader(TableLayout layout, char? impliedDecimalMark, Remarks remarks)
    {
        _layout = layout;
        _remarks = remarks;
        Column[] numbers = [Column.Fit, Column.Quantity, Column.Distribution, Column.SpfCoverage, Column.LatentCoverage];
        Column[] flags = [Column.SafetyRelated, Column.ViolatesGoal, Column.MultiPoint];
        _notation = new(layout.Rows.SelectMany(row => numbers.Select(column => Digits(row, column))), impliedDecimalMark);
        _spellsOutNo = [.. flags.Where(column => layout.Rows.Any(row => IsNo(layout.Cell(row, column))))];
    }

    public string Text(SheetRow row, Column column) => SpreadsheetText.Unguard(_layout.Cell(row, column));

    public string RequiredText(SheetRow row, Column column) =>
        Text(row, column) is { Length: > 0 } text ? text : Bad(row, column, "is empty; fill it in on every row", "");

    public string Mechanism(SheetRow row, Column column) => IsNothing(_layout.Cell(row, column)) ? "" : Text(row, column);

    public double Fit(SheetRow row) => Number(row, Column.Fit, MostFit, ifEmpty: null);

    public double Quantity(SheetRow row) => Number(row, Column.Quantity, MostQuantity, ifEmpty: 1);

    public double Share(SheetRow row) => Number(row, Column.Distribution, 100, ifEmpty: null);

    public double Coverage(SheetRow row, Column column) => Number(row, column, 100, ifEmpty: 0);

    /// <summary>Among X marks a blank means no. Among yes and no it may be an oversight, which stops where it matters.</summary>
    public bool Flag(SheetRow row, Column column, bool matters)
    {
        var cell = _layout.Cell(row, column);
        if (IsYes(cell))
            return true;
        if (cell.Length == 0 && matters && _spellsOutNo.Contains(column))
            return Bad(row, column, "is empty, while other rows say no; write yes or no", false);
        if (IsNo(cell) || IsNothing(cell))
            return false;
        return Bad(row, column, $"{Remarks.Quote(cell)} is not yes or no", false);
    }

    public Role? Role(SheetRow row) => _layout.Cell(row, Column.Role) switch
    {
        var cell when IsNothing(cell) => null,
        var cell when cell.ToLowerInvariant() is "function" or "if" => Fmeda.Role.Function,
        var cell when cell.ToLowerInvariant() is "mechanism" or "sm" => Fmeda.Role.Mechanism,
        var cell => Bad<Role?>(row, Column.Role, $"{Remarks.Quote(cell)} is not function or mechanism", null),
    };

    public Asil? Asil(SheetRow row) => _layout.Cell(row, Column.Asil) is { Length: > 0 } cell
        ? AsilName.Parse(cell) ?? Bad<Asil?>(row, Column.Asil, $"{Remarks.Quote(cell)} is not {AsilName.Choices}", null)
        : null;

    private static bool IsYes(string cell) =>
        cell.ToLowerInvariant() is "yes" or "y" or "x" or "true" or "1" or "✓" or "✔" or "ja" or "wahr" or "oui" or "vrai";

    private static bool IsNo(string cell) =>
        cell.ToLowerInvariant() is "no" or "n" or "false" or "0" or "nein" or "falsch" or "non" or "faux";

    private static bool IsNothing(string cell) =>
        cell.ToLowerInvariant() is "" or "-" or "--" or "–" or "—" or "n/a" or "na" or "none" or "null";

    private double Number(SheetRow row, Column column, double most, double? ifEmpty)
    {
        var cell = _layout.Cell(row, column);
        if (ifEmpty is not null && IsNothing(cell))
            return ifEmpty.Value;
        if (cell.Length == 0)
            return Bad(row, column, "is empty; fill it in on every row", 0);

        var digits = Digits(row, column);
        var readings = _notation.Readings(digits, column.IsPercent);
        if (readings is [var value] && value >= 0 && value <= most)
            return Math.Abs(value); // -0 would print with its sign.

        var cause = readings switch
        {
            [] => "is not a number",
            [_] => $"is not between 0 and {Figures.Exact(most)}",
            [var small, .., var large] => $"can mean {Figures.Exact(small)} or {Figures.Exact(large)}; " +
                $"write {digits}0 for the first or {Figures.Exact(large)} for the second",
        };
        return Bad(row, column, $"{Remarks.Quote(cell)} {cause}", 0);
    }

    private string Digits(SheetRow row, Column column)
    {
        // A leading apostrophe is how spreadsheets mark a number kept as text.
        var cell = _layout.Cell(row, column).TrimStart('\'');
        var unit = column.IsPercent ? "%" : column == Column.Fit ? "FIT" : "";
        return cell.EndsWith(unit, StringComparison.OrdinalIgnoreCase) ? cell[..^unit.Length].TrimEnd() : cell;
    }

    private T Bad<T>(SheetRow row, Column column, string cause, T standIn)
    {
        _remarks.Error(row, column, cause);
        return standIn;
    }
}
