using System.Text.Json.Nodes;
using SafeBms.Tests.Support;
using static SafeBms.Tests.Support.DesignFolder;

namespace SafeBms.Tests.Assessment;

/// <summary>One small campaign, with a part for each class that the experiments can give.</summary>
[Category("Long")]
internal sealed class ClassificationTests
{
    private static readonly Lazy<(JsonObject Result, JsonObject Table, string Page)> Campaign = new(() =>
    {
        using var design = new DesignFolder().WithOneHarness().Lean("AR1", "AR2").WithParts(
            Part("wire", 10, "fault: sense-wire.open"),
            Part("crystal", 40, "fault: cpu.hang"),
            Part("contactor", 2, "fault: relay.welded, relay: positive"),
            Part("other contactor", 1, "fault: relay.welded, relay: negative"),
            Part("protector", 2, "fault: protector.dead", "belongs_to: protector,"),
            Part("\"=<script>thermistor\"", 1000, "fault: thermistor.open"),
            Part("program", 2, "fault: cpu.rogue, not_injected: program"),
            Part("unknown", 0.5, "not_injected: anything"));
        const string OfTheWatchdog = "\n    latent_pct: 99\n    acts_by: power-ic";
        design.Edit("mechanisms.yaml", $"spf_pct: 99.9{OfTheWatchdog}", $"spf_pct: 99{OfTheWatchdog}");
        var result = design.Assess().Json;
        var table = CliRun.Of("fmeda", Path.Combine(design.Out, "fmeda.csv"), "--json").Json;
        Assert.That(JsonNode.DeepEquals(JsonNode.Parse(File.ReadAllText(Path.Combine(design.Out, "result.json"))), result));
        return (result, table, File.ReadAllText(Path.Combine(design.Out, "report.html")));
    });

    private static JsonObject Result => Campaign.Value.Result;

    private static JsonNode Goal => Result["goals"]![0]!;

    [Test]
    public void Coverage_stops_at_the_evidence_where_the_claim_is_higher()
    {
        var wire = Mode(Result, "wire");

        Assert.That(((bool)wire["violates_goal"]!, (int)wire["runs"]!, (int)wire["violations"]!), Is.EqualTo((true, 299, 0)));
        Assert.That((double)wire["spf_coverage_pct"]!, Is.EqualTo(99.003));
        Assert.That((string)wire["spf_mechanism"]!, Does.StartWith("SM2 open-wire test"));
    }

    [Test]
    public void Coverage_stops_at_the_claim_where_the_evidence_is_higher()
    {
        var crystal = Mode(Result, "crystal");

        Assert.That(((int)crystal["runs"]!, (double)crystal["spf_coverage_pct"]!), Is.EqualTo((2995, 99)));
        Assert.That((string)crystal["spf_mechanism"]!, Is.EqualTo("SM10 watchdog"));
    }

    [Test]
    public void A_weld_is_multi_point_though_the_other_pole_backs_it_up()
    {
        var weld = Mode(Result, "contactor");

        Assert.That(((bool)weld["violates_goal"]!, (bool)weld["multi_point"]!), Is.EqualTo((false, true)));
        Assert.That(weld["defeats"]!.AsArray().Select(name => (string)name!), Has.All.EndsWith("in the positive pole"));
        Assert.That((double)weld["latent_coverage_pct"]!, Is.EqualTo(95.049));
    }

    [Test]
    public void What_nothing_tests_is_latent() => Assert.That((double)Mode(Result, "protector")["latent_fit"]!, Is.EqualTo(2));

    [Test]
    public void A_harmless_part_cannot_inflate_the_sums()
    {
        Assert.That((double)Goal["total_fit"]!, Is.EqualTo(1057.5));
        Assert.That((double)Goal["safety_related_fit"]!, Is.EqualTo(57.5));
    }

    [Test]
    public void What_cannot_be_injected_gets_coverage_only_by_an_argument()
    {
        var (argued, unknown) = (Mode(Result, "program"), Mode(Result, "unknown"));

        Assert.That(
            ((string)argued["basis"]!, (double)argued["spf_coverage_pct"]!, (int)argued["runs"]!),
            Is.EqualTo(("argued", 99, 0)));
        Assert.That(((string)unknown["basis"]!, (double)unknown["spf_rf_fit"]!), Is.EqualTo(("none", 0.5)));
    }

    [Test]
    public void Protection_on_demand_weighs_faults_by_their_rate() =>
        Assert.That((double)Goal["on_demand_pct"]!, Is.EqualTo(100 * (1 - 0.5 / 57.5)).Within(0.05));

    [TestCase("program", "protector")]
    [TestCase("uncontrolled charger", "(contactor", "other contactor")]
    [TestCase("uncontrolled charger", "both contactors welded")]
    public void The_cut_sets_are_found_by_running(params string[] members) => Assert.That(
        Goal["cut_sets"]!.AsArray().Where(set => set!["events"]!.AsArray().Count == members.Length)
            .Select(set => set!["events"]!.ToString()),
        Has.Some.Matches<string>(events => members.All(events!.Contains)));

    [Test]
    public void The_table_gives_back_the_metrics()
    {
        var table = Campaign.Value.Table["goals"]![0]!;

        foreach (var key in new[] { "total_fit", "spfm_pct", "lfm_pct" })
            Assert.That((double)table[key]!, Is.EqualTo((double)Goal[key]!), key);
        Assert.That(Campaign.Value.Table["warnings"]!.AsArray(), Is.Empty);
    }

    [Test]
    public void The_page_keeps_names_as_text_and_says_what_is_not_shown() =>
        Assert.That(
            Campaign.Value.Page,
            Does.Not.Contain("=<script").And.Contain("=&lt;script&gt;").And.Contain("no board was run"));
}
