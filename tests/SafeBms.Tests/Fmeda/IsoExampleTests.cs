using SafeBms.Fmeda;
using SafeBms.Tests.Support;

namespace SafeBms.Tests.Fmeda;

internal sealed class IsoExampleTests
{
    [TestCase("annex-e-goal-1.csv", 163, 142, 9.65, 13.25, 93.2042, 89.9887)]
    [TestCase("annex-e-goal-2.csv", 176, 157, 5.478, 12.8, 96.5108, 91.5524)]
    [TestCase("part-10-example.csv", 150, 150, 18.5, 24.0, 87.6667, 81.7490)]
    public void The_worked_examples_give_their_known_answers(
        string file, double total, double safetyRelated, double spfRf, double latent, double spfm, double lfm)
    {
        var table = Example(file);
        var goal = GoalMetrics.Of(table.Goals.Single(), Mission.Default);

        double[] rates = [goal.Rates.TotalFit, goal.Rates.SafetyRelatedFit, goal.Rates.SpfRfFit, goal.Rates.LatentFit];
        Assert.That(rates, Is.EqualTo(new[] { total, safetyRelated, spfRf, latent }).Within(1e-9));
        Assert.That(new[] { goal.Spfm.Value, goal.Lfm.Value }, Is.EqualTo(new[] { spfm, lfm }).Within(5e-5));
        Assert.That(table.Warnings, Is.Empty);
    }

    [Test]
    public void The_part_10_example_gives_its_four_dual_point_terms()
    {
        var goal = GoalMetrics.Of(Example("part-10-example.csv").Goals.Single(), new Mission(10_000, 20));

        Assert.That(goal.PmhfMethod, Is.EqualTo("part-10"));
        Assert.That(
            goal.PmhfTerms.Select(term => term.Fit),
            Is.EqualTo(new[] { 18.5, 0.0026235, 0.000005016, 0.00095175, 0.000011703 }).Within(1e-12));
        Assert.That(goal.Pmhf.Value, Is.EqualTo(18.503592).Within(5e-7));
    }

    [Test]
    public void The_part_10_example_without_roles_gives_the_part_5_estimate()
    {
        var table = Example("part-10-example.csv").Goals.Single();

        var goal = Tables.Metrics(Asil.D, [.. table.Rows.Select(row => row with { Role = null })]);

        Assert.That(goal.PmhfMethod, Is.EqualTo("part-5"));
        Assert.That(goal.Pmhf.Value, Is.EqualTo(18.5078).Within(1e-9));
    }

    [TestCase("other-layout.csv", "the header lacks component, fit")]
    [TestCase("not-an-fmeda.xlsx", "is a workbook")]
    public void Files_in_other_forms_are_refused_with_what_is_needed(string file, string cause) =>
        Assert.That(RefusalOf(SharedData.Require($"fmeda/{file}")), Does.Contain(cause).And.Contain("distribution_pct"));

    private static string RefusalOf(string path) => Assert.Throws<InputException>(() => TableReader.Read(path))!.Message;

    private static TableFile Example(string file) => TableReader.Read(SharedData.Require($"fmeda/{file}"));
}
