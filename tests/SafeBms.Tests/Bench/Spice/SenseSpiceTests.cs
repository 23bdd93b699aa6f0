using SafeBms.Tests.Support;
using static SafeBms.Bench.Plant.SenseFaults;

namespace SafeBms.Tests.Bench.Spice;

/// <summary>The bench's sense network against ngspice, on twelve unequal cells with the service plug in the middle.</summary>
[Parallelizable(ParallelScope.All)]
[Category("Long")]
internal sealed class SenseSpiceTests
{
    private const int Count = 12, Plug = 6, Above = (int)PlugSide.Above;
    private const double OnsetS = 0.001;

    // The fault sets in, each half is loaded and recovers, each half bleeds and recovers.
    private static readonly SenseStep[] Steps =
    [
        new(0.002), new(0.010), new(0.018, TestLoad.OddCells), new(0.022), new(0.040), new(0.0417, TestLoad.EvenCells),
        new(0.050), new(0.060, TestLoad.None, 0, 2, 4, 6, 10), new(0.064), new(0.070, TestLoad.None, 1, 3, 5, 11),
        new(0.078, TestLoad.OddCells, 1, 3, 5, 11), new(0.080, TestLoad.None, 1, 3, 5, 11), new(0.084), new(0.100),
    ];

    private static readonly Fault[][] OnEitherHarness =
    [
        [],
        [new(WireOpen, 3)], [new(WireOpen, 0)], [new(WireOpen, Plug)], [new(WireOpen, Plug, Above)], [new(WireOpen, Count)],
        [new(WireResistance, 3, Magnitude: 8)], [new(WireResistance, 5, Magnitude: 1400)],
        [new(WireResistance, 9, Magnitude: 3e5)],
        [new(WireShort, 2, Magnitude: 5)], [new(WireShort, Plug - 1, Magnitude: 0.01)], [new(WireShort, Plug, Magnitude: 5)],
        [new(FilterOpen, 2, (int)SensePath.Measure)], [new(FilterLeak, 8, (int)SensePath.Measure, 100)],
    ];

    private static readonly Fault[][] OnTwoHarnesses =
    [
        [new(WireShort, 0, Magnitude: 2)], [new(WireShort, 8, Magnitude: 0.01)], [new(WireResistance, Plug, Above, 2e6)],
        [new(MeasuringWireOpen, 3)], [new(MeasuringWireOpen, 8)], [new(MeasuringWireOpen, 0)], [new(MeasuringWireOpen, Plug)],
        [new(MeasuringWireOpen, Plug, Above)], [new(MeasuringWireOpen, Count)], [new(MeasuringWireResistance, 4, Magnitude: 1e5)],
        [new(MeasuringWireShort, 3, Magnitude: 5)], [new(MeasuringWireShort, Plug - 1, Magnitude: 0.1)],
        .. Enum.GetValues<CrossedWires>().Select(ends => new Fault[] { new(HarnessShort, 2, (int)ends, 1) }),
        [new(HarnessShort, Plug, (int)CrossedWires.UpperLower, 5)],
        [new(HarnessShort, Count - 1, (int)CrossedWires.LowerUpper, 5)],
        [new(FilterOpen, 3, (int)SensePath.Monitor)], [new(FilterOpen, 3, (int)SensePath.Protector)],
        [new(FilterOpen, Plug - 1, (int)SensePath.Protector)], [new(FilterDrift, 3, (int)SensePath.Monitor, 100)],
        [new(FilterDrift, 8, (int)SensePath.Measure, 1e5)], [new(FilterDrift, Count - 1, (int)SensePath.Protector, -50)],
        [new(FilterLeak, 3, (int)SensePath.Monitor, 1000)], [new(FilterLeak, 0, (int)SensePath.Protector, 3e4)],
        [new(BalanceSwitchStuckOn, 2)], [new(TestLoadOpen, 2)], [new(TestLoadStuckOn, Plug)],

        // Pairs, of which the first three show parts that alone change no reading.
        [new(BiasOpen, 2), new(MeasuringWireOpen, 3)], [new(BiasDrift, 2, Magnitude: -50), new(MeasuringWireOpen, 2)],
        [new(HarnessShort, 2, (int)CrossedWires.UpperUpper, 100), new(WireOpen, 3)],
        [new(WireOpen, 3), new(WireOpen, 4)], [new(WireOpen, 2), new(MeasuringWireOpen, 9)],
        [new(WireOpen, 3), new(WireResistance, 9, Magnitude: 3e5)], [new(WireOpen, 3), new(BalanceSwitchStuckOn, 3)],
    ];

