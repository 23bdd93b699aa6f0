using SafeBms.Tests.Support;

namespace SafeBms.Tests.PackEstimates;

internal sealed class ModelMisfitTests
{
    /// <returns>Whether the flag was ever up.</returns>
    private static bool Play(PackBench bench, Stimulus current, double seconds)
    {
        var wasRaised = false;
        bench.Do(current);
        for (var end = bench.Seconds + seconds; bench.Seconds < end;)
            wasRaised |= bench.Run(10).Estimates().ModelMisfit;
        return wasRaised;
    }

    [Test]
    public void A_model_of_another_chemistry_raises_the_flag_and_sigma()
    {
        var design = Design.Load("mobility-20").With(profile => profile with
        {
            Estimation = new(CellFile.Load("lfp").Parameters, LfpCapacity: false),
        });
        var bench = new PackBench(design, new(0.9)).Close();

        Assert.That(Play(bench, new Stimulus.Load(10), 60), Is.False, "It is debounced.");
        Assert.That(Play(bench, new Stimulus.Load(10), 240));
        Assert.That(bench.Estimates().SocSigma, Is.EqualTo(3000));
    }

    [Test]
    public void A_profile_with_a_tenth_of_the_capacity_raises_it_under_a_steady_load()
    {
        var design = Design.Load("mobility-20");
        var amperes = design.Profile.Cell.CapacityMah / 1000.0;
        var cell = design.Profile.Cell with { CapacityMah = design.Profile.Cell.CapacityMah / 10 };
        var bench = new PackBench(design.With(profile => profile with { Cell = cell }), new(0.9)).Close();

        Play(bench, new Stimulus.Load(amperes), 150);
        var sigmas = Math.Abs(bench.ReportedSoc() - bench.Simulation.Cells.MeanSoc) * 10_000 / bench.Estimates().SocSigma;
        Play(bench, new Stimulus.Load(amperes), 210);

        Assert.That(sigmas, Is.LessThan(3), "Sigma grows before the flag rises.");
        Assert.That(bench.Status.Diagnoses.Has(Diagnosis.CellModelMisfit));
        Assert.That(bench.Estimates().SocSigma, Is.EqualTo(3000));
    }

    [Test, Category("Long"), Category("Survey")]
    public void A_pack_that_has_lost_half_without_its_health_showing_it_raises_it()
    {
        var design = Design.Load("hev-48");
        var bench = new PackBench(design with { Plant = design.Plant with { Cell = design.Plant.Cell.Aged(0.5) } }, new(0.95));

        Assert.That(Play(bench.Close(), new Stimulus.Load(0.5 * design.Profile.Cell.CapacityMah / 1000), 2700));
    }

    [Category("Long"), Category("Survey")]
    [TestCase("ev-96", 25, 0.3)]
    [TestCase("hev-48", 25, 0)]
    [TestCase("hev-48", -20, 0.3)]
    [TestCase("mobility-20", -20, 0)]
    [TestCase("mobility-20", 0, 0.3)]
    [TestCase("mobility-20", 40, 0.3)]
    [TestCase("home-16", 25, 0)]
    [TestCase("home-16", -10, 0.3)]
    [TestCase("home-16", 25, 0.3)]
    public void A_healthy_or_aged_pack_with_a_cell_behind_never_raises_it(string name, double celsius, double lost)
    {
        var design = Design.Load(name);
        design = design with { Plant = design.Plant with { Cell = lost > 0 ? design.Plant.Cell.Aged(lost) : design.Plant.Cell } };
        var bench = new PackBench(design, new(0.95, celsius) { Arrange = cells => cells.SetSoc(3, 0.85) }).Close();
        var (amperes, seconds) = (1.5 * design.Profile.Cell.CapacityMah / 1000, 3600 * (1 - lost));

        var raised = (Play(bench, new Stimulus.Load(amperes), seconds), Play(bench, new Stimulus.Load(0), 600),
            Play(bench, new Stimulus.Charge(amperes), seconds));

        Assert.That(raised, Is.EqualTo((false, false, false)), bench.Describe());
    }
}
