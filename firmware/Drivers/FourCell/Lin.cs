namespace SafeBms.Drivers.FourCell;

/// <summary>LIN's own fields, and the CRC that our frames carry in their last data byte.</summary>
internal static class Lin
{
    public const byte Break = 0x00, Sync = 0x55;

    // AUTOSAR's CRC8H2F.
    private const int Polynomial = 0x2F;

    private static readonly byte[] Remainders = [.. Enumerable.Range(0, 256).Select(Remainder)];

    public static byte Protect(int id)
    {
        var p0 = (id ^ id >> 1 ^ id >> 2 ^ id >> 4) & 1;
        var p1 = ~(id >> 1 ^ id >> 3 ^ id >> 4 ^ id >> 5) & 1;
        return (byte)(id | p0 << 6 | p1 << 7);
    }

    /// <summary>The enhanced checksum, of the protected identifier and the data.</summary>
    public static byte Checksum(ReadOnlySpan<byte> bytes)
    {
        var sum = 0;
        foreach (var each in bytes)
            sum += each;
        while (sum > byte.MaxValue)
            sum = (sum & byte.MaxValue) + (sum >> 8);
        return (byte)~sum;
    }

    /// <summary>LIN's sum misses two flips that cancel, so it does not stand alone.</summary>
    public static byte Crc(ReadOnlySpan<byte> bytes)
    {
        var (table, crc) = (Remainders, byte.MaxValue);
        foreach (var each in bytes)
            crc = table[crc ^ each];
        return (byte)~crc;
    }

    private static byte Remainder(int value)
    {
        for (var bit = 0; bit < 8; bit++)
            value = value << 1 ^ (value >> 7 & 1) * Polynomial;
        return (byte)value;
    }
}
