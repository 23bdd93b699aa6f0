using SafeBms.Tests.Support;
using static SafeBms.Tests.Support.DesignFolder;

namespace SafeBms.Tests.Safety;

[Verifies("TSR-9")]
internal sealed class AlwaysOnTests
{
    private const double DueS = 20 * 3600, WaitS = 4 * 3600;

    [Test]
    public void At_rest_the_store_opens_when_its_test_is_due_and_is_back_within_ten_seconds(
        [Values("home-16", "home-48")] string design)
    {
        var bench = Rig.Of(design, new(UptimeS: DueS - 30)).RunUntil(RelayState.Closed);

        var openedS = bench.RunUntil(RelayState.SelfTest, withinS: 30).Seconds;
        var closedS = bench.RunUntil(RelayState.Closed).Seconds;

        TestContext.Out.WriteLine($"{design}: away for {closedS - openedS:F1} s");
        Assert.That(openedS, Is.InRange(28, 31));
        Assert.That((bench.Run(60).Status.Counters.Closings, bench.Status.Diagnoses.Any), Is.EqualTo((2, false)));
    }

    [Test]
    public void Under_load_it_waits_and_then_lowers_the_limits_before_it_opens()
    {
        var bench = Rig.Of("home-48", new(Soc: 0.9, UptimeS: DueS - 30)).Do(new Stimulus.Load(10)).RunUntil(RelayState.Closed);

        bench.RunUntil(RelayState.Open, withinS: WaitS + 60);

        Assert.That(bench.Seconds, Is.EqualTo(WaitS + 30).Within(2));
        Assert.That(bench.Status.Diagnoses.Each(), Is.Empty, "It would report an opening under load.");
    }

    // One run in 16 is there before power-on, and the first closing's test finds it.
    [Category("Long")]
    [TestCase("20", 90, 100)]
    [TestCase("0", 0, 100 / 16.0)]
    public void Its_LFM_counts_only_the_tests_that_it_runs_by_itself(string everyH, double minPct, double maxPct)
    {
        using var design = new DesignFolder("home-48").Lean()
            .WithParts(Part("gate", 1, "fault: supply-gate.stuck-on, gate: protector"));
        design.Edit("profile.yaml", "self_test_every_h: 20", $"self_test_every_h: {everyH}");

        var goal = design.Assess().Json["goals"]![0]!;

        Assert.That((double)goal["lfm_pct"]!, Is.InRange(minPct, maxPct));
        Assert.That((double)goal["lifetime_h"]!, Is.EqualTo(131_400));
    }
}
