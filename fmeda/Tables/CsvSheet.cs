using System.Text.RegularExpressions;
using CsvHelper;

namespace SafeBms.Fmeda;

/// <summary>Splits delimited text into a sheet.</summary>
internal static partial class CsvSheet
{
    private const int LinesSampled = 200;
    private static readonly char[] Delimiters = [',', ';', '\t', '|'];

    public static Sheet Parse(string text, int mostRows, Remarks remarks)
    {
        var hint = SeparatorHint().Match(text);
        var delimiter = hint.Success ? hint.Groups[1].Value[0] : LikeliestDelimiter(text);

        // The hint's line end stays, so that line numbers match the user's editor.
        var rows = Rows(text[hint.Length..], delimiter, remarks).Take(mostRows + 1).ToList();
        if (rows.Count > mostRows)
            throw remarks.Fatal(null, $"has more than the limit of {mostRows} rows");
        return new Sheet(rows, ImpliedDecimalMark: delimiter == ',' ? '.' : null);
    }

    // Titles and decimal commas mislead a plain count, so the delimiter that reveals the most headings wins.
    private static char LikeliestDelimiter(string text)
    {
        var lines = text.Split(['\r', '\n'], LinesSampled + 1, StringSplitOptions.RemoveEmptyEntries).Take(LinesSampled).ToList();
        var plain = Array.Find(Delimiters, delimiter => lines.Exists(line => HeaderSearch.IsPlain(line.Split(delimiter))));
        if (plain != default)
            return plain;
        return Delimiters.MaxBy(delimiter => lines
            .Select(line => line.Split(delimiter))
            .Select(cells => (Headings: cells.Length > 2 ? HeaderSearch.Recognised(cells) : 0, cells.Length))
            .DefaultIfEmpty()
            .Max());
    }

    private static IEnumerable<SheetRow> Rows(string text, char delimiter, Remarks remarks)
    {
        // Most cells repeat, and one copy of each takes far less memory.
        var texts = new HashSet<string>();
        string Shared(string text) => texts.TryGetValue(text, out var known) || !texts.Add(text) ? known! : text;

        var badlyQuotedLines = new HashSet<long>();
        using var csv = CsvReader.FromText(text, new CsvReaderOptions
        {
            Separator = delimiter,
            HasHeader = false,
            TrimWhitespace = true,
            TrackLineNumbers = true,
            OnMalformedRecord = record => badlyQuotedLines.Add(record.LineNumber),
        });

        while (csv.Read())
        {
            var cells = new string[csv.FieldCount];
            for (var index = 0; index < cells.Length; index++)
                cells[index] = csv.GetString(index);
            var row = new SheetRow((int)csv.LineNumber, Array.ConvertAll(cells, cell => Shared(cell.Trim())));

            // A stray quote within one line, as in 5" cable, is only text. One that runs on swallows whole rows.
            if (badlyQuotedLines.Contains(row.Line) && cells.Any(cell => cell.AsSpan().ContainsAny('\r', '\n')))
                throw remarks.Fatal(row, "a quotation mark opens a cell and is not closed; close or remove it");
            if (row.Filled.Any())
                yield return row;
        }
    }

    [GeneratedRegex("""\A"?sep=([,;\t|:])"?[,;\t ]*(?=[\r\n])""", RegexOptions.IgnoreCase)]
    private static partial Regex SeparatorHint();
}
