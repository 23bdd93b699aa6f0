namespace SafeBms.Can;

internal static class CanIds
{
    /// <summary>The only frames that the firmware listens to, for a controller's acceptance filters.</summary>
    public static IReadOnlyList<(uint Id, bool Extended)> Received { get; } =
    [
        .. new[] { VehicleFrames.Requests, DetailFrames.SpareOutputs, ElconFrames.Report }
            .Select(each => (each.Id, each.Extended)),
    ];
}
