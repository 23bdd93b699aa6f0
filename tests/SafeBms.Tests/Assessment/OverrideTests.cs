using SafeBms.Tests.Support;
using static SafeBms.Tests.Support.DesignFolder;

namespace SafeBms.Tests.Assessment;

[Category("Long")]
internal sealed class OverrideTests
{
    private const string Overriding = "goal: SG1, part: U1, mode: fails, by: the assessor, reason: a yearly test";

    [Test]
    public void An_override_changes_the_metric_and_is_marked_wherever_it_counts()
    {
        using var design = With($"{{ {Overriding}, latent_coverage_pct: 95 }}");

        var run = design.Assess();
        var (goal, mode) = (run.Json["goals"]![0]!, Mode(run.Json, "U1 protector"));
        var page = File.ReadAllText(Path.Combine(design.Out, "report.html"));

        Assert.That(((double)goal["lfm_pct"]!, (double)goal["credit"]![0]!["lfm_argued_fit"]!), Is.EqualTo((95, 9.5)));
        Assert.That(((string)mode["basis"]!, (string)mode["override"]!), Is.EqualTo(("argued", "the assessor: a yearly test")));
        Assert.That((string)run.Json["verdict"]!, Does.Contain("One row is overridden by an assessor"));
        Assert.That(page, Does.Contain("1 overridden").And.Match(@"As measured, .*LFM <span class=""bad"">0\.00 %"));
        Assert.That(File.ReadAllText(Path.Combine(design.Out, "fmeda.csv")), Does.Contain("the assessor: a yearly test"));
    }

    [Test]
    public void An_override_changes_only_the_coverage_that_it_names()
    {
        var evidence = new ModeEvidence(new CampaignSetup(Rig.Ev96, CampaignSetup.DefaultSeed, default).Modes.First());
        var measured = new AssessedMode(evidence, Basis.None, new("SM1", 99, 99), new("SM2", 90, 99), SafetyRelated: true);
        var overriding = new Override(SafeBms.Designs.Model.Hazard.Overcharge, 0, "the assessor", "a reason");

        var safe = (measured with { Override = overriding with { ViolatesGoal = false, MultiPoint = false } }).Row;
        var tested = measured with { Override = overriding with { LatentPct = 95 } };

        Assert.That((safe.SpfCoveragePct, safe.LatentCoveragePct, safe.SpfMechanism), Is.EqualTo((0, 0, "")));
        Assert.That((CoverageSplit.ForSpfm([tested]).ArguedFit, CoverageSplit.ForLfm([tested]).MeasuredPct), Is.EqualTo((0, 0)));
    }

    [Test]
    public void Coverage_for_a_row_that_got_through_is_warned_of()
    {
        using var design = With($"{{ {Overriding}, spf_coverage_pct: 99 }}", "fault: monitor.common-gain, pct: -10");

        Assert.That(design.Assess("--without", "protector").Stderr, Does.Contain("though a run of it got through"));
    }

    [TestCase("{ " + Overriding + " }", "this changes nothing")]
    [TestCase("{ goal: SG1, part: U1, mode: fails, multi_point: no, by: me }", "'reason' is missing")]
    [TestCase("{ goal: SG1, part: U2, mode: fails, multi_point: no, by: me, reason: x }", "this pack has no part 'U2'")]
    [TestCase("{ goal: SG1, part: U1, mode: fials, multi_point: no, by: me, reason: x }", "did you mean 'fails'?")]
    [TestCase("{ " + Overriding + ", multi_point: no }, { " + Overriding + ", multi_point: yes }", "has an override already")]
    public void A_bad_override_is_rejected(string overriding, string cause)
    {
        using var design = With(overriding);

        var run = design.Assess();

        Assert.That(run.ExitCode, Is.EqualTo(2));
        Assert.That(run.Stderr, Does.Contain("mechanisms.yaml: line ").And.Contain(cause));
    }

    private static DesignFolder With(string overrides, string fault = "fault: protector.dead") => new DesignFolder("mobility-20")
        .Lean()
        .WithParts(Part("U1 protector", 10, fault))
        .Edit("mechanisms.yaml", "overrides: []", $"overrides: [{overrides}]");
}
