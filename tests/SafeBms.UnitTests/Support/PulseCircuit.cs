namespace SafeBms.UnitTests.Support;

/// <summary>The insulation monitor's circuit with exact parts and no noise, stepped by Euler's backward method.</summary>
internal sealed class PulseCircuit
{
    private const double StepS = 0.002, ShapingS = 0.1;

    private double _halfShapedV, _pulseV, _capacitorsV, _packV;

    public static InsulationProfile Nominal { get; } =
        new(PulseV: 24, ResistorOhm: 150_000, CapacitorNf: 10_000, TestOhm: 220_000, RangeV: 50);

    public double LeakOhm { get; set; } = 1e6;

    public double TestOhm { get; set; } = Nominal.TestOhm;

    public double PulseV { get; set; } = Nominal.PulseV;

    public double CouplingF { get; set; } = Nominal.CapacitorNf * 1e-9 / InsulationProfile.Capacitors;

    public double ChassisF { get; set; } = 200e-9;

    public void Run(ShockOutputs outputs, int ms)
    {
        var (loop, leak) = (1.0 / Nominal.ResistorOhm, 1 / LeakOhm + (outputs.InsulationTest ? 1 / TestOhm : 0));
        for (var step = 0; step < ms / 2; step++)
        {
            _halfShapedV += ((outputs.Pulse ? PulseV : -PulseV) - _halfShapedV) * StepS / ShapingS;
            _pulseV += (_halfShapedV - _pulseV) * StepS / ShapingS;
            _packV = (_packV * ChassisF / StepS + (_pulseV - _capacitorsV) * loop) / (ChassisF / StepS + loop + leak);
            _capacitorsV += (_pulseV - _capacitorsV - _packV) * loop * StepS / CouplingF;
        }
    }

    public InsulationSample Read(Instant now, int packCounts) =>
        new(now, Counts(_pulseV - _capacitorsV - _packV), Counts(_capacitorsV + _packV), packCounts);

    private static int Counts(double volts) => (int)Math.Round((1 + volts / Nominal.RangeV) * AnalogScale.Full / 2);
}
