namespace SafeBms.UnitTests.First;

[Verifies("TSR-19")]
internal sealed class UndervoltageUnitTests
{
    // With the readings' accuracy, the trip is at 2810 mV and the damage at 2010 mV.
    [TestCase(2810, 2810, null, null)]
    [TestCase(2809, 2810, 4, null)]
    [TestCase(2810, 2809, 4, null)]
    [TestCase(2809, null, 4, null)]
    [TestCase(null, 2809, 4, null)]
    [TestCase(2810, null, null, null)]
    [TestCase(null, 2810, null, null)]
    [TestCase(null, null, null, null)]
    [TestCase(2009, 2009, 4, 4)]
    [TestCase(2009, 2010, 4, null)]
    [TestCase(2010, 2009, 4, null)]
    [TestCase(2009, null, 4, null)]
    [TestCase(null, 2009, 4, null)]
    public void Either_path_stops_the_pack_and_it_takes_both_to_lock_it_out(int? measure, int? monitor, int? low, int? damaged)
    {
        var channels = New().Run(30, Closed(new Sample().Reads(4, measure, monitor)));

        Assert.That((channels.Trips.Undervoltage.At(), channels.Trips.DeepDischarge.At()), Is.EqualTo((low, damaged)));
    }

    [Test]
    public void Three_seconds_under_the_damage_voltage_lock_out_and_trip_in_any_cell_however_they_are_spread(
        [Range(0, 5)] int cell)
    {
        var (channels, dead) = (New(), Open(new Sample().Reads(cell, 1900)));

        Assert.That(FirstCycle(() => channels.Run(1, Open(new())).Run(1, dead).Trips.DeepDischarge.Confirmed), Is.EqualTo(30));
        Assert.That((channels.Trips.DeepDischarge.At(), channels.Last.Trip), Is.EqualTo((cell, true)));
    }

    [Test]
    public void A_cell_that_only_one_path_shows_lowest_does_not_hide_one_that_both_show_damaged([Values] bool measure) =>
        Assert.That(
            New().Run(30, Closed(new Sample().Reads(4, 1900).Reads(1, measure ? 0 : 4000, measure ? 4000 : 0))).Trips
                .DeepDischarge.At(),
            Is.EqualTo(4));

    [TestCase(3, 4, 4)]
    [TestCase(4, 5, null)]
    [TestCase(5, 6, 4)]
    public void An_implausible_cell_locks_nothing_out(int first, int end, int? damaged)
    {
        var trips = new Channels(Guarded) { Implausible = new(first, end) }.Run(30, Closed(new Sample().Reads(4, 0))).Trips;

        Assert.That((trips.Undervoltage.At(), trips.DeepDischarge.At()), Is.EqualTo((4, damaged)));
    }

    [TestCase(4000, 4000, false)]
    [TestCase(4000, null, true)]
    [TestCase(null, 4000, true)]
    public void It_takes_both_readings_to_clear_the_stop(int? measure, int? monitor, bool stays) => Assert.That(
        IsStopped(New().Run(6, Closed(Low)).Run(2, Closed(new Sample().Reads(0, measure, monitor)))), Is.EqualTo(stays));

    [TestCase(2500, false)]
    [TestCase(2000, true)]
    public void An_open_pack_may_be_low_but_not_damaged(int millivolts, bool stopped) => Assert.That(
        IsStopped(New().Run(6, Closed(Low)).Run(30, Open(new Sample().Reads(0, millivolts).Reads(1, null)))),
        Is.EqualTo(stopped));

    // The diagnosis takes 6 cycles, and the first of them is the last of the 30 s.
    [TestCase(900, 305)]
    [TestCase(-900, 305)]
    [TestCase(-1100, 6)]
    [TestCase(1100, null)]
    public void Once_it_has_closed_a_charger_has_30_s_to_start_and_a_load_has_none(int milliamps, int? cycles) => Assert.That(
        New().Run(1, Open(Low)).CyclesTo(trips => trips.Undervoltage, Closed(Low, milliamps)), Is.EqualTo(cycles));

    [TestCase(2700, 100, null)]
    [TestCase(2496, 100, null)]
    [TestCase(2495, 100, 305)]
    [TestCase(2495, 1100, null)]
    [TestCase(2500, -1100, 6)]
    public void An_unattended_pack_waits_until_its_lowest_cell_has_fallen(int millivolts, int milliamps, int? cycles) =>
        Assert.That(
            new Channels(Guarded with { AlwaysOn = new(TestEveryS: 60, WaitS: 10) }).Run(1, Open(Low))
                .CyclesTo(trips => trips.Undervoltage, Closed(new Sample().Reads(0, millivolts), milliamps)),
            Is.EqualTo(cycles));

    [Test]
    public void A_pulse_of_charge_wins_back_only_its_own_length() => Assert.That(
        New().Run(1, Open(Low)).Run(200, Closed(Low)).Run(3, Closed(Low, 9100))
            .CyclesTo(trips => trips.Undervoltage, Closed(Low)),
        Is.EqualTo(108));

    [Test]
    public void A_load_adds_up_over_closings()
    {
        var channels = New();

        Assert.That(FirstCycle(() => IsStopped(channels.Run(100, Open(Low)).Run(1, Closed(Low, -1100)))), Is.EqualTo(6));
    }

    [Test]
    public void One_path_under_the_damage_voltage_ends_the_grace() =>
        Assert.That(IsStopped(New().Run(1, Open(Low)).Run(6, Closed(new Sample().Reads(0, 2500, 2009)))));

    [Test]
    public void A_cell_that_falls_low_in_use_gets_no_grace_though_it_is_being_charged() =>
        Assert.That(IsStopped(New().Run(1, Open(Low)).Run(1, Closed(new())).Run(6, Closed(Low, 9100))));

    [Test]
    public void A_missing_reading_does_not_end_the_grace() => Assert.That(
        IsStopped(New().Run(1, Open(Low)).Run(1, Closed(new Sample().Reads(0, null))).Run(30, Closed(Low))), Is.False);

    private static Sample Low => new Sample().Reads(0, 2500);

    private static Channels New() => new(Guarded);

    private static bool IsStopped(Channels channels) => channels.Trips.Undervoltage.Confirmed;

    private static Inputs Closed(Sample cells, int milliamps = 100) => Connected(milliamps) with { Cells = cells };

    private static Inputs Open(Sample cells) => Closed(cells, -9100) with { Feedback = default };
}
