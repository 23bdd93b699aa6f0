using SafeBms.Bench;
using SafeBms.Core;
using SafeBms.Tests.Support;

namespace SafeBms.Tests.Safety;

[Verifies("TSR-5")]
internal sealed class PlaceTests
{
    [TestCase(3, RelayState.Closed)]
    [TestCase(-25, RelayState.Fault)]
    public void A_single_current_sensor_must_read_zero_with_the_relays_open(double offsetA, RelayState state)
    {
        var bench = Rig.Of("mobility-20").Inject(new(Defect.CurrentOffset, Size: offsetA)).Ask(Request.Close).Run(6);

        Assert.That(bench.Status.State, Is.EqualTo(state));
        Assert.That(bench.Status.Diagnoses.Has(Diagnosis.CurrentSensorFaulty), Is.EqualTo(state == RelayState.Fault));
    }

    [Test]
    public void Every_open_sense_wire_is_named([Values(96, 20, 17)] int cells, [Values(0, 0.1)] double afterS)
    {
        var bench = new PackBench(Rig.WithCells(cells), new()).Close().Run(afterS);

        AssertEachIsNamed(bench, cells + 1, Diagnosis.SenseWireOpen, wire => bench.Inject(new(Defect.WireOpen, wire)));
    }

    [Test]
    public void Every_sense_wire_that_comes_and_goes_is_named([Values(0.15, 0.5, 2)] double periodS)
    {
        var bench = Rig.Closed();

        AssertEachIsNamed(bench, 97, Diagnosis.SenseWireOpen, wire =>
            bench.Run(wire * 0.1).Do(new Stimulus.Inject(new(Defect.WireOpen, wire), Flicker: new(Duty: 0.5, periodS))));
    }

    [Test]
    public void Every_cell_over_its_trip_voltage_is_named()
    {
        var bench = Rig.Closed();

        AssertEachIsNamed(bench, 96, Diagnosis.CellOvervoltage, cell => bench.SetCell(cell, 4.26));
    }

    [TestCase(Defect.AdcOffset, 96, Diagnosis.PathsDisagree)]
    [TestCase(Defect.BalanceSwitchStuckOn, 96, Diagnosis.PathsDisagree)]
    [TestCase(Defect.TestLoadOpen, 96, Diagnosis.OpenWireTestFailed)]
    [TestCase(Defect.ChainCorrupt, 6, Diagnosis.ChainChecksum)]
    [TestCase(Defect.ChainBroken, 6, Diagnosis.ChainChecksum)]
    [TestCase(Defect.MonitorCounterStuck, 6, Diagnosis.ChainCounter)]
    [TestCase(Defect.MonitorFalseFlag, 6, Diagnosis.MonitorFault)]
    [TestCase(Defect.ProtectorOutputStuckOn, 6, Diagnosis.ProtectorCutoffTest)]
    [TestCase(Defect.ThermistorShort, 24, Diagnosis.ThermistorFaulty)]
    public void Every_faulty_cell_input_ic_and_sensor_is_named(Defect defect, int count, Diagnosis diagnosis)
    {
        var bench = Rig.Open().Ask(Request.Close);

        AssertEachIsNamed(bench, count, diagnosis, place => bench.Inject(new(defect, place, Size: -40)));
    }

    [TestCase(Defect.RelayWelded, 2, Diagnosis.RelayWelded)]
    [TestCase(Defect.DriverStuckOff, 3, Diagnosis.RelayDriverFaulty)]
    [TestCase(Defect.CoilOpen, 3, Diagnosis.RelayDriverFaulty)]
    [TestCase(Defect.RelayStuckOpen, 2, Diagnosis.RelayStuckOpen)]
    public void Every_faulty_relay_is_named(Defect defect, int count, Diagnosis diagnosis)
    {
        var bench = Rig.Open().Ask(Request.Close);

        AssertEachIsNamed(bench, count, diagnosis, relay => bench.Inject(new(defect, Choice: relay)));
    }

    [TestCase(Defect.RelayBridged, Relay.Positive, Either.PositiveOrPrecharge)]
    [TestCase(Defect.RelayWelded, Relay.Precharge, Either.PositiveOrPrecharge)]
    [TestCase(Defect.RelayBridged, Relay.Negative, (int)Relay.Negative)]
    public void A_weld_that_only_the_voltages_show_is_named_no_closer_than_its_pole(Defect defect, Relay relay, int place)
    {
        var bench = Rig.Open().Ask(Request.Close).Inject(new(defect, Choice: (int)relay));

        Assert.That(bench.RunUntil(Diagnosis.RelayWelded).Firmware.PlaceOf(Diagnosis.RelayWelded), Is.EqualTo(place));
    }

    [TestCase(0, 10_000, 0)]
    [TestCase(1, 10_000, 1)]
    [TestCase(0, -40, Either.CurrentSensor)]
    [TestCase(1, -40, Either.CurrentSensor)]
    public void A_current_sensor_is_named_only_when_it_is_at_a_rail(int sensor, double offsetA, int place)
    {
        var bench = Rig.Closed().Inject(new(Defect.CurrentOffset, sensor, Size: offsetA)).RunUntil(Diagnosis.CurrentSensorFaulty);

        Assert.That(bench.Firmware.PlaceOf(Diagnosis.CurrentSensorFaulty), Is.EqualTo(place));
    }

    private static void AssertEachIsNamed(PackBench bench, int count, Diagnosis diagnosis, Action<int> provoke)
    {
        var sound = bench.Save();
        var misnamed = new List<string>();
        for (var place = 0; place < count; place++)
        {
            bench.Restore(sound);
            provoke(place);
            var named = bench.RunUntil(diagnosis).Run(5).Firmware.PlaceOf(diagnosis);
            if (named != place)
                misnamed.Add($"{place} as {named}");
        }

        Assert.That(misnamed, Is.Empty);
    }
}
