using System.Text.Json.Nodes;
using SafeBms.Fmeda;
using SafeBms.Tests.Fmeda;
using SafeBms.Tests.Support;

namespace SafeBms.Tests.Cli;

internal sealed class OwnWorkbookTests
{
    [Test]
    public void The_workbook_of_a_table_reads_back_to_its_goals_and_rows()
    {
        var odd = new FailureModeRow("=1+1", 1.125, "<script>", 100)
        {
            Quantity = 96,
            ViolatesGoal = true,
            SpfMechanism = "'+5 V' monitor",
            SpfCoveragePct = 99.137,
            MultiPoint = true,
            Override = "A. Smith: measured",
        };
        FailureModeRow[] soft = [odd with { Component = "Total" }, odd with { Component = "Total", Fit = 900, Transient = true }];
        var sample = Tables.Read(Tables.Sample).Goals[0].Rows;
        GoalTable[] goals =
        [
            new("SG1", Asil.B, sample, []), new("SG1/b", Asil.QM, [odd], []), new("No overcharge", Asil.C, soft, []),
        ];
        using var folder = new TempFolder();
        CliRun.Of("fmeda", folder.Write("t.csv", TableCsv.Text(goals)), "--out", folder.Root);

        var table = TableReader.Read(folder.PathOf("fmeda.xlsx"));

        Assert.That(TableCsv.Text(table.Goals), Is.EqualTo(TableCsv.Text(goals)));
        Assert.That(table.Warnings, Is.Empty);
    }

    [Test, Category("Long")]
    public void The_workbook_of_a_campaign_gives_its_SPFM_and_LFM()
    {
        using var design = new DesignFolder("home-16").WithParts(
            DesignFolder.Part("wire", 1, "fault: sense-wire.open"),
            DesignFolder.Part("converter", 1, "fault: cell-adc.offset, path: monitor, mv: -500"));
        design.Assess("--without", "second");
        var assessed = JsonNode.Parse(File.ReadAllText(Path.Combine(design.Out, "result.json")))!;

        var read = CliRun.Of("fmeda", Path.Combine(design.Out, "fmeda.xlsx"), "--json");

        Assert.That(Metrics(read.Json), Is.EqualTo(Metrics(assessed)).Within(1e-9));
        Assert.That(read.Stderr, Is.Empty);
    }

    private static double[] Metrics(JsonNode result) =>
        [.. result["goals"]!.AsArray().SelectMany(goal => new[] { (double)goal!["spfm_pct"]!, (double)goal["lfm_pct"]! })];
}
