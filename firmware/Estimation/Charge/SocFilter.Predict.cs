using SafeBms.Core;

namespace SafeBms.Estimation;

/// <summary>The prediction step: the effect of the current on the cell.</summary>
internal sealed partial class SocFilter
{
    private const double MaxC = 200, LongestStepS = 1e8, MaxOffsetSigmas = 5;

    /// <summary>The offset drifts by its own sigma in about this time.</summary>
    private const double OffsetLastsS = 30 * 86_400;

    /// <summary>The share of the offset's sigma that is left after a zero.</summary>
    private const double ZeroShare = 0.03;

    /// <summary>At rest the OCV's error hardly changes.</summary>
    private const double OcvErrorLastsS = 10_000;

    private const double MaxRiseK = 30;

    /// <summary>The count's sigma after one capacity has flowed, and after an hour.</summary>
    private const double CountSigma = 0.002, HourSigma = 0.001;

    /// <summary>The maximum error of the count, beyond what the filter follows.</summary>
    private const double CountUncertainty = 0.03;

    private const double GainLastsCapacities = 50;

    /// <summary>R0 strays with the heat and the load, and R2 does not. In a cell of another size both differ.</summary>
    private double SlowRatio
    {
        get
        {
            var apart = PortableMath.Square(PortableMath.Square(ResistanceRatio - 1) / ResistanceRatio);
            var half = PortableMath.Square(PortableMath.Square(_tuning.SlowFollowsFrom));
            return 1 + (ResistanceRatio - 1) * apart / (apart + half);
        }
    }

    /// <summary>The first half of a step. The board leaves <see cref="Observe"/> to its next cycle.</summary>
    /// <param name="currentA">The sensor's mean over the step, or nothing where no current can flow.</param>
    /// <param name="voltageV">Only to start from, where the filter has not been started.</param>
    /// <param name="temperatureC">Without it the last one holds, or 25 °C.</param>
    /// <param name="seconds">Since the last step.</param>
    public void Predict(Reading<double> currentA, Reading<double> voltageV, Reading<double> temperatureC, double seconds)
    {
        ref var state = ref _state.Value;
        var isSensed = currentA.TryGet(out var sensedA);
        (sensedA, state.Pending) = (isSensed ? sensedA : 0, default);
        if (!(Math.Abs(sensedA) <= MaxC * cell.CapacityAh && seconds is >= 0 and <= LongestStepS))
            return;
        if (temperatureC.TryGet(out var celsius) && celsius is > -60 and < 120)
            state.TemperatureC = celsius;
        if (!state.Started && IsPlausible(voltageV, out var volts))
            StartFrom(volts, sensedA);
        if (!state.Started)
            return;

        var (isFirst, trueA) = (!state.Stepped, isSensed ? sensedA - OffsetA : 0);
        if (isFirst)
            AllowForThePast(sensedA);
        Count(sensedA, isSensed, seconds);
        Polarize(trueA, seconds);
        if (isSensed && _sensors.QuietIsRest && state.Quiet.Step(sensedA, seconds, _sensors.OffsetA, out var zeroA))
            Zero(zeroA);
        state.Pending = new(trueA, isFirst ? Math.Max(seconds, WindowS) : seconds, isSensed, Exists: true);
    }

    private bool IsPlausible(Reading<double> voltageV, out double volts) => voltageV.TryGet(out volts)
        && volts > 0.5 * _circuit.Ocv.DischargeV.At(0) && volts < 1.3 * _circuit.Ocv.ChargeV.At(1);

    private void StartFrom(double volts, double currentA)
    {
        var dropV = _circuit.Series.DropV(0.5, _state.Value.TemperatureC, currentA);
        Start(Ocv.SocAt(volts - dropV, Trend), UnknownSigma);
        _x.Set(Charge, Soc, UnknownSigma);
        _state.Value.Range = new(0, 1);
    }

    private void Count(double currentA, bool isSensed, double seconds)
    {
        ref var state = ref _state.Value;
        var socPerAmp = isSensed ? seconds / 3600 / CapacityAh : 0;
        var moved = (currentA - OffsetA) * socPerAmp;
        _x.Feed(Charge, -socPerAmp, Offset);
        _x.Feed(Charge, moved, Gain);
        _x.Fade(Gain, PortableMath.Exp(-Math.Abs(moved) / GainLastsCapacities), _tuning.GainSigma);
        _x[Charge] = Math.Clamp(Soc + currentA * socPerAmp, 0, 1);
        _x.Widen(Charge, CountSigma * CountSigma * Math.Abs(moved) + HourSigma * HourSigma * seconds / 3600);
        if (_x.Sigma(Charge) > 2 * UnknownSigma)
            _x.Set(Charge, Soc, UnknownSigma);
        if (_x.Sigma(Offset) < _sensors.OffsetA)
            _x.Widen(Offset, _sensors.OffsetA * _sensors.OffsetA * Math.Min(seconds / OffsetLastsS, 1));

        _x.Fade(OcvError, PortableMath.Exp(-Math.Abs(moved) / _tuning.OcvErrorLastsSoc - seconds / OcvErrorLastsS), 1);
        state.Trend = state.Trend.After(moved, _circuit.Ocv.CrossoverSoc);
        state.Range = state.Range.Moved(
            moved * (1 + _x[Gain]), 3 * _x.Sigma(Offset) * socPerAmp + (CountUncertainty + 3 * _x.Sigma(Gain)) * Math.Abs(moved));
        state.Window.Moved += Math.Abs(moved);
        state.Fit.Count(moved);
        state.Check.Count(moved, _sensors.OffsetA * seconds / 3600 / CapacityAh);
    }

    private void Polarize(double currentA, double seconds)
    {
        ref var state = ref _state.Value;
        state.Point = PointNow();
        var (steady, left) = (state.Point.Steady(_circuit, currentA), new Decay(_circuit, seconds));
        state.SeriesV = ResistanceRatio * state.Point.SeriesV(_circuit, currentA);
        state.TransferV = steady.TransferV + (state.TransferV - steady.TransferV) * left.Transfer;
        Follow(Fast, ResistanceRatio * steady.FastV, left.Fast, _tuning.WanderPerV * PortableMath.Square(state.LoadV));
        Follow(Slow, SlowRatio * steady.SlowV, left.Slow, 0);
        Follow(Lead, steady.SurfaceLead, left.Lead, 0);
        state.UnsettledV *= left.Slow;
        _x.Fade(QuickError, PortableMath.Exp(-seconds / _tuning.QuickErrorLastsS), 1);
        _x.Fade(SlowError, PortableMath.Exp(-seconds / _tuning.SlowErrorLastsS), 1);

        var steadyK = Math.Clamp(_circuit.SelfHeatingKPerW * currentA * OverpotentialV, 0, MaxRiseK);
        state.RiseK += (steadyK - state.RiseK) * seconds / (CircuitModel.SelfHeatingS + seconds);
    }

    private void Follow(int which, double steady, double left, double wander)
    {
        _x.Fade(which, left, wander);
        _x[which] += (1 - left) * steady;
    }
}
