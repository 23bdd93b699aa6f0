using SafeBms.FirstMechanism;

namespace SafeBms.UnitTests.First;

[Verifies("TSR-9")]
internal sealed class TestScheduleUnitTests
{
    private static readonly PackProfile AlwaysOn = Pack with { AlwaysOn = new(TestEveryS: 60, WaitS: 10) };

    [TestCase(119_999, 0, false)]
    [TestCase(120_000, 2999, true)]
    [TestCase(120_000, 3000, false)]
    [TestCase(120_000, -3000, false)]
    [TestCase(120_000, null, false)]
    [TestCase(129_999, 3000, false)]
    [TestCase(130_000, 3000, true)]
    public void A_test_falls_due_in_the_next_period_and_waits_a_while_for_quiet(int nowMs, int? milliamps, bool due)
    {
        var schedule = new TestSchedule(AlwaysOn, NewRegion());
        schedule.IsDue(RelayState.SelfTest, AtRest with { Now = new(70_000) });

        Assert.That(
            schedule.IsDue(RelayState.Closed, AtRest with { Now = new(nowMs), Current = Flowing(milliamps) }), Is.EqualTo(due));
    }

    [Test]
    public void Only_a_closed_pack_that_is_always_on_is_due()
    {
        var later = AtRest with { Now = new(600_000) };

        Assert.That(new TestSchedule(AlwaysOn, NewRegion()).IsDue(RelayState.Open, later), Is.False);
        Assert.That(new TestSchedule(Pack, NewRegion()).IsDue(RelayState.Closed, later), Is.False);
    }
}
