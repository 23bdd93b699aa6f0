using System.Buffers.Binary;
using System.IO.Hashing;
using SafeBms.Core;

namespace SafeBms.Runtime;

/// <summary>
/// Keeps the <see cref="StoredState"/> in two records, written one after the other, so that a power cut
/// leaves the whole old state or the whole new one.
/// </summary>
internal sealed class SavedState(IStorage storage, Region region)
{
    // Little-endian: version (4 bytes), latched diagnoses (8), precharge heat in joules (4), CRC-32 of those (4).
    private const int Version = 1, LatchedAt = 4, HeatAt = 12, CrcAt = 16, Size = 20;
    private const int Copies = 2;

    // Heat is stored in coarse steps, so a sound precharge and slow cooling cost few writes.
    private const int HeatStepJ = 500;

    private readonly Slot<State> _state = region.Take<State>();

    public (StoredState, StorageCondition) Load()
    {
        ref var state = ref _state.Value;
        if (!state.Loaded)
        {
            var (first, second) = (TryRead(0, out var newer), TryRead(1, out var older));
            state.Loaded = true;
            state.Content = first ? newer : older;
            state.Condition = first || second ? StorageCondition.Good : StorageCondition.Corrupt;
            state.CopiesDue = !first ? Copies : second && newer == older ? 0 : 1;
        }

        return (state.Content, state.Condition);
    }

    /// <summary>Writes one record at most, so that no cycle waits for two.</summary>
    public void Save(StoredState content)
    {
        ref var state = ref _state.Value;
        content = content with { PrechargeHeatJ = (content.PrechargeHeatJ + HeatStepJ / 2) / HeatStepJ * HeatStepJ };

        // The first record is not touched until the second can stand in for it.
        if (state.Loaded && state.CopiesDue != 1 && content != state.Content)
            (state.Content, state.CopiesDue) = (content, Copies);
        if (state.CopiesDue == 0)
            return;

        Span<byte> record = stackalloc byte[Size];
        BinaryPrimitives.WriteInt32LittleEndian(record, Version);
        BinaryPrimitives.WriteUInt64LittleEndian(record[LatchedAt..], state.Content.Latched.Bits);
        BinaryPrimitives.WriteInt32LittleEndian(record[HeatAt..], state.Content.PrechargeHeatJ);
        BinaryPrimitives.WriteUInt32LittleEndian(record[CrcAt..], Crc32.HashToUInt32(record[..CrcAt]));

        var written = storage.TryWrite(Copies - state.CopiesDue, record);
        state.Condition = written ? StorageCondition.Good : StorageCondition.WriteFailed;
        state.CopiesDue -= written ? 1 : 0;
    }

    /// <summary>An unwritten record is a sound, empty one, but only the second: it is the last to be touched.</summary>
    private bool TryRead(int copy, out StoredState content)
    {
        content = default;
        Span<byte> record = stackalloc byte[Size];
        var length = storage.Read(copy, record);
        if (length == 0 && copy == Copies - 1)
            return true;
        if (length != Size
            || BinaryPrimitives.ReadUInt32LittleEndian(record[CrcAt..]) != Crc32.HashToUInt32(record[..CrcAt])
            || BinaryPrimitives.ReadInt32LittleEndian(record) != Version)
        {
            return false;
        }

        content = new(
            new(BinaryPrimitives.ReadUInt64LittleEndian(record[LatchedAt..])),
            BinaryPrimitives.ReadInt32LittleEndian(record[HeatAt..]));
        return true;
    }

    private struct State
    {
        public StoredState Content;
        public int CopiesDue;
        public StorageCondition Condition;
        public bool Loaded;
    }
}
