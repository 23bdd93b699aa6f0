using SafeBms.Bench;
using SafeBms.Tests.Support;

namespace SafeBms.Tests.Bench;

internal sealed class CellModelTests
{
    // 100 A × (1.3 + 0.5 (1 - e^(-t/8 s)) + 0.7 (1 - e^(-t/100 s))) mΩ, on a rest voltage that rises 1 V in 50 Ah.
    [TestCase(0, 25, 3.63)]
    [TestCase(8, 25, 3.5 + 0.004444 + 0.13 + 0.031606 + 0.005382)]
    [TestCase(100, 25, 3.5 + 0.055556 + 0.13 + 0.05 + 0.044248)]
    [TestCase(0, 0, 3.76)]
    public void A_step_of_current_gives_the_two_rc_response_in_steps_of_any_size(double seconds, double celsius, double volts)
    {
        foreach (var steps in new[] { 1, 1000 })
        {
            var cells = Cell(celsius);
            cells.Carry(100);
            for (var step = 0; step < steps; step++)
                cells.Advance(seconds / steps);
            cells.Carry(100);

            Assert.That(cells.HighestV, Is.EqualTo(volts).Within(2e-5));
        }
    }

    [Test]
    public void After_a_long_rest_only_the_charge_is_left()
    {
        var cells = Cell(celsius: 25);
        cells.Carry(-50);
        cells.Advance(360);
        cells.Carry(0);

        cells.Advance(3000);
        cells.Carry(0);

        Assert.That(cells.MeanSoc, Is.EqualTo(0.4).Within(1e-6));
        Assert.That(cells.HighestV, Is.EqualTo(3.4).Within(1e-5));
    }

    private static Cells Cell(double celsius)
    {
        var model = Rig.Ev96.Plant.Cell with { RestVoltage = [(0, 3), (1, 4)], Spread = new(0, 0, 0) };
        var cells = new BareBoard(Rig.Ev96 with { Plant = Rig.Ev96.Plant with { Cell = model } }).World.Cells;
        cells.SetTemperature(celsius);
        return cells;
    }
}
