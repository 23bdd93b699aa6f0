using SafeBms.Core;
using SafeBms.Runtime;

namespace SafeBms.Tests.Firmware;

internal sealed class SavedStateTests
{
    private const int RecordSize = 20;

    // Version 1, diagnoses 0 and 33, 1500 J, and the CRC-32 that zlib gives for those.
    private const string Version1 = "01000000" + "0100000002000000" + "DC050000" + "1C551AF1";

    private static readonly StoredState Old = new(new(1 | 1UL << 33), 1500), New = new(new(6), 500), Newer = new(new(8), 0);

    [Test]
    public void The_bytes_of_version_1_stay_as_they_are()
    {
        var written = new Records().Saving(Old);
        var found = new Records(Convert.FromHexString(Version1), Convert.FromHexString(Version1));

        Assert.That(written.Content.Select(record => Convert.ToHexString(record)), Is.All.EqualTo(Version1));
        Assert.That(found.Boot().Load(), Is.EqualTo((Old, StorageCondition.Good)));
    }

    [Test]
    public void A_new_board_starts_with_no_fault() =>
        Assert.That(new Records().Boot().Load(), Is.EqualTo((default(StoredState), StorageCondition.Good)));

    [Test]
    public void A_cut_at_any_byte_leaves_the_old_state_or_the_new([Values] bool used, [Values] bool erases)
    {
        for (var bytes = 0; bytes <= 2 * RecordSize; bytes++)
        {
            var records = used ? new Records().Saving(Old) : new();
            records.Erases = erases;

            var (state, condition) = records.Saving(New, cutAfter: bytes).Boot().Load();

            Assert.That(condition, Is.EqualTo(StorageCondition.Good), $"{bytes} bytes");
            Assert.That(state, bytes >= RecordSize ? Is.EqualTo(New) : Is.AnyOf(used ? Old : default, New), $"{bytes} bytes");
        }
    }

    [Test]
    public void A_second_cut_while_the_first_is_being_mended_loses_nothing([Values] bool erases)
    {
        for (var first = 0; first <= 2 * RecordSize; first++)
        {
            for (var second = 0; second <= 3 * RecordSize; second++)
            {
                var records = new Records { Erases = erases }.Saving(Old).Saving(New, cutAfter: first);
                var (between, _) = records.Boot().Load();

                var (state, _) = records.Saving(Newer, cutAfter: second).Boot().Load();

                Assert.That(state, Is.AnyOf(between, Newer), $"Cuts after {first} and {second} bytes.");
            }
        }
    }

    [Test]
    public void A_cut_in_a_quick_second_change_does_not_undo_the_first()
    {
        for (var bytes = RecordSize; bytes <= 4 * RecordSize; bytes++)
        {
            var records = new Records().Saving(Old);
            records.BytesLeft = bytes;
            var saved = records.Boot();
            foreach (var state in new[] { New, Newer, Newer, Newer })
                saved.Save(state);

            Assert.That(records.Boot().Load().Item1, Is.AnyOf(New, Newer), $"{bytes} bytes");
        }
    }

    [Test]
    public void One_spoiled_copy_is_borne_and_two_are_reported()
    {
        for (var bit = 0; bit < 8 * RecordSize; bit++)
        {
            foreach (var copy in new[] { 0, 1 })
            {
                var records = new Records().Saving(Old);
                records.Content[copy][bit / 8] ^= (byte)(1 << bit % 8);
                Assert.That(records.Boot().Load(), Is.EqualTo((Old, StorageCondition.Good)));

                records.Content[1 - copy][bit / 8] ^= (byte)(1 << bit % 8);
                Assert.That(records.Boot().Load().Item2, Is.EqualTo(StorageCondition.Corrupt));
            }
        }
    }

    [Test]
    public void An_unchanged_state_is_not_written_again()
    {
        var records = new Records().Saving(Old);

        records.Saving(Old with { PrechargeHeatJ = Old.PrechargeHeatJ - 100 }, cutAfter: 1000);

        Assert.That(records.BytesLeft, Is.EqualTo(1000));
    }

    private sealed class Records(byte[]? first = null, byte[]? second = null) : IStorage
    {
        public byte[][] Content { get; } = [first ?? [], second ?? []];

        /// <summary>Until the power goes; negative once it has.</summary>
        public int BytesLeft { get; set; } = int.MaxValue;

        /// <summary>Whether a write first empties the record, or goes over the old bytes.</summary>
        public bool Erases { get; set; }

        public SavedState Boot()
        {
            var saved = new SavedState(this, new(128));
            saved.Load();
            return saved;
        }

        public Records Saving(StoredState state, int cutAfter = int.MaxValue)
        {
            BytesLeft = cutAfter;
            var saved = Boot();
            for (var cycle = 0; cycle < 4; cycle++)
                saved.Save(state);
            return this;
        }

        public int Read(int record, Span<byte> content)
        {
            Content[record].CopyTo(content);
            return Content[record].Length;
        }

        public bool TryWrite(int record, ReadOnlySpan<byte> content)
        {
            if (BytesLeft < 0)
                return false;

            var count = Math.Min(BytesLeft, content.Length);
            Content[record] = [.. content[..count], .. Erases ? [] : Content[record].Skip(count)];
            BytesLeft -= content.Length;
            return BytesLeft >= 0;
        }
    }
}
