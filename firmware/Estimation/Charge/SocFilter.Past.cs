using SafeBms.Core;

namespace SafeBms.Estimation;

/// <summary>The first step: the cell may have been working until a moment ago, and one found under load probably was.</summary>
internal sealed partial class SocFilter
{
    /// <summary>The time over which <see cref="FilterTuning.EarlierSlowC"/> is a mean.</summary>
    private const double EarlierS = 300;

    /// <summary>V2 and the lead remember the same current.</summary>
    private const double EarlierCorrelation = 0.9;

    /// <summary>A drive's mean square current, which heats the cell, over the square of its mean.</summary>
    private const double EarlierFormFactor = 10;

    private void AllowForThePast(double currentA)
    {
        ref var state = ref _state.Value;
        var (point, loadA, usualA) = (state.Point = PointNow(), Math.Abs(currentA) / 2, _tuning.EarlierMeanC * CapacityAh);
        var meanA = Math.Clamp(currentA, -usualA, usualA);
        var slowV = point.SlowOhm * EarlierSpreadA(_circuit.Slow.TauS, loadA);
        var lead = point.LeadPerA * EarlierSpreadA(_circuit.Diffusion?.TauS ?? EarlierS, loadA);
        _x.Set(Fast, point.FastOhm * currentA / 2, point.FastOhm * Math.Max(_tuning.EarlierFastC * CapacityAh, loadA));
        _x.Set(Slow, 0, slowV);
        _x.Set(Lead, 0, lead * Math.Sqrt(1 - PortableMath.Square(EarlierCorrelation)));
        _x.Feed(Lead, slowV > 0 ? EarlierCorrelation * lead / slowV : 0, Slow);
        (_x[Slow], _x[Lead]) = (point.SlowOhm * meanA, point.LeadPerA * meanA);
        state.TransferV = point.Steady(_circuit, currentA).TransferV;

        var heatW = EarlierFormFactor * meanA * meanA * (point.SeriesOhm + point.TransferOhm + point.FastOhm);
        state.RiseK = Math.Min(_circuit.SelfHeatingKPerW * heatW, MaxRiseK);
        (state.UnsettledV, state.Stepped) = (_x.Sigma(Fast) + _x.Sigma(Slow) + _x.Sigma(Lead), true);
    }

    /// <summary>The mean of a varying current strays the less, the longer it is taken.</summary>
    private double EarlierSpreadA(double overS, double loadA) => IsFlat
        ? Math.Max(_tuning.EarlierSlowC * CapacityAh, loadA)
        : _tuning.EarlierSlowC * CapacityAh * Math.Sqrt(EarlierS / overS);
}
