namespace SafeBms.Fmeda;

/// <summary>A column of an FMEDA table, under its plain name.</summary>
internal sealed class Column
{
    public static readonly Column Goal = new("goal");
    public static readonly Column Asil = new("asil");
    public static readonly Column Component = new("component");
    public static readonly Column Quantity = new("quantity");
    public static readonly Column Fit = new("fit");
    public static readonly Column SafetyRelated = new("safety_related");
    public static readonly Column FailureMode = new("failure_mode");
    public static readonly Column Distribution = new("distribution_pct");
    public static readonly Column ViolatesGoal = new("violates_goal");
    public static readonly Column SpfMechanism = new("spf_mechanism");
    public static readonly Column SpfCoverage = new("spf_coverage_pct");
    public static readonly Column MultiPoint = new("multi_point");
    public static readonly Column LatentMechanism = new("latent_mechanism");
    public static readonly Column LatentCoverage = new("latent_coverage_pct");
    public static readonly Column Role = new("role");

    /// <summary>The columns without which a metric cannot be computed.</summary>
    public static readonly IReadOnlyList<Column> Required =
        [Component, Fit, SafetyRelated, FailureMode, Distribution, ViolatesGoal, SpfCoverage, MultiPoint, LatentCoverage];

    private static readonly Dictionary<string, Column> ByKey =
        Required.Concat([Goal, Asil, Quantity, SpfMechanism, LatentMechanism, Role]).ToDictionary(column => Key(column.Name));

    private Column(string name) => Name = name;

    public string Name { get; }

    public bool IsPercent => Name.EndsWith("_pct", StringComparison.Ordinal);

    /// <summary>Finds the column whatever the heading's case, spacing and punctuation.</summary>
    public static Column? Headed(string heading) => ByKey.GetValueOrDefault(Key(heading));

    public override string ToString() => Name;

    // A percent sign stands for "pct", and so keeps "FIT %" from being taken for the rate.
    private static string Key(string heading) =>
        string.Concat(heading.Replace("%", "pct").Where(char.IsLetterOrDigit)).ToLowerInvariant();
}
