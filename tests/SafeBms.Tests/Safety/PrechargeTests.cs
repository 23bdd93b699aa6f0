using SafeBms.Bench;
using SafeBms.Core;
using SafeBms.Tests.Support;

namespace SafeBms.Tests.Safety;

internal sealed class PrechargeTests
{
    [Test]
    public void No_single_voltage_sensor_ends_a_precharge_early([Range(0, 3)] int sensor)
    {
        var bench = Rig.In(RelayState.Precharge);
        var precharging = bench.Save();
        for (var pct = -60; pct <= 150; pct += 5)
        {
            bench.Restore(precharging);
            var (recorder, linkV) = (new Recorder(bench), 0.0);
            recorder.Change += () => linkV = (recorder.Driven & Relays.Positive) == 0 ? bench.World.Link.Volts : linkV;

            bench.Inject(new(Defect.VoltageGain, Choice: sensor, Size: pct)).Run(2);

            if ((recorder.Driven & Relays.Positive) != 0)
                Assert.That(linkV, Is.GreaterThan(0.93 * bench.World.Cells.PackV), $"{pct} %");
        }
    }

    private static readonly int RatingJ = Rig.Ev96.Profile.Relays.PrechargeRatingJ;

    [Test]
    public void The_pack_closes_within_five_seconds_onto_a_charged_link()
    {
        var (slowest, lowest) = (0.0, 1.0);
        for (ulong seed = 1; seed <= 40; seed++)
        {
            var bench = Rig.Open(new(Soc: seed / 41.0, Seed: seed));
            var recorder = new Recorder(bench);
            var (asked, share) = (seed * 0.0026, 0.0);
            recorder.Change += () =>
                share = bench.World.Link.Connected ? share : bench.World.Link.Volts / bench.World.Cells.PackV;
            bench.At(asked, new Stimulus.Ask(Request.Close));

            bench.RunUntil(RelayState.Closed);

            (slowest, lowest) = (Math.Max(slowest, bench.SecondsAt(bench.World.DecidedAt) - asked), Math.Min(lowest, share));
        }

        TestContext.Out.WriteLine($"Worst: {slowest:F2} s, link at {lowest * 100:F1} %");
        Assert.That(slowest, Is.LessThan(5));
        Assert.That(lowest, Is.GreaterThan(0.93));
    }

    [TestCase(Defect.LinkShort, 0.01)]
    [TestCase(Defect.LinkShort, 1000)]
    [TestCase(Defect.LinkCapacitance, 900)]
    public void A_link_that_does_not_rise_is_given_up_and_never_connected(Defect defect, double size)
    {
        var bench = Rig.Open(new(Soc: 1)).Inject(new(defect, Size: size));
        var connected = new Recorder(bench).When(() => bench.World.Link.Connected);

        bench.Ask(Request.Close).Run(120);

        Assert.That(bench.Status.Diagnoses.Each(), Is.EqualTo([Diagnosis.PrechargeTimeout]));
        Assert.That(connected(), Is.NaN);
        Assert.That(bench.World.Link.MostPrechargeJ, Is.InRange(1, RatingJ / 2));
    }

    [Test]
    public void Half_an_hour_of_tries_into_a_short_keeps_the_resistor_within_its_rating([Values] bool reboots)
    {
        var bench = Rig.Open(new(Soc: 1)).Inject(new(Defect.LinkShort, Size: 0.01));

        while (bench.Seconds < 1800)
        {
            bench.Ask(Request.Close).Run(6).Ask(Request.Reset).Run(1);
            if (reboots)
                bench.Do(new Stimulus.PowerCycle()).Run(23);
        }

        Assert.That(bench.World.Link.MostPrechargeJ, Is.InRange(RatingJ / 2, RatingJ));
    }

    [Test]
    public void So_do_ninety_minutes_of_closing_and_opening_as_fast_as_it_goes([Values(-5, 0, 50)] int moreCapacitancePct)
    {
        var bench = Rig.Open(new(Soc: 1)).Inject(new(Defect.LinkCapacitance, Size: moreCapacitancePct));

        while (bench.Seconds < 5400)
            bench.Ask(Request.Close).RunUntil(RelayState.Closed, withinS: 60).Ask(Request.Open).RunUntil(RelayState.Open);

        Assert.That(bench.World.Link.MostPrechargeJ, Is.InRange(1, RatingJ));
    }
}
