using SafeBms.Core;

namespace SafeBms.Estimation;

/// <summary>Whether the model holds: outside the temperatures of its logs, and where the voltage does not fit it.</summary>
internal sealed partial class SocFilter
{
    private const double CollapsesUnderSoc = 0.25;

    /// <summary>The circuit's error doubles so far outside the temperatures that it was fitted at.</summary>
    private const double ErrorDoublesAtK = 10;

    /// <summary>There its error is also a bias, which no driving averages out. Heat does half the harm of cold.</summary>
    private const double SigmaPerKOutside = 0.0015, WarmShare = 0.5;

    /// <summary>Polarization slower than the circuit's keeps sigma above the lead at this current, most in the cold.</summary>
    private const double SlowerThanCircuitC = 0.05;

    /// <summary>A cell that is first seen in a collapse may be far fuller than it looks.</summary>
    private const double LocatedSigma = 0.03, CollapsedSigma = 0.1;

    /// <summary>Assumed for a model that does not say.</summary>
    private static readonly FittedRange UsualFittedC = new(10, 40);

    /// <summary>A nearly empty cell may collapse under load, the sooner the colder. That is no fault of its model.</summary>
    public bool MayCollapse => SurfaceSoc < (_state.Value.SagV > HeavyDropV ? CollapsesUnderSoc : MinUncertainty);

    /// <summary>How far the cell is from the temperatures of the model's logs, with heat counted at its share.</summary>
    public double KelvinOutside
    {
        get
        {
            var (range, celsius) = (_circuit.FittedC ?? UsualFittedC, _state.Value.TemperatureC);
            return range.KelvinOutside(celsius) * (celsius > range.MaxC ? WarmShare : 1);
        }
    }

    private double SlopedSigma
    {
        get
        {
            ref var state = ref _state.Value;
            var floor = !state.IsLocated && MayCollapse ? CollapsedSigma : SlowerThanCircuitC * CapacityAh * state.Point.LeadPerA;
            var sigma = Math.Max(_x.Sigma(Charge), floor);
            return Math.Sqrt(sigma * sigma + PortableMath.Square(SigmaPerKOutside * KelvinOutside));
        }
    }

    private double ErrorV(double soc) => _circuit.ErrorV.At(soc) * (1 + KelvinOutside / ErrorDoublesAtK);

    private void Watch(double restV, double ocvV, double errorV, double seconds)
    {
        ref var state = ref _state.Value;
        var (wasMisfit, mayCollapse, range) = (IsMisfit, MayCollapse, state.Range.Moved(0, MinUncertainty));

        // On a flat curve the estimate may be far off for hours, and only a voltage of no possible SOC is a miss.
        var missV = restV - (IsFlat ? Math.Max(Math.Min(restV, Ocv.At(range.Max, 1)), Ocv.At(range.Min, 0)) : ocvV);
        state.IsLocated |= !mayCollapse && _x.Sigma(Charge) < LocatedSigma;

        // Near empty, cells differ in resistance by any factor, and a ratio stands until the current next changes.
        var isNearEmpty = IsFlat ? mayCollapse && ResistanceRatio > 1 : SurfaceSoc < CollapsesUnderSoc;
        state.IsRatioOfEmptyCell = state.Series.IsAtBound && (state.IsRatioOfEmptyCell || isNearEmpty);
        state.Check.Add(restV, seconds);
        state.Fit.Step(
            mayCollapse ? Math.Max(missV, 0) : missV,
            errorV * (1 + state.LoadV / CircuitModel.ErrorDoublesAtV) + _sensors.VoltageV,
            state.Check.IsContradicted || (state.Series.IsAtBound && !state.IsRatioOfEmptyCell),
            seconds);
        if (!wasMisfit || IsMisfit)
            return;

        // What was learned from a voltage that did not fit is void.
        _x.Set(Offset, 0, _sensors.OffsetA);
        _x.Set(Gain, 0, _tuning.GainSigma);
        Start(Soc, UnknownSigma);
    }
}
