using System.Numerics;
using System.Runtime.InteropServices;
using SafeBms.Core;
using SafeBms.Designs;

namespace SafeBms.Bench;

/// <summary>
/// The cells in series, each a two-RC circuit with its own capacity, resistance and temperature.
/// They carry one current and share their time constants, so the charge and the two RC currents are kept once.
/// </summary>
internal sealed class Cells(CellModel model, double damageV, int count, Region state)
{
    private const double ReferenceC = 25;

    private readonly RestVoltage _restVoltage = new(model.RestVoltage);
    private readonly Slot<State> _state = state.Take(new State { Shrink = 1 });
    private readonly Slots<Cell> _cells = state.TakeMany<Cell>(count);

    // Rows of whole vectors, filled up with the last cell. Between two bends of the curve, the rest voltages are straight lines.
    private readonly Slots<float> _volts = state.TakeMany<float>(Padded(count));
    private readonly Slots<float> _restVolts = state.TakeMany<float>(Padded(count));
    private readonly Slots<float> _voltsPerCharge = state.TakeMany<float>(Padded(count));
    private readonly Slots<float> _resistances = state.TakeMany<float>(Padded(count));

    public int Count => count;

    public ReadOnlySpan<float> Volts => _volts.Span[..count];

    public double HighestV => _state.Value.HighestV;

    public double LowestV => _state.Value.LowestV;

    public double PackV => _state.Value.PackV;

    public double Amperes => _state.Value.Amperes;

    /// <summary>What the pack would show at once if the current stopped.</summary>
    public double SourceV => PackV - Amperes * Ohm;

    public double Ohm => _state.Value.ResistanceSum * model.R0Ohm;

    public double MeanSoc
    {
        get
        {
            var sum = 0.0;
            foreach (ref var cell in _cells.Span)
                sum += cell.Soc + _state.Value.Charge * cell.SocPerCharge;
            return sum / count;
        }
    }

    /// <summary>How a cell's resistance compares with that at 25 °C.</summary>
    public static double ResistanceFactor(CellModel model, double celsius) =>
        Math.Exp(Math.Log(2) * (ReferenceC - Math.Min(celsius, 80)) / model.DoublingK);

    public double CelsiusOf(int cell) => _cells[cell].Celsius;

    /// <summary>Draws new cells, at rest.</summary>
    public void Draw(double soc, ref Dice dice)
    {
        var spread = model.Spread;
        foreach (ref var cell in _cells.Span)
        {
            cell.Soc = soc + dice.Within(spread.Soc);
            cell.SocPerCharge = (float)(1 / (1 + dice.Within(spread.Capacity)));
            cell.Spread = (float)(1 + dice.Within(spread.Resistance));
        }

        _state.Value = new() { Shrink = 1, AmbientC = _state.Value.AmbientC };
        SetTemperature(_state.Value.AmbientC);
    }

    public void Set(Stimulus.Imbalance imbalance)
    {
        var others = _restVoltage.SocAt(imbalance.OthersV);
        foreach (ref var cell in _cells.Span)
            cell.Soc = others;
        _cells[imbalance.Cell].Soc = _restVoltage.SocAt(imbalance.FullestV);
        (_state.Value.Charge, _state.Value.Shrink) = (0, imbalance.Shrink);
        _state.Value.LinesHold = false;
    }

    public void Shrink(double factor) => _state.Value.Shrink *= factor;

    public void SetTemperature(double celsius)
    {
        (_state.Value.AmbientC, _state.Value.ResistanceSum, _state.Value.LinesHold) = (celsius, 0, false);
        var factor = (float)ResistanceFactor(model, celsius);
        foreach (ref var cell in _cells.Span)
        {
            (cell.Celsius, cell.Resistance) = (celsius, cell.Spread * factor);
            _state.Value.ResistanceSum += cell.Resistance;
        }
    }

    /// <summary>Lets the present current flow for a while.</summary>
    public void Advance(double seconds)
    {
        ref var s = ref _state.Value;

        // Past the damage voltage the capacity is true again. A shrunk cell would race up to a threshold that has
        // drifted, and trip it within the fault-tolerant time, where a true one lingers below it.
        s.Charge += s.Amperes * seconds * (s.HighestV > damageV ? 1 : s.Shrink) / (3600 * model.CapacityAh);
        s.FastA = Follow(s.FastA, s.Amperes, seconds / model.Fast.TauS);
        s.SlowA = Follow(s.SlowA, s.Amperes, seconds / model.Slow.TauS);
        s.HeatJ += s.Amperes * Overpotential(s) * seconds;
    }

    /// <summary>Turns the losses since the last call into temperature, and that into resistance.</summary>
    public void Warm(double seconds)
    {
        ref var s = ref _state.Value;
        var kept = Math.Exp(-seconds * model.CoolingWPerK / model.HeatCapacityJPerK);
        var rise = s.HeatJ / model.HeatCapacityJPerK;
        (s.HeatJ, s.ResistanceSum, s.LinesHold) = (0, 0, false);
        foreach (ref var cell in _cells.Span)
        {
            cell.Celsius = s.AmbientC + (cell.Celsius - s.AmbientC) * kept + rise * cell.Resistance;
            cell.Resistance = cell.Spread * (float)ResistanceFactor(model, cell.Celsius);
            s.ResistanceSum += cell.Resistance;
        }
    }

