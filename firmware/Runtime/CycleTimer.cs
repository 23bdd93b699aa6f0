using SafeBms.Core;

namespace SafeBms.Runtime;

/// <summary>Measures the cycles by the board's own clock, so that the first board gives real figures.</summary>
internal sealed class CycleTimer(ResetReason resetReason, Region region)
{
    private readonly Slot<State> _state = region.Take<State>();

    public Timing Timing => new(_state.Value.Last, _state.Value.Longest, _state.Value.Overruns, resetReason);

    /// <summary>The time since the first cycle began.</summary>
    public Milliseconds Running => _state.Value.Running;

    /// <summary>Returns the time since the last cycle began.</summary>
    public Milliseconds Begin(Instant now)
    {
        ref var state = ref _state.Value;
        var elapsed = state.Start.TryGet(out var last) ? now - last : Schedule.Period;
        state.Running += state.Start.TryGet(out _) ? elapsed : default;
        state.Start = new(now);
        return elapsed;
    }

    /// <summary>Runs after every owner's step, so it checks and renews the seal itself. A broken seal stays broken.</summary>
    public void End(Milliseconds busy)
    {
        // The first cycle reads the flash, which says nothing of the others.
        ref var state = ref _state.Value;
        if (!region.IsIntact || state.Running.Value == 0)
            return;

        (state.Last, state.Longest) = (busy, busy > state.Longest ? busy : state.Longest);
        state.Overruns += busy > Schedule.Period && state.Overruns < int.MaxValue ? 1 : 0;
        region.Seal();
    }

    private struct State
    {
        public Reading<Instant> Start;
        public Milliseconds Running, Last, Longest;
        public int Overruns;
    }
}
