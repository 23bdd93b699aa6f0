using SafeBms.Can;
using SafeBms.Core;

namespace SafeBms.Bench;

/// <summary>
/// The charger, the load and their controller. They know the pack by its CAN frames alone, and keep the last limits
/// for ever: a vehicle that stops by itself when frames cease would hide faults.
/// </summary>
internal sealed class Vehicle(Region state)
{
    private const double DefaultLagS = 0.1, SettledA = 0.01;

    private readonly Slot<State> _state = state.Take(new State { LagS = DefaultLagS, Counter = -1 });

    public LimitsMessage Heard => _state.Value.Heard;

    /// <summary>When the last sound frame with a new counter came.</summary>
    public long HeardAt => _state.Value.HeardAt;

    public double Amperes => _state.Value.ForcedA != 0 ? _state.Value.ForcedA : _state.Value.Amperes;

    public void Apply(Stimulus stimulus)
    {
        ref var s = ref _state.Value;
        switch (stimulus)
        {
            case Stimulus.Ask ask:
                s.Request = ask.Request;
                break;
            case Stimulus.Charge charge:
                s.ChargeA = charge.Amperes;
                break;
            case Stimulus.Load load:
                s.LoadA = load.Amperes;
                break;
            case Stimulus.Force force:
                s.ForcedA = force.Amperes;
                break;
            case Stimulus.Lag lag:
                s.LagS = lag.Seconds;
                break;
        }
    }

    public CanFrame NextRequest() => VehicleFrames.Request(_state.Value.Request, _state.Value.Sent++);

    public void Hear(in CanFrame frame, long now)
    {
        ref var s = ref _state.Value;
        if (VehicleFrames.TryReadLimits(frame, out var message) && message.Counter != s.Counter)
            (s.Heard, s.HeardAt, s.Counter) = (message, now, message.Counter);
    }

    public void Advance(double seconds, bool connected)
    {
        ref var s = ref _state.Value;
        var limits = s.Heard.Limits;
        var target = Math.Clamp(s.ChargeA - s.LoadA, -limits.Discharge.Value / 1000.0, limits.Charge.Value / 1000.0);
        if (!connected)
            s.Amperes = 0;
        else if (Math.Abs(s.Amperes - target) < SettledA || s.LagS == 0)
            s.Amperes = target;
        else
            s.Amperes = target + (s.Amperes - target) * Math.Exp(-seconds / s.LagS);
    }

    private struct State
    {
        public double ChargeA, LoadA, ForcedA, LagS, Amperes;
        public long HeardAt;
        public LimitsMessage Heard;
        public int Counter;
        public Request Request;
        public byte Sent;
    }
}
