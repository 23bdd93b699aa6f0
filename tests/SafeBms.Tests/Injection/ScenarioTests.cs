using SafeBms.Tests.Support;

namespace SafeBms.Tests.Injection;

internal sealed class ScenarioTests
{
    private const string Head = "version: 1\ndesign: ev-96\nduration_s: 30\n";
    private const string Closing = Head + "events:\n  - { at_s: 0, request: close }\n  - { at_s: 6, charge_a: 50 }\n";

    private static IEnumerable<string> Examples => Directory.GetFiles(Path.Combine(Repository.Root, "examples"), "*.yaml");

    [TestCaseSource(nameof(Examples))]
    public void Each_example_meets_its_expectation(string path)
    {
        var run = CliRun.Of("simulate", path);

        Assert.That((run.ExitCode, run.Stderr), Is.EqualTo((0, "")), run.Stdout);
    }

    [TestCase("", "cell 48")]
    [TestCase(", above_plug: true", "cell 49")]
    public void Each_side_of_the_service_plug_has_its_own_wire(string side, string cell)
    {
        var json = Simulate(Closing + $"  - {{ at_s: 20, fault: measuring-wire.open, cell: 48{side} }}\n", "--json").Json;

        var found = json["diagnoses"]!.AsArray().Single(each => (string)each!["code"]! == "cell.paths-disagree")!;
        Assert.That((string)found["place"]!, Is.EqualTo(cell));
    }

    [Test]
    public void The_result_follows_the_plant()
    {
        var json = Simulate(Closing + "  - { at_s: 20, fault: sense-wire.open, cell: 17 }\n", "--json").Json;
        var (switching, found) = (json["switching"]!.AsArray(), json["diagnoses"]![0]!);

        Assert.That(switching.Select(change => (string)change!["to"]!), Is.EqualTo(new[] { "closed", "open" }));
        Assert.That((double)switching[1]!["at_s"]!, Is.InRange(20, 21.5));
        Assert.That(((string)found["code"]!, (string)found["place"]!), Is.EqualTo(("sense-wire.open", "wire 17")));
        Assert.That((double)json["soc_true"]!, Is.EqualTo(0.5 + 14.5 / 3600).Within(0.001));
        Assert.That((double)json["soc_reported"]!, Is.EqualTo((double)json["soc_true"]!).Within(0.005));
        Assert.That((double)json["duration_s"]!, Is.EqualTo(30));
    }

    [TestCase("expect: { relays: open }", "expected the relays open at the end, but they are closed")]
    [TestCase("expect: { violations: [SG1] }", "expected the violations [SG1], but got []")]
    [TestCase("expect: { diagnoses: [relay.welded] }", "expected the diagnosis relay.welded")]
    [TestCase("expect: { at: [{ at_s: 20, current_a: { max: 40 } }] }", "current_a to be at most 40 at 20 s, but it is 50")]
    [TestCase("expect: { at: [{ at_s: 1, relays: closed }] }", "expected relays to be closed at 1 s, but it is open")]
    [TestCase("expect: { at: [{ at_s: 30, diagnosis: 1 }] }", "expected diagnosis to be 1 at 30 s, but it is 0")]
    public void An_expectation_that_fails_exits_1(string expectation, string miss)
    {
        var run = Simulate(Closing + expectation);

        Assert.That(run.ExitCode, Is.EqualTo(1));
        Assert.That(run.Stdout, Does.Contain(miss));
    }

    [TestCase("expect: { at: [{ at_s: 31, relays: open }] }", "is after the scenario's end")]
    [TestCase("expect: { at: [{ at_s: 3 }] }", "this expects nothing")]
    [TestCase("expect: { at: [{ at_s: 3, curent_a: 1 }] }", "curent_a")]
    [TestCase("expect: { at: [{ at_s: 3, current_a: { min: 2, max: 1 } }] }", "min may not be above max")]
    [TestCase("expect: { at: [{ at_s: 3, string_2_a: 0 }] }", "no such string")]
    [TestCase("strings: 2", "needs relays.live_bus_match_mv")]
    [TestCase("start: { cells: [{ cell: 1, string: 2, soc: 0.1 }] }", "the run has only 1")]
    public void What_a_run_could_never_show_is_refused(string text, string message)
    {
        var run = Simulate(Closing + text);

        Assert.That((run.ExitCode, run.Stderr.Contains(message)), Is.EqualTo((2, true)), run.Stderr);
    }

