using System.Buffers.Binary;
using SafeBms.Core;

namespace SafeBms.Drivers.Tlf35584;

/// <summary>The IC's 16-bit frames. A pause with the chip select low voids a frame, so each has a second try.</summary>
internal sealed class RegisterLink(ISpiDevice spi)
{
    private const int Tries = 2;

    public static ushort ReadWord(Register register) => WithParity((int)register << 9);

    public static ushort WriteWord(Register register, byte value) => WithParity(0x8000 | (int)register << 9 | value << 1);

    public bool TryRead(Register register, out byte value)
    {
        for (var attempt = 0; attempt < Tries; attempt++)
        {
            var reply = Exchange(ReadWord(register));
            value = (byte)(reply >> 1);
            if (reply == WithParity(0x8000 | value << 1))
                return true;
        }

        value = 0;
        return false;
    }

    public bool Holds(Register register, int expected) => TryRead(register, out var value) && value == (byte)expected;

    /// <summary>The echo shows that the frame was whole, not that it was accepted: check each write by its effect.</summary>
    public void Write(Register register, byte value)
    {
        var word = WriteWord(register, value);
        for (var attempt = 0; attempt < Tries; attempt++)
        {
            if (Exchange(word) == word)
                return;
        }
    }

    /// <summary>For a register where a second write would count as a second value.</summary>
    public void WriteOnce(Register register, byte value) => Exchange(WriteWord(register, value));

    private static ushort WithParity(int word)
    {
        var parity = word ^ word >> 8;
        parity ^= parity >> 4;
        parity ^= parity >> 2;
        return (ushort)(word | (parity ^ parity >> 1) & 1);
    }

    private ushort Exchange(ushort word)
    {
        Span<byte> send = stackalloc byte[2];
        Span<byte> receive = stackalloc byte[2];
        BinaryPrimitives.WriteUInt16BigEndian(send, word);
        spi.Exchange(send, receive);
        return BinaryPrimitives.ReadUInt16BigEndian(receive);
    }
}
