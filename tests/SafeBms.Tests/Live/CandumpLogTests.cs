using System.IO.Compression;
using System.Text;
using SafeBms.Live.Links;
using SafeBms.Live.Logs;
using SafeBms.Live.Watching;
using SafeBms.Tests.Support;
using static SafeBms.Tests.Live.BenchLog;

namespace SafeBms.Tests.Live;

internal sealed class CandumpLogTests
{
    private static readonly Lazy<string> Plain = new(() => State(Monitor(OpenWire, "--json")));

    [TestCase("({0:F6}) can0 {1}#{2} R")]
    [TestCase("({4:F6}) vcan12 {1}#{2}\r")]
    [TestCase("  can0  {1}   [{7}]  {3}")]
    [TestCase(" ({4:F6})  can0       {1}   [{7}]  {3}   '..#. 0A.'")]
    [TestCase(" ({5:yyyy-MM-dd HH:mm:ss.ffffff})  can0  RX - -  {1}   [{7}]  {3}")]
    [TestCase(" ({6:000.000000})  can0  {1}   [{7}]  {3}")]
    [TestCase(" \e[1m\e[31m({0:000.000000})  can0 \e[0m {1}   [{7}]  {3}\e[0m")]
    public void Each_of_candumps_forms_gives_the_same_state(string form)
    {
        var frames = OpenWire.Select(Parsed).ToList();
        var lines = frames.Select((each, i) => string.Format(
            null, form, each.AtS, each.Frame.Id.ToString(each.Frame.Extended ? "X8" : "X3", null), HexFrame.DataOf(each.Frame),
            string.Join(' ', HexFrame.DataOf(each.Frame).Chunk(2).Select(pair => new string(pair))), 1.7e9 + each.AtS,
            new DateTime(2024, 12, 31, 23, 59, 55).AddSeconds(each.AtS), each.AtS - frames[Math.Max(i - 1, 0)].AtS,
            each.Frame.Length));
        var run = Monitor(lines, "--json");

        Assert.That(State(run), Is.EqualTo(Plain.Value));
        Assert.That((double?)run.Json["timing"]!["watched_s"], Is.EqualTo(14).Within(0.3));
    }

    [Test]
    public void Each_string_of_a_bank_shows_its_own_cells_and_diagnoses()
    {
        var log = Of("""
            design: home-16
            strings: 2
            duration_s: 20
            events: [{ at_s: 15, string: 2, fault: sense-wire.open, cell: 5 }]
            """);

        var (first, second, absent) = (Monitor(log, "--string", "1"), Monitor(log, "--string=2"), Monitor(log, "--string=3"));

        Assert.That(first.Stdout, Does.Contain("string 1").And.Contain("string.unavailable").And.Not.Contain("sense-wire.open"));
        Assert.That(second.Stdout, Does.Contain("string 2").And.Contain("sense-wire.open"));
        Assert.That((first.ExitCode, absent.ExitCode), Is.EqualTo((0, 1)));
    }

    [TestCase("utf-16.log")]
    [TestCase("can.log.gz")]
    public void A_log_may_be_saved_by_powershell_or_compressed(string name)
    {
        using var folder = new TempFolder();
        var isCompressed = name.EndsWith(".gz", StringComparison.Ordinal);
        using (Stream file = File.Create(folder.PathOf(name)))
        using (var writer = new StreamWriter(
            isCompressed ? new GZipStream(file, CompressionLevel.Fastest) : file,
            isCompressed ? Encoding.UTF8 : Encoding.Unicode))
            Array.ForEach(OpenWire, writer.WriteLine);

        Assert.That(State(CliRun.Of("monitor", "--log", folder.PathOf(name), "--json")), Is.EqualTo(Plain.Value));
    }

