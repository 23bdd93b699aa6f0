namespace SafeBms.Designs.Yaml;

/// <summary>Tells a user which names would have been right.</summary>
internal static class Names
{
    private const int MaxListed = 16, MaxQuoted = 60;

    public static string Quote(string text) => text.Length > MaxQuoted ? $"'{text[..MaxQuoted]}…'" : $"'{text}'";

    /// <summary>
    /// The nearest name, or the one of many that begins so; else all, where they are few; else <paramref name="otherwise"/>.
    /// </summary>
    public static string Hint(string typed, IReadOnlyCollection<string> known, string otherwise = "")
    {
        if (Nearest(typed, known) is { } nearest)
            return $"did you mean '{nearest}'?";

        if (known.Count > MaxListed && typed.Length > 0
            && known.Where(name => name.StartsWith(typed, StringComparison.OrdinalIgnoreCase)).ToList() is [var completed])
            return $"did you mean '{completed}'?";

        return known.Count <= MaxListed || otherwise.Length == 0 ? $"expected {Or(known)}" : otherwise;
    }

    public static string Unknown(string typed, IReadOnlyCollection<string> known, string otherwise = "") =>
        $"{Quote(typed)} is not known; {Hint(typed, known, otherwise)}";

    /// <summary>Null where none is near.</summary>
    public static string? Nearest(string typed, IEnumerable<string> known) =>
        typed.Length <= MaxQuoted && known.MinBy(name => Distance(typed, name)) is { } nearest
            && Distance(typed, nearest) <= Math.Min(2, (nearest.Length + 1) / 3)
            ? nearest
            : null;

    /// <summary>To end a message with; empty where no name is near.</summary>
    public static string Suggestion(string typed, IEnumerable<string> known) =>
        Nearest(typed, known) is { } nearest ? $"; did you mean '{nearest}'?" : "";

    public static string Or(IReadOnlyCollection<string> names) =>
        names.Count < 2 ? string.Concat(names) : $"{string.Join(", ", names.SkipLast(1))} or {names.Last()}";

    private static int Distance(string one, string other)
    {
        int[] row = [.. Enumerable.Range(0, other.Length + 1)];
        foreach (var letter in one)
        {
            var diagonal = row[0]++;
            for (var i = 1; i < row.Length; i++)
            {
                var replaced = diagonal + (char.ToLowerInvariant(letter) == char.ToLowerInvariant(other[i - 1]) ? 0 : 1);
                (diagonal, row[i]) = (row[i], Math.Min(replaced, Math.Min(row[i], row[i - 1]) + 1));
            }
        }

        return row[^1];
    }
}
