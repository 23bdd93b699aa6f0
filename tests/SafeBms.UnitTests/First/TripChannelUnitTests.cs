using SafeBms.FirstMechanism;

namespace SafeBms.UnitTests.First;

[Verifies("TSR-2", "TSR-3")]
internal sealed class TripChannelUnitTests
{
    // o: a sample just over the limit, u: one at the limit, x: one at the limit in which another cell has no reading,
    // y: one in which two have none.
    [TestCase("uuuu", "....")]
    [TestCase("oo", ".T")]
    [TestCase("uuuoo", "....T")]
    [TestCase("ouo", "..T")]
    [TestCase("oooouu", ".TTTT.")]
    [TestCase("ooxxxu", ".TTTTT")]
    [TestCase("ooyyyu", ".TTTTT")]
    [TestCase("oxxxo", "....T")]
    public void Both_channels_follow_the_rule_of_suspicion(string samples, string trips)
    {
        var (plain, coded) = Channels();

        var results = samples.Select(Of).Select(sample => (Plain: plain.Decide(sample), Coded: coded.Decide(sample))).ToList();

        Assert.That(string.Concat(results.Select(each => each.Plain.Trip ? 'T' : '.')), Is.EqualTo(trips));
        Assert.That(results.Select(each => each.Coded), Is.EqualTo(results.Select(each => Complement(each.Plain))));
    }

    [TestCase(599, true)]
    [TestCase(600, false)]
    public void Two_samples_over_the_limit_trip_unless_a_minute_lies_between_them(int between, bool trips)
    {
        var (plain, coded) = Channels();
        var samples = $"o{new string('u', between)}o".Select(Of).ToList();

        Assert.That(
            new[] { plain, coded }.Select(channel => samples.Count(sample => channel.Decide(sample).Trip)),
            Has.All.EqualTo(trips ? 1 : 0));
    }

    [Test]
    public void Either_path_alone_trips_and_names_its_cell([Range(0, 5)] int cell, [Values] bool measure, [Values] bool unread)
    {
        double? other = unread ? null : 4000;
        var sample = new Sample().Reads(cell, measure ? 4241 : other, measure ? other : 4241);
        var (plain, coded) = Channels();

        foreach (var channel in new[] { plain, coded })
        {
            channel.Decide(sample);
            Assert.That(channel.Decide(sample) with { Signature = 0 }, Is.EqualTo(new ChannelResult(true, cell, 0)));
        }
    }

    [Test]
    public void Of_equal_cells_both_name_the_first()
    {
        var (plain, coded) = Channels();
        var sample = new Sample().Reads(2, 4100).Reads(4, 4100).Reads(5, 0);

        Assert.That((plain.Decide(sample).HighestCell, coded.Decide(sample).HighestCell), Is.EqualTo((2, 2)));
    }

    [Test]
    public void The_signature_sums_the_cells_the_headroom_the_suspicion_and_the_trip()
    {
        var (plain, _) = Channels();
        const uint Common = unchecked(6 * TripRule.PerCell - 100 * TripRule.PerMicrovolt);

        Assert.That(plain.Decide(Of('o')).Signature, Is.EqualTo(unchecked(Common + 600 * TripRule.PerSuspicion)));
        Assert.That(
            plain.Decide(Of('o')).Signature, Is.EqualTo(unchecked(Common + 602 * TripRule.PerSuspicion + TripRule.ForTrip)));
    }

    [TestCase(8, Description = "the limit")]
    [TestCase(16, Description = "the trust")]
    public void The_coded_channel_trips_on_a_word_that_is_no_code_word(int offset)
    {
        var region = NewRegion();
        var coded = new CodedChannel(Pack, new Sample().Layout, region);

        region.Bytes[offset] ^= 1;

        Assert.That(coded.Decide(new Sample().Reads(0, null)).Trip);
    }

    private static (ITripChannel Plain, ITripChannel Coded) Channels() =>
        (new PlainChannel(Pack, NewRegion()), new CodedChannel(Pack, new Sample().Layout, NewRegion()));

    private static Sample Of(char kind) => new Sample().Reads(3, kind == 'o' ? 4240.1 : 4240)
        .Reads(1, kind is 'x' or 'y' ? null : 4000).Reads(2, kind == 'y' ? null : 4000);

    private static ChannelResult Complement(ChannelResult result) => result with { Signature = ~result.Signature };
}
