using System.Text.RegularExpressions;

namespace SafeBms.Fmeda;

/// <summary>A unit of failure rate, and how many FIT it is.</summary>
internal sealed partial record RateUnit(string Name, double InFit)
{
    public static RateUnit Fit { get; } = new("FIT", 1);

    public static RateUnit PerMillionHours { get; } = new("failures in 10⁶ h", 1e3);

    public static RateUnit PerHour { get; } = new("failures an hour", 1e9);

    public static RateUnit PerYear { get; } = new("failures a year of 8760 h", 1e9 / 8760);

    /// <summary>The units in a heading's or a title's words, the surest first.</summary>
    public static List<RateUnit> NamedIn(string words)
    {
        List<RateUnit> units = FitWords().IsMatch(words) ? [Fit] : [];
        if (PowerOfTen().Match(words) is { Success: true } power)
            units.Add(In(power.Groups[1].Value[0] - '0'));
        else if (Zeros().Match(words) is { Success: true } hours)
            units.Add(In(hours.Groups["zeros"].Value.Count(digit => digit == '0') + (hours.Groups["pct"].Success ? 2 : 0)));
        else if (MillionWords().IsMatch(words))
            units.Add(PerMillionHours);
        else if (YearWords().IsMatch(words))
            units.Add(PerYear);
        else if (HourWords().IsMatch(words) && units.Count == 0)
            units.Add(PerHour);
        return [.. units.Distinct()];
    }

    /// <summary>The units that a title gives for the rates. A target's or a lifetime's are not theirs.</summary>
    public static IEnumerable<RateUnit> InTitle(string title) =>
        OfTheRates().Matches(Heading.WordsOf(title)).SelectMany(match => NamedIn(match.Groups["unit"].Value));

    /// <summary>Those of a heading above the rates' own, in which hours alone are a time.</summary>
    public static IEnumerable<RateUnit> InGroup(string heading) =>
        Bracketed().Matches(heading).SelectMany(match => NamedIn(Heading.WordsOf(match.Value)));

    private static RateUnit In(int exponent) => exponent switch
    {
        9 => Fit,
        6 => PerMillionHours,
        _ => new($"failures in 1e{exponent} h", Math.Pow(10, 9 - exponent)),
    };

    [GeneratedRegex(@"\b(fits?|billion)\b")]
    private static partial Regex FitWords();

    [GeneratedRegex(@"(?:\b1?e|10) ?0?([3-9])(?![0-9])")]
    private static partial Regex PowerOfTen();

    [GeneratedRegex(@"(?<pct>\b(pct|percent) (per )?)?\b1(?<zeros>( ?000){1,3}) ?(h|hrs?|hours?)\b")]
    private static partial Regex Zeros();

    [GeneratedRegex(@"\b(fpmh|million)\b")]
    private static partial Regex MillionWords();

    [GeneratedRegex(@"\b(1|per|pro|par) (yr|year|jahr|an)\b")]
    private static partial Regex YearWords();

    [GeneratedRegex(@"\b(h|hr|hour|stunde|heure)\b")]
    private static partial Regex HourWords();

    [GeneratedRegex(@"(?<!\b(target|total|max\w*) (failure )?)\b(rates?|lambdas?|units?|\w+raten?|taux|values)" +
        @"( (are|is|given|stated|de defaillance))* (?<unit>(in|per|en|pro|par|fits?|fpmh|failures|1|10|1e)( \w+){0,3})\b")]
    private static partial Regex OfTheRates();

    [GeneratedRegex(@"[\[(][^\[\]()]*(/|\bper\b|FIT|FPMH)[^\[\]()]*[\])]", RegexOptions.IgnoreCase)]
    private static partial Regex Bracketed();
}
