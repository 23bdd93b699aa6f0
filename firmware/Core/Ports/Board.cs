namespace SafeBms.Core;

/// <summary>All that the firmware can reach. The board app and the bench each supply one.</summary>
internal sealed record Board(
    ISpiDevice CellChain,
    ISpiDevice PowerIc,
    IDigitalPins Pins,
    IAnalogPins Analog,
    ICanBus Can,
    IClock Clock,
    IStorage Storage);

internal interface ISpiDevice
{
    /// <summary>
    /// One transfer under one chip select; empty spans only pulse it. The spans are equally long.
    /// Nothing reports an error: only checksums tell.
    /// </summary>
    void Exchange(ReadOnlySpan<byte> send, Span<byte> receive);
}

internal interface IClock
{
    Instant Now { get; }

    /// <summary>Waits at least this long.</summary>
    void Wait(Milliseconds time);
}

/// <summary>Small records that outlive a power cut. A cut during a write may leave any content in that record.</summary>
internal interface IStorage
{
    /// <summary>Returns the number of bytes read, which is 0 for a record that was never written.</summary>
    int Read(int record, Span<byte> content);

    bool TryWrite(int record, ReadOnlySpan<byte> content);
}
