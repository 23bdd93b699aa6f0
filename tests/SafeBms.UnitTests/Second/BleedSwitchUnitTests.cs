using SafeBms.SecondMechanism;

namespace SafeBms.UnitTests.Second;

[Verifies("TSR-20")]
internal sealed class BleedSwitchUnitTests
{
    [TestCase(1001, 499, 2)]
    [TestCase(1000, 499, null)]
    [TestCase(4000, 500, null)]
    [TestCase(null, 0, null)]
    [TestCase(4000, null, null)]
    public void A_disagreement_with_only_the_monitor_path_flat_is_a_switch_stuck_closed(int? measure, int? monitor, int? cell) =>
        Assert.That(New().Check(new Sample().Reads(2, measure, monitor), Finding.Bad(2)), Is.EqualTo(BadAt(cell)));

    [Test]
    public void Without_a_disagreement_none_is() =>
        Assert.That(New().Check(new Sample().Reads(0, 4000, 0), Finding.Good), Is.EqualTo(Finding.Good));

    [TestCase(500, null)]
    [TestCase(501, 5)]
    public void A_bled_cell_that_is_not_flat_has_a_switch_stuck_open(int millivolts, int? cell) =>
        Assert.That(New().Check(Bled(5, millivolts), Finding.Good), Is.EqualTo(BadAt(cell)));

    [Test]
    public void That_stands_until_the_same_switch_is_seen_to_close()
    {
        var check = New();
        Sample[] samples = [Bled(3, 3600), new(), Bled(1, 0), Bled(3, null), Bled(3, 0)];

        Assert.That(
            samples.Select(sample => check.Check(sample, Finding.Good)),
            Is.EqualTo(new int?[] { 3, 3, 3, 3, null }.Select(BadAt)));
    }

    private static BleedSwitchCheck New() => new(NewRegion());

    private static Sample Bled(int cell, int? millivolts) => new Sample().Bleeding(cell).Loaded(cell, 4000, millivolts);
}
