using System.Globalization;
using System.Text.Json.Nodes;
using SafeBms.Tests.Support;

namespace SafeBms.Tests.CellFitting.Charge;

internal sealed class EstimateTests
{
    private static readonly string Drive = Driving.Log(0.9, 15, Driving.Town(9, 3600));

    private static (CliRun Run, string[] Csv) Estimate(string log, params string[] flags)
    {
        using var folder = new TempFolder();
        var run = CliRun.Of(["estimate", folder.Write("log.csv", log), "--cell", folder.Write("cell.yaml", Driving.CellText),
            "--json", "--out", folder.PathOf("out"), .. flags]);
        Assert.That(File.Exists(folder.PathOf("out/report.html")), Is.EqualTo(run.ExitCode < 2));
        return (run, File.Exists(folder.PathOf("out/estimate.csv")) ? File.ReadAllLines(folder.PathOf("out/estimate.csv")) : []);
    }

    private static double Field(string line, int column) => double.Parse(line.Split(',')[column], CultureInfo.InvariantCulture);

    private static double Rms(JsonNode? error) => (double)error!["rms_points"]!;

    [Test]
    public void The_csv_has_a_row_for_each_of_the_logs_and_the_score_is_that_of_its_rows()
    {
        var log = Drive.Split('\n', StringSplitOptions.RemoveEmptyEntries);

        var (run, csv) = Estimate(Drive, "--initial-soc", "0.5", "--settle-s", "0");

        var errors = csv.Zip(log).Skip(1).Select(pair => 100 * (Field(pair.First, 1) - Field(pair.Second, 4)));
        Assert.That(csv[0], Does.StartWith("time_s,soc,soc_sigma,"));
        Assert.That(csv.Select(line => line.Split(',')[0]), Is.EqualTo(log.Select(line => line.Split(',')[0])));
        Assert.That(Rms(run.Json["soc"]!["error"]), Is.EqualTo(Math.Sqrt(errors.Average(error => error * error))).Within(0.001));
    }

    [Test]
    public void The_reference_is_used_only_to_score() =>
        Assert.That(Estimate(Driving.Columns(Drive, 0, 1, 2, 3)).Csv, Is.EqualTo(Estimate(Drive).Csv));

    [Test]
    public void The_flags_cut_the_log_and_offset_its_current()
    {
        var (run, csv) = Estimate(Drive, "--from-soc", "0.7", "--initial-soc", "0.7", "--offset-a", "0.052");

        var first = Drive.Split('\n').Skip(1).First(line => Field(line, 4) <= 0.7);
        var hours = (Field(csv[^1], 0) - Field(first, 0)) / 3600;
        Assert.That(Field(csv[1], 0), Is.EqualTo(Field(first, 0)));
        Assert.That((double)run.Json["soc"]!["counting_error"]!["worst_points"]!, Is.EqualTo(2 * hours).Within(0.1));
        Assert.That(Rms(run.Json["soc"]!["error"]), Is.LessThan(Rms(run.Json["soc"]!["plain_filter_error"])));
    }

    [Test]
    public void Without_temperature_the_measured_resistance_replaces_it()
    {
        var (run, _) = Estimate(Driving.Columns(Drive, 0, 1, 2, 4));

        Assert.That(run.Stderr, Does.Contain("has no temperature"));
        Assert.That((double)run.Json["soc"]!["r0_over_model"]!, Is.GreaterThan(1.02));
        Assert.That(Rms(run.Json["soc"]!["error"]), Is.LessThan(1));
    }

    [Test]
    public void After_a_gap_the_voltage_finds_the_SOC_again()
    {
        var lines = Drive.Split('\n');

        var (run, _) = Estimate(string.Join('\n', [.. lines[..300], .. lines[900..]]), "--settle-s", "2100");

        Assert.That((double)run.Json["soc"]!["error"]!["worst_points"]!, Is.LessThan(2));
    }

    [TestCase(0.4, "capacity")]
    [TestCase(10, "capacity")]
    [TestCase(3, "capacity")]
    [TestCase(-1, "current-sign")]
    public void A_log_that_does_not_fit_names_the_cause_and_gets_no_SOC(double currentTimes, string cause)
    {
        var rows = Drive.Split('\n', StringSplitOptions.RemoveEmptyEntries).Skip(1).Select(line =>
            FormattableString.Invariant($"{Field(line, 0)},{currentTimes * Field(line, 1)},{Field(line, 2)},{Field(line, 3)}\n"));

        var (run, csv) = Estimate("time_s,current_a,voltage_v,temperature_c\n" + string.Concat(rows), "--positive", "charge");

        var soc = run.Json["soc"]!;
        Assert.That((run.ExitCode, (string?)soc["likely_cause"], soc["end"]), Is.EqualTo((1, cause, (JsonNode?)null)));
        Assert.That(run.Stderr, Does.Contain("does not fit the cell model"));
        Assert.That(csv.Skip(1).Min(line => Field(line, 2)), Is.EqualTo(0.3));
    }

    [TestCase("0,0,14.8,0.5\n1,-1,14.6,0.5\n", "--settle-s=0", "4 cells in series")]
    [TestCase("0,0,3.7,0.5\n1,-1,3.6,0.5\n", "--from-soc=0.1", "never reaches the 0.1")]
    [TestCase("0,0,12.7,0.5\n1,-1,12.6,0.5\n", "--settle-s=0", "its voltage is not this cell's")]
    [TestCase("0,0,3.7,0.5\n1,-1,3.6,0.5\n", "--capacity-ah=50", "a tenth to twice")]
    [TestCase("0,0,3.7,0.5\n1,-1,3.6,0.5\n", "--initial-soc=70", "from 0 to 1")]
    public void What_does_not_suit_is_rejected_and_nothing_is_written(string rows, string flag, string message)
    {
        var (run, csv) = Estimate("time_s,current_a,voltage_v,soc_ref\n" + rows, flag);

        Assert.That((run.ExitCode, run.Stdout, csv.Length), Is.EqualTo((2, "", 0)));
        Assert.That(run.Stderr, Does.Contain(message));
    }
}
