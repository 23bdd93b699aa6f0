using SafeBms.Core;

namespace SafeBms.Estimation;

/// <summary>
/// A Kalman filter for the state of charge of one cell, on its equivalent circuit. Beside SOC and the slower polarizations it has
/// the count's offset and gain, and three states for the circuit's own error, which lasts for minutes and so is no noise. This
/// part holds its inputs and outputs; the other parts are its step.
/// </summary>
/// <param name="cell">The model.</param>
/// <param name="region">Holds the state.</param>
/// <param name="sensors">By default, <see cref="SensorTolerance.Usual"/>.</param>
internal sealed partial class SocFilter(CellParameters cell, Region region, SensorTolerance? sensors = null)
{
    /// <summary>The spread of an SOC of which nothing is known.</summary>
    public const double UnknownSigma = 0.3;

    // The states. The errors are in their own standard deviations.
    private const int Charge = 0, Fast = 1, Slow = 2, Lead = 3, Offset = 4, Gain = 5, OcvError = 6, QuickError = 7, SlowError = 8;
    private const int States = 9;

    /// <summary>How far a guess for LFP is trusted, until the voltage rules it out.</summary>
    private const double TrustedSigma = 0.006;

    private readonly CircuitModel _circuit = cell.Circuit;
    private readonly SensorTolerance _sensors = sensors ?? SensorTolerance.Usual(cell.CapacityAh);
    private readonly FilterTuning _tuning = FilterTuning.For(cell);
    private readonly Gaussian _x = new(States, region);

    private readonly Slot<State> _state = region.Take(
        new State { CapacityAh = cell.CapacityAh, TemperatureC = Resistor.ReferenceC, Trend = OcvTrend.Unknown });

    /// <summary>False until <see cref="Start"/>, or the first step with a voltage. The outputs mean nothing before.</summary>
    public bool IsStarted => _state.Value.Started;

    public double Soc => _x[Charge];

    /// <summary>For LFP, wide enough that three of it reach every SOC that has not been ruled out.</summary>
    public double Sigma => Math.Max(_state.Value.Fit.Sigma, IsFlat
        ? Math.Max(_x.Sigma(Charge), _state.Value.Range.FarthestFrom(Soc) / 3)
        : SlopedSigma);

    /// <summary>For minutes the voltage has not behaved as the model's cell could at any SOC.</summary>
    public bool IsMisfit => _state.Value.Fit.IsMisfit;

    /// <summary>What the current sensor reads when nothing flows.</summary>
    public double OffsetA => _x[Offset];

    public Polarization Polarization => new(ResistanceRatio * _state.Value.TransferV, _x[Fast], _x[Slow], _x[Lead]);

    /// <summary>Where the voltage and the resistances are read.</summary>
    public double SurfaceSoc => Math.Clamp(Soc + _x[Lead], 0, 1);

    /// <summary>The terminal voltage less <see cref="OcvV"/>, by the model, under the last step's current.</summary>
    public double OverpotentialV => _state.Value.SeriesV + Polarization.Volts + LeadV;

    /// <summary>From 0, on the discharge curve, to 1, on the charge curve.</summary>
    public double Trend => _state.Value.Trend.Likely;

    /// <summary>R0 as measured in use, over the model's at the same SOC and temperature. The other resistors follow it.</summary>
    public double ResistanceRatio => _state.Value.Series.Ratio;

    public double R0Ohm => ResistanceRatio * _state.Value.Point.SeriesOhm;

    public double OcvV => OcvAt(Soc);

    /// <summary>The present capacity, which ageing lowers. A value that no such cell can have is ignored.</summary>
    public double CapacityAh
    {
        get => _state.Value.CapacityAh;
        set => _state.Value.CapacityAh = value >= 0.1 * cell.CapacityAh && value <= 2 * cell.CapacityAh ? value : CapacityAh;
    }

    private bool IsFlat => cell.Chemistry == Chemistry.Lfp;

    private double LeadV => _circuit.Diffusion is null ? 0 : LeadFrom(OcvV);

    private AgedOcv Ocv => new(cell, CapacityAh / cell.CapacityAh, _state.Value.TemperatureC);

    /// <summary>The rest voltage at any SOC, for the present trend, temperature and capacity.</summary>
    public double OcvAt(double soc) => Ocv.At(soc, Trend);

    public LoadForecast Ahead(double seconds) =>
        new(_circuit, _state.Value.Point, Polarization, ResistanceRatio, CapacityAh, seconds);

