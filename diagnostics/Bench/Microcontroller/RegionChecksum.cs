using System.IO.Hashing;

namespace SafeBms.Bench.Microcontroller;

/// <summary>
/// What the bench gives the firmware in place of the board's CRC-32, which would take a twelfth of a campaign. The firmware only
/// compares the values, and this misses one change in 2³².
/// </summary>
internal static class RegionChecksum
{
    public static uint Of(ReadOnlySpan<byte> content) => (uint)XxHash3.HashToUInt64(content);
}
