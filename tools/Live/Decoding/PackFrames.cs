namespace SafeBms.Live.Decoding;

/// <summary>The frames that the monitor reads, by the firmware's own definitions.</summary>
internal static class PackFrames
{
    // The vehicle must treat one second without Limits as a fault. A slower frame may be missed twice.
    private const double MinTimeoutS = 1, Periods = 3;

    private static readonly Dictionary<(uint Id, bool Extended), Message> ById = new Message[]
    {
        DetailFrames.Fault, DetailFrames.Care, EstimateFrames.Summary, ElconFrames.Command,
    }.Concat([.. VehicleFrames.All, .. DetailFrames.Cells, .. DetailFrames.Temperatures, .. InverterFrames.All])
        .ToDictionary(message => (message.Id, message.Extended));

    /// <summary>Null for a frame that the monitor has no use for.</summary>
    public static Message? Of(in CanFrame frame) => ById.GetValueOrDefault((frame.Id, frame.Extended));

    /// <summary>One string's own frame under its usual identifier, or a request to all strings. Null for any other.</summary>
    public static CanFrame? OfString(in CanFrame frame, int index) =>
        frame.Extended && frame.Id >> 16 == StringBus.PrefixOf(index) >> 16
            ? frame with { Id = (ushort)frame.Id, Extended = false }
            : VehicleFrames.Requests.Matches(frame) ? frame : null;

    /// <summary>Other makers' batteries leave the last fields of an inverter's frames out.</summary>
    public static bool IsValid(Message message, in CanFrame frame) =>
        message.Matches(frame) || InverterFrames.All.Contains(message);

    public static bool CarriesLimits(in CanFrame frame) =>
        VehicleFrames.LimitsFrame.Matches(frame) || frame.Id == InverterFrames.LimitsFrame.Id
        || ElconFrames.Command.Matches(frame);

    /// <summary>The age at which a frame is stale.</summary>
    public static double TimeoutS(Message message) => Math.Max(MinTimeoutS, Periods * message.PeriodMs / 1000);
}
