using SafeBms.Core;

namespace SafeBms.SecondMechanism;

/// <summary>
/// Times the link's fall after each opening. With one of its two bleed resistors lost, it still falls in time, but half as fast.
/// A link that another source holds up says nothing, and the last finding stands.
/// </summary>
internal sealed class LinkDischargeCheck(Milliseconds maxTimeConstant, Region region)
{
    // The fall is timed between the first samples under these shares of the link's last voltage in the closed pack. A heavy load
    // leaves that low, and the second resistor is switched in later than the first.
    private const int FromPercent = 80, ToPercent = 45;

    // A link that a load has lowered since then stands still until the resistors are switched in. That time does not count.
    private const int FallingPercent = 98;

    // Slower than one resistor explains, so a source has held the link on its way.
    private const int HeldRatio = 4;

    private readonly Slot<State> _state = region.Take<State>();

    /// <summary>A longer cycle holds a pause, which leaves it open when the sample was taken.</summary>
    public static Milliseconds LongestCycle => new(175);

    public Finding Check(PackVoltages voltages, RelayState relays, Milliseconds elapsed, bool paused = false)
    {
        ref var state = ref _state.Value;
        var link = voltages.Link;
        if (relays is >= RelayState.Precharge and <= RelayState.Stopping)
        {
            (state.Top, state.From) = (link, default);
            state.IsArmed = relays >= RelayState.Closed && link > voltages.Pack.Percent(ToPercent);
        }
        else if (state.IsArmed && state.From.Value == 0)
        {
            (state.From, state.Time) = (link < state.Top.Percent(FromPercent) ? link : default, default);
            state.IsArmed = link > state.Top.Percent(ToPercent);
        }
        else if (paused)
        {
            state.IsArmed = false;
        }
        else if (state.IsArmed && link < state.From.Percent(FallingPercent))
        {
            state.Time += elapsed;
            if (link < state.Top.Percent(ToPercent))
                Conclude(ref state, link);
        }

        return Finding.BadIf(state.IsSlow);
    }

    // The mean over the fall stands in for a logarithm.
    private void Conclude(ref State state, Millivolts link)
    {
        var timeConstantMs = (long)state.Time.Value * (state.From + link).Value / Math.Max(2 * (state.From - link).Value, 1);
        if (timeConstantMs < (long)HeldRatio * maxTimeConstant.Value)
            state.IsSlow = timeConstantMs > maxTimeConstant.Value;
        state.IsArmed = false;
    }

    private struct State
    {
        public Millivolts Top, From;
        public Milliseconds Time;
        public bool IsArmed, IsSlow;
    }
}
