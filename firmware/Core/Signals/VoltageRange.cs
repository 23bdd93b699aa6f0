namespace SafeBms.Core;

internal readonly record struct VoltageRange(Millivolts Lowest, Millivolts Mean, Millivolts Highest, Millivolts Sum)
{
    /// <summary>Not available unless every cell is: the missing one could be the fullest.</summary>
    public static Reading<VoltageRange> Of(CellVoltages cells)
    {
        int lowest = int.MaxValue, highest = int.MinValue, sum = 0;
        for (var i = 0; i < cells.Count; i++)
        {
            if (!cells[i].TryGet(out var voltage))
                return default;
            lowest = Math.Min(lowest, voltage.Value);
            highest = Math.Max(highest, voltage.Value);
            sum += voltage.Value;
        }

        return new(new(new(lowest), new(sum / cells.Count), new(highest), new(sum)));
    }
}
