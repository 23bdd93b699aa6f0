namespace SafeBms.Injection.Faults;

/// <summary>A fault as a file names it. A fault model leaves parameters open, for each run to sample.</summary>
internal sealed record FaultPattern(FaultKind Kind, int? Location = null, int? Choice = null, double? Magnitude = null)
{
    public const string Key = "fault";

    // No pack has more of any part.
    private const int MaxLocation = 10_000;

    /// <summary>Equal for equal patterns, and for no others.</summary>
    public string Effect => FormattableString.Invariant($"{Kind.Name} {Location} {Choice} {Magnitude}");

    /// <summary>Null after an unknown name.</summary>
    /// <param name="yaml">The fault's name stands beside its parameters.</param>
    /// <param name="profile">Sets how many cells, ICs and sensors there are.</param>
    /// <param name="complete">Whether every parameter must be given.</param>
    /// <param name="fitted">False for a part that this pack lacks, whose fault need not suit it.</param>
    public static FaultPattern? Read(Section yaml, PackProfile profile, bool complete, bool fitted = true)
    {
        if (yaml.ReadText(Key) is not { } name)
            return null;
        if (FaultCatalogue.Named(name) is not { } kind)
        {
            var hint = Names.Hint(name, FaultCatalogue.Names, otherwise: "'safebms faults' lists those that it has");
            yaml.Reject(Key, $"this circuit has no fault {Names.Quote(name)}; {hint}");
            return null;
        }

        string[] own = [.. FaultYaml.ParametersOf(kind).Select(parameter => parameter.Key)];
        yaml.Forbid($"{kind.Name} takes {string.Join(", ", own.DefaultIfEmpty("no parameter"))}", FaultYaml.Keys.Except(own));
        bool Wanted(string key) => yaml.Has(key) || complete;
        var pattern = new FaultPattern(
            kind,
            kind.Site is { } site && Wanted(site.Key)
                ? (int?)yaml.ReadNumber(site.Key, site.First, fitted ? site.Last(profile) : MaxLocation, whole: true) - site.First
                : null,
            kind.Options is { } options && (yaml.Has(options.Key) || (complete && options.Default is null))
                ? yaml.ReadChoice(options.Key, options.Names)
                : complete ? kind.Options?.Default : null,
            kind.Magnitude is { } magnitude && Wanted(magnitude.Key) ? ReadMagnitude(yaml, magnitude.Key, magnitude) : null);

        var needs = kind.FittedWith | (pattern.Choice is { } choice ? kind.Options!.FittedWith(kind.Options.Names[choice]) : 0);
        if (fitted && !profile.Has(needs))
            yaml.Reject(Key, $"this needs a pack with {Features.NamesOf(needs)}, which the profile does not describe");
        return kind.Site == Site.Wire && yaml.Has(Site.AbovePlug) ? pattern.AtPlug(yaml, profile, fitted) : pattern;
    }

    /// <summary>Checks all that does not depend on a fault's part, so that those problems come with the schema's.</summary>
    public static void CheckKeys(IEnumerable<Section> sections, PackProfile profile)
    {
        foreach (var yaml in sections.Where(yaml => yaml.Has(Key)))
            Read(yaml, profile, complete: false, fitted: false);
    }

    public static double ReadMagnitude(Section yaml, string key, Magnitude magnitude) =>
        yaml.ReadNumber(key, magnitude.Min, magnitude.Max, magnitude.Whole) ?? magnitude.Min;

    /// <summary>The arguments fill what the pattern leaves open.</summary>
    public Fault Complete(int location = 0, int choice = 0, double magnitude = 0) =>
        new(Kind, Location ?? location, Choice ?? choice, Magnitude ?? magnitude);

    private FaultPattern AtPlug(Section yaml, PackProfile profile, bool fitted)
    {
        var (above, plug) = (yaml.ReadFlag(Site.AbovePlug) == true, profile.Monitors.ServicePlugAfter);
        if (above && fitted && !Site.IsSplitByPlug(profile))
            yaml.Reject(Site.AbovePlug, "this pack has no service plug between two of its cells");
        else if (above && fitted && Location != plug)
            yaml.Reject(Site.AbovePlug, $"the service plug lies above cell {plug}, so this goes with 'cell: {plug}'");
        return this with { Choice = (int)(above ? PlugSide.Above : PlugSide.Below) };
    }
}
