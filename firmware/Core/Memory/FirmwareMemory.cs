namespace SafeBms.Core;

internal enum RegionId : byte
{
    /// <summary>Drivers, readings, CAN and storage.</summary>
    Io,
    Main,
    First,
    Second,
}

/// <summary>The four regions that hold all of the firmware's changing state.</summary>
internal sealed class FirmwareMemory(Checksum crc32)
{
    public const int RegionCount = 4;

    private readonly Region[] _regions = [new(8192, crc32), new(4096, crc32), new(2048, crc32), new(2048, crc32)];

    public Region this[RegionId id] => _regions[(int)id];

    public void Freeze()
    {
        foreach (var region in _regions)
            region.Freeze();
    }
}
