using SafeBms.Tests.Support;
using static SafeBms.Tests.Support.DesignFolder;

namespace SafeBms.Tests.Assessment;

internal sealed class CampaignTests
{
    private const string Offset = "fault: cell-adc.offset, path: measure, bands: [{ from: -100, to: -1000, share_pct: 100 }]";

    private static readonly string[] Unprotected = ["--without", "first", "--without", "second", "--without", "protector"];

    [Test, Category("Long")]
    public void The_result_depends_on_the_seed_and_not_on_the_threads()
    {
        using var design = new DesignFolder("mobility-20").Lean("DF9")
            .WithParts(Part("adc", 1, Offset), Part("weld", 1, "fault: relay.welded"));
        string Result(params string[] options)
        {
            var result = design.Assess(["--fresh", .. options]).Json;
            result.Remove("timing");
            return result.ToJsonString();
        }

        var first = Result("--threads", "1");

        Assert.That(Result("--threads", "3"), Is.EqualTo(first));
        Assert.That(Result("--seed", "2").Replace(".s2.", ".s1.").Replace("\"seed\":2", "\"seed\":1"), Is.Not.EqualTo(first));
    }

    [Test]
    public void Without_the_mechanisms_it_misses_and_the_replay_overcharges_a_cell()
    {
        using var design = new DesignFolder("mobility-20").Lean().WithParts(
            Part("adc", 1, Offset), Part("protector", 7, "fault: protector.dead", "belongs_to: protector,"));

        var run = design.Assess(Unprotected);
        var (goal, mode) = (run.Json["goals"]![0]!, Mode(run.Json, "adc"));
        var replay = CliRun.Of("replay", (string)mode["example_run"]!, "--design", design.Path, "--json");

        Assert.That((run.ExitCode, (double)goal["spfm_pct"]!, (double)goal["on_demand_pct"]!), Is.EqualTo((1, 0, 0)));
        Assert.That((double)goal["total_fit"]!, Is.EqualTo(1), "hardware that is left out leaves the sums");
        Assert.That((double)goal["pmhf_fit"]!, Is.EqualTo(1001), "nothing stops an uncontrolled charger");
        Assert.That((replay.ExitCode, (string)replay.Json["violations"]![0]!), Is.EqualTo((1, "SG1")));
        Assert.That((double)replay.Json["max_cell_v"]!, Is.GreaterThan(4.35));
        Assert.That((double)replay.Json["overcharge_s"]!, Is.EqualTo((double)mode["most_overcharge_s"]!).Within(0.001));
    }

    [Test, Category("Long")]
    public void A_band_in_which_a_few_magnitudes_get_through_is_wholly_residual()
    {
        // Both paths read low. Only at the band's far end is that enough to overcharge a cell, and then nothing trips.
        using var design = new DesignFolder("mobility-20").Lean().WithParts(
            Part("common", 1, "fault: monitor.common-gain, bands: [{ from: -1, to: -3.6, share_pct: 100 }]"));

        var mode = Mode(design.Assess("--without", "protector").Json, "common");

        Assert.That((int)mode["violations"]!, Is.InRange(1, (int)mode["runs"]! / 2));
        Assert.That(((double)mode["spf_coverage_pct"]!, (double)mode["spf_rf_fit"]!), Is.EqualTo((0, 1)));
    }

    [Test]
    public void An_argument_fails_without_the_mechanism_that_it_needs()
    {
        using var design = new DesignFolder("mobility-20").Lean("AR1", "AR2")
            .WithParts(Part("program", 1, "fault: cpu.rogue, not_injected: program"));
        double Coverage(params string[] options) => (double)Mode(design.Assess(options).Json, "program")["spf_coverage_pct"]!;

        Assert.That(Coverage("--without", "protector"), Is.EqualTo(90));
        var before = design.FileOf("before.json");
        File.Copy(Path.Combine(design.Out, "result.json"), before);
        Assert.That(Coverage("--without", "protector", "--without", "lockstep"), Is.Zero);
        Assert.That(CliRun.Of("compare", before, design.Out).Stdout, Does.Contain("what is left out was protector and is"));
    }

