using SafeBms.Core;
using SafeBms.Drivers.Adbms6830;
using SafeBms.Drivers.FourCell;

namespace SafeBms.Drivers;

/// <summary>The one place that knows which driver serves which make of cell monitor.</summary>
internal static class CellMonitors
{
    public static ICellMonitor For(PackProfile profile, Board board, Region region) => profile.Monitors.Chip switch
    {
        MonitorChip.FourCell => new FourCellRing(profile, board, region),
        _ => new Adbms6830Chain(profile, board.CellChain, board.Clock, region),
    };
}
