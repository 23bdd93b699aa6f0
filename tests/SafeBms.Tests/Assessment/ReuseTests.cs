using System.Text.Json.Nodes;
using SafeBms.Tests.Support;
using static SafeBms.Tests.Support.DesignFolder;

namespace SafeBms.Tests.Assessment;

/// <summary>Each test starts from a copy of one campaign's stored runs.</summary>
internal sealed class ReuseTests
{
    private const string Offset = "fault: cell-adc.offset, path: measure, bands: [{ from: 100, to: 1000, share_pct: 100 }]";

    private static readonly string[] Parts = [Part("adc", 1, Offset), Part("line", 2, "fault: relay.welded, relay: positive")];

    private byte[] _stored = null!;
    private JsonObject _first = null!;
    private byte[] _report = null!;

    [OneTimeSetUp]
    public void Assess()
    {
        using var design = NewDesign();
        _first = Assess(design);
        (_stored, _report) = (File.ReadAllBytes(StoreOf(design)), Report(design));
    }

    [Test]
    public void The_same_design_plays_nothing_and_gives_the_same_result_and_report()
    {
        using var design = WithStoredRuns(_stored);

        var again = Assess(design);

        Assert.That((Reused(_first), Reused(again)), Is.EqualTo((0, 1)));
        Assert.That(Untimed(again), Is.EqualTo(Untimed(_first)));
        Assert.That(Report(design), Is.EqualTo(_report));
        Assert.That(File.ReadAllBytes(StoreOf(design)), Is.EqualTo(_stored), "No requirement or plot is played either.");
    }

    [Test, Category("Long")]
    public void Another_rate_and_a_new_mode_in_front_play_little_and_give_what_a_fresh_campaign_gives()
    {
        using var design = WithStoredRuns(_stored)
            .WithParts([Part("wire", 1, "fault: sense-wire.open"), .. Parts]).Edit("faults.yaml", "fit: 2,", "fit: 0.5,");

        var (reusing, fresh) = (Assess(design), Assess(design, "--fresh"));

        Assert.That(Untimed(reusing), Is.EqualTo(Untimed(fresh)));
        Assert.That(Reused(reusing) * (int)reusing["runs"]!, Is.InRange(0.8 * (int)_first["runs"]!, (int)reusing["runs"]! - 50));
        Assert.That(Reused(fresh), Is.Zero);
    }

    [TestCase("faults.yaml", "fit: 1,", "fit: 1.5,", true)]
    [TestCase("goals.yaml", "weld_beta_pct: 10 ", "weld_beta_pct: 20 ", true)]
    [TestCase("faults.yaml", "to: 1000", "to: 999", false)]
    [TestCase("faults.yaml", "path: measure", "path: monitor", false)]
    [TestCase("profile.yaml", "r0_mohm: ", "r0_mohm: 1", false)]
    [TestCase("goals.yaml", "ftti_s: 5", "ftti_s: 6", false)]
    public void A_run_keeps_its_key_only_where_the_edit_cannot_change_it(string file, string old, string replacement, bool keeps)
    {
        using var design = NewDesign();
        RunKey Key() => RunKey.Of(SetupOf(design), new RunSpec(Experiment.Guarded, Mode: 0, SampleIndex: 5));
        var before = Key();

        design.Edit(file, old, replacement);

        Assert.That(Key() == before, Is.EqualTo(keeps));
    }

    [Test]
    public void The_seed_the_mechanisms_the_goal_and_a_shared_cause_are_in_the_key()
    {
        using var design = new DesignFolder("mobility-20");
        var (setup, run) = (SetupOf(design), new RunSpec(Experiment.Dependent, Mode: null, SampleIndex: 5));

        RunKey[] keys =
        [
            RunKey.Of(setup, run), RunKey.Of(new(setup.Design, seed: 2, Mechanism.None), run),
            RunKey.Of(new(setup.Design, setup.Seed, Mechanism.Lockstep), run),
            RunKey.Of(setup.For(setup.Design.Goals.All[1]), run),
            RunKey.Of(setup, run with { Variant = 1 }), RunKey.Of(setup, run with { Point = "00" }),
            RunKey.Of(SetupOf(design.Lean("DF9")), run),
        ];

        Assert.That(keys, Is.Unique);
    }

