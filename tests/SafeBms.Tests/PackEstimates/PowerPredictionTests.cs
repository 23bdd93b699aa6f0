using SafeBms.Tests.Support;
using static SafeBms.Tests.PackEstimates.Estimating;

namespace SafeBms.Tests.PackEstimates;

internal sealed class PowerPredictionTests
{
    [TestCase("ev-96", 0.96, 25, 1)]
    [TestCase("ev-96", 0.1, 25, -1)]
    [TestCase("ev-96", 0.15, 0, -1)]
    [TestCase("home-16", 0.994, 25, 1)]
    [TestCase("home-16", 0.035, 25, -1)]
    public void A_forecast_current_uses_most_of_the_headroom_and_no_more(string design, double soc, double celsius, int sign)
    {
        var (bench, cell) = (Rig.Of(design, new(soc, celsius)).Close(), SafeBms.Designs.Design.Load(design).Profile.Cell);
        double HeadroomV() => sign > 0
            ? cell.Full.Value / 1000.0 - bench.Simulation.Cells.HighestV
            : bench.Simulation.Cells.LowestV - cell.Empty.Value / 1000.0;

        // A few steps of the current let the resistance be measured.
        for (var step = 0; step < 12; step++)
            bench.Do(new Stimulus.Force(step % 2 == 0 ? -25 : 25)).Run(4);
        var (forecast, restingV) = (bench.Do(new Stimulus.Force(0)).Run(30).Estimates().Forecast, HeadroomV());
        var resting = bench.Save();
        var shares = Enumerable.Range(0, Forecast.Horizons).Select(horizon =>
        {
            bench.Restore(resting);
            var amperes = (sign > 0 ? forecast[horizon].Charge : forecast[horizon].Discharge).Value / 1000.0;
            bench.Do(new Stimulus.Force(sign * amperes)).Run(Forecast.SecondsOf(horizon));
            Assert.That(bench.Simulation.Link.Connected, bench.Describe());
            TestContext.Out.WriteLine($"{design} {soc} {celsius} °C: {amperes:F0} A uses {1 - HeadroomV() / restingV:P0}");
            return 1 - HeadroomV() / restingV;
        }).ToList();

        Assert.That(shares, Has.All.LessThan(1.05));
        Assert.That(shares[^1], Is.GreaterThan(0.5));
    }

    [Test]
    public void Each_cells_soc_and_the_energy_follow_a_drive_with_one_cell_behind()
    {
        var estimates = Simulate(Example("drive.yaml"))["estimates"];

        var errors = estimates!["cell_soc_true"]!.AsArray()
            .Zip(estimates["cell_soc_reported"]!.AsArray(), (truth, reported) => Math.Abs((double)truth! - (double)reported!));
        TestContext.Out.WriteLine($"worst cell: {100 * errors.Max():F1} points");
        Assert.That(errors.ToList(), Has.Count.EqualTo(96).And.All.LessThan(0.025));
        Assert.That(estimates.Number("soc_worst_error"), Is.LessThan(0.015));
        Assert.That(estimates.Number("energy_reported_wh"), Is.EqualTo(estimates.Number("energy_true_wh")).Within(4).Percent);
    }

    [Test]
    public void The_frames_carry_the_estimates_and_every_cell()
    {
        var bench = Rig.Of("mobility-20", new(0.7) { Arrange = cells => cells.SetSoc(18, 0.55) }).Close().Run(60);
        var recorder = new Recorder(bench);

        var estimates = bench.Run(5).Estimates();

        IEnumerable<ulong> Data(uint id) => recorder.Frames.Where(each => each.Frame.Id == id).Select(each => each.Frame.Data);
        var (summary, forecast) = (Data(0x228).Last(), Data(0x229).Last());
        Assert.That(summary & 0xFF_FFFF, Is.EqualTo(estimates.EnergyWh).Within(1));
        Assert.That((summary >> 24 & 0xFFF, summary >> 48), Is.EqualTo((1000, 250)).Within(4));
        Assert.That((forecast & 0x3FF, forecast >> 50), Is.EqualTo((25, 75)));
        Assert.That(Data(0x22A).Select(data => (byte)data), Is.EquivalentTo([1, 6, 11, 16]));
        Assert.That(Data(0x22A).Single(data => (byte)data == 16) >> 38 & 0x3FF, Is.EqualTo(550).Within(20));
        Assert.That(Data(0x22B), Is.EqualTo([0xFFFF_FFFF_FFFFUL]));
    }

    [Test]
    public void An_open_pack_forecasts_no_current()
    {
        var bench = Rig.Open();
        var recorder = new Recorder(bench);

        bench.Run(1.1);

        Assert.That(recorder.Frames.First(each => each.Frame.Id == 0x229).Frame.Data, Is.Zero);
    }

    [Test]
    public void Under_a_cooled_surface_the_inside_is_warmer_under_load_and_no_longer_after_a_rest()
    {
        var bench = Rig.Of("mobility-20", new(0.9)).Close().Do(new Stimulus.HotSpot(new(0, 20), 25, 10));
        double RiseK() =>
            bench.Estimates().Inner.TryGet(out var inner) ? inner.Value / 10.0 - bench.Simulation.Cells.Celsius.Hottest : 99;

        bench.Do(new Stimulus.Load(60)).Run(300);
        Assert.That(RiseK(), Is.InRange(2, 15));

        bench.Do(new Stimulus.Load(0)).Run(900);
        Assert.That(RiseK(), Is.Zero.Within(1));
    }
}
