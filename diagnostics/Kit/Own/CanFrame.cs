using System.Buffers.Binary;

namespace SafeBms.Kit;

/// <summary>A classic CAN frame.</summary>
public sealed class CanFrame
{
    private readonly byte[] _data;

    /// <summary>A frame with a copy of the data.</summary>
    /// <param name="id">Of 11 bits, or of 29 if it is extended.</param>
    /// <param name="data">Eight bytes at most.</param>
    /// <param name="extended">Whether the identifier is the long one.</param>
    public CanFrame(uint id, ReadOnlySpan<byte> data, bool extended = false)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(id, 1u << (extended ? 29 : 11));
        ArgumentOutOfRangeException.ThrowIfGreaterThan(data.Length, sizeof(ulong));
        (Id, _data, Extended) = (id, data.ToArray(), extended);
    }

    /// <summary>The identifier.</summary>
    public uint Id { get; }

    /// <summary>Whether the identifier is the long one.</summary>
    public bool Extended { get; }

    /// <summary>As many bytes as the frame is long.</summary>
    public ReadOnlySpan<byte> Data => _data;

    /// <summary>As <c>candump</c> writes it.</summary>
    public override string ToString() => $"{Id.ToString(Extended ? "X8" : "X3", null)}#{Convert.ToHexString(_data)}";

    internal static CanFrame Of(in Core.CanFrame frame)
    {
        Span<byte> data = stackalloc byte[sizeof(ulong)];
        BinaryPrimitives.WriteUInt64LittleEndian(data, frame.Data);
        return new(frame.Id, data[..frame.Length], frame.Extended);
    }

    internal Core.CanFrame OnBus()
    {
        Span<byte> data = stackalloc byte[sizeof(ulong)];
        _data.CopyTo(data);
        return new(Id, (byte)_data.Length, BinaryPrimitives.ReadUInt64LittleEndian(data), Extended);
    }
}