    [Test]
    public void Other_kinds_of_frame_pass_in_silence_and_other_lines_with_a_warning()
    {
        string[] others =
        [
            "# a note", "", "(14.0) can0 400#R", "(14.0) can0 400##1AABBCCDDEEFF00112233",
            "(14.0) can0 20000400#0000000000000000",
            "(14.0) can0 00000400#0000000000000000", "(14.0) can0 400#0E1",
        ];
        var run = Monitor(["$ candump -L can0", .. OpenWire, .. others], "--json");

        Assert.That((run.ExitCode, State(run)), Is.EqualTo((0, Plain.Value)));
        Assert.That(run.Stderr, Does.Match(@"^warning: \S+can.log: line 1 and 1 more: not a frame[^\n]+\n$"));
    }

    [Test]
    public void The_frames_of_two_buses_are_not_mixed()
    {
        var lines = OpenWire.Prepend("(0.0) can1 42F#0000000000000000").Append("(14.0) can1 351#3802F401E803C001").ToList();
        var (first, second) = (Monitor(lines, "--json"), Monitor(lines, "--interface", "can1", "--json"));

        Assert.That(State(first), Is.EqualTo(Plain.Value));
        Assert.That(first.Stderr, Does.Contain("'can0' is shown, and --interface chooses"));
        Assert.That(((string?)second.Json["protocol"], second.Stderr), Is.EqualTo(("inverter", "")));
        Assert.That(Monitor(lines, "--interface", "can2").Stderr, Does.Contain("has no frame on the interface 'can2'"));
    }

    [Test]
    public void Where_two_logs_are_joined_the_firsts_values_do_not_count_in_the_second()
    {
        var run = Monitor([.. OpenWire, OpenWire.First(line => line.Contains(" 210#"))], "--json");

        Assert.That(((string?)run.Json["state"], (double?)run.Json["current_a"]), Is.EqualTo(("open", (double?)null)));
        Assert.That(run.Stderr, Does.Contain($"line {OpenWire.Length + 1}: the time goes back"));
    }

    [TestCase("", "can.log: holds no frame")]
    [TestCase("\ntime,\e[2Jvolts\n1,2", "can.log: line 2: 'time, [2Jvolts' is not a frame such as")]
    public void A_file_without_a_frame_is_rejected(string text, string message)
    {
        var run = Monitor([text]);

        Assert.That((run.ExitCode, run.Stdout), Is.EqualTo((2, "")));
        Assert.That(run.Stderr, Does.Contain(message));
    }

    [Test]
    public void A_log_is_read_only_as_far_as_it_is_needed()
    {
        using var stream = new MemoryStream(Encoding.ASCII.GetBytes(string.Join('\n', OpenWire)));
        using var frames = new CandumpLog("can.log", bus: null).Read(stream).GetEnumerator();

        Assert.That(frames.MoveNext());
        Assert.That(stream.Position, Is.LessThan(stream.Length / 4));
    }

    [Test]
    public void A_gap_of_years_shows_as_silence_and_is_then_skipped() => Assert.That(
        Monitor(["(0) can0 351#3802F401E803C001", "(1700000000) can0 351#3802F401E803C001"]).Stdout,
        Does.Match(@" s  inverter protocol\n +3\.\d s  silent\n(.*\n)?1700000000\.0 s  inverter protocol"));

    [Test]
    public void On_a_screen_a_log_plays_at_the_given_speed()
    {
        using var folder = new TempFolder();
        var clock = new FakeClock();
        using var player = new LogPlayer(folder.Write("can.log", string.Join('\n', OpenWire)), null, (clock, 4), default);
        var watch = new Watch(player, forS: 8);
        while (watch.Advance())
            Assert.That(watch.NowS, Is.EqualTo(4 * clock.NowS).Within(1e-6));

        Assert.That(clock.NowS, Is.EqualTo(2).Within(0.1));
    }

    private static string State(CliRun run)
    {
        var json = run.Json;
        json.Remove("timing");
        return json.ToJsonString();
    }
}