    /// <summary>
    /// Takes charge from one cell alone. A shrunk cell loses no more than a true one, since that would protect it.
    /// </summary>
    public void Drain(int cell, double coulombs)
    {
        _cells[cell].Soc -= coulombs / (3600 * model.CapacityAh) * _cells[cell].SocPerCharge;
        _state.Value.LinesHold = false;
    }

    public void Carry(double amperes)
    {
        ref var s = ref _state.Value;
        s.Amperes = amperes;
        if (!s.LinesHold || s.Charge < s.LinesFrom || s.Charge > s.LinesTo)
            DrawLines();

        var (moved, overpotential) = ((float)(s.Charge - s.LinesAt), (float)Overpotential(s));
        Span<Vector<float>> volts = Vectors(_volts), rest = Vectors(_restVolts);
        Span<Vector<float>> slopes = Vectors(_voltsPerCharge), resistances = Vectors(_resistances);
        var (highest, lowest) = (new Vector<float>(float.MinValue), new Vector<float>(float.MaxValue));
        for (var i = 0; i < volts.Length; i++)
        {
            volts[i] = rest[i] + slopes[i] * moved + resistances[i] * overpotential;
            (highest, lowest) = (Vector.MaxNative(highest, volts[i]), Vector.MinNative(lowest, volts[i]));
        }

        var (most, least) = (highest[0], lowest[0]);
        for (var lane = 1; lane < Vector<float>.Count; lane++)
            (most, least) = (float.MaxNative(most, highest[lane]), float.MinNative(least, lowest[lane]));
        (s.HighestV, s.LowestV) = (most, least);
        s.PackV = s.RestSum + s.SlopeSum * moved + s.ResistanceSum * overpotential;
    }

    private static int Padded(int count) =>
        (count + PackProfile.CellsPerIc - 1) / PackProfile.CellsPerIc * PackProfile.CellsPerIc;

    private static Span<Vector<float>> Vectors(Slots<float> row) => MemoryMarshal.Cast<float, Vector<float>>(row.Span);

    // Without the cut, a long rest would end in subnormal numbers, which are slow.
    private static double Follow(double value, double target, double timeConstants) =>
        Math.Abs(value - target) < 1e-6 ? target : target + (value - target) * Math.Exp(-timeConstants);

    private void DrawLines()
    {
        ref var s = ref _state.Value;
        var (from, to, restSum, slopeSum) = (double.NegativeInfinity, double.PositiveInfinity, 0.0, 0.0);
        Span<float> rest = _restVolts.Span, slopes = _voltsPerCharge.Span, resistances = _resistances.Span;
        var cells = _cells.Span;
        var segment = _restVoltage.Around(0);
        for (var i = 0; i < rest.Length; i++)
        {
            ref var cell = ref cells[Math.Min(i, count - 1)];
            var soc = cell.Soc + s.Charge * cell.SocPerCharge;
            if (soc < segment.FromSoc || soc >= segment.ToSoc)
                segment = _restVoltage.Around(soc);
            rest[i] = (float)segment.At(soc);
            slopes[i] = (float)(segment.VoltsPerSoc * cell.SocPerCharge);
            resistances[i] = cell.Resistance;
            from = double.MaxNative(from, (segment.FromSoc - cell.Soc) / cell.SocPerCharge);
            to = double.MinNative(to, (segment.ToSoc - cell.Soc) / cell.SocPerCharge);
            (restSum, slopeSum) = i < count ? (restSum + rest[i], slopeSum + slopes[i]) : (restSum, slopeSum);
        }

        (s.LinesAt, s.LinesFrom, s.LinesTo, s.RestSum, s.SlopeSum, s.LinesHold) = (s.Charge, from, to, restSum, slopeSum, true);
    }

    private double Overpotential(in State s) => s.Amperes * model.R0Ohm + s.FastA * model.Fast.Ohm + s.SlowA * model.Slow.Ohm;

    private struct Cell
    {
        /// <summary>When the common charge was 0.</summary>
        public double Soc;
        public double Celsius;
        public float SocPerCharge;
        public float Spread;

        /// <summary>As a multiple of the model's.</summary>
        public float Resistance;
    }

    private struct State
    {
        /// <summary>In nominal capacities.</summary>
        public double Charge;
        public double Shrink, Amperes, FastA, SlowA, HeatJ, AmbientC, ResistanceSum, HighestV, LowestV, PackV;

        /// <summary>The charge at which the lines were drawn, and between which they hold.</summary>
        public double LinesAt, LinesFrom, LinesTo;
        public double RestSum, SlopeSum;
        public bool LinesHold;
    }
}
