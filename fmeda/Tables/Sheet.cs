namespace SafeBms.Fmeda;

/// <summary>A row that is not blank, with the line it starts on and its cells trimmed.</summary>
internal sealed record SheetRow(int Line, IReadOnlyList<string> Cells)
{
    public string Place => $"line {Line}";

    public IEnumerable<string> Filled => Cells.Where(cell => cell.Length > 0);

    public string this[int index] => index < Cells.Count ? Cells[index] : "";
}

/// <summary>A grid of text, whatever kind of file it came from.</summary>
/// <param name="Rows">The rows, from the top.</param>
/// <param name="ImpliedDecimalMark">The mark that the kind of file suggests, for when its numbers do not tell.</param>
internal sealed record Sheet(IReadOnlyList<SheetRow> Rows, char? ImpliedDecimalMark);
