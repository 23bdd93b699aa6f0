using SafeBms.Core;

namespace SafeBms.Bench;

/// <summary>The records that outlive a power cut.</summary>
internal sealed class Flash(Region state)
{
    private const int Records = 2, RecordSize = 64;

    private readonly Slots<byte> _bytes = state.TakeMany<byte>(Records * RecordSize);
    private readonly Slots<int> _lengths = state.TakeMany<int>(Records);

    public Span<byte> this[int record] => _bytes.Span.Slice(record * RecordSize, _lengths[record]);

    public void Write(int record, ReadOnlySpan<byte> content)
    {
        _lengths[record] = content.Length;
        content.CopyTo(this[record]);
    }
}
