using SafeBms.Fmeda;
using SafeBms.Injection;

namespace SafeBms.Assessment;

/// <summary>What a mode's class and credit rest on. The names, in lower case, are in the result.</summary>
internal enum Basis
{
    Sampled,
    Argued,
    None,
}

/// <summary>One failure mode's evidence, turned into a row of the FMEDA.</summary>
internal sealed record AssessedMode(ModeEvidence Evidence, Basis Basis, Coverage Spf, Coverage Latent, bool SafetyRelated)
{
    public FailureMode Mode => Evidence.Mode;

    /// <summary>A mode that was not run at all is taken to violate the goal.</summary>
    public bool Violates => Evidence.Violates || Basis == Basis.None;

    public FailureModeRow Row => new(Mode.Part.Name, Mode.Part.Fit, Mode.Name, Mode.SharePct)
    {
        Quantity = Mode.Part.Quantity,
        SafetyRelated = SafetyRelated,
        ViolatesGoal = Violates,
        SpfMechanism = Spf.Mechanisms,
        SpfCoveragePct = Spf.Pct,
        MultiPoint = Violates ? Spf.Pct > 0 : Evidence.IsMultiPoint,
        LatentMechanism = Latent.Mechanisms,
        LatentCoveragePct = Latent.Pct,
        Role = Mode.Part.Role,
    };

    public ClassRates Rates => ClassRates.Of(Row);

    public static AssessedMode Uncredited(FailureMode mode) => new(new(mode), Basis.None, Coverage.None, Coverage.None, true);

    /// <param name="evidence">Of every mode.</param>
    /// <param name="claims">The safety case's.</param>
    /// <param name="arguments">Those that hold.</param>
    public static IReadOnlyList<AssessedMode> Of(
        ModeEvidence[] evidence, IReadOnlyList<Claim> claims, IReadOnlyList<Argument> arguments)
    {
        // A part none of whose modes can take part in a violation stays out of the sums, so that it cannot pad them.
        var related = evidence.Where(mode => mode.IsMultiPoint).Select(mode => mode.Mode.Part).ToHashSet();
        return [.. evidence.Select(mode => (mode.Mode.NotInjected is null ? Measured(mode, claims) : Argued(mode, arguments)) with
        {
            SafetyRelated = related.Contains(mode.Mode.Part),
        })];
    }

    private static AssessedMode Measured(ModeEvidence evidence, IReadOnlyList<Claim> claims)
    {
        // A band in which any run gets through is wholly residual.
        var bound = evidence.Violations > 0 ? 0 : ConfidenceBound.LowerPct(evidence.SampledRuns, evidence.SampledRuns);
        var spf = evidence.Violates ? Coverage.Measured(evidence.Guarded, bound, claims, claim => claim.SpfPct) : Coverage.None;

        var report = evidence.Report;
        var latent = evidence.IsMultiPoint && (!evidence.Violates || spf.Pct > 0)
            ? Coverage.Measured(report, ConfidenceBound.LowerPct(report.Reported, report.Runs), claims, claim => claim.LatentPct)
            : Coverage.None;
        return new(evidence, Basis.Sampled, spf, latent, true);
    }

    private static AssessedMode Argued(ModeEvidence evidence, IReadOnlyList<Argument> arguments)
    {
        var covering = arguments.Where(argument => argument.Covers == evidence.Mode.NotInjected).ToList();
        var spf = Coverage.Argued(covering, argument => argument.SpfPct);
        return spf.Pct > 0
            ? new(evidence, Basis.Argued, spf, Coverage.Argued(covering, argument => argument.LatentPct), true)
            : new(evidence, Basis.None, Coverage.None, Coverage.None, true);
    }
}
