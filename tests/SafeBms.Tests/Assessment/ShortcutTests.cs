using SafeBms.Tests.Support;
using static SafeBms.Tests.Support.DesignFolder;

namespace SafeBms.Tests.Assessment;

/// <summary>Plays what each shortcut of docs/speed.md leaves out, and finds the same outcomes.</summary>
internal sealed class ShortcutTests
{
    [Test]
    public void A_bit_flip_ends_alike_under_the_benchs_checksum_and_the_boards_CRC([Values] RegionId region)
    {
        var design = Design.Load("mobility-20");
        PackBench[] benches =
            [new(design, new()), new(design, new(), tap: board => board with { Crc32 = SafeBms.Core.Crc32.Of })];
        var closed = benches.Select(bench => (Bench: bench, Start: bench.Close().Save())).ToList();
        var random = new Random((int)region);

        for (var trial = 0; trial < 100; trial++)
        {
            var flip = new Fault(ProcessorFaults.BitFlip, Choice: (int)region, Magnitude: random.Next(1 << 14));
            var ends = closed.ConvertAll(each =>
            {
                each.Bench.Restore(each.Start);
                each.Bench.At(each.Bench.Seconds + 0.085, new Stimulus.Inject(flip));
                var status = each.Bench.Run(1).Status;
                return (status.State, status.Diagnoses, each.Bench.Simulation.LastDisconnection);
            });

            Assert.That(ends[0], Is.EqualTo(ends[1]), $"{flip}");
            Assert.That(ends[0].Diagnoses.Any, $"{flip}");
        }
    }

    [Test]
    public void A_fault_that_no_early_run_reports_is_reported_by_no_later_one()
    {
        var (runner, evidence) = Measured(Hazard.Overcharge, "fault: protector.dead", fit: 10);

        var whole = Sample.Of(runner, RunCounts.Report(evidence.Mode), new(Experiment.Report, 0, SampleIndex: 0));

        Assert.That((evidence.Report.Runs, whole.Runs, whole.Reported), Is.EqualTo((RunCounts.For95, RunCounts.For99, 0)));
    }

    [Test]
    public void A_mode_that_gets_through_is_wholly_residual_after_the_smaller_sample()
    {
        var (_, evidence) = Measured(Hazard.Overcharge, "fault: monitor.common-gain, pct: -4", fit: 100, Mechanism.Protector);

        var row = AssessedMode.Of([evidence], claims: [], arguments: [], overrides: [])[0];

        Assert.That(RunCounts.Guarded(evidence.Mode, Asil.D), Is.EqualTo(RunCounts.For999));
        Assert.That((evidence.SampledRuns, evidence.Violations > 0, row.Spf.EvidencePct), Is.EqualTo((RunCounts.For99, true, 0)));
    }

    private static (Runner, ModeEvidence) Measured(Hazard hazard, string fault, double fit, Mechanism without = Mechanism.None)
    {
        using var folder = new DesignFolder("mobility-20").WithParts(Part("part", fit, fault));
        var setup = new CampaignSetup(Design.Load(folder.Path), CampaignSetup.DefaultSeed, without);
        var runner = new Runner(setup.For(setup.Design.Goals[hazard]!), CancellationToken.None);
        return (runner, ModeExperiments.Run(runner, setup.Catalogue[0], stopsUncontrolled: false, new Sample?[1]));
    }
}
