using System.Numerics;
using System.Runtime.InteropServices;

namespace SafeBms.Bench.Chips.Adbms6830;

/// <summary>The analog side of the monitor ICs: from the pins' voltages to result codes, on both paths.</summary>
internal sealed class CellAdcs(
    int cells, CellMap map, SenseWiring wiring, BleedPaths bleed, ActiveFaults faults, RandomSource randomness, Region state)
{
    // ±1.8 mV at 3.3 V over the part's life.
    private const double GainTolerance = 1.8e-3 / 3.3;
    private const float NoiseV = 0.0003f, ZeroV = 1.5f, StepV = 0.00015f;

    // How far the shared supply may sag before the references follow it. The undervoltage flag comes at the same point.
    private const double SupplyHeadroomPct = 10;

    private const long TestLoadTime = 8_000;

    private readonly Slots<float> _gains = state.TakeMany<float>(2 * Cells.Padded(cells));

    /// <summary>
    /// The last reading without a test load, which a frozen channel keeps: the most plausible value that it could.
    /// </summary>
    private readonly Slots<short> _lastPlausible = state.TakeMany<short>(2 * Cells.Padded(cells));

    public static short Code(double volts) =>
        (short)double.ConvertToIntegerNative<int>(
            double.ClampNative(Math.Round((volts - ZeroV) * (1.0 / StepV)), -short.MaxValue, short.MaxValue));

    public static double VoltsOf(short code) => ZeroV + code * StepV;

    public static bool IsOutOfRange(double supplyPct) => Math.Abs(supplyPct) > SupplyHeadroomPct;

    /// <summary>The last results without a test load.</summary>
    public ReadOnlySpan<short> Last(SensePath path) => _lastPlausible.Span.Slice((int)path * Cells.Padded(cells), cells);

    public void SampleTolerances(ref Rng rng)
    {
        foreach (ref var gain in _gains.Span)
            gain = (float)(1 + rng.Within(GainTolerance));
    }

    /// <summary>Converts every cell of the chain, into a padded row.</summary>
    public void Convert(SensePath path, TestLoad load, Span<short> codes, long now)
    {
        Span<float> volts = stackalloc float[codes.Length];
        Span<float> shares = stackalloc float[cells];
        wiring.StartConversion(load, now, TestLoadTime);
        wiring.Read(path, load, volts, bleed.TryShares(now, shares) ? shares : default);
        foreach (ref readonly var fault in faults.All)
            Distort(fault, path, volts);

        Quantise(volts, _gains.Span.Slice((int)path * codes.Length, codes.Length), codes);
        var lastPlausible = _lastPlausible.Span.Slice((int)path * codes.Length, codes.Length);
        foreach (ref readonly var fault in faults.All)
        {
            if (fault.Kind == MonitorFaults.AdcFrozen && fault.Choice == (int)path)
                codes[fault.Location] = lastPlausible[fault.Location];
            if (fault.Kind == MonitorFaults.AdcStuckBit && fault.Choice == (int)path)
            {
                foreach (ref var code in OfIc(codes, fault.Location))
                    code &= (short)~(1 << (int)fault.Magnitude);
            }
        }

        if (load == TestLoad.None)
            codes.CopyTo(lastPlausible);
    }

    private Span<T> OfIc<T>(Span<T> row, int ic) => row[map.CellsOf(ic).First..map.CellsOf(ic).End];

    private void Scale(Span<float> volts, int ic, double pct)
    {
        foreach (ref var input in OfIc(volts, ic))
            input *= (float)(1 + pct / 100);
    }

    private void Distort(in Fault fault, SensePath path, Span<float> volts)
    {
        if (fault.Kind == MonitorFaults.Supply && IsOutOfRange(fault.Magnitude))
        {
            // Which way the readings go is not published, so they go the dangerous way.
            Scale(volts, fault.Location, SupplyHeadroomPct - Math.Abs(fault.Magnitude));
        }

        if (fault.Kind == MonitorFaults.CommonGain)
            Scale(volts, fault.Location, fault.Magnitude);

        if (fault.Choice != (int)path)
            return;

        if (fault.Kind == MonitorFaults.AdcOffset)
            volts[fault.Location] += (float)fault.Magnitude / 1000;
        else if (fault.Kind == MonitorFaults.AdcNoise)
            volts[fault.Location] += randomness.Noise() * (float)fault.Magnitude / 1000;
        else if (fault.Kind == MonitorFaults.AdcWrongCell)
            volts[fault.Location] = volts[fault.Location ^ 1];
        else if (fault.Kind == MonitorFaults.AdcGain || fault.Kind == MonitorFaults.Trim)
            Scale(volts, fault.Location, fault.Magnitude);
    }

    private void Quantise(ReadOnlySpan<float> volts, ReadOnlySpan<float> gains, Span<short> codes)
    {
        var inputs = MemoryMarshal.Cast<float, Vector<float>>(volts);
        var factors = MemoryMarshal.Cast<float, Vector<float>>(gains);
        var noise = MemoryMarshal.Cast<float, Vector<float>>(randomness.Noise(volts.Length));
        Span<int> steps = stackalloc int[volts.Length];
        var wide = MemoryMarshal.Cast<int, Vector<int>>(steps);
        var narrow = MemoryMarshal.Cast<short, Vector<short>>(codes);
        var max = new Vector<float>(short.MaxValue);
        for (var i = 0; i < inputs.Length; i++)
        {
            var exact = (inputs[i] * factors[i] + noise[i] * NoiseV - new Vector<float>(ZeroV)) * (1 / StepV);
            wide[i] = Vector.ConvertToInt32Native(Vector.Round(Vector.ClampNative(exact, -max, max)));
        }

        for (var i = 0; i < narrow.Length; i++)
            narrow[i] = Vector.Narrow(wide[2 * i], wide[2 * i + 1]);
        for (var i = narrow.Length * Vector<short>.Count; i < codes.Length; i++)
            codes[i] = (short)steps[i];
    }
}
