using SafeBms.SecondMechanism;

namespace SafeBms.UnitTests.Second;

[Verifies("TSR-27")]
internal sealed class LinkDischargeUnitTests
{
    private const int MaxMs = 750;

    [TestCase(500, false)]
    [TestCase(730, false)]
    [TestCase(790, true)]
    [TestCase(1000, true)]
    public void A_link_that_decays_more_slowly_than_the_profile_allows_is_reported(int timeConstantMs, bool slow)
    {
        var check = After(RelayState.Closed);

        var findings = Enumerable.Range(0, 30)
            .Select(cycle => Step(check, (int)(PackMv * Math.Exp(-100.0 * cycle / timeConstantMs)))).ToList();

        Assert.That((findings[0], findings[^1]), Is.EqualTo((Finding.Good, Finding.BadIf(slow))));
    }

    [TestCase(MaxMs, false)]
    [TestCase(MaxMs + 1, true)]
    [TestCase(4 * MaxMs - 1, true)]
    public void Each_fall_replaces_the_last_finding(int timeConstantMs, bool slow) => Assert.That(
        new[] { After(RelayState.Closed), FoundSlow() }.Select(check => Fall(check, timeConstantMs)),
        Is.All.EqualTo(Finding.BadIf(slow)));

    [Test]
    public void A_fall_that_a_source_has_held_up_leaves_the_last_finding()
    {
        Assert.That(Fall(After(RelayState.Closed), 4 * MaxMs).IsBad, Is.False);
        Assert.That(Fall(FoundSlow(), 4 * MaxMs).IsBad);
    }

    [TestCase(RelayState.Open, false)]
    [TestCase(RelayState.SelfTest, false)]
    [TestCase(RelayState.Precharge, false)]
    [TestCase(RelayState.Handover, false)]
    [TestCase(RelayState.Closed, true)]
    [TestCase(RelayState.Stopping, true)]
    [TestCase(RelayState.Fault, false)]
    public void Only_the_fall_after_the_pack_was_connected_is_timed(RelayState before, bool timed) =>
        Assert.That(Fall(After(before), 1000).IsBad, Is.EqualTo(timed));

    [TestCase(RelayState.Open, true)]
    [TestCase(RelayState.SelfTest, true)]
    [TestCase(RelayState.Precharge, false)]
    [TestCase(RelayState.Handover, false)]
    [TestCase(RelayState.Closed, false)]
    [TestCase(RelayState.Stopping, false)]
    [TestCase(RelayState.Fault, true)]
    public void The_timing_goes_on_only_while_the_pack_is_off_the_link(RelayState state, bool timed)
    {
        var check = After(RelayState.Closed);
        Step(check, 18_000);

        Step(check, 12_000, 500, state);

        Assert.That(Step(check, 6000, 500).IsBad, Is.EqualTo(timed));
    }

    // 80 % of the pack is 19 200 mV, and 45 % is 10 800 mV.
    [TestCase(19_200, false)]
    [TestCase(19_199, true)]
    [TestCase(10_801, true)]
    [TestCase(10_800, false)]
    public void The_timing_starts_with_a_sample_between_the_two_thresholds(int first, bool timed)
    {
        var check = After(RelayState.Closed);

        Step(check, first);

        Assert.That(Step(check, 6000, 1000).IsBad, Is.EqualTo(timed));
    }

    [TestCase(10_800, false)]
    [TestCase(10_799, true)]
    public void The_timing_ends_with_the_first_sample_under_the_lower_threshold(int last, bool ended)
    {
        var check = After(RelayState.Closed);

        Step(check, 18_000);

        Assert.That(Step(check, last, 500).IsBad, Is.EqualTo(ended));
    }

    [Test]
    public void The_time_before_the_fall_does_not_count()
    {
        var check = FoundSlow();

        Step(check, PackMv, 60_000);

        Assert.That(Fall(check, MaxMs).IsBad, Is.False);
    }

    [Test]
    public void A_fall_with_a_pause_in_it_is_not_timed()
    {
        var check = After(RelayState.Closed);
        Step(check, 18_000);

        check.Check(Volts(12_000, 0, 0), RelayState.Open, new(400), paused: true);

        Assert.That(Step(check, 6000, 1000).IsBad, Is.False);
    }

    [Test]
    public void Nor_does_the_time_for_which_a_low_link_stands_still()
    {
        var check = After(RelayState.Closed);

        Repeat(4, () => Step(check, 18_000));

        Assert.That(Step(check, 6000, MaxMs).IsBad, Is.False);
    }

    [TestCase(18_000, 14_400, false)]
    [TestCase(18_000, 14_399, true)]
    [TestCase(10_801, 8000, true)]
    [TestCase(10_800, 8000, false)]
    public void The_thresholds_follow_a_link_that_a_load_has_left_low(int closed, int first, bool timed)
    {
        var check = After(RelayState.Closed);
        Step(check, closed, state: RelayState.Closed);

        Step(check, first);

        Assert.That(Step(check, first / 3, 1000).IsBad, Is.EqualTo(timed));
    }

    [Test]
    public void Each_opening_is_timed_once()
    {
        var check = After(RelayState.Closed);
        Fall(check, 500);

        Assert.That(Fall(check, 1000).IsBad, Is.False);
    }

    [Test]
    public void A_pack_voltage_that_jumps_over_a_steady_link_is_no_fall()
    {
        var check = FoundSlow();
        Step(check, 11_000);

        Assert.That(check.Check(Volts(11_000, 0, 0) with { Pack = new(25_000) }, RelayState.Open, Period).IsBad);
    }

    private static LinkDischargeCheck After(RelayState state)
    {
        var check = new LinkDischargeCheck(new(MaxMs), NewRegion());
        Step(check, PackMv, state: state);
        return check;
    }

    /// <summary>Closed again after a slow fall.</summary>
    private static LinkDischargeCheck FoundSlow()
    {
        var check = After(RelayState.Closed);
        Fall(check, 1000);
        Assert.That(Step(check, PackMv, state: RelayState.Closed).IsBad);
        return check;
    }

    /// <summary>The mean of these two samples equals their difference, so the time between them is the time constant.</summary>
    private static Finding Fall(LinkDischargeCheck check, int timeConstantMs)
    {
        Step(check, 18_000);
        return Step(check, 6000, timeConstantMs);
    }

    private static Finding Step(LinkDischargeCheck check, int link, int ms = 100, RelayState state = RelayState.Open) =>
        check.Check(Volts(link, 0, 0), state, new(ms));
}
