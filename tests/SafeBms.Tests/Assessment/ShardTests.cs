using System.Text.Json.Nodes;
using SafeBms.Tests.Support;
using static SafeBms.Tests.Support.DesignFolder;

namespace SafeBms.Tests.Assessment;

internal sealed class ShardTests
{
    private static readonly string[] Options = ["--goal", "SG4", "--pairs", "--json"];

    private DesignFolder _design = null!;
    private TempFolder _shards = null!;
    private CliRun _whole = null!;
    private CliRun[] _parts = null!;

    [OneTimeSetUp]
    public void Assess()
    {
        _design = new DesignFolder("mobility-20").Lean().WithParts(
            Part("wire", 1, "fault: sense-wire.open"),
            Part("converter", 1, "fault: cell-adc.frozen, path: measure"),
            Part("line", 2, "fault: relay.welded, relay: positive"),
            Part("other line", 1, "fault: relay.welded, relay: negative"),
            Part("third line", 1, "fault: relay.welded, relay: negative"));
        _shards = new();
        _whole = CliRun.Of(["assess", _design.Path, "--out", _design.Out, .. Options]);
        _parts = [.. Enumerable.Range(1, 3).Select(number => Shard($"{number}/3", _shards.PathOf($"{number}")))];
    }

    [OneTimeTearDown]
    public void Remove()
    {
        _design.Dispose();
        _shards.Dispose();
    }

    [Test]
    public void Merged_shards_give_exactly_the_result_and_the_files_of_one_run()
    {
        using var folder = new TempFolder();

        var merged = Merge("3", "1", "2", "--out", folder.Root, "--json");

        Assert.That((merged.ExitCode, Untimed(merged.Json)), Is.EqualTo((_whole.ExitCode, Untimed(_whole.Json))));
        Assert.That(
            folder.Names.Append(Journal.FileName), Is.EquivalentTo(Directory.GetFiles(_design.Out).Select(Path.GetFileName)));
        foreach (var name in folder.Names.Except([ResultFiles.Result, OutputRecord.FileName]))
            Assert.That(
                File.ReadAllBytes(folder.PathOf(name)), Is.EqualTo(File.ReadAllBytes(Path.Combine(_design.Out, name))), name);
    }

    [Test]
    public void Each_shard_plays_a_part_and_the_merge_finds_its_runs()
    {
        var (merged, whole) = (Merge("1", "2", "3", "--json").Json, (int)_whole.Json["runs"]!);

        Assert.That(_parts.Select(part => part.ExitCode), Is.All.Zero);
        Assert.That(_parts.Select(part => (int)part.Json["runs"]!), Is.All.InRange(1, 0.8 * whole));
        Assert.That((int)merged["timing"]!["reused_runs"]!, Is.InRange(0.6 * whole, whole));
    }

    [TestCase("of 3 shards, these are missing: 2", "1", "3")]
    [TestCase("shard 1/3 is there twice", "1", "2", "3", "1")]
    [TestCase("no such folder", "1", "2", "4")]
    public void A_set_that_is_not_whole_is_rejected(string cause, params string[] folders) => Refused(Merge(folders), cause);

    [TestCase("\"seed\":1", "\"seed\":2", "another seed (2, not 1)")]
    [TestCase("\"pairs\":true", "\"pairs\":false", "without --pairs")]
    [TestCase("\"tool_hash\":\"", "\"tool_hash\":\"0", "another build")]
    [TestCase("\"inputs_hash\":\"", "\"inputs_hash\":\"0", "another design")]
    [TestCase("\"3/3\"", "\"3/4\"", "a split into 4")]
    [TestCase("\"version\":2", "\"version\":3", "is of version 3")]
    [TestCase("\"version\":2", "\"version\":1", "another build")]
    [TestCase("\"seed\":1", "\"seed\":[]", "is not a shard")]
    [TestCase("\"goals\"", "\"gaols\"", "is not a shard")]
    [TestCase("{", "", "is not a shard")]
    public void A_shard_from_other_inputs_is_rejected(string old, string replacement, string cause)
    {
        using var folder = new TempFolder();
        var (bytes, latin) = (ThirdShard(), System.Text.Encoding.Latin1);
        var at = latin.GetString(bytes).IndexOf(old, StringComparison.Ordinal);
        folder.Write("other.runs", [.. bytes[..at], .. latin.GetBytes(replacement), .. bytes[(at + old.Length)..]]);

        Refused(Merge("1", "2", folder.Root), cause);
    }

    [Test]
    public void A_shard_that_is_cut_short_or_has_a_wrong_bit_is_rejected([Range(1, 8)] int seed)
    {
        using var folder = new TempFolder();
        var bytes = ThirdShard();
        var at = new Random(seed).Next(Array.IndexOf(bytes, (byte)'\n') + 1, bytes.Length);
        bytes[at] ^= 4;
        folder.Write("damaged.runs", seed % 2 == 0 ? bytes : bytes[..at]);

        Refused(Merge("1", "2", folder.Root), "is cut short or damaged");
    }

    [Test]
    public void A_design_that_has_changed_since_is_rejected()
    {
        using var other = new DesignFolder("mobility-20");

        Refused(Merge("1", "2", "3", "--design", other.Path), "is from another design");
    }

    [Test]
    public void An_interrupted_shard_goes_on_from_its_last_whole_block()
    {
        using var folder = new TempFolder();
        var bytes = ThirdShard();
        folder.Write("shard-3-of-3.partial", bytes[..^5]);
        Refused(Merge("1", "2", folder.Root), "interrupted");

        var resumed = Shard("3/3", folder.Root);

        Assert.That(resumed.Stderr, Does.Contain("Resuming"));
        Assert.That(Untimed(resumed.Json), Is.EqualTo(Untimed(_parts[2].Json)));
        Assert.That(folder.Names, Is.EqualTo(["shard-3-of-3.runs"]));
        Assert.That(new FileInfo(folder.PathOf(folder.Names[0])), Has.Length.EqualTo(bytes.Length), "No run is there twice.");
    }

    [Test]
    public void A_shard_is_one_of_so_many([Values("0/2", "3/2", "1", "1/2/3", "a/b", "-1/2", "1/99999")] string shard) =>
        Refused(CliRun.Of("assess", $"--shard={shard}"), "--shard takes I/N");

    private static void Refused(CliRun run, string cause)
    {
        Assert.That((run.ExitCode, run.Stdout), Is.EqualTo((2, "")));
        Assert.That(run.Stderr, Does.Contain(cause));
    }

    private static string Untimed(JsonObject result)
    {
        result.Remove("timing");
        return result.ToJsonString();
    }

    private byte[] ThirdShard() => File.ReadAllBytes(_shards.PathOf("3/shard-3-of-3.runs"));

    private CliRun Shard(string which, string folder) =>
        CliRun.Of(["assess", _design.Path, "--shard", which, "--out", folder, .. Options]);

    private CliRun Merge(params string[] args) =>
        CliRun.Of(["merge", .. args.Select(arg => arg.Length == 1 ? _shards.PathOf(arg) : arg)]);
}
