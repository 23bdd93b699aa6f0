using SafeBms.Core;

namespace SafeBms.Bench;

/// <summary>The bus and the board's controller, which holds the newest frame that it received.</summary>
internal sealed class CanBus(ActiveFaults faults, Chance chance, Region state)
{
    private readonly Slot<State> _state = state.Take<State>();

    /// <summary>Returns false if the frame does not appear on the bus.</summary>
    public bool FromVehicle(ref CanFrame frame)
    {
        ref var s = ref _state.Value;
        if (faults.Has(Defect.CanSilent))
            return false;

        frame = Garbled(frame);
        s.Waiting |= !faults.Has(Defect.CanDeaf);
        if (!faults.Has(Defect.CanRepeats) && !faults.Has(Defect.CanDeaf))
            s.Received = frame;
        return true;
    }

    /// <inheritdoc cref="FromVehicle"/>
    public bool FromBoard(ref CanFrame frame)
    {
        if (!faults.Has(Defect.CanRepeats))
            _state.Value.Sent = frame;
        frame = Garbled(_state.Value.Sent);
        return !faults.Has(Defect.CanSilent) && !faults.Has(Defect.CanMute);
    }

    public bool TryTake(out CanFrame frame)
    {
        ref var s = ref _state.Value;
        (frame, var waiting, s.Waiting) = (s.Received, s.Waiting, false);
        return waiting;
    }

    // Inside the controller, where the bus's own CRC does not reach.
    private CanFrame Garbled(CanFrame frame) =>
        faults.Has(Defect.CanCorrupt) ? frame with { Data = frame.Data ^ 1UL << chance.Dice.Below(64) } : frame;

    private struct State
    {
        public CanFrame Received, Sent;
        public bool Waiting;
    }
}
