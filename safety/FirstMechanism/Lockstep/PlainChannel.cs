using System.Buffers.Binary;
using SafeBms.Core;

namespace SafeBms.FirstMechanism;

/// <summary>The trip decision on plain integers: first cell to last, looking for the highest voltage.</summary>
internal sealed class PlainChannel(PackProfile profile, Region region) : ITripChannel
{
    // A reading may be low by its accuracy, so the limit is that much under the trip voltage.
    private readonly Slot<int> _limitMicrovolts = region.Take((profile.Cell.Trip - profile.Sensing.CellAccuracy).Value * 1000);
    private readonly Slot<int> _suspicion = region.Take<int>();

    public ChannelResult Decide(ICellSample sample)
    {
        var measure = sample.Frames(CellPath.Measure);
        var monitor = sample.Frames(CellPath.Monitor);
        var offsets = sample.Layout.WordOffsets;

        int highest = CellFrameLayout.NoData, highestCell = 0;
        var whole = true;
        uint signature = 0;
        for (var cell = 0; cell < offsets.Length; cell++)
        {
            int word = Math.Max(
                BinaryPrimitives.ReadInt16LittleEndian(measure.Slice(offsets[cell], 2)),
                BinaryPrimitives.ReadInt16LittleEndian(monitor.Slice(offsets[cell], 2)));
            whole &= word != CellFrameLayout.NoData;
            if (word > highest)
                (highest, highestCell) = (word, cell);
            signature += TripRule.PerCell;
        }

        var headroom = _limitMicrovolts.Value - (sample.Layout.ZeroMicrovolts + highest * sample.Layout.StepMicrovolts);
        ref var suspicion = ref _suspicion.Value;
        if (headroom < 0)
            suspicion = Math.Min(suspicion + TripRule.Rise, TripRule.Most);
        else if (whole)
            suspicion = Math.Max(suspicion - TripRule.Fall, 0);

        var trip = suspicion >= TripRule.Confirmed;
        signature += (uint)headroom * TripRule.PerMicrovolt + (uint)suspicion * TripRule.PerSuspicion;
        return new(trip, highestCell, trip ? signature + TripRule.ForTrip : signature);
    }
}
