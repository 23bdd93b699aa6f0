namespace SafeBms.Tests.Bench.Spice;

/// <summary>The bench's link against ngspice, through a precharge, a closing and an opening.</summary>
[Parallelizable(ParallelScope.All)]
internal sealed class PowerPathSpiceTests
{
    private const double StepS = 0.05, ContactSiemens = 1e6;

    private static readonly (double ForS, Relays Driven)[] Sequence =
    [
        (0.1, Relays.Negative), (0.05, Relays.None), (0.1, Relays.Precharge), (0.7, Relays.Negative | Relays.Precharge),
        (0.1, Relays.All), (0.1, Relays.Mains), (1, Relays.None),
    ];

    [TestCase("ev-96")]
    [TestCase("home-16")]
    public void Without_a_fault(string design) => Compare(design, null, driven => driven);

    [TestCase("link.short", 0.05)]
    [TestCase("link.short", 100)]
    [TestCase("link.capacitance", 400)]
    [TestCase("precharge.drift", 300)]
    [TestCase("precharge.drift", -50)]
    [TestCase("precharge.drift", -99.9)]
    [TestCase("precharge.drift", 1e6)]
    [TestCase("link.bleed-drift", -50)]
    [TestCase("link.bleed-drift", 1e8)]
    public void With_a_faulty_part(string kind, double magnitude) =>
        Compare("ev-96", new(FaultCatalogue.Of(kind), Magnitude: magnitude), driven => driven);

    [Test]
    public void With_a_contact_that_is_welded_or_open(
        [Values(Relays.Positive, Relays.Negative, Relays.Precharge)] Relays relay, [Values] bool welded) =>
        Compare("ev-96", null, driven => welded ? driven | relay : driven & ~relay);

    private static void Compare(string name, Fault? fault, Func<Relays, Relays> conducting)
    {
        var design = Design.Load(name);
        var (state, faults, rng) = (new Region(1 << 14), new ActiveFaults(), new Rng(1));
        var cells = new Cells(design.Plant.Cell, (0, 5), design.Profile.Cells, state);
        cells.Randomise(soc: 0.8, ref rng);
        cells.SetTemperature(25);
        cells.Carry(amperes: 0);
        faults.Restore(fault is { } one ? [one] : []);
        var link = new DcLink(design.Plant.Link, design.Profile.Relays, cells, faults, state);
        Relays[] contacts =
            [.. Sequence.SelectMany(part => Enumerable.Repeat(conducting(part.Driven), (int)Math.Round(part.ForS / StepS)))];

        var expected = Simulate(design, cells, fault, contacts);

        var (volts, amperes) = (0.0, 0.0);
        foreach (var (closed, row) in contacts.Zip(expected))
        {
            link.Switch(closed);
            cells.Carry(link.PackAmperes(demand: 0));
            link.Advance(StepS);
            cells.Carry(link.PackAmperes(demand: 0));
            double[] bench = [link.Volts, link.PositivePoleV, link.NegativePoleV];
            volts = Math.Max(volts, bench.Zip(row, (ours, theirs) => Math.Abs(ours - theirs)).Max());
            amperes = Math.Max(amperes, Math.Abs(cells.Amperes - row[3]) / Math.Max(Math.Abs(row[3]), 1));
        }

        // The bench takes a step's cooling off before it adds the step's heat, so it errs on the hot side by that much.
        var (heatJ, stepJ) = (expected.Max(row => row[4]), design.Profile.Relays.PrechargeCoolingW * StepS);
        TestContext.Out.WriteLine(
            $"Largest difference: {volts:F4} V, {amperes:P3} of the current, {link.MaxPrechargeJ - heatJ:F3} of {heatJ:F1} J");
        Assert.That(volts, Is.LessThan(0.05), "volts");
        Assert.That(amperes, Is.LessThan(0.002), "of the current, or of 1 A");
        Assert.That(link.MaxPrechargeJ, Is.InRange(0.999 * heatJ - 0.01, 1.001 * heatJ + 1.1 * stepJ));
    }

    /// <summary>After each step: the link, both poles, the pack's current, and the heat in the precharge resistor.</summary>
    private static double[][] Simulate(Design design, Cells cells, Fault? fault, Relays[] contacts)
    {
        var (page, netlist) = (new PageValues(design), new Netlist());
        double Factor(FaultKind kind) => fault?.Kind == kind ? 1 + fault.Value.Magnitude / 100 : 1;
        void Switch(string a, string b, double siemens, Func<Relays, bool> closed) => netlist.Switched(a, b, 0, contacts
            .Select((now, step) => (AtS: (step + 1) * StepS, Siemens: closed(now) ? siemens : 0))
            .Where((_, step) => step == 0 || contacts[step] != contacts[step - 1]));

        var (prechargeOhm, dividerOhm) =
            (page["R10 is #"] * Factor(PowerPathFaults.PrechargeDrift), page["(the bench assumes #)"]);
        netlist.Add($"Vpack source 0 PWL(0 0 {StepS / 2} {cells.SourceV})");
        netlist.Resistor("source", "plus", cells.Ohm);
        Switch("plus", "linkplus", ContactSiemens, now => now.HasFlag(Relays.Positive));
        Switch("0", "linkminus", ContactSiemens, now => now.HasFlag(Relays.Negative));
        Switch("plus", "resistor", ContactSiemens, now => now.HasFlag(Relays.Precharge));
        netlist.Resistor("resistor", "linkplus", prechargeOhm);
        netlist.Resistor("linkplus", "0", dividerOhm);
        netlist.Resistor("plus", "linkminus", dividerOhm);
        netlist.Capacitor("linkplus", "linkminus", design.Plant.Link.CapacitanceF * Factor(PowerPathFaults.LinkCapacitance));
        var bleedSiemens = 1 / (design.Plant.Link.BleedOhm * Factor(PowerPathFaults.BleedDrift));
        var delay = (int)Math.Round(design.Plant.Link.BleedDelayS / StepS);
        var branches = design.Plant.Link.BleedBranches;
        int Bleeding(int step) =>
            contacts[step] == (Relays.Negative | Relays.Precharge) ? 0 : Enumerable.Range(1, branches).Count(
                branch => !contacts[Math.Max(step - branch * delay, 0)..(step + 1)].Any(each => each.HasFlag(Relays.Mains)));
        netlist.Switched("linkplus", "linkminus", 0, Enumerable.Range(0, contacts.Length)
            .Where(step => step == 0 || Bleeding(step) != Bleeding(step - 1))
            .Select(step => (AtS: (step + 1) * StepS, Siemens: bleedSiemens * Bleeding(step) / branches)));
        if (fault is { } shorted && shorted.Kind == PowerPathFaults.LinkShort)
            netlist.Resistor("linkplus", "linkminus", shorted.Magnitude);

        // A volt on this farad is a joule in the resistor.
        var coolingW = design.Profile.Relays.PrechargeCoolingW;
        netlist.Add($"Bheat 0 heat I=V(resistor,linkplus)*V(resistor,linkplus)/{prechargeOhm}-{coolingW}*tanh(100*V(heat))");
        netlist.Capacitor("heat", "0", 1);
        return netlist.Run(
            [.. contacts.Select((_, step) => (step + 2) * StepS)],
            ["v(linkplus)-v(linkminus)", "v(linkplus)", "v(plus)-v(linkminus)", "i(Vpack)", "v(heat)"],
            maxStepS: 0.001);
    }
}
