using SafeBms.Core;

namespace SafeBms.FirstMechanism;

/// <summary>
/// Adds up the share of its time on the current-time curve that each current has flowed, by the sensor that reads more.
/// </summary>
internal sealed class OvercurrentTrip(OvercurrentProfile trips, Region region)
{
    private const long Whole = 1_000_000;

    private readonly int _leastAmperes = trips.TimeByCurrent.Points[0].X;
    private readonly Slot<State> _state = region.Take<State>();

    /// <summary>How long the whole of the curve's allowance takes to come back.</summary>
    private static Milliseconds Cooling => new(120_000);

    public Finding Check(PackCurrent current, Milliseconds elapsed)
    {
        ref var state = ref _state.Value;
        var (hasFirst, hasSecond) = (current.First.TryGet(out var first), current.Second.TryGet(out var second));

        // An output at its rail is a broken sensor, unless no sensor says otherwise.
        var beyondRange = !hasFirst && !hasSecond;
        var amperes = beyondRange ? int.MaxValue : Math.Max(first.Magnitude.Value, second.Magnitude.Value) / 1000;
        var over = amperes >= _leastAmperes;

        // Nothing is known of the time before a first sample, however long it was.
        var flowed = state.WasOver ? elapsed : Schedule.Period;
        var change = over ? Whole * flowed.Value / trips.TimeByCurrent.At(amperes) : -Whole * elapsed.Value / Cooling.Value;
        state.Used = Math.Clamp(state.Used + change, 0, Whole);
        state.BeyondFor = beyondRange && state.WasBeyond ? state.BeyondFor + elapsed : default;
        (state.WasOver, state.WasBeyond) = (over, beyondRange);

        // Past the sensors' range it may be more than the contactors can break, so the fuse goes first.
        return Finding.BadIf(state.Used == Whole && !(beyondRange && state.BeyondFor < trips.FuseTime));
    }

    private struct State
    {
        public long Used;
        public Milliseconds BeyondFor;
        public bool WasOver, WasBeyond;
    }
}
