using Meadow.Hardware;

namespace SafeBms.BoardApp;

/// <summary>The processor's own watchdog. It brings a hung program back; the power IC has cut off long before.</summary>
internal sealed class ChipWatchdog
{
    // Meadow gives both the same reload value, so that the change from one to the other only speeds up the count.
    private const int StartUpSeconds = 32, CycleSeconds = 4;

    private readonly IWatchdogController _controller;

    public ChipWatchdog(IWatchdogController controller)
    {
        _controller = controller;
        Set(StartUpSeconds);
    }

    public void Tighten() => Set(CycleSeconds);

    public void Feed() => _controller.WatchdogReset();

    private void Set(int seconds)
    {
        _controller.WatchdogEnable(TimeSpan.FromSeconds(seconds));
        Feed();
    }
}