    [TestCase(0.0, Category = "Long"), TestCase(0.9)]
    public void A_damaged_store_is_played_again_from_the_damage(double at)
    {
        byte[] damaged = [.. _stored];
        damaged[(int)(at * damaged.Length) + 3] ^= 0x84;
        using var design = WithStoredRuns(damaged);

        var again = Assess(design);

        Assert.That(Untimed(again), Is.EqualTo(Untimed(_first)));
        Assert.That(Reused(again), at == 0 ? Is.Zero : Is.LessThan(1));
    }

    [Test]
    public void No_wrong_bit_in_a_store_gives_a_run_another_content()
    {
        using var folder = new TempFolder();
        RunFile Open(string name, byte[] bytes) => new(File.OpenHandle(folder.Write(name, bytes)));
        using var whole = Open("whole", _stored);
        var random = new Random(1);

        for (var trial = 0; trial < 200; trial++)
        {
            byte[] bytes = [.. _stored];
            bytes[random.Next(trial % 2 == 0 ? 300 : bytes.Length)] ^= (byte)(1 << random.Next(8));
            using var damaged = Open("damaged", bytes);

            Assert.That(damaged.Keys.All(key => damaged.Find(key).AsSpan().SequenceEqual(whole.Find(key))), $"trial {trial}");
        }
    }

    [Test, Category("Long")]
    public void An_interrupted_campaign_resumes_to_the_same_result()
    {
        using var design = NewDesign();
        using var interrupt = new CancellationTokenSource();
        var (setup, folder) = (SetupOf(design), new OutputFolder(design.Out));
        Goal[] goals = [setup.Design.Goals[Hazard.DeepDischarge]!];
        folder.Check();
        using (var journal = new Journal(folder, setup, goals))
        {
            Assert.Throws<OperationCanceledException>(
                () => Campaign.Run(setup, goals, threads: 1, _ => interrupt.Cancel(), interrupt.Token, journal));
        }

        var resumed = Assess(design);

        Assert.That(Untimed(resumed), Is.EqualTo(Untimed(_first)));
        Assert.That(Reused(resumed), Is.InRange(0.1, 0.99));
    }

    private static DesignFolder NewDesign() => new DesignFolder("mobility-20").Lean().WithParts(Parts);

    private static DesignFolder WithStoredRuns(byte[] stored)
    {
        var design = NewDesign();
        Directory.CreateDirectory(design.Out);
        File.WriteAllBytes(StoreOf(design), stored);
        return design;
    }

    private static CampaignSetup SetupOf(DesignFolder design) =>
        new(Design.Load(design.Path), CampaignSetup.DefaultSeed, Mechanism.None);

    private static string StoreOf(DesignFolder design) => Path.Combine(design.Out, Journal.FileName);

    private static byte[] Report(DesignFolder design) => System.Text.Encoding.UTF8.GetBytes(
        File.ReadAllText(Path.Combine(design.Out, "report.html")).Replace(design.Path, "pack"));

    private static JsonObject Assess(DesignFolder design, params string[] options) =>
        JsonNode.Parse(CliRun.Of(["assess", design.Path, "--goal", "SG4", "--json", "--out", design.Out, .. options]).Stdout
            .Replace(System.Text.Json.JsonEncodedText.Encode(design.Path).Value, "pack"))!.AsObject();

    private static double Reused(JsonObject result) => (double)result["timing"]!["reused_runs"]! / (double)result["runs"]!;

    private static string Untimed(JsonObject result) => string.Join('\n', result.Where(pair => pair.Key != "timing"));
}
