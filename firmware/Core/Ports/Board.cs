namespace SafeBms.Core;

/// <summary>All that the firmware can reach. The board app and the bench each supply one.</summary>
internal sealed record Board(
    ISpiDevice CellChain,
    ISpiDevice PowerIc,
    IDigitalPins Pins,
    IAnalogPins Analog,
    ICanBus Can,
    IClock Clock,
    IStorage Storage,
    ISparePins Spares,
    ResetReason ResetReason)
{
    /// <summary>What seals the memory regions. A board that has a faster way to the same CRC-32 supplies it.</summary>
    public Checksum Crc32 { get; init; } = Core.Crc32.Of;
}

/// <summary>Why the processor started. The numbers are sent and stored.</summary>
internal enum ResetReason : byte
{
    PowerOn = 0,

    /// <summary>The processor's own watchdog.</summary>
    Watchdog = 1,

    /// <summary>An exception, or a fault in the operating system.</summary>
    Crash = 2,

    /// <summary>The reset pin, a deployment, or a reason that is not known.</summary>
    Other = 3,
}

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
