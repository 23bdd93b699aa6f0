namespace SafeBms.Bench;

/// <summary>Which cells carry the open-wire test's load: bit 0 for the even cell numbers, bit 1 for the odd.</summary>
[Flags]
internal enum TestLoad
{
    None = 0,
    EvenCells = 1,
    OddCells = 2,
}

/// <summary>
/// From the cells to the pins. All three paths share the sense wires. The measuring path and the protector each have
/// one filter resistor for each wire; the monitor path has two for each cell, which are also its bleed resistors.
/// The filters settle within a conversion, so the network is solved as resistors, and only around a fault.
/// </summary>
internal sealed class SenseWiring(Cells cells, ActiveFaults faults)
{
    private const double WireOhm = 0.2, InputOhm = 2.2e6, SwitchOhm = 2;

    // With the two bleed resistors, this leaves a sound input nine tenths of its reading.
    private const double TestLoadOhm = 540;

    // Two taps away from a fault, its effect is far under one converter step.
    private const int Reach = 2;

    private static readonly double[] FilterOhm = [200, 30, 1000];

    /// <summary>The voltage at each cell's pins of one path.</summary>
    public void Read(SensePath path, TestLoad load, Span<float> volts)
    {
        cells.Volts.CopyTo(volts);
        if (path == SensePath.Monitor && load != TestLoad.None)
        {
            var kept = (float)(TestLoadOhm / (TestLoadOhm + 2 * FilterOhm[(int)path]));
            var stride = load == (TestLoad.EvenCells | TestLoad.OddCells) ? 1 : 2;
            for (var cell = IsLoaded(0, load) ? 0 : 1; cell < cells.Count; cell += stride)
                volts[cell] *= kept;
        }

        var (first, end) = FaultyStretch();
        if (first >= end)
            return;

        var stretch = volts[first..end];
        cells.Volts[first..end].CopyTo(stretch);
        ThroughWires(stretch, first, load);
        if (path == SensePath.Monitor)
            ThroughBleedResistors(stretch, first, load);
        else
            ThroughFilters(stretch, first, path);
    }

    /// <summary>Takes from each cell what its leaks and a stuck bleed switch draw.</summary>
    public void DrainCells(double seconds)
    {
        var (first, end) = FaultyStretch();
        for (var cell = first; cell < end; cell++)
        {
            var siemens = LeakSiemens(cell, TestLoad.None) + BridgeSiemens(cell);
            cells.Drain(cell, cells.Volts[cell] * siemens / (1 + 2 * WireOhm * siemens) * seconds);
        }
    }

    public (int First, int End) FaultyStretch()
    {
        var (first, end) = (int.MaxValue, 0);
        foreach (ref readonly var fault in faults.All)
        {
            if (fault.Kind <= Defect.TestLoadStuckOn)
                (first, end) = (Math.Min(first, fault.Place - Reach), Math.Max(end, fault.Place + Reach + 1));
        }

        return (Math.Max(first, 0), Math.Min(end, cells.Count));
    }

    // Index 0 is cell number 1.
    private static bool IsLoaded(int cell, TestLoad load) =>
        (load & (cell % 2 == 0 ? TestLoad.OddCells : TestLoad.EvenCells)) != 0;

    private void ThroughWires(Span<float> volts, int first, TestLoad load)
    {
        Span<double> taps = stackalloc double[volts.Length + 1];
        Span<double> loads = stackalloc double[volts.Length];
        for (var i = 0; i < taps.Length; i++)
            taps[i] = faults.Has(Defect.WireOpen, first + i)
                ? 0
                : 1 / (WireOhm + faults.SizeOf(Defect.WireResistance, first + i));
        for (var i = 0; i < loads.Length; i++)
            loads[i] = 2 / InputOhm + LeakSiemens(first + i, load) + BridgeSiemens(first + i);
        Ladder.Solve(volts, taps, loads);
    }

    // A cell's filter resistor is the one at its upper wire.
    private void ThroughFilters(Span<float> volts, int first, SensePath path)
    {
        Span<double> taps = stackalloc double[volts.Length + 1];
        Span<double> loads = stackalloc double[volts.Length];
        taps[0] = 1 / FilterOhm[(int)path];
        for (var i = 0; i < loads.Length; i++)
        {
            taps[i + 1] = faults.Has(Defect.FilterOpen, first + i, (int)path) ? 0 : 1 / UpperResistorOhm(first + i, path);
            loads[i] = 1 / InputOhm + ShuntSiemens(first + i, path, TestLoad.None);
        }

        // Only the stack's own ends have a resistor that carries a whole input current.
        if (first > 0)
            taps[0] = 1 / WireOhm;
        if (first + volts.Length < cells.Count)
            taps[^1] = 1 / WireOhm;
        Ladder.Solve(volts, taps, loads);
    }

    private void ThroughBleedResistors(Span<float> volts, int first, TestLoad load)
    {
        for (var i = 0; i < volts.Length; i++)
        {
            var cell = first + i;
            var open = faults.Has(Defect.FilterOpen, cell, (int)SensePath.Monitor);
            volts[i] *= open
                ? 0
                : (float)(1 / (1 + SeriesOhm(cell, SensePath.Monitor) * ShuntSiemens(cell, SensePath.Monitor, load)));
        }
    }

    /// <summary>What the board draws from a cell's two wires, beyond the inputs' own resistance.</summary>
    private double LeakSiemens(int cell, TestLoad load)
    {
        var sum = 0.0;
        for (var path = SensePath.Measure; path <= SensePath.Protector; path++)
        {
            var shunt = ShuntSiemens(cell, path, load);
            if (shunt > 0 && !faults.Has(Defect.FilterOpen, cell, (int)path))
                sum += 1 / (1 / shunt + SeriesOhm(cell, path));
        }

        return sum;
    }

    private double BridgeSiemens(int cell) => faults.Has(Defect.WireShort, cell) ? 1 / faults.SizeOf(Defect.WireShort, cell) : 0;

    private double ShuntSiemens(int cell, SensePath path, TestLoad load)
    {
        var leak = faults.Has(Defect.FilterLeak, cell, (int)path) ? 1 / faults.SizeOf(Defect.FilterLeak, cell, (int)path) : 0;
        if (path != SensePath.Monitor)
            return leak;

        var loaded = (IsLoaded(cell, load) && !faults.Has(Defect.TestLoadOpen, cell)) || faults.Has(Defect.TestLoadStuckOn, cell);
        return leak + (loaded ? 1 / TestLoadOhm : 0) + (faults.Has(Defect.BalanceSwitchStuckOn, cell) ? 1 / SwitchOhm : 0);
    }

    private double SeriesOhm(int cell, SensePath path) => FilterOhm[(int)path] + UpperResistorOhm(cell, path);

    private double UpperResistorOhm(int cell, SensePath path) =>
        FilterOhm[(int)path] * faults.FactorOf(Defect.FilterDrift, cell, (int)path);
}
