namespace SafeBms.Estimation;

/// <summary>What the SOC filter may assume of its sensors, each as one standard deviation.</summary>
/// <param name="OffsetA">The current sensor's reading when nothing flows.</param>
/// <param name="VoltageV">The fixed error of the cell's voltage.</param>
internal sealed record SensorTolerance(double OffsetA, double VoltageV)
{
    /// <summary>
    /// A steady reading as small as an offset is taken for one. That holds on a test bench,
    /// but not in a pack that feeds a standby load.
    /// </summary>
    public bool QuietIsRest { get; init; }

    /// <summary>An offset of C/100, and a laboratory's voltmeter.</summary>
    public static SensorTolerance Usual(double capacityAh) => new(capacityAh / 100, 0.001);
}
