using System.Text.Json.Nodes;
using SafeBms.Tests.Support;

namespace SafeBms.Tests.CellFitting.Charge;

[Category("Long")]
internal sealed class MeasuredCellTests
{
    private const string WrongStart = "--from-soc 0.7 --initial-soc 0.9 --offset-a 0.029";

    private static JsonNode Soc(string log, string cell, string flags) =>
        CliRun.Of(["estimate", SharedData.Require($"cells/{log}.csv"), "--cell", cell, "--json", .. flags.Split(' ')])
            .Json["soc"]!;

    private static IEnumerable<string> Logs(params string[] folders) => folders
        .SelectMany(folder => Directory.GetFiles(SharedData.Require($"cells/{folder}")).Order(StringComparer.Ordinal));

    [Category("Survey")]
    [TestCase("nca", "panasonic-18650pf/fit", "panasonic-18650pf/cold-fit")]
    [TestCase("nmc", "lg-hg2/fit")]
    [TestCase("lfp", "a123-lfp/fit")]
    public void A_built_in_circuit_is_what_fit_makes_of_its_logs(string name, params string[] folders)
    {
        static string Circuit(string cell) =>
            CellFileWriter.Text(new(CellFile.Load(cell).Parameters with { Thermal = null, Ageing = null }));
        using var folder = new TempFolder();

        CliRun.Of(["fit", .. Logs(folders), "--cell-out", folder.PathOf("cell.yaml")]);

        Assert.That(Circuit(folder.PathOf("cell.yaml")), Is.EqualTo(Circuit(name)));
    }

    // The bound is the target, or the figure of docs/accuracy.md where that misses it.
    [TestCase("nca", "panasonic-18650pf/check/25c_hwfet", 1.5)]
    [TestCase("nca", "panasonic-18650pf/check/25c_mix2", 1.5)]
    [TestCase("nca", "panasonic-18650pf/check/10c_hwfet", 1.5)]
    [TestCase("nca", "panasonic-18650pf/check/0c_hwfet", 1.5)]
    [TestCase("nca", "panasonic-18650pf/check/0c_udds", 1.5)]
    [TestCase("nca", "panasonic-18650pf/hard-check/25c_us06", 1.65)]
    [TestCase("nca", "panasonic-18650pf/cold-check/minus10c_hwfet", 3)]
    [TestCase("nca", "panasonic-18650pf/cold-check/minus10c_udds", 3)]
    [TestCase("nca", "panasonic-18650pf/cold-check/minus20c_hwfet", 3)]
    [TestCase("nca", "panasonic-18650pf/cold-check/minus20c_udds", 3)]
    [TestCase("nmc", "lg-hg2/check/25c_us06", 1.5)]
    [TestCase("nmc", "lg-hg2/check/minus20c_udds", 3)]
    public void On_a_drive_that_was_not_fitted_the_SOC_is_found_and_sigma_holds_the_truth(string cell, string log, double points)
    {
        var soc = Soc(log, cell, WrongStart);

        Assert.That((double)soc["error"]!["worst_points"]!, Is.LessThan(points));
        Assert.That((double)soc["within_3_sigma_pct"]!, Is.AtLeast(95));
        Assert.That((double)soc["max_sigma"]!, Is.LessThan(log.Contains("minus") ? 0.05 : 0.015));
    }

    [Test, Category("Survey")]
    public void Sigma_holds_the_truth_below_the_temperatures_that_were_fitted()
    {
        using var folder = new TempFolder();
        var cell = folder.PathOf("cell.yaml");
        CliRun.Of(["fit", .. Logs("panasonic-18650pf/fit"), "--cell-out", cell]);

        var inside = Logs("panasonic-18650pf/cold-check").Select(log =>
            (double)CliRun.Of(["estimate", log, "--cell", cell, "--json", .. WrongStart.Split(' ')])
                .Json["soc"]!["within_3_sigma_pct"]!);

        Assert.That(inside.ToList(), Has.Count.EqualTo(4).And.All.AtLeast(95));
    }

    [TestCase("a123-lfp/fit/25c_udds", "nca")]
    [TestCase("panasonic-18650pf/hard-check/25c_us06", "lfp")]
    [TestCase("panasonic-18650pf/hard-check/25c_us06", "nmc")]
    public void A_log_of_another_chemistry_gets_no_SOC(string log, string cell)
    {
        var soc = Soc(log, cell, "--settle-s 0");

        Assert.That(((string?)soc["likely_cause"], soc["end"]), Is.EqualTo(("chemistry", (JsonNode?)null)));
    }

    [Test]
    public void Cold_pulses_are_predicted_within_a_tenth_of_their_step()
    {
        var pulses = Soc("panasonic-18650pf/fit/0c_hppc", "nca", "--settle-s 0")["pulses"]!.AsArray();

        Assert.That(
            pulses.Select(each => (double)each!["mean_pct_of_step"]!).ToList(), Has.Count.EqualTo(2).And.All.LessThan(10));
    }

    [TestCase("cell4_25c_highway", "1")]
    [TestCase("25c_cccv_1c", "0.0646")]
    [TestCase("25c_cccv_2c", "0.0554")]
    public void LFP_stays_within_3_points_of_a_known_start(string log, string start)
    {
        var soc = Soc($"a123-lfp/check/{log}", "lfp", $"--initial-soc {start} --offset-a 0.025 --settle-s 0");

        Assert.That((double)soc["error"]!["worst_points"]!, Is.LessThan(3));
        Assert.That((bool)soc["fits"]!);
    }

    [Test]
    public void LFP_shows_the_uncertainty_of_a_wrong_start(
        [Values("cell4_25c_highway", "25c_cccv_1c", "25c_cccv_2c", "25c_dyn_10a")] string log,
        [Values("0.3", "0.9")] string guess)
    {
        var soc = Soc($"a123-lfp/check/{log}", "lfp", $"--from-soc 0.6 --initial-soc {guess} --offset-a 0.025");

        Assert.That((double)soc["within_3_sigma_pct"]!, Is.AtLeast(95));
        Assert.That((bool)soc["fits"]!);
    }

    [Test]
    public void Each_cyclers_export_is_fitted_and_estimated()
    {
        using var folder = new TempFolder();
        foreach (var log in Directory.GetFiles(SharedData.Require("cells/cycler-exports")))
        {
            var fit = CliRun.Of("fit", log, "--cell-out", folder.PathOf("cell.yaml"), "--json");

            Assert.That(fit.ExitCode, Is.Zero, fit.Stderr);
            Assert.That(fit.Json["untold"]!.AsArray(), Is.Not.Empty);
            Assert.That(CliRun.Of("estimate", log, "--cell", folder.PathOf("cell.yaml")).ExitCode, Is.Zero, log);
        }
    }
}
