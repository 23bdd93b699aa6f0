using SafeBms.Bench;
using SafeBms.Designs;
using SafeBms.Fmeda;

namespace SafeBms.Injection;

/// <summary>Reads a scenario's section <c>start</c>, and its seed.</summary>
internal static class StartReader
{
    public const double ColdestC = -60, HottestC = 150;

    /// <summary>With the share of their capacity that the cells have lost, of which the firmware is not told.</summary>
    public static (Start Start, double Lost) Read(Fields root, int cells)
    {
        var (fields, start) = (root.OptionalSection("start"), new Start());
        start = new(
            fields?.OptionalNumber("soc", 0, 1) ?? start.Soc,
            fields?.OptionalNumber("temperature_c", ColdestC, HottestC) ?? start.TemperatureC,
            fields?.OptionalNumber("uptime_s", 0, 1e11) ?? start.UptimeS,
            root.Has("seed") ? (ulong)root.Whole("seed", 0, int.MaxValue) : start.Seed);
        if (fields is null)
            return (start, 0);

        var socs = Spread(fields, start, cells);
        var listed = new HashSet<int>();
        foreach (var entry in fields.Has("cells") ? fields.List("cells") : [])
        {
            var cell = entry.Whole("cell", 1, cells);
            socs[cell - 1] = entry.Number("soc", 0, 1);
            if (entry.AllWell && !listed.Add(cell))
                entry.Refuse("cell", $"{cell} is listed twice");
        }

        return (
            start with { Arrange = pack => Array.ForEach([.. socs], cell => pack.SetSoc(cell.Key, cell.Value)) },
            fields.OptionalNumber("aged_pct", 0, 50) / 100 ?? 0);
    }

    /// <summary>In even steps from one end of the spread to the other, in an order that the seed decides.</summary>
    private static Dictionary<int, double> Spread(Fields fields, Start start, int cells)
    {
        if (fields.OptionalNumber("spread_pct", 0, 100) / 100 is not { } spread)
            return [];

        var room = 2 * Math.Min(start.Soc, 1 - start.Soc);
        if (fields.AllWell && spread > room + 1e-9)
            fields.Refuse("spread_pct", $"around SOC {Figures.Exact(start.Soc)} there is room for {100 * room:0.##} at most");

        var dice = new Dice(start.Seed).For("spread");
        return Enumerable.Range(0, cells).OrderBy(cell => dice.For(cell).Next()).Index()
            .ToDictionary(ranked => ranked.Item, ranked => start.Soc + spread * (ranked.Index / (cells - 1.0) - 0.5));
    }
}
