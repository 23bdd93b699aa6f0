using SafeBms.FirstMechanism;

namespace SafeBms.UnitTests.First;

[Verifies("TSR-3")]
internal sealed class LockstepUnitTests
{
    private const uint Signature = 0x1234_5678;

    [TestCase(false, false, null, false)]
    [TestCase(true, false, 1, true)]
    [TestCase(false, true, 2, true)]
    [TestCase(true, true, 1, false)]
    public void Either_channel_trips_and_one_alone_is_a_mismatch(bool plain, bool coded, int? cell, bool mismatch)
    {
        var decision = Decide(new(plain, 1, Signature), new(coded, 2, ~Signature), plantedBit: 0);

        Assert.That((decision.Overvoltage, decision.Mismatch), Is.EqualTo((BadAt(cell), mismatch)));
        Assert.That(decision.Evidence.Tripped, Is.EqualTo(cell is not null));
    }

    [Test]
    public void The_comparer_catches_a_plant_in_each_bit() => Assert.That(
        Enumerable.Range(0, 32).Select(bit => Decide(new(false, 0, Signature), new(false, 0, ~Signature), bit).Evidence),
        Is.All.EqualTo(new LockstepEvidence(Signature, ~Signature, CaughtPlant: true)));

    [Test]
    public void A_difference_in_any_bit_is_a_mismatch_that_only_a_plant_in_that_bit_cancels() => Assert.That(
        Enumerable.Range(0, 32).Select(bit => Decide(new(false, 0, Signature), new(false, 0, ~Signature ^ 1u << bit), bit))
            .Select(decision => (decision.Mismatch, decision.Evidence.CaughtPlant)),
        Is.All.EqualTo((true, false)));

    [Test]
    public void The_shipped_channels_agree_on_a_sound_pack()
    {
        var sample = new Sample();

        var decision = new Lockstep(Pack, sample.Layout, NewRegion()).Decide(sample, 0);

        Assert.That((decision.Overvoltage, decision.Mismatch), Is.EqualTo((Finding.Good, false)));
    }

    private static TripDecision Decide(ChannelResult plain, ChannelResult coded, int plantedBit) =>
        new Lockstep(new Says(plain), new Says(coded)).Decide(new Sample(), plantedBit);

    private sealed class Says(ChannelResult result) : ITripChannel
    {
        public ChannelResult Decide(ICellSample sample) => result;
    }
}
