using System.Text.Json.Nodes;
using SafeBms.Tests.Support;

namespace SafeBms.Tests.Proof;

[Verifies("TSR-2", "TSR-3", "TSR-8", "TSR-12", "TSR-18", "TSR-24")]
internal sealed class VerifyTests
{
    [Test, Category("Long")]
    public void Every_property_holds([ValueSource(typeof(DesignFiles), nameof(DesignFiles.BuiltIn))] string design)
    {
        var run = CliRun.Of("verify", design, "--json");

        Assert.That(Failing(run.Json), Is.Empty);
        Assert.That((run.ExitCode, (int)run.Json["states"]! > 20_000), Is.EqualTo((0, true)));
    }

    [Test]
    public void Every_property_holds_while_no_relay_fails()
    {
        var result = ProofResult.Of(new(Design.Load("home-16")) { RelayFaults = false }, CancellationToken.None);

        Assert.That(result.Outcomes.Select(outcome => outcome.Holds), Is.EqualTo(Enumerable.Repeat(true, 8)));
        Assert.That(result.Storage!.States, Is.GreaterThan(5000));
        var cycle = CycleTimes.Of(Design.Load("home-16"));
        Assert.That(cycle.PeriodMs, Is.GreaterThan(100 + Schedule.MaxDitherMs));
        Assert.That(result.Search.Checks.SlowestCutoffMs, Is.EqualTo(2 * (cycle.PeriodMs + 300) + cycle.BusyMs + 12),
            "Two late samples, one cycle's work, and the travel.");
    }

    [Test]
    public void Without_the_first_mechanism_it_fails_with_a_scenario_that_overcharges()
    {
        using var folder = new TempFolder();
        using var design = new DesignFolder("mobility-20");

        var run = CliRun.Of("verify", design.Path, "--without", "first", "--out", folder.Root, "--json");
        var replayed = CliRun.Of("simulate", folder.PathOf("overvoltage-is-cut.yaml"), "--json");

        Assert.That((run.ExitCode, replayed.ExitCode), Is.EqualTo((1, 1)));
        Assert.That(Failing(run.Json), Has.Member("overvoltage-is-cut"));
        Assert.That(replayed.Json["violations"]!.AsArray().Select(goal => (string)goal!), Has.Member("SG1"));
    }

    private static IEnumerable<string> Failing(JsonObject result) =>
        result["properties"]!.AsArray().Where(each => !(bool)each!["holds"]!).Select(each => (string)each!["name"]!);
}
