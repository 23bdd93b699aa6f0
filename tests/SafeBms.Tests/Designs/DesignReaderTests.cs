using System.Text;
using SafeBms.Tests.Support;

namespace SafeBms.Tests.Designs;

internal sealed class DesignReaderTests
{
    [TestCase("profile.yaml", "cells: 96", "cels: 96", "line 6: unknown key 'cels'; did you mean 'cells'?")]
    [TestCase("profile.yaml", "cells: 96", "cells: 200", "line 6: cells: expected a whole number from 4 to 192, not '200'")]
    [TestCase("profile.yaml", "cells: 96", "cells: 96\ncells: 48", "line 7: 'cells' is given twice; the first is on line 6")]
    [TestCase("profile.yaml", "cells: 96", "cells: 192", "voltage_range_v: must cover 192 cells")]
    [TestCase("profile.yaml", "name: pack", "name: my.pack", "name: takes up to 40 letters")]
    [TestCase("profile.yaml", "trip_v: 4.25", "trip_v: 4,25", "not '4,25'; use a decimal point")]
    [TestCase("profile.yaml", "trip_v: 4.25", "trip_v: .nan", "trip_v: expected a number")]
    [TestCase("profile.yaml", "trip_v: 4.25", "trip_v: 4.1", "line 22: trip_v: must be above full_v")]
    [TestCase("profile.yaml", "trip_v: 4.25", "trip_v: 4.4", "damage_v: must be above trip_v")]
    [TestCase("profile.yaml", "[0.5, 3.680]", "[0.5, 3.5]", "the voltage must rise")]
    [TestCase("profile.yaml", "[0, 15]", "[-7, 15]", "the first numbers of the points must rise")]
    [TestCase("profile.yaml", "  end_a", "\tend_a", "line 35: this line is indented with a tab")]
    [TestCase("profile.yaml", "trip_v: 4.25", "trip_v: 4.201", "or a fault-free charge would trip")]
    [TestCase("profile.yaml", "full_v: 4.20", "full_v: 3.60", "is it another chemistry's?")]
    [TestCase("profile.yaml", "trip_v: 4.30", "trip_v: 4.34", "must be under the cell's damage_v")]
    [TestCase("profile.yaml", "trip_v: 4.30", "trip_v: 4.23", "above the cell's full_v")]
    [TestCase("profile.yaml", "current_range_a: 400", "current_range_a: 50", "must cover the highest limit, 250 A")]
    [TestCase("profile.yaml", "end_a: 2.5", "end_a: 200", "end_a: may be a quarter")]
    [TestCase("profile.yaml", "precharge_ohm: 100", "precharge_ohm: 10", "a shorted link takes 19144 J")]
    [TestCase("profile.yaml", "protector: {", "protector: false\nold: {", "remove it to leave it out")]
    [TestCase("profile.yaml", "[vehicle, elcon]", "[victron]", "for 48 V packs (41 to 63 V when full), but this one has 403.2 V")]
    [TestCase("profile.yaml", "[vehicle, elcon]", "[elcon]", "only the vehicle protocol has requests")]
    [TestCase("profile.yaml", "pwm_outputs: []", "pwm_outputs: [closed]", "expected unused, can, fan or soc")]
    [TestCase("profile.yaml", "pwm_inputs: []", "pwm_inputs: [can, can, can]", "the board has 2 of these, not 3")]
    [TestCase("profile.yaml", "cell: middle", "cell: 40", "lies inside IC 3 (cells 33 to 48)")]
    [TestCase("profile.yaml", "cell: middle", "cell: 100", "the pack has only 96 cells")]
    [TestCase("profile.yaml", "# cells_by_ic: [14, 0, 14]", "cells_by_ic: [14, 0, 14]", "adds up to 28 cells")]
    [TestCase("profile.yaml", "# cells_by_ic: [14, 0, 14]", "cells_by_ic: [15, 16, 16, 16, 16, 15, 2]", "takes 15 at most")]
    [TestCase("profile.yaml", "chip: adbms6830", "chip: four-cell", "one chain takes 16 of these ICs, or 64 cells")]
    [TestCase("profile.yaml", "low_trip_v: 2.70", "low_trip_v: 2.99", "or a fault-free discharge would trip")]
    [TestCase("profile.yaml", "low_damage_v: 2.30", "low_damage_v: 2.8", "low_damage_v: must be under low_trip_v")]
    [TestCase("profile.yaml", "hot_trip_c: 63", "hot_trip_c: 58", "both current limits must have fallen to 0 A")]
    [TestCase("profile.yaml", "cold_trip_c: -8", "cold_trip_c: 0", "the charge limit must have fallen to 0 A")]
    [TestCase("profile.yaml", "hot_damage_c: 70", "hot_damage_c: 62", "must be above hot_trip_c")]
    [TestCase("profile.yaml", "thermistors_per_ic: 4", "thermistors_per_ic: 3", "an even number of thermistors on each IC")]
    [TestCase("profile.yaml", "[[300, 30]", "[[255, 30]", "above the highest limit, 250 A")]
    [TestCase("profile.yaml", "[440, 0.3]", "[440, 2.9]", "but damage_s_by_a allows")]
    [TestCase("profile.yaml", "breaks_a: 2000", "breaks_a: 1000", "the fuse must melt within 500 ms")]
    [TestCase("profile.yaml", "delay_ms: 1000", "delay_ms: 2500", "delay_ms: with it the reaction takes up to 2.51 s, but SG1's")]
    [TestCase("profile.yaml", "release_ms: 12", "release_ms: 700", "but SG1's FTTI in goals.yaml is 2 s")]
    [TestCase("profile.yaml", "stop_timeout_ms: 3000", "stop_timeout_ms: 5000", "but SG4's FTTI")]
    [TestCase("profile.yaml", "sequence: together", "sequence: permit-lines", "the precharge is the vehicle's")]
    [TestCase("profile.yaml", "power_ic:", "always_on: { self_test_every_h: 48, wait_for_rest_h: 1 }\npower_ic:", "49 h apart")]
    [TestCase("faults.yaml", "[second-current-sensor]", "[second-sensor]", "fitted_with: 'second-sensor' is not known")]
    [TestCase("profile.yaml", "version: 2", "version: 3", "needs a newer safebms")]
    [TestCase("faults.yaml", "share_pct: 45", "share_pct: 44", "modes: the shares add up to 99 %, not 100")]
    [TestCase("faults.yaml", "sense-wire.short", "sense-wire.shrot", "did you mean 'sense-wire.short'?")]
    [TestCase("faults.yaml", "fit_source: mil-217f", "fit_source: rumour", "fit_source: 'rumour' is not known")]
    [TestCase("faults.yaml", "from: -1, to: -50", "from: 1, to: -50", "a band cannot touch 0")]
    [TestCase("faults.yaml", "part: J1 sense connector pin", "part: W1 sense wire crimp", "is listed twice")]
    [TestCase("faults.yaml", "fault: sense-wire.short", "fault: sense-wire.short, coverage_pct: 99",
        "unknown key 'coverage_pct'")]
    [TestCase("mechanisms.yaml", "spf_pct: 90", "spf_pct: 95", "SM7 claims more than its technique's usual 90 %")]
    [TestCase("mechanisms.yaml", "[cell.paths-disagree]", "[cell.overvoltage]", "with SM1 overvoltage trip")]
    [TestCase("goals.yaml", "asil: D", "asil: C", "H1 is S3, E4 and C3, which gives ASIL D, so the goal cannot be C")]
    [TestCase("mechanisms.yaml", "mechanisms: [SM1]", "mechanisms: [SM99]", "there is no mechanism 'SM99'")]
    [TestCase("goals.yaml", "asil: D", "asil: E", "expected QM, A, B, C or D")]
    public void A_bad_file_is_rejected_with_its_name_line_and_cause(string file, string faultFree, string bad, string cause)
    {
        using var design = new DesignFolder().Edit(file, faultFree, bad);

        var run = CliRun.Of("assess", design.Path, "--json", "--out", design.Out);

        Assert.That((run.ExitCode, run.Stdout, Directory.Exists(design.Out)), Is.EqualTo((2, "", false)));
        Assert.That(run.Stderr, Does.StartWith($"error: {design.FileOf(file)}: line ").And.Contain(cause));
    }

