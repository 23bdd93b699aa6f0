using SafeBms.Core;
using SafeBms.Designs;

namespace SafeBms.Bench;

/// <summary>The one place that knows which model stands for which make of cell monitor.</summary>
internal static class MonitorBoards
{
    public static IMonitorBoards For(PackProfile profile, PlantProfile plant, World world) => profile.Monitors.Chip switch
    {
        MonitorChip.FourCell => new FourCellBoards(profile, plant, world),
        _ => new Adbms6830Boards(profile, plant, world),
    };
}
