using CsCheck;
using SafeBms.Core;
using SafeBms.Drivers.Adbms6830;
using SafeBms.FirstMechanism;
using SafeBms.Tests.Fmeda;
using SafeBms.Tests.Support;

namespace SafeBms.Tests.Safety;

[Verifies("TSR-3")]
internal sealed class LockstepTests
{
    // 4.245 V, which is the trip voltage less the accuracy.
    private const short Limit = 18_300;

    private static readonly Gen<short> Words = Gen.OneOf(
        Gen.Short, Gen.Short[Limit - 2, Limit + 2], Gen.OneOf<short>(short.MinValue, short.MinValue + 1, short.MaxValue));

    private static readonly Gen<Frames> Samples = Gen.Select(
        Gen.OneOf<short>(short.MinValue, 0, 14_000, 14_000, Limit),
        Gen.Select(Gen.Int[0, 1], Gen.Int[0, 95], Words).Array[0, 4],
        (rest, odd) => new Frames(rest, odd));

    [Test]
    public void The_channels_agree_on_any_frames() => Tables.ForAll(Samples.Array[30], samples =>
    {
        var (sample, plain, coded, _) = Channels();
        foreach (var frames in samples)
        {
            frames.WriteTo(sample);
            var (one, other) = (plain.Decide(sample), coded.Decide(sample));
            Assert.That(one, Is.EqualTo(other with { Signature = ~other.Signature }));
        }
    });

    [TestCase("0000", -1)]
    [TestCase("11", 1)]
    [TestCase("1000", -1)]
    [TestCase("1001", 3)]
    [TestCase("101", 2)]
    [TestCase("1xxxx1", 5)]
    public void The_second_sample_over_the_limit_trips(string pattern, int tripsAt)
    {
        var (sample, plain, coded, _) = Channels();
        var lockstep = new Lockstep(plain, coded);

        var trips = pattern.Select(letter =>
        {
            new Frames(letter == 'x' ? short.MinValue : Limit, letter == '1' ? [(1, 95, Limit + 1)] : []).WriteTo(sample);
            return lockstep.Decide(sample, plantedBit: 0).Overvoltage.IsBad;
        }).ToList();

        Assert.That(trips.IndexOf(true), Is.EqualTo(tripsAt));
    }

    [Test]
    public void A_wrong_bit_in_either_channels_limit_is_a_mismatch()
    {
        // The plain limit is the first slot of the region, and the coded limit the third.
        foreach (var bit in Enumerable.Range(8 * 8, 32).Concat(Enumerable.Range(24 * 8, 64)))
        {
            var (sample, plain, coded, region) = Channels();
            new Frames(14_000, []).WriteTo(sample);
            region.Bytes[bit / 8] ^= (byte)(1 << bit % 8);

            Assert.That(new Lockstep(plain, coded).Decide(sample, plantedBit: 0).Mismatch, $"Bit {bit}");
        }
    }

    private static (ChainSample Sample, PlainChannel Plain, CodedChannel Coded, Region Region) Channels()
    {
        var (profile, region) = (Rig.Ev96.Profile, new Region(64));
        var sample = new ChainSample(profile, ChainLink.CommandSize + profile.Ics * ChainLink.BlockSize, new(4096));
        return (sample, new(profile, region), new(profile, sample.Layout, region), region);
    }

    private sealed record Frames(short Rest, (int Path, int Cell, short Word)[] Odd)
    {
        public void WriteTo(ChainSample sample)
        {
            var all = Enumerable.Range(0, 2 * 96).Select(index => (index / 96, index % 96, Rest));
            foreach (var (path, cell, word) in all.Concat(Odd))
                BitConverter.GetBytes(word).CopyTo(sample.Frames((CellPath)path)[sample.Layout.WordOffsets[cell]..]);
        }
    }
}
