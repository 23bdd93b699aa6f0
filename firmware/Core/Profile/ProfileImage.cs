using System.Buffers.Binary;
using System.Diagnostics.CodeAnalysis;

namespace SafeBms.Core;

/// <summary>
/// A <see cref="PackProfile"/> as the board reads it: little-endian 32-bit words. They are the mark "SBMP", the version,
/// the values in the order of <see cref="Write"/>, and the CRC-32 of all that. A curve starts with its number of points.
/// </summary>
internal static class ProfileImage
{
    public const string FileName = "profile.bin";
    public const int Version = 1, MostPoints = 128;

    private const int Mark = 0x504D4253, WordSize = sizeof(int);

    public static byte[] Write(PackProfile profile)
    {
        var (cell, current, sensing, relays) = (profile.Cell, profile.Current, profile.Sensing, profile.Relays);
        int[] words =
        [
            Mark, Version, profile.Cells, profile.ThermistorsPerIc,
            cell.CapacityMah, cell.Empty.Value, cell.Full.Value, cell.Trip.Value,
            .. Words(cell.SocByRestVoltage), .. Words(cell.ResistanceByTemperature),
            .. Words(current.ChargeByTemperature), .. Words(current.DischargeByTemperature),
            current.End.Value, current.ChargerLag.Value,
            sensing.CellAccuracy.Value, sensing.PathTolerance.Value, sensing.CurrentRange.Value, sensing.CurrentTolerance.Value,
            sensing.VoltageRange.Value, sensing.ThermistorBeta,
            relays.PrechargeOhm, relays.PrechargeTimeout.Value, relays.PrechargeRatingJ, relays.PrechargeCoolingW,
            relays.LinkDischargeTimeout.Value, relays.OpenBelow.Value, relays.StopTimeout.Value,
            profile.HasPowerIc ? 1 : 0, profile.HasProtector ? 1 : 0,
            (int)profile.Can.Protocols, profile.Can.BitRate, profile.Can.CloseAtStart ? 1 : 0,
            .. profile.Spares.Outputs.Concat(profile.Spares.Inputs).Select(use => (int)use),
            profile.Spares.FanFrom.Value, profile.Spares.FanFull.Value,
        ];

        var image = new byte[(words.Length + 1) * WordSize];
        for (var i = 0; i < words.Length; i++)
            BinaryPrimitives.WriteInt32LittleEndian(image.AsSpan(i * WordSize), words[i]);
        BinaryPrimitives.WriteUInt32LittleEndian(image.AsSpan()[^WordSize..], Crc32.Of(image.AsSpan()[..^WordSize]));
        return image;
    }

    public static bool TryRead(ReadOnlySpan<byte> bytes, [NotNullWhen(true)] out PackProfile? profile, out string problem)
    {
        profile = null;
        if (bytes.Length < 3 * WordSize || BinaryPrimitives.ReadInt32LittleEndian(bytes) != Mark)
            problem = "it is not a profile made by 'safebms export'";
        else if (BinaryPrimitives.ReadUInt32LittleEndian(bytes[^WordSize..]) != Crc32.Of(bytes[..^WordSize]))
            problem = "its checksum is wrong, so it is damaged or cut short";
        else if (BinaryPrimitives.ReadInt32LittleEndian(bytes[WordSize..]) is not Version and var version)
            problem = $"it has version {version}, and this firmware reads version {Version}";
        else
            problem = (profile = Values(bytes[(2 * WordSize)..^WordSize])) is null ? "a value in it is out of range" : "";
        return profile is not null;
    }

    private static IEnumerable<int> Words(Curve curve) =>
        curve.Points.SelectMany(point => new[] { point.X, point.Y }).Prepend(curve.Points.Count);

    // The exporter has checked all this. The board checks again what could make it divide by zero, or trip too late.
    private static PackProfile? Values(ReadOnlySpan<byte> bytes)
    {
        var words = new Reader(bytes);
        var profile = new PackProfile(
            words.Next(4, 192),
            words.Next(1, 9),
            new(words.Next(100), new(words.Volts()), new(words.Volts()), new(words.Volts()), words.Curve(0), words.Curve(1)),
            new(words.Curve(0), words.Curve(0), new(words.Next(1)), new(words.Next(0, 600_000))),
            new(new(words.Next(0, 200)), new(words.Next(1)), new(words.Next(1)), new(words.Next(1)), new(words.Next(1)),
                words.Next(2000, 5000)),
            new(words.Next(1), new(words.Next(1)), words.Next(1), words.Next(1), new(words.Next(1)), new(words.Next(1)),
                new(words.Next(1))),
            words.Next(0, 1) == 1,
            words.Next(0, 1) == 1,
            new((CanProtocols)words.Next(1, 15), words.Next(250_000, 500_000), words.Next(0, 1) == 1),
            new(words.Uses(), words.Uses(), new(words.Next(-600)), new(words.Next(-600))));

        var ordered = profile.Cell.Empty < profile.Cell.Full && profile.Cell.Full < profile.Cell.Trip
            && profile.Spares.FanFrom.Value < profile.Spares.FanFull.Value;
        return words.WasWhole && ordered ? profile : null;
    }

    private ref struct Reader(ReadOnlySpan<byte> bytes)
    {
        private ReadOnlySpan<byte> _rest = bytes;
        private bool _spoiled;

        public readonly bool WasWhole => !_spoiled && _rest.IsEmpty;

        public int Next(int least, int most = 1_000_000_000)
        {
            var value = _rest.Length >= WordSize ? BinaryPrimitives.ReadInt32LittleEndian(_rest) : int.MinValue;
            _rest = _rest[Math.Min(WordSize, _rest.Length)..];
            _spoiled |= value < least || value > most;
            return Math.Clamp(value, least, most);
        }

        public int Volts() => Next(500, 5000);

        public Curve Curve(int leastY)
        {
            var points = new (int X, int Y)[Next(2, MostPoints)];
            for (var i = 0; i < points.Length; i++)
                points[i] = (Next(i == 0 ? -600 : Math.Min(points[i - 1].X + 1, 5000), 5000), Next(leastY));
            return new(points);
        }

        public SpareUse[] Uses()
        {
            var uses = new SpareUse[SpareProfile.Count];
            for (var i = 0; i < uses.Length; i++)
                uses[i] = (SpareUse)Next(0, (int)SpareUse.Soc);
            return uses;
        }
    }
}
