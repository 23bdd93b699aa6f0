using SafeBms.Tests.Support;

namespace SafeBms.Tests.Cli;

internal sealed class UsageTests
{
    [TestCase("", "The commands are:")]
    [TestCase("fmea", "'fmea'")]
    [TestCase("fmeda", "FILE")]
    [TestCase("fmeda --jsn t.csv", "Unknown option '--jsn'")]
    [TestCase("fmeda t.csv --asil E", "--asil takes QM, A, B, C or D")]
    [TestCase("fmeda t.csv --lifetime-h 0", "--lifetime-h takes a number from 1")]
    [TestCase("fmeda t.csv --lifetime-h NaN", "--lifetime-h takes a number")]
    [TestCase("fmeda t.csv --service-h -1", "--service-h takes a number from 0")]
    [TestCase("fmeda t.csv --out", "--out")]
    [TestCase("fmeda absent.csv --json", "absent.csv: no such file")]
    [TestCase("fmeda @absent.csv", "@absent.csv: no such file")]
    [TestCase("fmeda .", "is a folder")]
    [TestCase("assess ev-69", "neither a folder made by 'safebms init' nor a built-in design (ev-96, hev-48, home-16,")]
    [TestCase("assess --without third", "--without takes first, second, lockstep, power-ic or protector")]
    [TestCase("assess --goal SG9", "has no goal 'SG9'")]
    [TestCase("assess --seed 1.5", "--seed takes a whole number")]
    [TestCase("simulate absent.yaml", "absent.yaml: no such file")]
    public void Bad_usage_or_input_exits_2_with_its_cause_on_standard_error(string line, string cause)
    {
        var run = CliRun.Of(line.Split(' ', StringSplitOptions.RemoveEmptyEntries));

        Assert.That((run.ExitCode, run.Stdout), Is.EqualTo((2, "")));
        Assert.That(run.Stderr, Does.StartWith("error: ").And.Contain(cause));
    }

    [Test]
    public void Help_lists_the_commands()
    {
        var run = CliRun.Of("--help");

        Assert.That(run.ExitCode, Is.Zero);
        Assert.That(run.Stdout, Does.Contain("safebms [command]").And.Contain("fmeda <FILE>"));
    }
}
