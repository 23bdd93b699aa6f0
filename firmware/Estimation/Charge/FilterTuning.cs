using SafeBms.Core;

namespace SafeBms.Estimation;

/// <summary>How far the SOC filter trusts its circuit. docs/accuracy.md says how the values were chosen.</summary>
/// <param name="NoisePerError">The noise of one second's voltage, as a multiple of the circuit's error.</param>
/// <param name="NoisePerLoad">The same, of the recent drop.</param>
/// <param name="NoisePerMisfit">The same, of the recent innovations.</param>
/// <param name="LoadLastsS">How long a drop counts as recent.</param>
/// <param name="OcvPerError">The OCV's lasting error, as a multiple of the circuit's.</param>
/// <param name="OcvErrorLastsSoc">That error belongs to a point on the curve, so it changes with the SOC.</param>
/// <param name="QuickPerError">The lasting error of the quick drops, likewise, at the drop that doubles the error.</param>
/// <param name="QuickErrorLastsS">How long it lasts.</param>
/// <param name="SlowPerError">The same for the slow pair and the diffusion.</param>
/// <param name="SlowErrorLastsS">How long it lasts.</param>
/// <param name="WanderPerV">What V1 strays in a root second, over the square of the drop. A heavy load leaves the model.</param>
/// <param name="NoisePerDepth">How the noise of a drop grows in the lower half of the SOC.</param>
/// <param name="SlowPerDepth">The same for the slow drops' lasting error.</param>
/// <param name="EarlierFastC">The spread of the current just before a start, in capacities an hour.</param>
/// <param name="EarlierSlowC">That of its mean over the five minutes before.</param>
/// <param name="EarlierMeanC">That mean itself, where a start finds the cell under load.</param>
/// <param name="GainSigma">The share by which the capacity may be off.</param>
/// <param name="SlowLoadWeight">What the slow polarizations count for in the recent drop.</param>
/// <param name="RatioBaselineS">ΔV/ΔI is taken against so long a past, as the two sensors are not read at one instant.</param>
/// <param name="RatioMemoryS">How long such a change is remembered.</param>
/// <param name="RatioWeight">What the present ratio weighs against it, in V²·s.</param>
/// <param name="SlowFollowsFrom">The departure of that ratio from 1 which R2 follows by half.</param>
internal sealed record FilterTuning(
    double NoisePerError, double NoisePerLoad, double NoisePerMisfit, double LoadLastsS,
    double OcvPerError, double OcvErrorLastsSoc,
    double QuickPerError, double QuickErrorLastsS, double SlowPerError, double SlowErrorLastsS, double WanderPerV,
    double NoisePerDepth, double SlowPerDepth,
    double EarlierFastC, double EarlierSlowC, double EarlierMeanC, double GainSigma, double SlowLoadWeight,
    double RatioBaselineS, double RatioMemoryS, double RatioWeight, double SlowFollowsFrom)
{
    /// <summary>The values for a slope were chosen with circuits that miss by no more than this, at this SOC.</summary>
    private const double ChosenAtErrorV = 0.005, ChosenAtSoc = 0.7;

    /// <summary>Two of them are so many times as large for a circuit that misses by twice that, or more.</summary>
    private const double RoughTimes = 7;

    private static FilterTuning Sloped { get; } = new(
        NoisePerError: 4.4, NoisePerLoad: 0.3, NoisePerMisfit: 1.3, LoadLastsS: 6,
        OcvPerError: 3.5, OcvErrorLastsSoc: 0.016,
        QuickPerError: 0.9, QuickErrorLastsS: 3000, SlowPerError: 0.6, SlowErrorLastsS: 850, WanderPerV: 0.014,
        NoisePerDepth: 3.5, SlowPerDepth: 6,
        EarlierFastC: 0.35, EarlierSlowC: 0.3, EarlierMeanC: 0.25, GainSigma: 0.025, SlowLoadWeight: 2.9,
        RatioBaselineS: 3.4, RatioMemoryS: 1200, RatioWeight: 0.037, SlowFollowsFrom: 0.4);

    /// <summary>On a flat curve any drop hides the SOC, so the voltage counts only near a rest, and shows no capacity.</summary>
    private static FilterTuning Flat { get; } = new(
        NoisePerError: 3, NoisePerLoad: 30, NoisePerMisfit: 8, LoadLastsS: 20,
        OcvPerError: 0.8, OcvErrorLastsSoc: 0.1,
        QuickPerError: 0.6, QuickErrorLastsS: 1500, SlowPerError: 4, SlowErrorLastsS: 1500, WanderPerV: 0,
        NoisePerDepth: 0, SlowPerDepth: 0,
        EarlierFastC: 0.5, EarlierSlowC: 0.3, EarlierMeanC: 0, GainSigma: 0, SlowLoadWeight: 1,
        RatioBaselineS: 1.5, RatioMemoryS: 300, RatioWeight: 0.01, SlowFollowsFrom: 0.01);

    /// <summary>
    /// A circuit that misses by more has had few logs, or stands in for another cell. Its slow drops are then the least certain,
    /// and its curve is off over a long stretch.
    /// </summary>
    public static FilterTuning For(CellParameters cell)
    {
        var times = 1 + (RoughTimes - 1) * Math.Clamp(cell.Circuit.ErrorV.At(ChosenAtSoc) / ChosenAtErrorV - 1, 0, 1);
        return cell.Chemistry == Chemistry.Lfp
            ? Flat
            : Sloped with { SlowPerError = times * Sloped.SlowPerError, OcvErrorLastsSoc = times * Sloped.OcvErrorLastsSoc };
    }
}
