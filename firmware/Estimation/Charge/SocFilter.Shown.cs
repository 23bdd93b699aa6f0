using static SafeBms.Core.PortableMath;

namespace SafeBms.Estimation;

/// <summary>What a minute's voltage shows of the SOC, for the <see cref="CountCheck"/>.</summary>
internal sealed partial class SocFilter
{
    /// <summary>That voltage is taken to be right within so many of the circuit's errors, and this share of the drop.</summary>
    private const double ShownErrors = 2, ShownPerDrop = 0.08, FlatShownPerDrop = 0.5;

    /// <summary>From half charge down, a heavy load pulls the voltage further under the circuit's, by up to this share.</summary>
    private const double SagShare = 0.3, SagsUnderSoc = 0.5, SagsFullyAtSoc = 0.2, HalfSagShareAtV = 0.2;

    /// <summary>A collapse comes at this much more SOC for each volt of drop.</summary>
    private const double CollapseSocPerV = 0.2;

    /// <summary>What the sigmas of the gain and the SOC are widened by, for an estimate outside the SOCs shown.</summary>
    private const double GainPerOutside = 5, ChargePerOutside = 0.5;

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
        var min = ocv.SocAt(restV - bandV, Math.Min(state.Trend.Max + trendBy, 1));
        var depth = Math.Clamp((SagsUnderSoc - min) / (SagsUnderSoc - SagsFullyAtSoc), 0, 1);
        var furtherV = depth * SagShare * sagV * sagV / (sagV + HalfSagShareAtV);
        var max = ocv.SocAt(restV + bandV + furtherV, Math.Max(state.Trend.Min - trendBy, 0));
        var mayCollapse = !IsFlat && min < CollapsesUnderSoc && sagV > HeavyDropV;
        return new(min, mayCollapse ? Math.Max(max, CollapsesUnderSoc + CollapseSocPerV * sagV) : max);
    }
}
