using SafeBms.Core;

namespace SafeBms.Can;

/// <summary>What an inverter is told of the diagnoses.</summary>
/// <param name="Overvoltage">A cell has tripped.</param>
/// <param name="Internal">Any other latched fault.</param>
/// <param name="Warning">A diagnosis that opens nothing.</param>
internal readonly record struct Alarms(bool Overvoltage, bool Internal, bool Warning);

/// <summary>
/// The frames of a 48 V battery for SMA, Victron and Pylontech-compatible inverters, after SMA's "CAN protocol" 1.0
/// for the Sunny Island and Pylontech's "CAN-Bus protocol, low voltage" 1.2. None has a way to say "not available".
/// </summary>
internal static class InverterFrames
{
    private const int Second = 1000, Raised = 1, Fine = 2;

    public static Message LimitsFrame { get; } = new(
        "BatteryLimits",
        0x351,
        Second,
        "Sent sooner when a limit falls.",
        new Signal("ChargeVoltageLimit", 0, 16, Unit.Volt, 100),
        new Signal("ChargeLimit", 16, 16, Unit.Ampere, 100) { Signed = true },
        new Signal("DischargeLimit", 32, 16, Unit.Ampere, 100) { Signed = true },
        new Signal("DischargeVoltageLimit", 48, 16, Unit.Volt, 100));

    public static Message ChargeFrame { get; } = new(
        "BatteryCharge",
        0x355,
        Second,
        "Sent once the state of charge is known. Health is 100 % where the profile has no cell model.",
        new Signal("Soc", 0, 16, Unit.Soc, 100) { Ceiling = 100 },
        new Signal("Soh", 16, 16, Unit.Percent) { Ceiling = 100 },
        new Signal("FineSoc", 32, 16, Unit.Soc) { Ceiling = 10_000 });

    public static Message MeasurementFrame { get; } = new(
        "BatteryMeasurements",
        0x356,
        Second,
        "Sent only while all three are known. Charging is positive; the temperature is the hottest.",
        new Signal("Voltage", 0, 16, Unit.Volt, 10) { Signed = true },
        new Signal("Current", 16, 16, Unit.Ampere, 100) { Signed = true },

        // An SMA takes the lowest count as "use the default".
        new Signal("Temperature", 32, 16, Unit.Celsius) { Signed = true, Optional = true })
    {
        Length = 6,
    };

    public static Message SmaAlarmFrame { get; } = new(
        "BatteryAlarms",
        0x35A,
        Second,
        "SMA and Victron. The items that are not listed are 0, which is \"not reported\".",
        Item("GeneralAlarm", 0),
        Item("HighVoltageAlarm", 2),
        Item("InternalAlarm", 22),
        Item("GeneralWarning", 32));

    public static Message PylontechAlarmFrame { get; } = new(
        "BatteryProtection",
        0x359,
        Second,
        "Pylontech.",
        Signal.Flag("Overvoltage", 1),
        Signal.Flag("SystemError", 11),
        new Signal("Modules", 32, 8, Unit.None),
        new Signal("Letters", 40, 16, Unit.None))
    {
        Length = 7,
    };

    public static Message PermitFrame { get; } = new(
        "BatteryPermits", 0x35C, Second, "Pylontech.", Signal.Flag("ChargeAllowed", 7), Signal.Flag("DischargeAllowed", 6))
    {
        Length = 2,
    };

    public static Message NameFrame { get; } = new("BatteryName", 0x35E, Second, "Eight ASCII letters.");

    public static IReadOnlyList<Message> All { get; } =
        [LimitsFrame, ChargeFrame, MeasurementFrame, PylontechAlarmFrame, SmaAlarmFrame, PermitFrame, NameFrame];

    public static CanFrame Limits(Millivolts chargeTo, Limits limits, Millivolts dischargeTo) =>
        LimitsFrame.Of(chargeTo.Value, Math.Max(limits.Charge.Value, 0), Math.Max(limits.Discharge.Value, 0), dischargeTo.Value);

    /// <param name="soc">In hundredths of a percent.</param>
    /// <param name="healthPct">The capacity that is left.</param>
    public static CanFrame Charge(int soc, int healthPct) => ChargeFrame.Of(soc, healthPct, soc);

    public static CanFrame Measurements(Millivolts voltage, Milliamps current, Decicelsius temperature) =>
        MeasurementFrame.Of(voltage.Value, current.Value, temperature.Value);

    public static CanFrame SmaAlarms(Alarms alarms) => SmaAlarmFrame.Of(
        Level(alarms.Overvoltage || alarms.Internal), Level(alarms.Overvoltage), Level(alarms.Internal), Level(alarms.Warning));

    public static CanFrame PylontechAlarms(Alarms alarms, int modules) =>
        PylontechAlarmFrame.Of(alarms.Overvoltage ? 1 : 0, alarms.Internal ? 1 : 0, modules, 'P' | 'N' << 8);

    public static CanFrame Permits(Limits limits) =>
        PermitFrame.Of(limits.Charge.Value > 0 ? 1 : 0, limits.Discharge.Value > 0 ? 1 : 0);

    public static CanFrame Name(string name)
    {
        var content = 0UL;
        for (var i = 0; i < NameFrame.Length; i++)
            content |= (ulong)(byte)(i < name.Length ? name[i] : ' ') << 8 * i;
        return NameFrame.Frame(content);
    }

    private static int Level(bool raised) => raised ? Raised : Fine;

    private static Signal Item(string name, int start) =>
        new(name, start, 2, Unit.None) { Values = ["NotReported", "Raised", "Fine"] };
}
