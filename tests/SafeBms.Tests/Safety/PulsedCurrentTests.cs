using SafeBms.Bench;
using SafeBms.Core;
using SafeBms.Designs;
using SafeBms.Tests.Support;

namespace SafeBms.Tests.Safety;

/// <summary>Equipment that ignores the limits in short pulses, between which the cells look sound. The harm adds up.</summary>
[Verifies("TSR-2", "TSR-15", "TSR-19")]
internal sealed class PulsedCurrentTests
{
    private const double PulseS = 0.1;

    [Test]
    public void Pulses_over_the_damage_voltage_are_cut_off([Values(0.5, 3, 50)] double everyS) =>
        IsStopped(new(Soc: 0.93, TemperatureC: 0), amperes: 130, everyS, Hazard.Overcharge, Diagnosis.CellOvervoltage);

    [Test]
    public void Pulses_into_frozen_cells_are_cut_off([Values(0.7, 3)] double everyS) =>
        IsStopped(new(Soc: 0.3, TemperatureC: -20), amperes: 10, everyS, Hazard.Temperature, Diagnosis.ChargedTooCold);

    [Test]
    public void Pulses_under_the_damage_voltage_are_cut_off([Values(0.7, 3)] double everyS) =>
        IsStopped(new(Soc: 0.15, TemperatureC: -25), amperes: -280, everyS, Hazard.DeepDischarge, Diagnosis.CellUndervoltage);

    private static void IsStopped(Start start, double amperes, double everyS, Hazard hazard, Diagnosis cause)
    {
        PackBench Pulsed(Mechanism without)
        {
            var bench = Rig.Closed(start, without);
            for (var pulse = 0; pulse < 120 && bench.World.Link.Connected && !bench.World.Judge.Violated(hazard); pulse++)
            {
                bench.At(bench.Seconds + PulseS, new Stimulus.Force(0));
                bench.Do(new Stimulus.Force(amperes)).Run(everyS);
            }

            return bench;
        }

        var (guarded, unguarded) = (Pulsed(Mechanism.None), Pulsed(Mechanism.First));

        Assert.That(unguarded.World.Judge.Violated(hazard), "The pulses must be harmful.");
        Assert.That((guarded.World.Judge.Violated(hazard), guarded.World.Link.Connected), Is.EqualTo((false, false)));
        Assert.That(guarded.Status.Diagnoses.Has(cause));
    }
}
