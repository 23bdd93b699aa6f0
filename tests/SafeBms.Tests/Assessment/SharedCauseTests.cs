using System.Text.Json.Nodes;
using SafeBms.Tests.Support;
using static SafeBms.Tests.Support.DesignFolder;

namespace SafeBms.Tests.Assessment;

/// <summary>The analysis of dependent failures, and what is said to get through.</summary>
[Category("Long")]
internal sealed class SharedCauseTests
{
    private const string Rogue = "fault: cpu.rogue, not_injected: program";

    [Test]
    public void A_covered_cause_names_what_is_shared_its_parts_its_fault_and_what_detected_it()
    {
        using var design = new DesignFolder("mobility-20").Lean("DF11")
            .WithParts(Part("Y1 crystal", 1, "fault: cpu.hang"), Part("U17 expander", 1, "fault: spares.dead"));

        var goal = design.AssessAll("--goal", "SG4").Json["goals"]![0]!;
        var cause = goal["dependent_failures"]![0]!;

        Assert.That($"{cause["shared"]}; {Texts(cause["parts"])}; {Texts(cause["faults"])}; {cause["outcome"]}",
            Is.EqualTo("processor; Y1 crystal; cpu.hang; covered"));
        Assert.That(Texts(cause["caught_by"]), Does.StartWith("SM10 watchdog"));
        Assert.That(goal["gets_through"]!.AsArray(), Is.Empty);
        Assert.That(FirstScreen(design), Does.Contain("none was found"));
    }

    [Test]
    public void A_cause_that_gets_through_must_be_counted_without_coverage_from_what_it_defeats()
    {
        // DF3 takes the power IC with the program, and the argument for "program" needs that IC. DF12 is the program alone.
        (string, bool) Assess(string coveredAs)
        {
            using var design = new DesignFolder("mobility-20").Lean("AR5", "DF3", "DF12")
                .WithParts(Part("U13 regulator", 2, Rogue.Replace("program", coveredAs)), Part("U9 core", 10, Rogue));
            var result = design.AssessAll("--goal", "SG4").Json;
            return (
                string.Join(' ', result["goals"]![0]!["dependent_failures"]!.AsArray().Select(cause => cause!["outcome"])),
                ((string)result["verdict"]!).Contains("the shared cause DF3 gets through, and no row or cut set counts it"));
        }

        Assert.That(Assess("program"), Is.EqualTo(("uncounted counted", true)));
        Assert.That(Assess("supply-overvoltage"), Is.EqualTo(("counted counted", false)));
    }

    [Test]
    public void The_terminal_and_the_first_screen_name_uncontrolled_equipment_and_a_cause_that_nothing_counts()
    {
        using var design = new DesignFolder("mobility-20").Lean("DF12").WithParts(
            Part("U1 monitor", 7, "fault: monitor.common-gain, pct: -20"));

        var run = CliRun.Of("assess", design.Path, "--goal", "SG4", "--without", "first", "--out", design.Out);

        Assert.That(run.ExitCode, Is.EqualTo(1));
        Assert.That(new[] { run.Stdout, FirstScreen(design) },
            Has.All.Contain("an uncontrolled load by itself").And.All.Contain("DF12")
            .And.All.Contain("(in no row or cut set)").And.All.Contain("(1000"));
    }

    [Test]
    public void A_single_fault_that_gets_through_is_named_with_its_rate_and_a_run()
    {
        using var design = new DesignFolder("home-16").Lean().WithParts(
            Part("Q6 driver", 7, "fault: relay-driver.both-stuck-on"), Part("U9 core", 2, Rogue));

        var through = design.AssessAll("--goal", "SG3").Json["goals"]![0]!["gets_through"]!.AsArray()
            .Where(each => (string)each!["kind"]! != "uncontrolled-equipment").ToList();
        var replay = CliRun.Of("replay", (string)through[0]!["example_run"]!, "--design", design.Path);

        Assert.That(
            through.Select(each => $"{each!["kind"]} {each["name"]} {each["fit"]}"),
            Is.EqualTo(["single-fault Q6 driver: fails 7", "no-credit U9 core: fails 2"]));
        Assert.That(replay.ExitCode, Is.EqualTo(1));
        Assert.That(FirstScreen(design), Does.Contain("Q6 driver").And.Contain("(7.000 FIT)"));
    }

    [Test]
    public void Both_contactors_welded_by_one_cause_count_by_the_beta_factor_where_that_alone_violates()
    {
        using var design = new DesignFolder().Lean("DF17").WithParts(Part("K1 weld", 20, "fault: relay.welded, relay: positive"));

        var goal = design.AssessAll("--goal", "SG5").Json["goals"]![0]!;
        var cause = goal["dependent_failures"]![0]!;

        Assert.That(
            $"{cause["outcome"]}: {Texts(cause["counted_in"])}", Is.EqualTo("counted: both contactors welded by one cause"));
        Assert.That((double)goal["pmhf_fit"]! - (double)goal["spf_rf_fit"]!, Is.EqualTo(0.1 * 20).Within(0.01));
    }

    // The campaign's repeat at true scale has one moment for the power cut. This tries them along the whole end of a charge.
    [Test]
    public void With_both_poles_closed_an_obedient_charger_harms_no_cell_while_the_board_starts(
        [ValueSource(typeof(Rig), nameof(Rig.BuiltIn))] string name)
    {
        var amperes = Design.Load(name).Plant.ChargerMaxA;
        double[] socs = [0.6, 0.7, 0.8, 0.86, 0.92, 0.96, 0.98, 0.99, 0.995];

        var harmed = socs.Where(soc => Rig.Of(name, new(soc)).Close().Do(new Stimulus.Charge(amperes)).Run(4)
            .Inject(PathTest.Welded(Relay.Positive)).Inject(PathTest.Welded(Relay.Negative))
            .Do(new Stimulus.PowerCycle()).Run(30).Simulation.Oracle.Harm(Hazard.Overcharge) > 0);

        Assert.That(harmed, Is.Empty);
    }

    private static string Texts(JsonNode? list) => string.Join(", ", list!.AsArray().Select(text => (string)text!));

    private static string FirstScreen(DesignFolder design) =>
        File.ReadAllText(Path.Combine(design.Out, "report.html")).Split("<main>")[1].Split("<nav>")[0];
}
