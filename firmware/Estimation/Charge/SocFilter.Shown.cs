using static SafeBms.Core.PortableMath;

namespace SafeBms.Estimation;

/// <summary>What a minute's voltage shows of the SOC, for the <see cref="CountCheck"/>.</summary>
internal sealed partial class SocFilter
{
    /// <summary>That voltage is taken to be right within so many of the circuit's errors, and this share of the drop.</summary>
    private const double ShownErrors = 2, ShownPerDrop = 0.08, FlatShownPerDrop = 0.5;

    /// <summary>From half charge down, a heavy load pulls the voltage further under the circuit's, by up to this share.</summary>
    private const double SagShare = 0.3, SagsUnderSoc = 0.5, SagsFullyAtSoc = 0.2, HalfSagShareAtV = 0.2;

    /// <summary>There the circuit's own drop soars, and that of another make may be less by this share.</summary>
    private const double LessSagShare = 0.5;

    /// <summary>On a flat curve, the little more that an aged cell sags under a steady load is worth most of the SOC.</summary>
    private const double FlatSagShare = 1.5;

    /// <summary>A curve that was fitted to drives is bent by their collapse, so here it shows only "nearly empty".</summary>
    private const double RoughUnderSoc = 0.15;

    /// <summary>A collapse comes at this much more SOC for each volt of drop.</summary>
    private const double CollapseSocPerV = 0.2;

    /// <summary>What the sigmas of the gain and the SOC are widened by, for an estimate outside the SOCs shown.</summary>
    private const double GainPerOutside = 5, ChargePerOutside = 0.5;

    private static double Depth(double soc) => Math.Clamp((SagsUnderSoc - soc) / (SagsUnderSoc - SagsFullyAtSoc), 0, 1);

    private void CheckTheCount()
    {
        ref var state = ref _state.Value;
        var shown = state.Check.Close(ShownBy(state.Check.MeanV));
        var outside = state.Fit.OutsideSoc = Math.Abs(Soc - Math.Clamp(Soc, shown.Min, shown.Max));
        if (IsFlat)
            return;

        _x.Widen(Gain, Square(GainPerOutside * outside));
        _x.Widen(Charge, Square(ChargePerOutside * outside));
    }

    private SocRange ShownBy(double restV)
    {
        ref var state = ref _state.Value;
        var (ocv, sagV, trendBy) = (Ocv, state.SagV, IsFlat ? TrendUncertainty : 0);
        var bandV = ShownErrors * ErrorV(Soc) + _sensors.VoltageV + state.UnsettledV
            + (IsFlat ? FlatShownPerDrop : ShownPerDrop) * Math.Max(sagV, state.SwellV);
        var lessV = Depth(SurfaceSoc) * LessSagShare * sagV;
        var min = ocv.SocAt(restV - bandV - lessV, Math.Min(state.Trend.Max + trendBy, 1));
        var furtherV = IsFlat ? FlatSagShare * sagV : Depth(min) * SagShare * sagV * sagV / (sagV + HalfSagShareAtV);
        var max = ocv.SocAt(restV + bandV + furtherV, Math.Max(state.Trend.Min - trendBy, 0));
        if (IsFlat || min >= CollapsesUnderSoc)
            return new(min, max);

        var lowestMax = sagV > HeavyDropV ? CollapsesUnderSoc + CollapseSocPerV * sagV : RoughUnderSoc;
        return new(min < RoughUnderSoc ? 0 : min, Math.Max(max, lowestMax));
    }
}
