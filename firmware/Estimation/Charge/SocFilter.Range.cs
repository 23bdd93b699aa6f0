using static SafeBms.Core.PortableMath;

namespace SafeBms.Estimation;

/// <summary>The check on the filter: which SOCs the voltage rules out, however poor the circuit.</summary>
internal sealed partial class SocFilter
{
    private const double WindowS = 10, BandSigmas = 4, BandPerLoad = 0.07, BandPerScatter = 1;

    /// <summary>Cells of one make, and one cell warm and cold, reach the same voltage this far apart.</summary>
    private const double MinUncertainty = 0.03;

    /// <summary>What the circuit misses of a drop may take this long to fade.</summary>
    private const double DropLastsS = 300, HeavyDropV = 0.04;

    /// <summary>Pulses both ways leave a cell between its two curves, wherever the net charge points.</summary>
    private const double TrendUncertainty = 0.5;

    /// <summary>Narrows the range by the mean of the last seconds, and starts afresh if the estimate falls outside.</summary>
    /// <returns>Whether those seconds were up.</returns>
    private bool Narrow(double restV, double dropV, double seconds)
    {
        ref var state = ref _state.Value;
        var left = Exp(-seconds / DropLastsS);
        (state.SagV, state.SwellV) = (Math.Max(-dropV, left * state.SagV), Math.Max(dropV, left * state.SwellV));
        ref var window = ref state.Window;
        (window.Seconds, window.VoltSeconds) = (window.Seconds + seconds, window.VoltSeconds + restV * seconds);
        if (window.Seconds < WindowS)
            return false;

        state.Range = state.Range.Within(AllowedBy(window.VoltSeconds / window.Seconds).Moved(0, window.Moved + MinUncertainty));
        window = default;
        var nearest = Math.Clamp(Soc, state.Range.Min, state.Range.Max);
        if (Math.Abs(nearest - Soc) > _x.Sigma(Charge))
            _x.Set(Charge, nearest, Math.Max(_x.Sigma(Charge), state.Range.Width / 3));
        return true;
    }

    private SocRange AllowedBy(double restV)
    {
        ref var state = ref _state.Value;
        var ocv = Ocv;
        var bandV = BandSigmas * Math.Sqrt(Square(ErrorV(ocv.SocAt(restV, Trend))) + Square(_sensors.VoltageV)
            + Square(BandPerLoad * state.LoadV) + Square(state.UnsettledV) + Square(BandPerScatter) * Scatter);

        // The polarization may be far less than the circuit's, which takes it from the estimate and from the other direction.
        var polarizationV = _x[Fast] + _x[Slow] + LeadV;
        var (lowV, highV) = (restV + Math.Min(polarizationV, 0), restV + Math.Max(polarizationV, 0));
        return new(
            ocv.SocAt(lowV - bandV - Unmodelled(state.SwellV), Math.Min(state.Trend.Max + TrendUncertainty, 1)),
            ocv.SocAt(highV + bandV + Unmodelled(state.SagV), Math.Max(state.Trend.Min - TrendUncertainty, 0)));
    }

    // The harder a cell is driven, the further it may be outside the circuit model's range: a cold, emptying one collapses.
    private static double Unmodelled(double dropV) => dropV * (1 + Square(dropV / HeavyDropV));

    /// <summary>Sums over time.</summary>
    private struct OcvWindow
    {
        public double Seconds, VoltSeconds, Moved;
    }
}
