using System.Text.RegularExpressions;

namespace SafeBms.Fmeda;

/// <summary>What a title such as "Safety goal 2 (ASIL C)" says of the rows below it.</summary>
internal sealed partial record GoalTitle(string? Id, Asil? Asil)
{
    /// <summary>Titles that name several goals or levels, as a legend of targets does, say nothing.</summary>
    public static GoalTitle In(IEnumerable<SheetRow> rows)
    {
        var lines = rows.Select(row => string.Join(' ', row.Filled)).ToList();
        if (lines.Select(line => Named().Match(line)).Where(match => match.Success).ToList() is [var named])
            return new(named.Groups[1].Value, AsilName.Parse(named.Groups[2].Value));

        var levels = lines.SelectMany(line => Level().Matches(line)).Select(match => AsilName.Parse(match.Groups[1].Value));
        return new(IdIn(string.Join('\n', lines)), levels.Distinct().ToList() is [var level] ? level : null);
    }

    public static string? IdIn(string text) =>
        Goal().Matches(text).Select(match => $"SG{match.Groups[1].Value}").Distinct().ToList() is [var id] ? id : null;

    public static bool Opens(string text) => Named().IsMatch(text) || Goal().Match(text) is { Success: true, Index: 0 };

    // A goal with a name and not a number, as fmeda.xlsx titles each.
    [GeneratedRegex(@"^Safety goal (?![0-9]+\b|SG ?[0-9]+:)(.+) \(ASIL (QM|[A-D])\)$", RegexOptions.Singleline)]
    private static partial Regex Named();

    [GeneratedRegex(@"(?<![a-z])(?:safety[ _]?goal|goal|sicherheitsziel|objectif de s[ée]curit[ée]|SG)[ _:#-]*" +
        @"([0-9]+(?:\.[0-9]+)*[a-z]?)(?![a-z0-9])",
        RegexOptions.IgnoreCase)]
    private static partial Regex Goal();

    [GeneratedRegex(@"(?<![a-z])ASIL(?: level)?[ _:=-]*(QM|[A-D])(?![a-z])", RegexOptions.IgnoreCase)]
    private static partial Regex Level();
}
