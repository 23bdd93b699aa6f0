using SafeBms.FirstMechanism;
using static SafeBms.Core.Diagnosis;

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
        var watch = new Watch().Run(30, new Sample().Reads(4, measure, monitor), connected: true);

        Assert.That((watch.Diagnoses.At(CellUndervoltage), watch.Diagnoses.At(CellDeepDischarged)), Is.EqualTo((low, damaged)));
    }

    [Test]
    public void A_doubted_cell_locks_nothing_out() => Assert.That(
        new Watch { Doubted = new(4, 5) }.Run(30, new Sample().Reads(4, 0), connected: true).Diagnoses.Confirmed.Each(),
        Is.EqualTo([CellUndervoltage]));

    [TestCase(4000, 4000, false)]
    [TestCase(4000, null, true)]
    [TestCase(null, 4000, true)]
    public void It_takes_both_readings_to_clear_the_stop(int? measure, int? monitor, bool stays) => Assert.That(
        new Watch().Run(6, Low, connected: true).Run(30, new Sample().Reads(0, measure, monitor), connected: true).IsStopped,
        Is.EqualTo(stays));

    [TestCase(2500, false)]
    [TestCase(2000, true)]
    public void An_open_pack_may_be_low_but_not_damaged(int millivolts, bool stopped) => Assert.That(
        new Watch().Run(30, new Sample().Reads(0, millivolts), connected: false, milliamps: -9000).IsStopped,
        Is.EqualTo(stopped));

    // The diagnosis takes 6 cycles, and the first of them is the last of the 30 s.
    [TestCase(1000, 305)]
    [TestCase(-1000, 305)]
    [TestCase(-1001, 6)]
    [TestCase(1001, null)]
    public void Once_it_has_closed_a_charger_has_30_s_to_start_and_a_load_has_none(int milliamps, int? cycles)
    {
        var (watch, low) = (new Watch().Run(1, Low, connected: false), Low);

        Assert.That(FirstCycle(() => watch.Run(1, low, connected: true, milliamps).IsStopped), Is.EqualTo(cycles));
    }

    [Test]
    public void A_cell_that_falls_low_in_use_gets_no_grace_though_it_is_being_charged() => Assert.That(
        new Watch().Run(1, Low, connected: false).Run(1, new(), connected: true).Run(6, Low, connected: true, 9000).IsStopped);

    [Test]
    public void A_missing_reading_does_not_end_the_grace() => Assert.That(
        new Watch().Run(1, Low, connected: false).Run(1, new Sample().Reads(0, null), connected: true)
            .Run(30, Low, connected: true).IsStopped,
        Is.False);

    private static Sample Low => new Sample().Reads(0, 2500);

    private sealed class Watch
    {
        private readonly UndervoltageTrip _trip = new(Pack, new(Trip: new(2800), Damage: new(2000)), NewRegion());

        public Debouncer Diagnoses { get; } = new(NewRegion());

        public CellRange Doubted { get; init; }

        public bool IsStopped => Diagnoses.Confirmed.Has(CellUndervoltage);

        public Watch Run(int cycles, Sample sample, bool connected, int milliamps = 0)
        {
            var inputs = AtRest with { Cells = sample, Current = Flowing(milliamps) };
            Repeat(cycles, () => _trip.Check(inputs, connected, Doubted, Diagnoses));
            return this;
        }
    }
}
