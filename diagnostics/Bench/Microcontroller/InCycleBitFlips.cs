namespace SafeBms.Bench.Microcontroller;

/// <summary>When a bit flips while its owner has the region open.</summary>
internal enum Moment : byte
{
    AfterCheck,
    BeforeCrcUpdate,
}

/// <summary>
/// Flips a bit between a region's check and the update of its CRC, which no CRC detects. The board's checksum is a port, and it
/// is called at just those two moments, so the firmware needs no hook.
/// </summary>
internal sealed class InCycleBitFlips(Processor processor, ActiveFaults faults, Slot<InCycleBitFlips.Pending> pending)
{
    public void BeginCycle()
    {
        if (!faults.Has(ProcessorFaults.FlipInCycle) || pending.Value.ChecksumsLeft > 0)
            return;

        // The second region is also checked at the top of the cycle, before its last output is read.
        var flip = faults.All.ToArray().First(fault => fault.Kind == ProcessorFaults.FlipInCycle);
        var region = (RegionId)flip.Choice;
        pending.Value =
            new((long)flip.Magnitude, (region == RegionId.Second ? 2 : 1) + flip.Location, region, (Moment)flip.Location);
        faults.Remove(flip);
    }

    public uint Checksum(ReadOnlySpan<byte> content)
    {
        var (crc, flip) = (RegionChecksum.Of(content), pending.Value);
        if (flip.ChecksumsLeft == 0 || !content.Overlaps(processor.Memory![flip.Region].Bytes)
            || --pending.Value.ChecksumsLeft > 0)
            return crc;

        pending.Value = default;
        processor.FlipBit(flip.Region, flip.Bit);
        return flip.Moment == Moment.AfterCheck ? crc : RegionChecksum.Of(content);
    }

    internal record struct Pending(long Bit, int ChecksumsLeft, RegionId Region, Moment Moment);
}
