using SafeBms.Core;

namespace SafeBms.Bench;

/// <summary>The cells that each thermistor stands for. It touches the first of them.</summary>
internal static class ThermistorZones
{
    /// <summary>
    /// An ADBMS6830's thermistors are at its own potential, so they sit evenly on its own cells.
    /// The ring's are insulated, and sit evenly along the stack.
    /// </summary>
    public static CellRange[] Of(PackProfile profile)
    {
        var (map, each) = (new CellMap(profile), profile.ThermistorsPerPlace);
        return profile.Monitors.Chip == MonitorChip.FourCell
            ? [.. Spread(new(0, profile.Cells), profile.Thermistors, each)]
            : [.. Enumerable.Range(0, profile.Ics).SelectMany(ic => Spread(map.CellsOf(ic), profile.ThermistorsPerIc, each))];
    }

    private static IEnumerable<CellRange> Spread(CellRange cells, int sensors, int perPlace)
    {
        int Start(int place) => cells.First + place * perPlace * cells.Count / sensors;
        return Enumerable.Range(0, sensors).Select(sensor => sensor / perPlace)
            .Select(place => new CellRange(Start(place), Math.Max(Start(place + 1), Start(place) + 1)));
    }
}