    [Test]
    public void A_violation_fails_by_default()
    {
        var run = Simulate(
            Closing + "  - { at_s: 7, force_current_a: 200 }\nstart: { soc: 1 }\nwithout: [first, protector]\n", "--json");

        Assert.That((run.ExitCode, (string)run.Json["violations"]![0]!), Is.EqualTo((1, "SG1")));
    }

    [Test]
    public void A_fault_ends_after_its_time_and_a_reset_then_clears_it()
    {
        var run = Simulate(Closing + """
              - { at_s: 8, fault: chain.broken, ic: 3, for_s: 3 }
              - { at_s: 18, request: reset }
              - { at_s: 20, request: close }
            expect: { relays: closed, diagnoses: [chain.checksum] }
            """);

        Assert.That(run.ExitCode, Is.Zero, run.Stdout);
    }

    [Test]
    public void Out_writes_a_trace_a_candump_log_and_a_page()
    {
        using var folder = new TempFolder();

        Simulate(Closing, "--out", folder.Root);
        var (trace, log) = (folder.Read("trace.csv").TrimEnd().Split('\n'), folder.Read("can.log").TrimEnd().Split('\n'));
        var last = trace[0].Split(',').Zip(trace[^1].Split(',')).ToDictionary();

        Assert.That(trace, Has.Length.InRange(300, 303));
        Assert.That((last["time_s"], last["current_a"], last["relays"]), Is.EqualTo(("30.000", "50.00", "closed")));
        Assert.That(log, Has.All.Matches(@"^\(\d{10}\.\d{6}\) can0 ([0-7][0-9A-F]{2}|1[0-9A-F]{7})#([0-9A-F]{2}){2,8}$"));

        // Each write to the flash stretches its cycle.
        Assert.That(log.Count(line => line.Contains(" 210#")), Is.InRange(285, 301));
        Assert.That(folder.Read("report.html"), Does.Contain("<polyline").And.Not.Contain("NaN"));
    }

    [TestCase("", "is empty")]
    [TestCase("- 1", "line 1: expected keys and values")]
    [TestCase("version: 1\nevents: [ { at_s: 0", "this is not YAML")]
    [TestCase("version: 1", "line 1: 'duration_s' is missing")]
    [TestCase("version: 1\nduration_s: 1e9", "line 2: duration_s: expected a number from 0.1 to 1000000")]
    [TestCase("version: 1\nduration_s: 1\ndesign: ev-69", "line 3: design: 'ev-69' is neither")]
    [TestCase(Head + "start: { soc: 90 }", "line 4: soc: expected a number from 0 to 1, not '90'")]
    [TestCase(Head + "events: [{ at_s: 31, request: close }]", "at_s: is after the scenario's end at 30 s")]
    [TestCase(Head + "events: [{ at_s: 1 }]", "this event does nothing")]
    [TestCase(Head + "events: [{ at_s: 1, request: reset }, { at_s: 1, request: close }]", "another one stands at 1 s")]
    [TestCase(Head + "events: [{ at_s: 1, load_a: -5 }]", "load_a: expected a number from 0")]
    [TestCase(Head + "events: [{ at_s: 1, request: shut }]", "expected open, close, reset or unlock")]
    [TestCase(Head + "events: [{ at_s: 1, fault: coolant.lost }]", "this circuit has no fault 'coolant.lost'")]
    [TestCase(Head + "events: [{ at_s: 1, hot_spot_c: 60, from_cell: 5, to_cell: 4, k_per_s: 1 }]", "from 5 to 96, not '4'")]
    [TestCase(Head + "events: [{ at_s: 1, fault: sense-wire.open, cell: 47, above_plug: true }]", "goes with 'cell: 48'")]
    [TestCase(Head + "events: [{ at_s: 1, fault: sense-wire.open }]", "'cell' is missing")]
    [TestCase(Head + "events: [{ at_s: 1, fault: sense-wire.open, cell: 97 }]", "from 0 to 96, not '97'")]
    [TestCase(Head + "events: [{ at_s: 1, fault: cpu.hang, cell: 1 }]", "unknown key 'cell'")]
    [TestCase(Head + "events: [{ at_s: 1, fault: can.mute, duty_pct: 5 }]", "'period_s' is missing")]
    [TestCase(Head + "expect: { violation: [] }", "did you mean 'violations'?")]
    [TestCase(Head + "---\nversion: 1", "a second document")]
    [TestCase("a: [[[[[[[[[[[[[[[[[[[[1]]]]]]]]]]]]]]]]]]]]", "nested deeper than the limit")]
    [TestCase("version: 2\nduration_s: 1\nexpect: { no_diagnoses: [cell.undervolt] }", "did you mean 'cell.undervoltage'?")]
    [TestCase("version: 2\nduration_s: 1\nexpect: { diagnoses: [cycle.late], no_diagnoses: [cycle.late] }", "also listed")]
    public void A_bad_scenario_is_rejected_with_its_cause(string text, string cause)
    {
        var run = Simulate(text, "--json");

        Assert.That((run.ExitCode, run.Stdout), Is.EqualTo((2, "")));
        Assert.That(run.Stderr, Does.Contain("scenario.yaml: ").And.Contain(cause));
    }

