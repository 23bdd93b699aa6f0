using System.Diagnostics;
using SafeBms.Core;

namespace SafeBms.BoardApp;

internal sealed class Clock : IClock
{
    private readonly Stopwatch _uptime = Stopwatch.StartNew();

    public Instant Now => new(_uptime.ElapsedMilliseconds);

    // A sleep, not a spin: the worker threads run only while the cycle waits.
    public void Wait(Milliseconds time) => Thread.Sleep(time.Value);
}
