using SafeBms.Core;

namespace SafeBms.MainFunction;

/// <summary>Holds the vehicle's last request, and falls back on the profile's when the vehicle falls silent.</summary>
internal sealed class RequestWatch(bool closeAtStart, Region region)
{
    private readonly Slot<Request> _last = region.Take<Request>();
    private readonly Slot<Milliseconds> _silence = region.Take<Milliseconds>();

    private static Milliseconds Timeout => new(1000);

    public Request Step(Reading<Request> received, Milliseconds elapsed, out bool timedOut)
    {
        if (received.TryGet(out var request))
            (_last.Value, _silence.Value) = (request, default);
        else if (!(_silence.Value > Timeout))
            _silence.Value += elapsed;

        var silent = _silence.Value > Timeout;
        timedOut = silent && !closeAtStart;
        return !silent ? _last.Value : closeAtStart ? Request.Close : Request.Open;
    }
}
