using SafeBms.Tests.Support;

namespace SafeBms.Tests.Safety;

/// <summary>Each test pauses for 300 ms in every port call of every cycle on its way, one call in each run.</summary>
[Verifies("TSR-14")]
internal sealed class PauseTests
{
    [Test]
    public void A_sudden_end_of_a_heavy_load_and_then_a_pause_trip_nothing()
    {
        var bench = Rig.Closed(new(TemperatureC: 0)).Do(new Stimulus.Force(-150)).Run(5);
        var loaded = bench.Save();
        for (var phaseMs = 0; phaseMs < 100; phaseMs += 5)
        {
            for (var laterMs = 0; laterMs < 300; laterMs += 20)
            {
                bench.Restore(loaded);
                bench.At(bench.Seconds + phaseMs / 1000.0, new Stimulus.Force(0));
                bench.At(bench.Seconds + (phaseMs + laterMs) / 1000.0,
                    new Stimulus.Inject(new(ProcessorFaults.Pause, Magnitude: 300)));

                Assert.That(bench.Run(2).Status.Diagnoses.Each(), Is.Empty, $"{phaseMs} ms, and {laterMs} ms later");
            }
        }
    }

    private const int CyclesToShow = 12;

    [TestCase(1UL), TestCase(2UL, Category = "Survey"), Category("Long")]
    public void A_pause_while_open_closing_or_closed_trips_nothing(ulong seed)
    {
        var bench = Rig.Open(new(Seed: seed)).Do(new Stimulus.Charge(80));
        bench.At(0.25, new Stimulus.Ask(Request.Close));

        Sweep(bench, RelayState.Closed, through: Rig.States[..5]);
    }

    [Test]
    public void A_pause_while_stopping_and_closing_again_onto_a_charged_link_trips_nothing()
    {
        var bench = Rig.In(RelayState.Stopping);
        bench.At(bench.Seconds + 0.5, new Stimulus.Ask(Request.Close));

        Sweep(bench, RelayState.Closed, through: Rig.States[..6]);
    }

    [Test, Category("Long")]
    public void A_pause_in_the_fault_state_or_its_reset_trips_nothing_more()
    {
        var bench = Rig.In(RelayState.Fault);
        bench.At(bench.Seconds + 0.3, new Stimulus.Ask(Request.Reset));
        bench.At(bench.Seconds + 2, new Stimulus.Ask(Request.Close));

        Sweep(bench, RelayState.Closed, through: [.. Rig.States[..5], RelayState.Fault]);
    }

    [Test, Category("Long")]
    public void A_pause_in_the_first_cycles_after_a_boot_trips_nothing()
    {
        var bench = Rig.Open().Ask(Request.Close).Do(new Stimulus.PowerCycle()).Run(19.9);
        while (!bench.Simulation.Processor.CanBoot(bench.Simulation.Now))
            bench.RunCycle();
        bench.Simulation.Processor.Boot(bench.Simulation.Now, uptime: 0);
        foreach (var region in Enum.GetValues<RegionId>())
            bench.Firmware.Memory[region].ResetToStartUp();

        Sweep(bench, RelayState.Closed, through: Rig.States[1..5]);
    }

    private static void Sweep(PackBench bench, RelayState goal, RelayState[] through)
    {
        var board = new TappedBoard(bench);
        var known = bench.Status.Diagnoses;
        var (states, failures, runs) = (new HashSet<RelayState>(), new List<string>(), 0);

        for (var cyclesAtGoal = 0; cyclesAtGoal < 4; cyclesAtGoal += bench.Status.State == goal ? 1 : 0)
        {
            Assert.That(bench.Seconds, Is.LessThan(40), bench.Describe());
            var before = bench.Save();
            board.RunCycle();
            for (var (call, calls) = (0, board.Calls); call < calls; call++, runs++)
            {
                bench.Restore(before);
                var from = bench.Seconds;
                var seen = board.RunCycle(each => bench.Simulation.Processor.Stall(each == call ? 300 * Micros.Millisecond : 0));
                var diagnoses = (seen.Diagnoses | Finish(bench, goal)).Except(known);
                if (diagnoses.Any || bench.Status.State != goal || !bench.Simulation.Link.Connected)
                    failures.Add($"Call {call} at {from:F2} s: {string.Join(", ", diagnoses.Each())}; {bench.Describe()}");
            }

            bench.Restore(before);
            bench.RunCycle();
            states.Add(bench.Status.State);
        }

        TestContext.Out.WriteLine($"Pauses: {runs}");
        Assert.That(failures, Is.Empty, $"{failures.Count} of {runs}");
        Assert.That(states, Is.EquivalentTo(through));
    }

    /// <summary>Runs to the goal, and on until any debounce would have ended. Gives all that was diagnosed.</summary>
    private static DiagnosisSet Finish(PackBench bench, RelayState goal)
    {
        DiagnosisSet seen = default;
        for (int cycle = 0, atGoal = 0; cycle < 120 && atGoal < CyclesToShow; cycle++)
        {
            bench.RunCycle();
            seen |= bench.Status.Diagnoses;
            atGoal += bench.Status.State == goal ? 1 : 0;
            if (atGoal > 0 && bench.Status.State != goal)
                break;
        }

        return seen;
    }
}
