using SafeBms.Core;

namespace SafeBms.FirstMechanism;

/// <summary>
/// Says when a pack that is always on must open, so that closing again runs the self-test. A test falls due at each
/// whole period of the board's clock, and waits a while for a moment without current.
/// </summary>
internal sealed class TestSchedule(PackProfile profile, Region region)
{
    private readonly long _periodMs = 1000L * (profile.AlwaysOn?.TestEveryS ?? 0);
    private readonly long _waitMs = 1000L * (profile.AlwaysOn?.WaitS ?? 0);
    private readonly Slot<long> _testedPeriod = region.Take<long>();

    public bool IsDue(RelayState state, in Inputs inputs)
    {
        if (_periodMs == 0)
            return false;

        var period = Math.DivRem(inputs.Now.Ms, _periodMs, out var intoPeriodMs);
        if (state == RelayState.SelfTest)
            _testedPeriod.Value = period;
        var quiet = inputs.Current.TryGet(out var flowing) && flowing.Magnitude < profile.Relays.OpenBelow;
        return state == RelayState.Closed && period != _testedPeriod.Value && (quiet || intoPeriodMs >= _waitMs);
    }
}
