using SafeBms.Core;
using SafeBms.Runtime;

namespace SafeBms.Tests.Storage;

internal sealed class SavedStateTests
{
    private const int Size = SavedState.Size;

    // Version 1, record 2, 50 %, diagnoses 0 and 33, 1500 J, 3 closings, 7 Ah in, 8 Ah out, 4 starts, and zlib's CRC-32 of those.
    private const string Version1 = "0100" + "0200" + "88130000" + "0100000002000000" + "DC050000" + "03000000"
        + "581B000000000000" + "401F000000000000" + "04000000" + "280C334E";

    private static readonly StoredState Old = new(new(1 | 1UL << 33), 1500, new(5000), new(7000, 8000, 3, 4));
    private static readonly StoredState Latched = Old with { Latched = new(6), PrechargeHeatJ = 500 };
    private static readonly StoredState Charged = Old with { Soc = new(5100) }, Newer = Old with { Latched = new(8) };

    [Test]
    public void A_record_of_version_1_still_reads() =>
        Assert.That(new Files { Content = [[], Convert.FromHexString(Version1)] }.Found, Is.EqualTo((true, Old)));

    [Test]
    public void Version_2_is_the_same_with_the_failed_precharges_above_the_heat_and_what_the_estimators_have_learned()
    {
        var learned = new Learned(100, -1, 5000, new(0.25f, 0.125f, 0.5f, 1, 2, 4, -1), new(7000, 7100, 7200));
        var state = Old with { FailedPrecharges = 2, Learned = learned };
        var stored = new Files().Saving(state);

        var expected = "02" + Version1[2..^8].Replace("DC050000", "DC050002") + "64000000" + "FFFFFFFF" + "88130000"
            + "0000803E0000003E0000003F0000803F0000004000008040000080BF" + "581B0000BC1B0000201C0000";
        Assert.That(Convert.ToHexString(stored.Content[1])[..^8], Is.EqualTo(expected));
        Assert.That(stored.Found, Is.EqualTo((true, state)));
    }

    [Test]
    public void A_cut_in_the_first_write_over_version_1_loses_nothing()
    {
        for (var bytes = 0; bytes <= Size; bytes++)
        {
            var files = new Files { Content = [Convert.FromHexString(Version1), Convert.FromHexString(Version1)] };

            Assert.That(files.Saving(Charged, cutAfter: bytes).Found, Is.AnyOf((true, Old), (true, Charged)));
        }
    }

    [Test]
    public void A_new_board_starts_with_no_fault() => Assert.That(new Files().Found, Is.EqualTo((true, default(StoredState))));

    [Test]
    public void A_cut_at_any_byte_leaves_the_old_state_or_the_new([Values] bool used, [Values] bool erases, [Values] bool routine)
    {
        var changed = routine ? Charged : Latched;
        for (var bytes = 0; bytes <= 2 * Size; bytes++)
        {
            var files = used ? new Files { Erases = erases }.Saving(Old) : new() { Erases = erases };

            var (sound, state) = files.Saving(changed, cutAfter: bytes).Found;

            Assert.That(sound, $"{bytes} bytes");
            Assert.That(state, bytes >= Size ? Is.EqualTo(changed) : Is.AnyOf(used ? Old : default, changed), $"{bytes} bytes");
        }
    }

    [Test]
    public void A_second_cut_while_the_first_is_being_mended_loses_nothing([Values] bool erases)
    {
        for (var first = 0; first <= 2 * Size; first++)
        {
            for (var second = 0; second <= 2 * Size; second++)
            {
                var files = new Files { Erases = erases }.Saving(Old).Saving(Latched, cutAfter: first);
                var between = files.Found.State;

                var (sound, state) = files.Saving(Newer, cutAfter: second).Found;

                Assert.That(sound && (state == between || state == Newer), $"Cuts after {first} and {second} bytes.");
            }
        }
    }

    [Test]
    public void One_flipped_bit_loses_no_latched_fault_and_one_in_each_file_is_reported()
    {
        for (var bit = 0; bit < 8 * Size; bit++)
        {
            foreach (var file in new[] { 0, 1 })
            {
                var files = new Files().Saving(Old).Saving(Charged);
                files.Content[file][bit / 8] ^= (byte)(1 << bit % 8);
                Assert.That(files.Found, Is.AnyOf((true, Old), (true, Charged)));

                files.Content[1 - file][bit / 8] ^= (byte)(1 << bit % 8);
                Assert.That(files.Found.Sound, Is.False);
            }
        }
    }

    [Test]
    public void The_newest_is_found_after_the_sequence_has_wrapped()
    {
        var files = new Files();
        var saved = files.Boot();
        for (var write = 0; write < 66_000; write++)
        {
            var state = Old with { Soc = new(write % 100 * 100) };
            files.Save(saved, state);
            if (write > 65_500)
                Assert.That(files.Found.State, Is.EqualTo(state));
        }
    }

    [Test]
    public void A_change_of_less_than_a_step_is_not_written()
    {
        var files = new Files().Saving(Old);

        files.Saving(Old with { PrechargeHeatJ = 1400, Soc = new(5049) }, cutAfter: 1000);

        Assert.That(files.BytesLeft, Is.EqualTo(1000));
    }

    private sealed class Files : IStorage
    {
        public byte[][] Content { get; init; } = [[], []];

        /// <summary>Until the power goes; negative once it has.</summary>
        public int BytesLeft { get; private set; } = int.MaxValue;

        /// <summary>Whether a write first empties the file, or goes over the old bytes.</summary>
        public bool Erases { get; init; }

        public WriteState State => BytesLeft >= 0 ? WriteState.Done : WriteState.Failed;

        public (bool Sound, StoredState State) Found
        {
            get
            {
                var saved = new SavedState(this, capacityMah: 50_000, new(256));
                return (saved.Load(), saved.Content);
            }
        }

        public SavedState Boot()
        {
            var saved = new SavedState(this, capacityMah: 50_000, new(256));
            saved.Load();
            return saved;
        }

        public Files Saving(StoredState state, int cutAfter = int.MaxValue)
        {
            BytesLeft = cutAfter;
            Save(Boot(), state);
            return this;
        }

        public void Save(SavedState saved, StoredState state)
        {
            for (saved.Offer(state, settling: false); saved.IsDue && BytesLeft >= 0; saved.EndWrite(State == WriteState.Done))
                saved.BeginWrite();
        }

        public int Read(StoredFile file, int offset, Span<byte> content)
        {
            Content[(int)file].CopyTo(content);
            return Content[(int)file].Length;
        }

        public void BeginWrite(StoredFile file, int offset, ReadOnlySpan<byte> content)
        {
            var count = Math.Min(BytesLeft, content.Length);
            Content[(int)file] = [.. content[..count], .. Erases ? [] : Content[(int)file].Skip(count)];
            BytesLeft -= content.Length;
        }
    }
}
