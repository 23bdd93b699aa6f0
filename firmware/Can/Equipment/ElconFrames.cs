using SafeBms.Core;

namespace SafeBms.Can;

/// <summary>The two frames of an Elcon (TC) charger, after the maker's "Elcon CAN Commands".</summary>
internal static class ElconFrames
{
    private static readonly Signal VoltageLimit = new("VoltageLimit", 0, 16, Unit.Volt, 100) { BigEndian = true };
    private static readonly Signal CurrentLimit = new("CurrentLimit", 16, 16, Unit.Ampere, 100) { BigEndian = true };
    private static readonly Signal Stop = new("Stop", 32, 8, Unit.None) { Values = ["Charge", "Stop"] };

    // The other two flags, no battery and no command, are normal while the pack is open.
    private static readonly Signal[] OwnFaults =
        [Signal.Flag("HardwareFault", 32), Signal.Flag("TooHot", 33), Signal.Flag("InputVoltageFault", 34)];

    public static Message Command { get; } = new(
        "ChargerCommand", 0x1806E5F4, 1000, "The charger stops after 5 s without it.", VoltageLimit, CurrentLimit, Stop);

    public static Message Report { get; } = new(
        "ChargerReport",
        0x18FF50E5,
        1000,
        "The last three bytes differ between models.",
        [
            VoltageLimit with { Name = "OutputVoltage" },
            CurrentLimit with { Name = "OutputCurrent" },
            .. OwnFaults,
            Signal.Flag("NoBattery", 35),
            Signal.Flag("NoCommand", 36),
        ])
    {
        Sender = "Charger",
    };

    public static IReadOnlyList<Message> All { get; } = [Command, Report];

    public static CanFrame Commanding(Millivolts voltage, Milliamps current) => Command.Frame(
        VoltageLimit.Of(voltage.Value) | CurrentLimit.Of(current.Value) | Stop.Of(current.Value < CurrentLimit.Step));

    public static bool ShowsFault(in CanFrame report)
    {
        foreach (var flag in OwnFaults)
        {
            if (flag.ValueIn(report.Data) != 0)
                return true;
        }

        return false;
    }
}
