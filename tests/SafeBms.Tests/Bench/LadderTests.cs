using SafeBms.Bench;

namespace SafeBms.Tests.Bench;

internal sealed class LadderTests
{
    [Test]
    public void One_cell_is_a_divider() => AssertSolution([4], tapOhm: [30, 30], loadOhm: [540], expected: [3.6f]);

    // 8 V across 10 + 100 + 280 + 10 ohms is 20 mA.
    [Test]
    public void Behind_an_open_tap_two_loads_share_both_cells() =>
        AssertSolution([4, 4], tapOhm: [10, double.PositiveInfinity, 10], loadOhm: [100, 280], expected: [2, 5.6f]);

    // The two meshes: 10a - b = 4 and 10b - a = 2, so a = 42/99 A and b = 24/99 A.
    [Test]
    public void Two_loaded_cells_share_their_middle_tap() =>
        AssertSolution([4, 2], tapOhm: [1, 1, 1], loadOhm: [8, 8], expected: [8 * 42 / 99f, 8 * 24 / 99f]);

    // 0.1 A through the middle load drops 0.1 V in each of its taps.
    [Test]
    public void A_loaded_cell_reads_low_and_its_neighbours_high() =>
        AssertSolution([4, 4, 4], tapOhm: [1, 1, 1, 1], loadOhm: [1e9, 38, 1e9], expected: [4.1f, 3.8f, 4.1f]);

    [Test]
    public void An_open_end_tap_leaves_its_load_without_voltage() =>
        AssertSolution([4, 4], tapOhm: [1, 1, double.PositiveInfinity], loadOhm: [1e9, 500], expected: [4, 0]);

    private static void AssertSolution(float[] volts, double[] tapOhm, double[] loadOhm, float[] expected)
    {
        Ladder.Solve(volts, [.. tapOhm.Select(ohm => 1 / ohm)], [.. loadOhm.Select(ohm => 1 / ohm)]);

        Assert.That(volts, Is.EqualTo(expected).Within(1e-5));
    }
}
