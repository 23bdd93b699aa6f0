using System.Text.RegularExpressions;
using SafeBms.Tests.Support;

namespace SafeBms.Tests.Formats;

/// <summary>The stored files are as release 0.1.0 wrote them, in version 1.</summary>
internal sealed class MigrationTests
{
    private static string Stored(string name) => Path.Combine(Repository.Root, "tests", "formats", name);

    [Test]
    public void A_released_design_keeps_its_values_and_its_hash_also_when_init_rewrites_it([Values] bool rewritten)
    {
        using var folder = new TempFolder();
        CliRun.Of("init", folder.PathOf("old-ev"), "--from", Stored("design-2"));

        var design = Design.Load(rewritten ? folder.PathOf("old-ev") : Stored("design-2"));

        Assert.That(design.Files.Hash, Is.EqualTo("b8c1d0e284"), "Runs are named by this. It covers the built-in nca too.");
        Assert.That((design.Plant.ChargerMaxA, design.Profile.Cell.ResistanceByTemperature.At(250)), Is.EqualTo((200.0, 3000)));
        Assert.That(design.Goals.All.Select(goal => goal.FttiS), Is.EqualTo([2.0, 10, 0, 5, 5]));
        Assert.That(design.Goals.All.Select(goal => goal.UncontrolledFit), Has.All.EqualTo(1000));
    }

    [Test]
    public void Rewriting_changes_only_the_version_and_the_keys([Values("\n", "\r\n")] string newline)
    {
        string Text(int version, string key) =>
            $"# most_v: 25 °C\nversion: {version}\nnote: 'most_v: 1'\na: &a {{ \"{key}\": 1 }}  # b\nb: *a\n"
                .Replace("\n", newline);

        Assert.That(Samples.FileOf(Text(1, "most_v")).MigratedText, Is.EqualTo(Text(2, "max_v")));
    }

    [TestCase("[sma]", 3.0, CanProtocols.Sma), TestCase("[sma]", 2.9, CanProtocols.Victron)]
    [TestCase("[sma, vehicle]", 3.0, CanProtocols.Victron | CanProtocols.Vehicle)]
    public void A_released_profile_speaks_sma_only_where_that_suits_a_Sunny_Island(
        string listed, double emptyV, CanProtocols spoken)
    {
        using var folder = new DesignFolder();
        var text = File.ReadAllText(Stored("profile-48v-1.yaml")).Replace("[victron, vehicle]", listed);
        text = Regex.Replace(text, @"empty_v: \S+", FormattableString.Invariant($"empty_v: {emptyV}"));
        File.WriteAllText(folder.FileOf("profile.yaml"), text);

        Assert.That(Design.Load(folder.Path).Profile.Can.Protocols, Is.EqualTo(spoken));
    }

    [Test]
    public void A_released_starter_design_keeps_its_values()
    {
        var (battery, stop, charging, _, _) = StarterDesign.Load(Stored("starter-1")).Profile;

        Assert.That(
            new[] { battery.Stratification.MaxSoc, stop.MinV, stop.MinSoc, charging.MaxV },
            Is.EqualTo(new[] { 0.2, 8.4, 0.6, 15.5 }).Within(1e-6));
    }

    [Test]
    public void A_released_cell_model_keeps_its_values() => Assert.That(
        CellFileWriter.Text(CellFile.Load(Stored("cell-fitted-lead-acid-1.yaml"))),
        Is.EqualTo(File.ReadAllText(Stored("cell-fitted-lead-acid-1.yaml"))
            .Replace("version: 1", "version: 2").Replace("most_soc", "max_soc")));

    [Test]
    public void A_released_scenario_keeps_its_expectation() =>
        Assert.That(ScenarioReader.Read(Stored("scenario-1.yaml")).Expected.MaxPrechargeJ, Is.EqualTo(4000));

    [Test]
    public void A_faults_parameter_is_renamed_too()
    {
        var file = Samples.FileOf(
            "version: 1\nduration_s: 1\nevents: [{ at_s: 0, fault: monitor.aux-gain, ic: 1, converter: second, pct: 5 }]");

        Assert.That(StimulusText.Of(ScenarioReader.Read(file).Stimuli[0].Stimulus), Does.Contain("adc: second"));
    }

    [TestCase(2, "most_precharge_j: 1", "line 3: 'most_precharge_j' is named 'max_precharge_j' from version 2 on")]
    [TestCase(1, "most_precharge_j: 1, max_precharge_j: 2", "'most_precharge_j' is named 'max_precharge_j'")]
    [TestCase(1, "most_precharge_j: -1", "line 3: most_precharge_j: expected a number")]
    [TestCase(1, "most_v: 1", "line 3: unknown key 'most_v'")]
    public void An_error_names_a_key_as_the_file_has_it(int version, string expectation, string message) => Assert.That(
        () => ScenarioReader.Read(Samples.FileOf($"version: {version}\nduration_s: 1\nexpect: {{ {expectation} }}")),
        Throws.TypeOf<InputException>().With.Message.Contains(message));
}