    /// <summary>Starts, or starts again, from a stored, known or guessed SOC. Without this the first voltage gives one.</summary>
    public void Start(double soc, double sigma)
    {
        if (!double.IsFinite(soc) || !double.IsFinite(sigma))
            return;

        ref var state = ref _state.Value;
        if (!state.Started)
        {
            _x.Set(Offset, 0, _sensors.OffsetA);
            _x.Set(Gain, 0, _tuning.GainSigma);
            _x.Set(OcvError, 0, 1);
            _x.Set(QuickError, 0, 1);
            _x.Set(SlowError, 0, 1);
        }

        // On a flat curve a millivolt of error is worth points of SOC, and would degrade a start that was right.
        (soc, sigma) = (Math.Clamp(soc, 0, 1), Math.Clamp(sigma, 0, UnknownSigma));
        _x.Set(Charge, soc, IsFlat ? Math.Min(sigma, TrustedSigma) : sigma);

        // On a slope the voltage soon shows the SOC, and a wide range lets it overrule a guess that was far off.
        var reach = (IsFlat ? 3 : 5) * sigma;
        (state.Range, state.Window, state.Started) = (new(soc - reach, soc + reach), default, true);
        state.Point = PointNow();
        state.Fit.Interrupt();
        (state.Check, state.IsLocated) = (default, sigma < LocatedSigma);
    }

    /// <summary>After <see cref="Start"/>, takes back an earlier run's <see cref="OffsetA"/> and <see cref="Trend"/>.</summary>
    public void Restore(double offsetA, double trend)
    {
        if (Math.Abs(offsetA) <= MaxOffsetSigmas * _sensors.OffsetA)
            _x[Offset] = offsetA;
        if (trend is >= 0 and <= 1)
            _state.Value.Trend = new(trend, trend);
    }

    /// <summary>Adds charge that the sensor did not see. Negative for bleeding.</summary>
    public void Add(double chargeAh)
    {
        if (!double.IsFinite(chargeAh))
            return;
        _x[Charge] = Math.Clamp(Soc + chargeAh / CapacityAh, 0, 1);
        _state.Value.Range = _state.Value.Range.Moved(chargeAh / CapacityAh, 0);
    }

    /// <summary>Takes the sensor's mean reading over a time in which nothing flowed.</summary>
    public void Zero(double readingA)
    {
        if (!IsStarted || !(Math.Abs(readingA) <= MaxOffsetSigmas * _sensors.OffsetA))
            return;

        // A later zero must be able to overrule this one.
        var sigma = ZeroShare * _sensors.OffsetA;
        _x.Widen(Offset, sigma * sigma);
        _x.Observe(Offset, readingA, sigma + 1e-9);
        _x[Charge] = Math.Clamp(Soc, 0, 1);
    }

    /// <summary>A step in which no current can flow, as with open relays, so that no offset is counted.</summary>
    public void Rest(Reading<double> voltageV, Reading<double> temperatureC, double seconds)
    {
        Predict(default, voltageV, temperatureC, seconds);
        Observe(voltageV);
    }

    /// <param name="currentA">The sensor's mean over the step.</param>
    /// <param name="voltageV">Under that current. Without it the step only counts.</param>
    /// <param name="temperatureC">Without it the last one holds, or 25 °C.</param>
    /// <param name="seconds">Since the last step; any length, zero too.</param>
    public void Step(double currentA, Reading<double> voltageV, Reading<double> temperatureC, double seconds)
    {
        Predict(new(currentA), voltageV, temperatureC, seconds);
        Observe(voltageV);
    }

    private double LeadFrom(double ocvV) => _circuit.Diffusion is null ? 0 : OcvAt(SurfaceSoc) - ocvV;

    private OperatingPoint PointNow() => new(_circuit, SurfaceSoc, _state.Value.TemperatureC + _state.Value.RiseK);

    /// <summary>A step that has been predicted, and waits for its voltage.</summary>
    private readonly record struct PendingStep(double CurrentA, double Seconds, bool IsSensed, bool Exists);

    private struct State
    {
        public double CapacityAh, TemperatureC;

        /// <summary>The highest recent drop, by which the circuit's error grows.</summary>
        public double LoadV;

        /// <summary>The mean square of the recent innovations, and their mean.</summary>
        public double Misfit, MeanInnovation;

        /// <summary>The highest drops of the last minutes, in discharge and in charge.</summary>
        public double SagV, SwellV;

        /// <summary>What may be left of polarization from before the start.</summary>
        public double UnsettledV;

        /// <summary>Vct as the model has it, without the measured ratio. It is too quick to be a state of the filter.</summary>
        public double TransferV;

        /// <summary>The last drop across R0, and how much warmer than its surface the cell is.</summary>
        public double SeriesV, RiseK;

        public PendingStep Pending;
        public OperatingPoint Point;
        public MisfitWatch Fit;
        public CountCheck Check;
        public OcvTrend Trend;
        public SeriesResistance Series;
        public SocRange Range;
        public OcvWindow Window;
        public RestWatch Quiet;
        public bool Started, Stepped;

        /// <summary>The SOC has been known since the start, by other than a voltage that may have collapsed.</summary>
        public bool IsLocated;

        /// <summary>The resistance ratio is at a bound, and has been since the cell was nearly empty.</summary>
        public bool IsRatioOfEmptyCell;
    }
}
