using SafeBms.Core;

namespace SafeBms.Can;

/// <summary>Our own protocol: the vehicle's request in, the pack's limits out.</summary>
internal sealed class VehicleProtocol(ICanBus bus, Region region) : ICanProtocol
{
    // What a flooded bus leaves unread waits for the next cycle.
    private const int MostFramesPerCycle = 8;

    private readonly Slot<Reading<byte>> _lastReceived = region.Take<Reading<byte>>();
    private readonly Slot<byte> _sent = region.Take<byte>();

    public Reading<Request> Receive()
    {
        Reading<Request> newest = default;
        for (var i = 0; i < MostFramesPerCycle && bus.TryReceive(out var frame); i++)
        {
            if (!VehicleFrames.TryReadRequest(frame, out var request, out var counter))
                continue;

            // A sender or a controller that is stuck repeats one sound frame.
            if (!_lastReceived.Value.TryGet(out var last) || counter != last)
                newest = new(request);
            _lastReceived.Value = new(counter);
        }

        return newest;
    }

    public void Send(in Status status)
    {
        _sent.Value = (byte)((_sent.Value + 1) % SafetyFrame.Counts);

        // The next cycle has fresher limits, so a frame that finds no room is dropped.
        _ = bus.TrySend(VehicleFrames.Limits(status, _sent.Value));
    }
}
