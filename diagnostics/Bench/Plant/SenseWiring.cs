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
internal sealed class SenseWiring(Cells cells, ActiveFaults faults, double bleedOhm = SenseWiring.UsualBleedOhm)
{
    public const double UsualBleedOhm = 62;

    private const double WireOhm = 0.2, InputOhm = 2.2e6, SwitchOhm = 2;

    // With the two bleed resistors, this leaves a sound input nine tenths of its reading.
    private const double TestLoadOhm = 540;

    // Two taps away from a fault, its effect is far under one converter step.
    private const int Reach = 2;

    private readonly double[] _filterOhm = [200, (bleedOhm - SwitchOhm) / 2, 1000];

    /// <summary>The factor by which two bleeding neighbours lift a cell's inputs, through sound wires.</summary>
    public double MostLiftByBleeding => 1 + 2 * WireOhm / bleedOhm;

    /// <summary>The voltage at each cell's pins of one path.</summary>
    /// <param name="path">Whose pins.</param>
    /// <param name="load">The open-wire test's.</param>
    /// <param name="volts">Takes the result.</param>
    /// <param name="bleeding">The share of its bleed current that each cell draws; empty if none does.</param>
    public void Read(SensePath path, TestLoad load, Span<float> volts, ReadOnlySpan<float> bleeding = default)
    {
        cells.Volts.CopyTo(volts);
        if (!bleeding.IsEmpty)
            BleedThroughSoundWires(volts, bleeding, path);
        if (path == SensePath.Monitor && load != TestLoad.None)
        {
            var kept = (float)(TestLoadOhm / (TestLoadOhm + 2 * _filterOhm[(int)path]));
            var stride = load == (TestLoad.EvenCells | TestLoad.OddCells) ? 1 : 2;
            for (var cell = IsLoaded(0, load) ? 0 : 1; cell < cells.Count; cell += stride)
                volts[cell] *= kept;
        }

        var (first, end) = FaultyStretch();
        if (first >= end)
            return;

        var stretch = volts[first..end];
        cells.Volts[first..end].CopyTo(stretch);
        ThroughWires(stretch, first, load, bleeding);
        if (path == SensePath.Monitor)
            ThroughBleedResistors(stretch, first, load, bleeding);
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

    /// <summary>What flows while the cell's switch is closed and its neighbours' are open.</summary>
    public double BleedAmperes(int cell) => faults.Has(Defect.WireOpen, cell) || faults.Has(Defect.WireOpen, cell + 1)
        ? 0
        : cells.Volts[cell] * BleedSiemens(cell) / (1 + (LeadOhm(cell) + LeadOhm(cell + 1)) * BleedSiemens(cell));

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

    private void BleedThroughSoundWires(Span<float> volts, ReadOnlySpan<float> bleeding, SensePath path)
    {
        var (below, perVolt) = (0f, (float)(WireOhm / (bleedOhm + 2 * WireOhm)));
        var sources = cells.Volts;
        for (var cell = 0; cell < sources.Length; cell++)
        {
            var drop = sources[cell] * bleeding[cell] * perVolt;
            var above = cell + 1 < sources.Length ? sources[cell + 1] * bleeding[cell + 1] * perVolt : 0;
            volts[cell] += below - 2 * drop + above;
            if (path == SensePath.Monitor)
                volts[cell] *= LeftBySwitch(bleeding[cell]);
            below = drop;
        }
    }

    private float LeftBySwitch(float share) => 1 - share * (float)(1 - SwitchOhm / bleedOhm);

    private double LeadOhm(int wire) => WireOhm + faults.SizeOf(Defect.WireResistance, wire);

    // A switch that is stuck closed counts among the leaks.
    private double BleedSiemens(int cell) =>
        faults.Has(Defect.FilterOpen, cell, (int)SensePath.Monitor) || faults.Has(Defect.BalanceSwitchStuckOn, cell)
            ? 0
            : 1 / (SwitchOhm + SeriesOhm(cell, SensePath.Monitor));

    private void ThroughWires(Span<float> volts, int first, TestLoad load, ReadOnlySpan<float> bleeding)
    {
        Span<double> taps = stackalloc double[volts.Length + 1];
        Span<double> loads = stackalloc double[volts.Length];
        for (var i = 0; i < taps.Length; i++)
            taps[i] = faults.Has(Defect.WireOpen, first + i) ? 0 : 1 / LeadOhm(first + i);
        for (var i = 0; i < loads.Length; i++)
            loads[i] = 2 / InputOhm + LeakSiemens(first + i, load) + BridgeSiemens(first + i);
        for (var i = 0; i < loads.Length && !bleeding.IsEmpty; i++)
            loads[i] += bleeding[first + i] * BleedSiemens(first + i);
        Ladder.Solve(volts, taps, loads);
    }

    // A cell's filter resistor is the one at its upper wire.
    private void ThroughFilters(Span<float> volts, int first, SensePath path)
    {
        Span<double> taps = stackalloc double[volts.Length + 1];
        Span<double> loads = stackalloc double[volts.Length];
        taps[0] = 1 / _filterOhm[(int)path];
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

    private void ThroughBleedResistors(Span<float> volts, int first, TestLoad load, ReadOnlySpan<float> bleeding)
    {
        for (var i = 0; i < volts.Length; i++)
        {
            var cell = first + i;
            var open = faults.Has(Defect.FilterOpen, cell, (int)SensePath.Monitor);
            volts[i] *= open
                ? 0
                : (float)(1 / (1 + SeriesOhm(cell, SensePath.Monitor) * ShuntSiemens(cell, SensePath.Monitor, load)));
            if (!bleeding.IsEmpty)
                volts[i] *= LeftBySwitch(bleeding[cell]);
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

    private double SeriesOhm(int cell, SensePath path) => _filterOhm[(int)path] + UpperResistorOhm(cell, path);

    private double UpperResistorOhm(int cell, SensePath path) =>
        _filterOhm[(int)path] * faults.FactorOf(Defect.FilterDrift, cell, (int)path);
}
