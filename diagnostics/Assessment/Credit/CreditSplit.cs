namespace SafeBms.Assessment;

/// <summary>A credited rate, by what the credit rests on.</summary>
internal readonly record struct CreditSplit(double MeasuredFit, double ArguedFit)
{
    /// <summary>Null where nothing is credited.</summary>
    public double? MeasuredPct => MeasuredFit + ArguedFit > 0 ? 100 * MeasuredFit / (MeasuredFit + ArguedFit) : null;

    /// <summary>The rate that would violate the goal alone, and that a mechanism covers.</summary>
    public static CreditSplit ForSpfm(IEnumerable<AssessedMode> modes) =>
        Of(modes, mode => mode.Violates ? mode.Rates.MultiPointFit : 0);

    /// <summary>The multi-point rate that is reported.</summary>
    public static CreditSplit ForLfm(IEnumerable<AssessedMode> modes) => Of(modes, mode => mode.Rates.DetectedFit);

    private static CreditSplit Of(IEnumerable<AssessedMode> modes, Func<AssessedMode, double> credited)
    {
        var byBasis = modes.ToLookup(mode => mode.RestsOn, credited);
        return new(byBasis[Basis.Sampled].Sum(), byBasis[Basis.Argued].Sum());
    }
}
