using SafeBms.Drivers;
using SafeBms.Tests.Support;

namespace SafeBms.Tests.Designs;

internal sealed class ProfileWarningTests
{
    [TestCase("current_tolerance_a: 12", "current_tolerance_a: 0.1", "good sensors may differ")]
    [TestCase("contactor_close_ms: 25", "contactor_close_ms: 900", "may never close")]
    [TestCase("[25, 3], [45, 2]", "[25, 1], [45, 1]", "overshoots full_v")]
    [TestCase("charger_max_a: 200", "charger_max_a: 1", "only for a charger that weak")]
    [TestCase("path_tolerance_mv: 20", "path_tolerance_mv: 500", "the 150 mV from full_v to damage_v")]
    [TestCase("current_tolerance_a: 12", "current_tolerance_a: 390", "a dead sensor passes")]
    [TestCase("open_below_a: 5", "open_below_a: 400", "does not wait for the charger")]
    [TestCase("stop_timeout_ms: 3000", "stop_timeout_ms: 3500", "up to 5.32 s in all, but SG4's")]
    [TestCase("link_bleed_delay_ms: 200", "link_bleed_delay_ms: 2000", "SG5's FTTI is 5 s; lower plant.link_bleed_ohm")]
    [TestCase("time_constant_ms: 750", "time_constant_ms: 400", "every opening raises link.discharge-slow")]
    [TestCase("precharge_ohm: 100", "precharge_ohm: 1000", "takes 3000 ms to charge")]
    public void A_setting_that_weakens_a_check_is_named_by_export(string faultFree, string questionable, string warning)
    {
        using var design = new DesignFolder().Edit("profile.yaml", faultFree, questionable);

        var run = CliRun.Of("export", design.Path, "--out", design.Out);

        Assert.That(Design.Load(design.Path).Warnings, Has.Count.EqualTo(1).And.All.Contains(warning));
        Assert.That(run.Stderr, Does.Contain(warning));
    }

    [Test]
    public void A_pack_that_is_too_low_for_its_port_or_has_no_cutoff_in_hardware_is_warned_of()
    {
        Assert.That(Rig.WithCells(15).Warnings, Has.One.Contains("shock.charge_port needs 48 V"));
        Assert.That(Rig.WithCells(16).Warnings, Has.None.Contains("shock.charge_port"));
        Assert.That(
            Rig.Ev96.With(profile => profile with { HasPowerIc = false, HasProtector = false }).Warnings,
            Has.One.Contains("once the processor hangs"));
    }

    [Test]
    public void A_goal_without_limits_is_named()
    {
        var design = Rig.Ev96 with { Goals = Rig.Ev96.Goals.For(Rig.Ev96.Profile with { Temperature = null }) };

        Assert.That(design.Warnings, Has.One.StartsWith("SG2 is neither guarded nor assessed"));
    }

    [TestCase("ev-96")]
    [TestCase("home-48")]
    [TestCase("home-16")]
    [TestCase("mobility-20")]
    [TestCase("hev-48")]
    public void A_built_in_design_raises_no_warning(string name) => Assert.That(Design.Load(name).Warnings, Is.Empty);

    [Test]
    public void A_boards_thermistors_sit_on_its_own_cells_and_leave_none_out()
    {
        var profile = Rig.Ev96.Profile with { Cells = 28, Monitors = new(CellMonitors.Default, [16, 2, 10], 0) };
        var (map, zones) = (new CellMap(profile), ThermistorZones.Of(profile));

        Assert.That(zones.Select(zone => map.IcOf(zone.First)), Is.EqualTo([0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2]));
        Assert.That(
            zones.Distinct().SelectMany(zone => Enumerable.Range(zone.First, zone.Count)), Is.EqualTo(Enumerable.Range(0, 28)));
    }
}
