using System.Text.Json.Nodes;
using SafeBms.Tests.Support;
using static SafeBms.Tests.Support.DesignFolder;

namespace SafeBms.Tests.Assessment;

/// <summary>SG2 to SG5, on fault models of a few parts.</summary>
internal sealed class GoalTests
{
    [Category("Long")]
    [TestCase("SG2", "fault: can.mute")]
    [TestCase("SG3", "fault: relay.bridged, relay: positive")]
    [TestCase("SG4", "fault: cell-adc.frozen, path: measure")]
    [TestCase("SG5", "fault: port-relay.welded")]
    [TestCase("SG5", "fault: insulation.low, ohm: 10000")]
    public void A_fault_gets_coverage_with_the_mechanisms_and_without_them_its_replay_violates_the_goal(string goal, string fault)
    {
        using var design = new DesignFolder(goal is "SG2" or "SG4" ? "mobility-20" : "ev-96").Lean()
            .WithParts(Part("part", 200, fault));

        var guarded = Mode(design.AssessAll("--goal", goal).Json, "part", goal);
        var bare = design.AssessAll("--goal", goal, "--without", "first,second");
        var id = (string)Mode(bare.Json, "part", goal)["example_run"]!;
        var replay = CliRun.Of("replay", id, "--design", design.Path, "--json").Json;

        Assert.That(((bool)guarded["violates_goal"]!, (int)guarded["violations"]!), Is.EqualTo((true, 0)));
        Assert.That((double)guarded["spf_coverage_pct"]!, Is.InRange(98.5, 99), "the mean claim of the mechanisms that acted");
        Assert.That((bare.ExitCode, (double)bare.Json["goals"]![0]!["spfm_pct"]!), Is.EqualTo((1, 0)), bare.Stderr);
        Assert.That(Texts(replay["violations"]), Does.Contain(goal));
    }

    [Test]
    public void A_leak_that_drains_a_parked_cell_is_provoked_for_SG4()
    {
        using var design = new DesignFolder().Lean()
            .WithParts(Part("leak", 1, "fault: filter.leak, path: protector, ohm: 1"), Bridge);

        var run = design.AssessAll("--goal", "SG4", "--without", "first,second");
        var replay = CliRun.Of("replay", (string)Mode(run.Json, "bridge", "SG4")["example_run"]!, "--design", design.Path);

        Assert.That((bool)Mode(run.Json, "leak", "SG4")["violates_goal"]!, Is.False, "2 mA take a thousandth of the charge");
        Assert.That(replay.Stdout, Does.Contain("leak_h: 20").And.Contain("time in use under the damage voltage (SG4)"));
    }

    [Test]
    public void A_miss_names_the_fewest_parts_that_cause_it()
    {
        const string unseen = "fault: monitor.common-gain, pct: -10";
        using var design = new DesignFolder("mobility-20").Lean().WithParts(
            Part("heavy", 30, unseen), Part("middle", 8, unseen), Part("light", 3, unseen),
            Part("sound", 900, "fault: relay.welded, relay: positive"));

        var run = design.Assess("--without", "protector");
        var misses = run.Json["goals"]![0]!["misses"]!.AsArray().ToDictionary(
            miss => (string)miss!["metric"]!, miss => miss!["causes"]!.AsArray().Select(cause => (string)cause!["part"]!));

        Assert.That(misses["SPFM"], Is.EqualTo(["heavy", "middle"]));
        Assert.That(misses["PMHF"], Is.EqualTo(["heavy", "middle"]));
        Assert.That(
            File.ReadAllText(Path.Combine(design.Out, "report.html")),
            Does.Contain("misses its target because of</b> heavy (").And.Contain("Pairs of faults are sampled"));
    }

    [TestCaseSource(nameof(Designs))]
    public void Every_built_in_design_gives_all_five_goals_and_passes_their_controls(string name)
    {
        using var design = new DesignFolder(name).Lean().WithParts(Driver);

        var run = design.AssessAll();
        var table = CliRun.Of("fmeda", Path.Combine(design.Out, "fmeda.csv"), "--json").Json;

        // The search may find that this driver, failing intermittently, closes the contactor in the midst of a precharge.
        var missed = run.Json["goals"]!.AsArray().Where(goal => goal!["misses"]!.AsArray().Count > 0);
        Assert.That(missed.Select(goal => (string)goal!["id"]!), Is.SubsetOf(["SG3"]));
        Assert.That(run.Json["controls"]!.AsArray().Select(control => (bool)control!["holds"]!), Is.All.True);
        Assert.That(OtherWarnings(run.Json), Is.Empty);
        Assert.That(Figures(run.Json), Has.Count.EqualTo(5).And.EqualTo(Figures(table)));
        Assert.That((bool)run.Json["goals"]![4]!["applies"]!, Is.EqualTo(name != "home-16"), "It alone stays under 60 V.");
    }

    [Test, Category("Long"), Category("Survey")]
    public void The_boat_of_the_examples_passes_every_control()
    {
        using var design = new DesignFolder().Lean().WithParts(Part("wire", 1, "fault: sense-wire.open", "per: wire,"), Driver);
        File.Copy(Path.Combine(Repository.Root, "examples", "boat-28", "profile.yaml"), design.FileOf("profile.yaml"), true);

        var run = design.AssessAll();

        Assert.That((run.Json["goals"]!.AsArray().Count, OtherWarnings(run.Json)), Is.EqualTo((5, Array.Empty<string>())));
        Assert.That((double)Mode(run.Json, "wire")["fit"]!, Is.EqualTo(30), "28 cells, in two halves");
    }

    [Test]
    public void The_fault_model_follows_the_profile()
    {
        static Dictionary<string, int> Parts(string design) => CliRun.Of("faults", design, "--json").Json["modes"]!.AsArray()
            .GroupBy(mode => ((string)mode!["component"]!).Split(' ')[0], mode => (int)mode!["quantity"]!)
            .ToDictionary(part => part.Key, part => part.First());

        var (vehicle, small) = (Parts("ev-96"), Parts("mobility-20"));

        Assert.That((vehicle["U1"], vehicle["R1"], vehicle["RT1"], vehicle["K1"], vehicle["U7"]), Is.EqualTo((6, 96, 24, 1, 1)));
        Assert.That((small["U1"], small["R1"], small["RT1"], small["K4"]), Is.EqualTo((2, 20, 4, 1)));
        Assert.That(small.Keys, Has.None.AnyOf("K1", "K3", "R10", "U8"));
    }

    // The survey does this and more for the vehicle pack.
    private static IEnumerable<TestCaseData> Designs => Rig.BuiltIn.Except(["ev-96"])
        .Select(name => new TestCaseData(name).SetCategory("Long"))
        .Select(each => each.Arguments[0] is "hev-48" or "home-48" ? each.SetCategory("Survey") : each);

    private static string Driver => Part("driver", 1, "fault: relay-driver.stuck-on, relay: positive");

    private static string Bridge => Part("bridge", 1, "fault: sense-wire.short, ohm: 20");

    private static string[] Texts(JsonNode? list) => [.. list!.AsArray().Select(text => (string)text!)];

    private static List<(string, double, double)> Figures(JsonObject result) =>
    [
        .. result["goals"]!.AsArray()
            .Select(goal => ((string)goal!["id"]!, (double)goal["spfm_pct"]!, (double)goal["lfm_pct"]!)),
    ];
}
