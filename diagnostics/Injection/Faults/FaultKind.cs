using SafeBms.Bench;
using SafeBms.Core;
using SafeBms.Fmeda;

namespace SafeBms.Injection;

/// <summary>A fault as users name it, with the parameters that it takes.</summary>
internal sealed record FaultKind(
    string Name, Defect Defect, string Effect, Site? Site = null, Options? Options = null, Magnitude? Size = null)
{
    public IEnumerable<string> Parameters(PackProfile profile) => new[]
    {
        Site is null ? null : $"{Site.Key} {Site.First} to {Site.Last(profile)}",
        Options is null ? null : $"{Options.Key} {string.Join('|', Options.Names)}",
        Size is null ? null : $"{Size.Key} {Figures.Exact(Size.Least)} to {Figures.Exact(Size.Most)}",
    }.OfType<string>();

    /// <summary>As a scenario's event would say it.</summary>
    public string Describe(Fault fault) => string.Join(", ", new[]
    {
        $"fault: {Name}",
        Site is null ? null : $"{Site.Key}: {fault.Place + Site.First}",
        Options is null ? null : $"{Options.Key}: {Options.Names[fault.Choice]}",
        Size is null ? null : $"{Size.Key}: {StimulusText.Number(fault.Size)}",
    }.OfType<string>());
}

/// <summary>Which of several like parts fails.</summary>
/// <param name="Key">The parameter's name.</param>
/// <param name="First">The number that users give to index 0.</param>
/// <param name="Count">How many a pack has.</param>
internal sealed record Site(string Key, int First, Func<PackProfile, int> Count)
{
    public static Site Cell { get; } = new("cell", 1, profile => profile.Cells);

    /// <summary>Named by the cell below it.</summary>
    public static Site Wire { get; } = new("cell", 0, profile => profile.Cells + 1);

    public static Site Ic { get; } = new("ic", 1, profile => profile.Ics);

    public static Site Thermistor { get; } = new("sensor", 1, profile => profile.Thermistors);

    public static Site CurrentSensor { get; } = new("sensor", 1, _ => 2);

    public int Last(PackProfile profile) => First + Count(profile) - 1;
}

/// <summary>A parameter that takes a name. The names stand in the order of the bench's enum.</summary>
internal sealed record Options(string Key, params string[] Names);

/// <summary>The parameter that says how bad the fault is.</summary>
internal sealed record Magnitude(string Key, double Least, double Most, bool Whole = false);