    [Test]
    public void Aliases_that_multiply_are_rejected()
    {
        var levels = Enumerable.Range(1, 12)
            .Select(n => $"a{n}: &a{n} [{string.Join(", ", Enumerable.Repeat($"*a{n - 1}", 9))}]\n");

        Assert.That(Simulate("a0: &a0 x\n" + string.Concat(levels)).Stderr, Does.Contain("more than the limit"));
    }

    [Test, Category("Long")]
    public void Every_fault_runs_at_both_ends_of_its_parameters()
    {
        Design[] designs = [.. DesignFiles.BuiltIn.Prepend(Design.DefaultName).Select(Design.Load)];
        foreach (var (kind, last) in FaultCatalogue.All.SelectMany(kind => new[] { (kind, false), (kind, true) }))
        {
            var design = designs.First(each => each.Profile.Has(kind.FittedWith));
            var profile = design.Profile;
            string?[] parameters =
            [
                kind.Site is { } site ? $"{site.Key}: {(last ? site.Last(profile) : site.First)}" : null,
                kind.Options is { } options ? $"{options.Key}: {options.Names[options.In(profile)[last ? ^1 : 0]]}" : null,
                kind.Magnitude is { } magnitude
                    ? $"{magnitude.Key}: {Figures.Exact(last ? magnitude.Max : magnitude.Min)}"
                    : null,
            ];
            var line = string.Join(", ", parameters.OfType<string>().Prepend($"at_s: {(last ? 7 : 0)}, fault: {kind.Name}"));

            var run = Simulate(Closing.Replace(Design.DefaultName, design.Name) + $"  - {{ {line} }}\n", "--json");

            // Some violate another goal, as a shorted precharge resistor does.
            // An exception is one of the ways in which a faulty core stops.
            var mayThrow = kind.IsAny(ProcessorFaults.Alu, ProcessorFaults.LockstepAlu);
            Assert.That(run.Stderr, mayThrow ? Is.Empty.Or.Contain("with an exception") : Is.Empty, line);
            Assert.That((double)run.Json["max_cell_v"]!, Is.InRange(profile.Cell.Full.Value / 1000.0 - 0.6, 4), line);
        }
    }

    private static CliRun Simulate(string text, params string[] options)
    {
        using var folder = new TempFolder();
        return CliRun.Of(["simulate", folder.Write("scenario.yaml", text), .. options]);
    }
}
