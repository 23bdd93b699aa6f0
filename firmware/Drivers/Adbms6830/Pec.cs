namespace SafeBms.Drivers.Adbms6830;

/// <summary>The two packet error codes: 15 bits on a command, 10 bits on a block of data and its counter.</summary>
internal static class Pec
{
    private const int Seed = 0x10;
    private static readonly ushort[] Table15 = Table(width: 15, polynomial: 0x4599, bits: 8);
    private static readonly ushort[] Table10 = Table(width: 10, polynomial: 0x08F, bits: 8);
    private static readonly ushort[] Table10Counter = Table(width: 10, polynomial: 0x08F, bits: 6);

    /// <summary>The word that follows the command, already shifted into place.</summary>
    public static ushort OfCommand(ushort command)
    {
        var remainder = Table15[(Seed >> 7 ^ command >> 8) & 0xFF] ^ Seed << 8;
        remainder = Table15[(remainder >> 7 ^ command) & 0xFF] ^ remainder << 8;
        return (ushort)(remainder << 1);
    }

    /// <summary>The code of six data bytes and the six counter bits after them, which are zeros in a write.</summary>
    public static int OfData(ReadOnlySpan<byte> data, int counter)
    {
        var table = Table10;
        var remainder = Seed;
        foreach (var value in data)
            remainder = table[(remainder >> 2 ^ value) & 0xFF] ^ remainder << 8;
        return (Table10Counter[(remainder >> 4 ^ counter) & 0x3F] ^ remainder << 6) & 0x3FF;
    }

    private static ushort[] Table(int width, int polynomial, int bits)
    {
        var table = new ushort[1 << bits];
        for (var entry = 0; entry < table.Length; entry++)
        {
            var remainder = entry << (width - bits);
            for (var bit = 0; bit < bits; bit++)
                remainder = remainder << 1 ^ (remainder >> (width - 1) & 1) * polynomial;
            table[entry] = (ushort)(remainder & ((1 << width) - 1));
        }

        return table;
    }
}
