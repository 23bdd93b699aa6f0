using SafeBms.Core;

namespace SafeBms.MainFunction;

/// <summary>
/// Bounds on how far the cells can stand above and below their rest voltages. Each rises at once with the current,
/// as if all the resistance were ohmic, and falls as if all of it were slow.
/// </summary>
internal sealed class Polarization(Curve resistanceByTemperature, Milliseconds relax, Region region)
{
    // Nothing is known of the time before a start, or of one without a current reading.
    private const int UnknownMicrovolts = 150_000;

    private readonly Slot<State> _state = region.Take(new State(UnknownMicrovolts, UnknownMicrovolts));

    public Millivolts Above => new(_state.Value.Above / 1000);

    public Millivolts Below => new(_state.Value.Below / 1000);

    public void Step(Reading<Milliamps> current, Reading<TemperatureRange> temperatures, Milliseconds elapsed)
    {
        ref var state = ref _state.Value;
        var (above, below) = (UnknownMicrovolts, UnknownMicrovolts);
        if (current.TryGet(out var flowing))
        {
            var coldest = temperatures.TryGet(out var range) ? range.Coldest.Value : int.MinValue;
            var microvolts = (long)flowing.Value * resistanceByTemperature.At(coldest) / 1000;
            above = (int)Math.Clamp(microvolts, -5_000_000, 5_000_000);
            below = -above;
        }

        state = new(Math.Max(Relaxed(state.Above, elapsed), above), Math.Max(Relaxed(state.Below, elapsed), below));
    }

    // Rounded down, or the last millivolts would never go.
    private int Relaxed(int microvolts, Milliseconds elapsed) =>
        (int)((long)microvolts * relax.Value / ((long)relax.Value + elapsed.Value));

    /// <summary>In microvolts.</summary>
    private readonly record struct State(int Above, int Below);
}
