using System.Text.Json.Nodes;
using SafeBms.Tests.Support;

namespace SafeBms.Tests.Assessment;

/// <summary>Whole campaigns on the built-in designs.</summary>
[Category("Long"), Category("Survey")]
[NonParallelizable]
internal sealed class ReferenceDesignTests
{
    [TestCase("D", "mobility-20", "--goal", "SG1")]
    [TestCase("DCBBB")]
    public void A_built_in_design_meets_its_goals_and_its_tables_give_the_same_figures(string levels, params string[] options)
    {
        using var folder = new TempFolder();
        var run = CliRun.Of(["assess", "--json", "--out", folder.Root, .. options]);
        var goals = run.Json["goals"]!.AsArray();
        var outside = goals[0]!["credit"]!.AsArray().Single(split => (string)split!["scope"]! == "outside the processor")!;

        using (Assert.EnterMultipleScope())
        {
            Assert.That(run.ExitCode, Is.Zero, run.Stderr);
            Assert.That(goals.Select(goal => $"{goal!["asil"]} {goal["met"]}"),
                Is.EqualTo(levels.Select(asil => $"{asil} true")));
            MeetsAsilD(goals[0]!);
            Assert.That(Ratios(CliRun.Of("fmeda", folder.PathOf("fmeda.csv"), "--json")), Is.EqualTo(Ratios(run)).Within(1e-9));
            Assert.That(Ratios(CliRun.Of("fmeda", folder.PathOf("fmeda.xlsx"), "--json")), Is.EqualTo(Ratios(run)).Within(1e-9));
            Assert.That((double)outside["spfm_measured_fit"]!, Is.GreaterThanOrEqualTo(9 * (double)outside["spfm_argued_fit"]!));
            Assert.That((double)outside["lfm_measured_fit"]!, Is.GreaterThanOrEqualTo(9 * (double)outside["lfm_argued_fit"]!));
        }
    }

    [Test]
    public void The_other_designs_meet_ASIL_D_for_overcharge(
        [Values("home-48", "home-16", "hev-48", "ltc-36")] string design) =>
        MeetsAsilD(Overcharge(design).Json["goals"]![0]!);

    [Test]
    public void Without_the_second_mechanism_the_smallest_misses_LFM_and_PMHF_and_a_replay_shows_why()
    {
        var run = Overcharge("mobility-20", "--without", "second");
        var goal = run.Json["goals"]![0]!;
        var highestRate = run.Json["modes"]!.AsArray().Where(mode => (int)mode!["violations"]! > 0)
            .MaxBy(mode => (double)mode!["fit"]!);
        var replay = CliRun.Of("replay", (string)highestRate!["example_run"]!, "--json").Json;

        Assert.That(run.Json["controls"]!.AsArray().Select(control => (bool)control!["holds"]!), Is.All.True);
        Assert.That((run.ExitCode, (bool)goal["lfm_met"]!, (bool)goal["pmhf_met"]!), Is.EqualTo((1, false, false)));
        Assert.That(((string)replay["violations"]![0]!, (double)replay["max_cell_v"]! > 4.35), Is.EqualTo(("SG1", true)));
    }

    private static void MeetsAsilD(JsonNode goal)
    {
        TestContext.Out.WriteLine($"SPFM {goal["spfm_pct"]}, LFM {goal["lfm_pct"]}, PMHF {goal["pmhf_fit"]}");
        Assert.That((double)goal["spfm_pct"]!, Is.GreaterThanOrEqualTo(99));
        Assert.That((double)goal["lfm_pct"]!, Is.GreaterThanOrEqualTo(90));
        Assert.That((double)goal["pmhf_fit"]!, Is.LessThan(10));
        Assert.That((double)goal["on_demand_pct"]!, Is.GreaterThanOrEqualTo(99));
    }

    private static double[] Ratios(CliRun run) =>
        [.. run.Json["goals"]!.AsArray().SelectMany(goal => new[] { (double)goal!["spfm_pct"]!, (double)goal["lfm_pct"]! })];

    private static CliRun Overcharge(string design, params string[] options)
    {
        using var folder = new TempFolder();
        return CliRun.Of(["assess", design, "--goal", "SG1", "--json", "--out", folder.Root, .. options]);
    }
}
