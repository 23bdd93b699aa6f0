using SafeBms.Core;
using static SafeBms.Core.PortableMath;

namespace SafeBms.Estimation;

/// <summary>The correction step: the update by the measured voltage.</summary>
internal sealed partial class SocFilter
{
    private const double MisfitLastsS = 20, OutlierSigmas = 4, MinGain = -0.5, MaxGain = 1;

    /// <summary>During a misfit the voltage's variance is taken as so many times the usual.</summary>
    private const double MisfitNoise = 10;

    /// <summary>Corrections that keep going one way show a capacity further off than the gain was allowed.</summary>
    private const double GainFromDrift = 0.04, GainPerDrift = 1;

    /// <summary>Further down, a long load builds up a polarization that is slower than any of the circuit's.</summary>
    private const double DeepUnderSoc = 0.55;

    /// <summary>How far the trend may be off even when its range has closed.</summary>
    private const double MinTrendUncertainty = 0.3;

    /// <summary>The second half of a step: the voltage under the current of the last <see cref="Predict"/>.</summary>
    public void Observe(Reading<double> voltageV)
    {
        ref var state = ref _state.Value;
        var step = state.Pending;
        state.Pending = default;
        if (step.Exists && IsPlausible(voltageV, out var volts))
        {
            Correct(volts, step.CurrentA, step.IsSensed, step.Seconds);
            return;
        }

        // A voltage that is measured, and that no such cell has, is of another chemistry or of several cells.
        state.Series.Interrupt();
        if (step.Exists && voltageV.TryGet(out _))
            state.Fit.Debounce(misses: true, step.Seconds);
    }

    private void Correct(double volts, double currentA, bool isSensed, double seconds)
    {
        ref var state = ref _state.Value;
        var (polarization, ocvV) = (Polarization, OcvV);
        var leadV = LeadFrom(ocvV);
        state.Series.Step(
            state.SeriesV / ResistanceRatio + state.TransferV, volts - polarization.FastV - polarization.SlowV - leadV, seconds,
            _tuning);
        state.SeriesV = ResistanceRatio * state.Point.SeriesV(_circuit, currentA);
        var (quickV, slowV) = (state.SeriesV + Polarization.TransferV + polarization.FastV, polarization.SlowV + leadV);
        state.LoadV = Math.Max(
            Math.Abs(quickV) + _tuning.SlowLoadWeight * Math.Abs(slowV), state.LoadV * Exp(-seconds / _tuning.LoadLastsS));
        if (seconds == 0)
            return;

        var (restV, errorV) = (volts - quickV - slowV, ErrorV(Soc));
        Watch(restV, ocvV, errorV, seconds);

        // Both search the curve, and on the board no one step has time for the two.
        var narrowed = Narrow(restV, volts - restV, seconds);
        if (state.Check.IsDue && (!narrowed || seconds >= WindowS))
            CheckTheCount();

        var depth = Math.Max(DeepUnderSoc - Soc, 0);
        Span<double> sensitivity = stackalloc double[States];
        sensitivity[Fast] = sensitivity[Slow] = 1;
        sensitivity[Offset] = isSensed ? -R0Ohm : 0;
        sensitivity[OcvError] =
            Math.Sqrt(Square(_tuning.OcvPerError * errorV) + Square(_sensors.VoltageV) + Square(TrendUncertaintyV));
        sensitivity[QuickError] = _tuning.QuickPerError * quickV * errorV / CircuitModel.ErrorDoublesAtV;
        sensitivity[SlowError] =
            _tuning.SlowPerError * (1 + _tuning.SlowPerDepth * depth) * slowV * errorV / CircuitModel.ErrorDoublesAtV;

        // Readings close together share most of their error, so evidence counts by its time and not by its number.
        var noise = Square(_tuning.NoisePerError * errorV * (1 + state.LoadV / CircuitModel.ErrorDoublesAtV))
            + Square(_tuning.NoisePerLoad * (1 + _tuning.NoisePerDepth * depth) * state.LoadV)
            + Square(_tuning.NoisePerMisfit) * (IsFlat ? state.Misfit : Scatter);
        var surfaceV = restV + leadV - sensitivity[OcvError] * _x[OcvError] - sensitivity[QuickError] * _x[QuickError]
            - sensitivity[SlowError] * _x[SlowError];
        var innovation = Update(sensitivity, surfaceV, (IsMisfit ? MisfitNoise : 1) * noise / Math.Min(seconds, WindowS));
        if (!IsFlat && state.Fit.Compare(Soc, _x.Sigma(Charge)))
            _x.Widen(Gain, Square(GainPerDrift * Math.Max(Math.Abs(state.Fit.Drift) - GainFromDrift, 0)));
        var share = seconds / (MisfitLastsS + seconds);
        state.Misfit += share * (Square(innovation) - state.Misfit);
        state.MeanInnovation += share * (innovation - state.MeanInnovation);
    }

    /// <summary>Innovations that scatter come from the circuit's error. A steady one is what a wrong SOC gives.</summary>
    private double Scatter => Math.Max(_state.Value.Misfit - Square(_state.Value.MeanInnovation), 0);

    /// <summary>On a flat curve, not knowing which of the two curves holds outweighs every other error.</summary>
    private double TrendUncertaintyV => IsFlat
        ? (Ocv.At(Soc, _state.Value.Trend.Max + MinTrendUncertainty) - Ocv.At(Soc, _state.Value.Trend.Min)) / 2
        : 0;

    /// <summary>The curve bends, so while SOC is uncertain its slope is taken again where the last iteration ended.</summary>
    /// <returns>What is left of the innovation.</returns>
    private double Update(Span<double> sensitivity, double surfaceV, double noise)
    {
        Span<double> shared = stackalloc double[States];
        var (ocv, trend, surface, sigma) = (Ocv, Trend, SurfaceSoc, _x.Sigma(Charge));
        var (innovation, variance) = (0.0, 0.0);
        for (var tries = sigma > 0.03 ? 4 : 1; tries > 0; tries--)
        {
            sensitivity[Charge] = sensitivity[Lead] = ocv.Slope(surface, trend, Math.Clamp(sigma, 0.02, 0.05));
            innovation = surfaceV - ocv.At(surface, trend) - sensitivity[Charge] * (SurfaceSoc - surface);
            variance = Math.Max(_x.Project(sensitivity, shared) + noise, Square(innovation / OutlierSigmas));
            surface = Math.Clamp(SurfaceSoc + (shared[Charge] + shared[Lead]) / variance * innovation, 0, 1);
        }

        _x.Correct(shared, innovation, variance);
        _x[Charge] = Math.Clamp(Soc, 0, 1);
        _x[Gain] = Math.Clamp(_x[Gain], MinGain, MaxGain);
        _x[Offset] = Math.Clamp(OffsetA, -MaxOffsetSigmas * _sensors.OffsetA, MaxOffsetSigmas * _sensors.OffsetA);
        return innovation * noise / variance;
    }
}