    [Test]
    public void An_argument_fails_when_a_fault_that_it_rests_on_gets_through()
    {
        using var design = new DesignFolder("mobility-20").Lean("AR1", "AR2")
            .WithParts(Part("program", 1, "fault: cpu.rogue, not_injected: program"));
        design.Edit("mechanisms.yaml", "needs: [protector]", "needs: [power-ic]");

        var run = design.Assess();

        Assert.That((double)Mode(run.Json, "program")["spf_coverage_pct"]!, Is.EqualTo(90));
        Assert.That(run.Stderr, Does.Contain("argument AR1 gives no coverage"));
    }

    [TestCase("precharge_ohm: 100", "precharge_ohm: 1000", "precharge.timeout")]
    [TestCase("path_tolerance_mv: 20", "path_tolerance_mv: 1", "cell.paths-disagree")]
    public void A_design_that_fails_a_control_gets_no_coverage(string faultFree, string broken, string control)
    {
        using var design = new DesignFolder().WithParts(Part("adc", 1, Offset)).Edit("profile.yaml", faultFree, broken);

        var run = design.Assess();

        var spfmPct = (double)run.Json["goals"]![0]!["spfm_pct"]!;
        Assert.That((run.ExitCode, (bool)run.Json["met"]!, spfmPct), Is.EqualTo((1, false, 0)));
        Assert.That(run.Stderr, Does.Contain("a control failed").And.Contain(control).And.Contain($"--design {design.Path}"));

        var id = (string)run.Json["controls"]!.AsArray().First(each => !(bool)each!["holds"]!)!["failing_run"]!;
        var replay = CliRun.Of("replay", id, "--design", design.Path);
        Assert.That((replay.ExitCode, replay.Stdout.Contains("this control failed")), Is.EqualTo((1, true)));
    }

    [Test]
    public void A_replay_accepts_a_new_comment_but_rejects_a_new_value()
    {
        using var design = new DesignFolder().Lean().WithParts(Part("weld", 1, "fault: relay.welded"));
        var id = (string)Mode(design.AssessAll("--goal", "SG2").Json, "weld", "SG2")["example_run"]!;
        CliRun Replay() => CliRun.Of("replay", id, "--design", design.Path, "--json");
        var before = Replay().Stdout;

        design.Edit("profile.yaml", "cells: 96", "cells:   96  # as built\r");
        Assert.That(Replay().Stdout, Is.EqualTo(before).And.Contain("relay.welded"));

        design.Edit("profile.yaml", "r0_mohm: 1.3", "r0_mohm: 1.4");
        Assert.That((Replay().ExitCode, Replay().Stdout), Is.EqualTo((2, "")));
    }

    [Test]
    public void An_interrupted_campaign_leaves_the_old_files_whole()
    {
        using var folder = new TempFolder();
        CliRun.Of("fmeda", CaseFile.Named("base.csv"), "--out", folder.Root);
        var (old, names) = (folder.Read("result.json"), folder.Names);
        using var interrupt = new CancellationTokenSource(millisecondsDelay: 300);

        var run = CliRun.Of(["assess", "--json", "--out", folder.Root], interrupt.Token);

        Assert.That((run.ExitCode, run.Stdout, folder.Read("result.json")), Is.EqualTo((130, "", old)));
        Assert.That(folder.Names.Except([Journal.FileName]), Is.EqualTo(names));
    }

    [Test]
    public void A_fault_model_that_does_not_bear_on_the_goal_is_warned_of()
    {
        using var design = new DesignFolder("mobility-20").Lean().WithParts(Part("thermistor", 1, "fault: thermistor.open"));

        var run = design.Assess();

        Assert.That((run.ExitCode, run.Stderr.Contains("no failure mode bears on SG1")), Is.EqualTo((1, true)));
    }

    [TestCase(20)]
    [TestCase(120, Category = "Long")]
    public void Another_number_of_cells_is_assessed_by_data_alone(int cells)
    {
        using var design = new DesignFolder().Lean().WithParts(Part("wire", 0.1, "fault: sense-wire.open", "per: wire,"));
        design.Edit("profile.yaml", "cells: 96", $"cells: {cells}").Edit("profile.yaml", "range_v: 500", $"range_v: {cells * 5}");
        design.Edit("profile.yaml", "range_v: 250", "range_v: 280").Edit("profile.yaml", "test_kohm: 220", "test_kohm: 270");

        var run = design.Assess();

        Assert.That(MeetsTargets(run.Json), run.Stderr);
        Assert.That((double)Mode(run.Json, "wire")["fit"]!, Is.EqualTo(0.1 * (cells + 2)).Within(1e-9));
    }
}
