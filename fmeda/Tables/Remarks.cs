namespace SafeBms.Fmeda;

/// <summary>Gathers the errors and warnings about one file, so that they are told together and in the file's order.</summary>
internal sealed class Remarks(string file)
{
    private const int LongestQuote = 60;

    private readonly List<(int Line, Problem Problem)> _errors = [];
    private readonly List<(int Line, Problem Problem)> _warnings = [];

    public IReadOnlyList<string> Warnings => [.. InOrder(_warnings).Select(problem => problem.ToString())];

    public int ErrorCount => _errors.Count;

    public static string Quote(string text) =>
        text.Length > LongestQuote ? $"'{string.Concat(text.EnumerateRunes().Take(LongestQuote))}...'" : $"'{text}'";

    public void Error(SheetRow? row, Column? column, string cause) => _errors.Add(At(row, column, cause));

    public void Warn(SheetRow? row, Column? column, string cause) => _warnings.Add(At(row, column, cause));

    /// <summary>The exception for an error after which nothing more can be read.</summary>
    public InputException Fatal(SheetRow? row, string cause)
    {
        Error(row, null, cause);
        return new InputException(InOrder(_errors));
    }

    public void ThrowIfErrors() => InputException.ThrowIfAny(InOrder(_errors));

    private static Problem[] InOrder(List<(int Line, Problem Problem)> remarks) =>
        [.. remarks.OrderBy(remark => remark.Line).Select(remark => remark.Problem)];

    private (int, Problem) At(SheetRow? row, Column? column, string cause)
    {
        string?[] place = [row?.Place, column is null ? null : $"column {column}"];
        return (row?.Line ?? 0, new Problem(file, string.Join(", ", place.OfType<string>()), cause));
    }
}
