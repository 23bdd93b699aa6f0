using SafeBms.SecondMechanism;

namespace SafeBms.UnitTests.Second;

[Verifies("TSR-5")]
internal sealed class BridgeUnitTests
{
    // Each case lists how far each cell has moved since the last sample.
    [TestCase(2, 0, 25, -51, 26, 0, 0)]
    [TestCase(null, 0, 25, -50, 25, 0, 0)]
    [TestCase(0, -51, 25, 0, 0, 26, 0)]
    [TestCase(5, 0, 26, 0, 0, 25, -51)]
    public void A_cell_that_falls_by_over_50_mV_between_rising_neighbours_is_bridged(int? cell, params int[] changes) =>
        Assert.That(After(changes), Is.EqualTo(BadAt(cell)));

    [TestCase(2, 0, 21, -80, 21, 0, 38)]
    [TestCase(null, 0, 20, -80, 21, 0, 39)]
    [TestCase(null, 0, 21, -80, 20, 0, 39)]
    [TestCase(null, -80, 20, 20, 20, 20, 0)]
    [TestCase(null, 0, 20, 20, 20, 20, -80)]
    public void Each_neighbour_must_rise_by_over_a_quarter_of_the_fall(int? cell, params int[] changes) =>
        Assert.That(After(changes), Is.EqualTo(BadAt(cell)));

    [TestCase(2, 100, 150, -1, 151, 100, 100)]
    [TestCase(null, 100, 150, 0, 150, 100, 100)]
    [TestCase(2, -100, -50, -201, -49, -100, -100)]
    [TestCase(null, -100, -50, -200, -50, -100, -100)]
    [TestCase(null, 100, 130, -20, 190, 100, 100)]
    [TestCase(null, 100, 190, -20, 130, 100, 100)]
    public void A_step_of_all_cells_is_taken_out_and_widens_the_limit_by_half_of_itself(int? cell, params int[] changes) =>
        Assert.That(After(changes), Is.EqualTo(BadAt(cell)));

    [Test]
    public void The_finding_stands_until_the_cells_return_and_a_missing_reading_changes_nothing()
    {
        var (check, bridged) = (new BridgeCheck(Pack.Cells, NewRegion()), Moved([0, 50, -100, 50, 0, 0]));
        Sample[] samples = [new(), bridged, new Sample().Reads(5, 4000, null), bridged, new()];

        Assert.That(
            samples.Select(check.Check),
            Is.EqualTo([Finding.Good, Finding.Bad(2), Finding.Unchecked, Finding.Bad(2), Finding.Good]));
    }

    [Test]
    public void A_first_sample_has_nothing_to_be_compared_with() =>
        Assert.That(new BridgeCheck(Pack.Cells, NewRegion()).Check(Moved([0, 700, -4000, 700, 0, 0])), Is.EqualTo(Finding.Good));

    private static Finding After(int[] changes)
    {
        var check = new BridgeCheck(Pack.Cells, NewRegion());
        check.Check(new Sample());
        return check.Check(Moved(changes));
    }

    private static Sample Moved(int[] changes) =>
        changes.Index().Aggregate(new Sample(), (sample, change) => sample.Reads(change.Index, 4000 + change.Item));
}
