using System.Text.RegularExpressions;

namespace SafeBms.Fmeda;

/// <summary>A unit of failure rate, and how many FIT it is.</summary>
internal sealed partial record RateUnit(string Name, double InFit)
{
    public static RateUnit Fit { get; } = new("FIT", 1);

    public static RateUnit PerMillionHours { get; } = new("failures in 10⁶ h", 1e3);

    public static RateUnit PerHour { get; } = new("failures an hour", 1e9);

    public static RateUnit? NamedIn(Heading heading) => heading.Words switch
    {
        var words when FitWords().IsMatch(words) => Fit,
        var words when PowerOfTen().Match(words) is { Success: true } power => (power.Groups[1].Value[0] - '0') switch
        {
            9 => Fit,
            6 => PerMillionHours,
            var exponent => new($"failures in 1e{exponent} h", Math.Pow(10, 9 - exponent)),
        },
        var words when MillionWords().IsMatch(words) => PerMillionHours,
        var words when HourWords().IsMatch(words) => PerHour,
        _ => null,
    };

    [GeneratedRegex(@"\b(fits?|billion)\b")]
    private static partial Regex FitWords();

    [GeneratedRegex(@"(?:\b1?e|10) ?0?([3-9])(?![0-9])")]
    private static partial Regex PowerOfTen();

    [GeneratedRegex(@"\b(fpmh|million)\b")]
    private static partial Regex MillionWords();

    [GeneratedRegex(@"\b(h|hr|hour|stunde|heure)\b")]
    private static partial Regex HourWords();
}
