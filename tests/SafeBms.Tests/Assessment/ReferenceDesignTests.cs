using System.Text.Json.Nodes;
using SafeBms.Tests.Support;

namespace SafeBms.Tests.Assessment;

/// <summary>The whole campaign on <c>ev-96</c>.</summary>
[Category("Long")]
[NonParallelizable]
internal sealed class ReferenceDesignTests
{
    [Test]
    public void It_earns_the_targets_of_ASIL_D()
    {
        using var folder = new TempFolder();
        var run = CliRun.Of("assess", "--json", "--out", folder.Root);
        var (goal, table) = (Goal(run), Goal(CliRun.Of("fmeda", folder.PathOf("fmeda.csv"), "--json")));
        var outside = goal["credit"]!.AsArray().Single(split => (string)split!["scope"]! == "outside the processor")!;

        using (Assert.EnterMultipleScope())
        {
            Assert.That(run.ExitCode, Is.Zero, run.Stderr);
            Assert.That((double)goal["spfm_pct"]!, Is.GreaterThanOrEqualTo(99).And.EqualTo((double)table["spfm_pct"]!));
            Assert.That((double)goal["lfm_pct"]!, Is.GreaterThanOrEqualTo(90).And.EqualTo((double)table["lfm_pct"]!));
            Assert.That((double)goal["pmhf_fit"]!, Is.LessThan(10));
            Assert.That((double)goal["on_demand_pct"]!, Is.GreaterThanOrEqualTo(99));
            Assert.That((double)outside["spfm_measured_fit"]!, Is.GreaterThanOrEqualTo(9 * (double)outside["spfm_argued_fit"]!));
            Assert.That((double)outside["lfm_measured_fit"]!, Is.GreaterThanOrEqualTo(9 * (double)outside["lfm_argued_fit"]!));
        }
    }

    [Test]
    public void The_firmware_earns_SPFM_without_the_protector() =>
        Assert.That((double)Goal(Without("protector"))["spfm_pct"]!, Is.GreaterThanOrEqualTo(99));

    [Test]
    public void It_misses_LFM_without_the_second_mechanism()
    {
        var run = Without("second");

        Assert.That((run.ExitCode, ControlsHold(run)), Is.EqualTo((1, true)));
        Assert.That((double)Goal(run)["lfm_pct"]!, Is.LessThan(90));
    }

    [Test]
    public void It_misses_SPFM_without_the_mechanisms_and_a_replay_shows_why()
    {
        var run = Without("first", "second", "protector");
        var heaviest = run.Json["modes"]!.AsArray().MaxBy(mode => (double)mode!["spf_rf_fit"]!)!;
        var replay = CliRun.Of("replay", (string)heaviest["example_run"]!, "--json").Json;

        Assert.That((run.ExitCode, ControlsHold(run)), Is.EqualTo((1, true)));
        Assert.That((double)Goal(run)["spfm_pct"]!, Is.LessThan(99));
        Assert.That(((string)replay["violations"]![0]!, (double)replay["max_cell_v"]! > 4.35), Is.EqualTo(("SG1", true)));
    }

    private static JsonNode Goal(CliRun run) => run.Json["goals"]![0]!;

    private static CliRun Without(params string[] mechanisms)
    {
        using var folder = new TempFolder();
        var options = mechanisms.SelectMany(name => new[] { "--without", name });
        return CliRun.Of(["assess", "--json", "--out", folder.Root, .. options]);
    }

    private static bool ControlsHold(CliRun run) => run.Json["controls"]!.AsArray().All(control => (bool)control!["holds"]!);
}