    private static IEnumerable<TestCaseData> Cases =>
        OnEitherHarness.Select(faults => Case("ev-96", 1, faults))
            .Concat(OnEitherHarness.Concat(OnTwoHarnesses).Select(faults => Case("ev-96", 2, faults)))
            .Concat([Case("hev-48", 2, [new(WireOpen, 3), new(MeasuringWireOpen, 9)])]);

    [Test]
    public void Each_kind_of_wiring_fault_has_a_case() => Assert.That(
        OnEitherHarness.Concat(OnTwoHarnesses).SelectMany(faults => faults).Select(fault => fault.Kind).Distinct(),
        Is.EquivalentTo(FaultCatalogue.DeclaredIn(typeof(SenseFaults))));

    [TestCaseSource(nameof(Cases))]
    public void The_pins_and_the_drain_agree(string name, int harnesses, Fault[] faults)
    {
        var design = Design.Load(name).With(profile => profile with
        {
            Cells = Count,
            Monitors = new(profile.Monitors.Chip, [3, 3, 3, 3], Plug) { HasMeasuringHarness = harnesses == 2 },
        });
        var (state, present, rng) = (new Region(1 << 14), new ActiveFaults(), new Rng(1));
        var cells = new Cells(design.Plant.Cell with { Spread = new(0, 0, 0) }, (0, 5), Count, state);
        cells.Randomise(soc: 0.5, ref rng);
        for (var cell = 0; cell < Count; cell++)
            cells.SetSoc(cell, rng.Between(0.1, 1));
        cells.Carry(amperes: 0);
        var expected = new SenseNetlist(design, cells.Volts.ToArray()).Run(faults, OnsetS, Steps);

        var wiring = new SenseWiring(design.Profile, cells, present, state);
        wiring.Advance(Micros.Of(OnsetS));
        present.Restore(faults);
        var (volts, now) = (new List<(double Gap, string Where)>(), Micros.Of(OnsetS));
        foreach (var (step, row) in Steps.Zip(expected))
        {
            volts.AddRange(Play(wiring, step, now).Select(pin => (
                Math.Abs(pin.Volts - row[3 * pin.Cell + (int)pin.Path]), $"{pin} at {step.UntilS} s")));
            now = Micros.Of(step.UntilS);
        }

        // The bench drains only what goes beyond a fault-free board's 7 µA.
        var before = Enumerable.Range(0, Count).Select(cells.SocOf).ToList();
        var capacityAh = design.Plant.Cell.CapacityAh;
        wiring.DrainCells(seconds: 3600);
        var amperes = before.Select((soc, cell) => (soc - cells.SocOf(cell)) * capacityAh).ToList();

        TestContext.Out.WriteLine($"Largest difference: {volts.Max().Gap * 1000:F2} mV, {volts.Max().Where}");
        Assert.That(volts.Max().Gap, Is.LessThan(0.002), volts.Max().Where);
        foreach (var (bench, spice) in amperes.Zip(expected[^1][(3 * Count)..]))
            Assert.That(bench, Is.EqualTo(spice).Within(10e-6 + 0.001 * spice));
    }

    private static TestCaseData Case(string design, int harnesses, Fault[] faults) => new TestCaseData(design, harnesses, faults)
        .SetArgDisplayNames([design, $"{harnesses}", .. faults.Select(FaultText.Of)]);

    private static IEnumerable<(SensePath Path, int Cell, float Volts)> Play(SenseWiring wiring, SenseStep step, long from)
    {
        var (until, pins) = (Micros.Of(step.UntilS), new float[Count]);
        wiring.Switch(step.Bleeding.Aggregate(default(CellSet), (set, cell) => set.With(cell)), from);
        if (step.Load == TestLoad.None)
            wiring.Advance(until);
        else
            wiring.StartConversion(step.Load, from, until - from);

        float[] shares = [.. Enumerable.Range(0, Count).Select(cell => step.Bleeding.Contains(cell) ? 1f : 0)];
        foreach (var path in Enum.GetValues<SensePath>())
        {
            wiring.Read(path, step.Load, pins, shares);
            for (var cell = 0; cell < Count; cell++)
                yield return (path, cell, pins[cell]);
        }
    }
}