    [Test]
    public void Files_as_Windows_saves_them_are_the_same_design()
    {
        using var design = new DesignFolder();
        var clean = DesignFiles.Load(design.Path).Hash;

        foreach (var encoding in new[] { Encoding.Unicode, Encoding.UTF8, CodePagesEncodingProvider.Instance.GetEncoding(1252)! })
        {
            var copy = Design.Load("ev-96").Files.CopyAs("pack");
            foreach (var file in copy)
            {
                using var bytes = new MemoryStream();
                file.Write(bytes);
                var text = Encoding.UTF8.GetString(bytes.ToArray()).ReplaceLineEndings("\r\n");
                File.WriteAllText(design.FileOf(file.Name), text, encoding);
            }

            Assert.That(DesignFiles.Load(design.Path).Hash, Is.EqualTo(clean), encoding.WebName);
        }
    }

    [Test]
    public void Init_replaces_nothing()
    {
        using var design = new DesignFolder().Edit("profile.yaml", "cells: 96", "cells: 48");

        var run = CliRun.Of("init", design.Path);

        Assert.That((run.ExitCode, Design.Load(design.Path).Profile.Cells), Is.EqualTo((2, 48)));
        Assert.That(run.Stderr, Does.Contain("already exists"));
    }

    [Test]
    public void Init_copies_a_folder_under_the_new_folders_name()
    {
        using var design = new DesignFolder().Edit("profile.yaml", "cells: 96", "cells: 48");
        using var folder = new TempFolder();

        CliRun.Of("init", folder.PathOf("my boat (v2)"), "--from", design.Path);
        var copy = Design.Load(folder.PathOf("my boat (v2)"));

        Assert.That((copy.Name, copy.Profile.Cells), Is.EqualTo(("my-boat-v2", 48)));
    }

    [Test]
    public void The_reference_fault_model_covers_the_circuit()
    {
        var model = FaultModelReader.Read(Design.Load("ev-96"));

        Assert.That(model.Select(mode => (mode.Part, mode.Name.Split(" (")[0])).Distinct().Count(), Is.GreaterThanOrEqualTo(150));
        Assert.That(model.Select(mode => mode.Part.RateSource), Has.None.Empty);
    }

    [Test]
    public void Every_diagnosis_that_opens_the_relays_belongs_to_a_mechanism()
    {
        var claims = SafetyCaseReader.Read(Design.Load("ev-96")).Claims;
        var claimed = claims.Aggregate(default(DiagnosisSet), (set, claim) => set | claim.Detections.Diagnoses);

        Assert.That(DiagnosisTable.Rows.Where(row => row.Reaction != Reaction.Report && !claimed.Has(row.Id)), Is.Empty);
    }
}
