using SafeBms.Tests.Support;
using static SafeBms.Tests.Support.DesignFolder;

namespace SafeBms.Tests.Assessment;

/// <summary>The report's arithmetic on a campaign, against campaigns that were really run with the change.</summary>
[Category("Long")]
internal sealed class WhatIfTests
{
    private static readonly Lazy<GoalResult> FaultFree = new(() => Assess(protectorFit: 5));

    [Test]
    public void Recomputing_with_the_same_rows_gives_the_same_metrics()
    {
        var again = new WhatIfModel(FaultFree.Value).Scaled(_ => 1);

        Assert.That(again.All.Select(m => m.Value), Is.EqualTo(FaultFree.Value.Metrics.All.Select(m => m.Value)).Within(1e-9));
    }

    [Test]
    public void The_verdict_changes_where_the_sensitivity_says()
    {
        var factor = new Sensitivity(FaultFree.Value).ByPart.Single(part => part.Name == "protector").Up!.Value;

        Assert.That(
            (Assess(5 * factor * 0.98).TargetsAreMet, Assess(5 * factor * 1.02).TargetsAreMet),
            Is.EqualTo((true, false)));
    }

    [Test]
    public void The_share_of_samples_that_survive_falls_with_the_margin() => Assert.That(
        new Sensitivity(FaultFree.Value).SurvivingPct(), Is.GreaterThan(new Sensitivity(Assess(40)).SurvivingPct() + 40));

    [Test]
    public void The_beta_factor_counts_as_in_a_campaign_that_assumes_it()
    {
        var (model, real) = (new WhatIfModel(FaultFree.Value), Assess(5, betaPct: 80).Metrics.Pmhf.Value);

        Assert.That(model.With(model.Rows, beta: 0.8).Pmhf.Value, Is.EqualTo(real).Within(1e-9));
        Assert.That(real, Is.GreaterThan(FaultFree.Value.Metrics.Pmhf.Value));
    }

    [Test]
    public void A_mechanisms_importance_is_the_rows_that_it_alone_reports()
    {
        var readBack = MechanismImportance.In(FaultFree.Value)
            .Single(importance => importance.Name.StartsWith("SM12", StringComparison.Ordinal));

        Assert.That((readBack.Rows, readBack.Without.Lfm.Value), Is.EqualTo((1, 0)));
    }

    [Test]
    public void The_cheapest_change_for_a_miss_is_a_test_of_the_latent_part()
    {
        var missed = Assess(40);

        var step = Improvement.For(missed).Single();

        Assert.That((missed.Modes[step.Row].Mode.Part.Name, step.Latent, step.After.Met), Is.EqualTo(("protector", true, true)));
        Assert.That(Improvement.For(FaultFree.Value), Is.Empty);
    }

    [Test]
    public void A_shared_cause_is_stopped_only_while_a_layer_does_not_share_it()
    {
        static int Rogue(GoalResult result) => result.Causes.Single(each => each.Cause.Id == "DF12").Intended.Unsafe;

        Assert.That(Rogue(FaultFree.Value), Is.Zero);
        Assert.That(Rogue(Assess(5, without: Mechanism.Protector)), Is.GreaterThan(RunCounts.PerCause / 2));
    }

    private static GoalResult Assess(double protectorFit, int betaPct = 10, Mechanism without = Mechanism.None)
    {
        using var design = new DesignFolder("mobility-20").Lean("DF12")
            .WithParts(
                Part("weld", 100, "fault: relay.welded, relay: positive"),
                Part("protector", protectorFit, "fault: protector.dead"))
            .Edit("goals.yaml", "weld_beta_pct: 10", $"weld_beta_pct: {betaPct}");
        var setup = new CampaignSetup(Design.Load(design.Path), seed: 1, without);
        var goal = setup.Goal with { OnDemandTargetPct = null };
        return Campaign.Run(setup, [goal], threads: 2, _ => { }, CancellationToken.None).Goals[0];
    }
}
