using SafeBms.FirstMechanism;

namespace SafeBms.UnitTests.First;

[Verifies("TSR-17")]
internal sealed class OvercurrentUnitTests
{
    [TestCase(99_999, 99_999, null)]
    [TestCase(100_000, 0, 100)]
    [TestCase(0, -100_000, 100)]
    [TestCase(null, 300_000, 10)]
    [TestCase(300_000, null, 10)]
    [TestCase(null, 0, null)]
    public void The_sensor_that_reads_more_trips_at_the_time_on_the_curve(int? first, int? second, int? cycles)
    {
        var trip = Trip();

        Assert.That(FirstCycle(() => trip.Check(Flowing(first, second), Period).IsBad), Is.EqualTo(cycles));
    }

    [TestCase(899, false)]
    [TestCase(900, true)]
    public void A_first_sample_counts_as_one_period_however_late_it_is(int thenMs, bool trips)
    {
        var trip = Trip();

        Assert.That(trip.Check(Flowing(300_000), new(5000)), Is.EqualTo(Finding.Good));
        Assert.That(trip.Check(Flowing(300_000), new(thenMs)).IsBad, Is.EqualTo(trips));
    }

    [TestCase(12_000, 1)]
    [TestCase(60_000, 5)]
    [TestCase(600_000, 10)]
    public void The_allowance_comes_back_in_two_minutes_and_does_not_grow_past_the_whole(int restMs, int cycles)
    {
        var trip = Trip();
        Repeat(30, () => trip.Check(Flowing(300_000), Period));

        Assert.That(trip.Check(Flowing(0), new(restMs)), Is.EqualTo(Finding.Good));
        Assert.That(FirstCycle(() => trip.Check(Flowing(300_000), Period).IsBad), Is.EqualTo(cycles));
    }

    [Test]
    public void Beyond_both_sensors_range_the_fuse_has_its_time_first()
    {
        var trip = Trip();
        Repeat(15, () => trip.Check(Flowing(null), Period));

        Assert.That(trip.Check(Flowing(300_000), Period).IsBad);
        Assert.That(FirstCycle(() => trip.Check(Flowing(null), Period).IsBad), Is.EqualTo(21));
    }

    [TestCase(Relays.All, Relays.Mains, null)]
    [TestCase(Relays.All, Relays.Negative, Relay.Positive)]
    [TestCase(Relays.All, Relays.Positive, Relay.Negative)]
    [TestCase(Relays.All, Relays.None, Relay.Positive)]
    [TestCase(Relays.None, Relays.None, null)]
    public void A_main_contact_that_parts_with_its_supply_on_is_named(Relays supplied, Relays closed, Relay? parted) =>
        Assert.That(CurrentPathCheck.Contacts(new(supplied, default, closed)), Is.EqualTo(BadAt((int?)parted)));

    // 80 % of the pack is 19,200 mV.
    [TestCase(Relays.Mains, 19_199, 19_199, true)]
    [TestCase(Relays.Mains, 19_200, 0, false)]
    [TestCase(Relays.Mains, 0, 19_200, false)]
    [TestCase(Relays.Negative, 0, 0, false)]
    public void The_fuse_has_blown_when_both_sensors_see_the_link_fall_behind_closed_contacts(
        Relays closed, int link, int pole, bool blown) =>
        Assert.That(
            CurrentPathCheck.FuseHasBlown(new(Relays.All, default, closed), Volts(link, pole, PackMv)), Is.EqualTo(blown));

    private static OvercurrentTrip Trip() => new(new(new([(100, 10_000), (300, 1000)]), FuseTime: new(2000)), NewRegion());
}
