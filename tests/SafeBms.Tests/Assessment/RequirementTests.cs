using System.Text.RegularExpressions;
using SafeBms.Tests.Support;
using static SafeBms.Tests.Support.DesignFolder;

namespace SafeBms.Tests.Assessment;

/// <summary>That the runs catch bugs is shown by <c>tests/planted-bugs</c>.</summary>
internal sealed class RequirementTests
{
    private const string Own = """
        requirements:
          - { id: OWN-1, title: Fan, goals: [SG3], mechanisms: [], text: The fan runs., verified_by: [] }

        """;

    [TestCase("home-16")]
    [TestCase("mobility-20")]
    [TestCase("ev-96", Category = "Long")]
    [TestCase("home-48", Category = "Long")]
    [TestCase("hev-48", Category = "Long")]
    [TestCase("ltc-36", Category = "Long")]
    public void Every_requirement_of_a_built_in_design_has_runs_and_holds(string design)
    {
        var run = CliRun.Of("assess", design, "--requirements-only", "--json");

        Assert.That(run.ExitCode, Is.Zero, run.Stderr);
        Assert.That(Standings(run).Values, Has.Count.GreaterThan(15).And.All.True);
    }

    [Test]
    public void Alone_they_give_no_verdict_and_leave_a_whole_result_as_it_is()
    {
        using var folder = new TempFolder();
        folder.Write("result.json", "whole");

        var run = CliRun.Of("assess", "home-16", "--requirements-only", "--goal", "SG3", "--json", "--out", folder.Root);

        Assert.That(run.Json.Select(key => key.Key), Has.None.AnyOf("met", "goals", "verdict"));
        Assert.That(Standings(run).Keys, Has.Member("TSR-17").And.No.Member("TSR-2"));
        Assert.That((folder.Read("result.json"), folder.Read("requirements.json")), Is.EqualTo(("whole", run.Stdout)));
        Assert.That(CliRun.Of("assess", "--requirements-only", "--shard", "1/2").ExitCode, Is.EqualTo(2));
    }

    [Test]
    public void One_that_fails_is_named_in_the_verdict_and_replays_though_the_design_has_deleted_it()
    {
        // A reading then errs by more than the trip allows for.
        using var design = WithOwnRequirementOnly().Lean().WithParts(Part("driver", 1, "fault: relay-driver.stuck-on"))
            .Edit("profile.yaml", "cell_accuracy_mv: 5", "cell_accuracy_mv: 1");

        var run = design.Assess();
        var failed = run.Json["requirements"]!.AsArray().Single(each => (string)each!["id"]! == "TSR-2")!;
        var replay = CliRun.Of("replay", (string)failed["failing_run"]!, "--design", design.Path);

        Assert.That((run.ExitCode, (bool)failed["holds"]!), Is.EqualTo((1, false)));
        Assert.That((string)run.Json["verdict"]!, Does.Contain("not met").And.Contain("TSR-2 (Overvoltage trip) fails"));
        Assert.That(File.ReadAllText(Path.Combine(design.Out, "report.html")), Does.Contain((string)failed["failing_run"]!));
        Assert.That((replay.ExitCode, replay.Stdout.Contains("TSR-2 fails: expected")), Is.EqualTo((1, true)), replay.Stdout);

        var fast = design.AssessAll("--requirements-only", "--goal", "SG1", "--fail-fast");
        Assert.That((fast.ExitCode, Standings(fast)["TSR-2"], Standings(fast)["TSR-12"]), Is.EqualTo((1, false, (bool?)null)));
    }

    [Test]
    public void One_without_runs_or_without_its_mechanism_is_not_checked()
    {
        using var design = WithOwnRequirementOnly();

        var standings = Standings(design.AssessAll("--requirements-only", "--goal", "SG3", "--without", "power-ic"));

        Assert.That((standings["OWN-1"], standings["TSR-7"], standings["TSR-17"]), Is.EqualTo(((bool?)null, (bool?)null, true)));
    }

    [Test]
    public void A_run_that_holds_replays_and_one_that_does_not_exist_is_rejected()
    {
        var prefix = $"home-16.{SafeBms.Designs.Design.Load("home-16").Files.Hash}.s1.w0.requirement";

        var replay = CliRun.Of("replay", $"{prefix}.v2.d3");

        Assert.That((replay.ExitCode, replay.Stdout.Contains("cell.overvoltage")), Is.EqualTo((0, true)), replay.Stdout);
        Assert.That(CliRun.Of("replay", $"{prefix}.v2.d99999").ExitCode, Is.EqualTo(2));
        Assert.That(CliRun.Of("replay", $"{prefix}.v99.d0").ExitCode, Is.EqualTo(2));
    }

    [Test]
    [Category("Long")]
    public void A_link_that_falls_too_fast_for_a_parted_contact_fails_the_relay_read_back()
    {
        using var design = new DesignFolder().Edit("profile.yaml", "link_bleed_delay_ms: 200", "link_bleed_delay_ms: 0");

        var run = CliRun.Of("assess", design.Path, "--goal", "SG3", "--requirements-only", "--json");

        Assert.That(Standings(run).Where(each => each.Value == false).Select(each => each.Key), Is.EqualTo(["TSR-10"]));
    }

    private static DesignFolder WithOwnRequirementOnly()
    {
        var design = new DesignFolder("home-16");
        var path = design.FileOf("mechanisms.yaml");
        File.WriteAllText(path, Regex.Replace(File.ReadAllText(path), @"(?m)^requirements:\n(( .*)?\n)+", Own));
        return design;
    }

    private static Dictionary<string, bool?> Standings(CliRun run) =>
        run.Json["requirements"]!.AsArray().ToDictionary(each => (string)each!["id"]!, each => (bool?)each!["holds"]);
}
