namespace SafeBms.Core;

/// <summary>Every number that suits the firmware to one pack.</summary>
internal sealed record PackProfile(
    int Cells,
    int ThermistorsPerIc,
    CellProfile Cell,
    CurrentProfile Current,
    SensingProfile Sensing,
    RelayProfile Relays,
    bool HasPowerIc,
    bool HasProtector,
    CanProfile Can,
    SpareProfile Spares)
{
    public const int CellsPerIc = 16;

    public int Ics => (Cells + CellsPerIc - 1) / CellsPerIc;

    public int Thermistors => Ics * ThermistorsPerIc;
}

/// <param name="CapacityMah">The charge between empty and full.</param>
/// <param name="Empty">Discharge tapers to nothing here.</param>
/// <param name="Full">Charge tapers to nothing here.</param>
/// <param name="Trip">The relays open before a cell's true voltage has passed this for 300 ms.</param>
/// <param name="SocByRestVoltage">Millivolts to hundredths of a percent.</param>
/// <param name="ResistanceByTemperature">Decicelsius to microohms: no less than any cell's settled resistance.</param>
internal sealed record CellProfile(
    int CapacityMah,
    Millivolts Empty,
    Millivolts Full,
    Millivolts Trip,
    Curve SocByRestVoltage,
    Curve ResistanceByTemperature);

/// <param name="ChargeByTemperature">Decicelsius to milliamps.</param>
/// <param name="DischargeByTemperature">Decicelsius to milliamps.</param>
/// <param name="End">A taper that has fallen to this current is over.</param>
/// <param name="ChargerLag">The time constant with which the slowest charger follows its limit.</param>
internal sealed record CurrentProfile(
    Curve ChargeByTemperature, Curve DischargeByTemperature, Milliamps End, Milliseconds ChargerLag);

/// <param name="CellAccuracy">The worst error of a healthy cell reading, noise included.</param>
/// <param name="PathTolerance">How far the two readings of one cell may differ.</param>
/// <param name="CurrentRange">The current at 10 % and 90 % of the converter's range.</param>
/// <param name="CurrentTolerance">How far the two current sensors may differ.</param>
/// <param name="VoltageRange">The pack, link and pole voltage at the converter's full scale.</param>
/// <param name="ThermistorBeta">In kelvin. The pull-up equals the thermistor's resistance at 25 °C.</param>
internal sealed record SensingProfile(
    Millivolts CellAccuracy,
    Millivolts PathTolerance,
    Milliamps CurrentRange,
    Milliamps CurrentTolerance,
    Millivolts VoltageRange,
    int ThermistorBeta);

/// <param name="PrechargeOhm">The precharge resistor.</param>
/// <param name="PrechargeTimeout">The longest that the link may take to charge.</param>
/// <param name="PrechargeRatingJ">The heat that the resistor can hold.</param>
/// <param name="PrechargeCoolingW">The heat that it sheds, at the least.</param>
/// <param name="LinkDischargeTimeout">The longest that an open link may take to lose 15 % of its voltage.</param>
/// <param name="OpenBelow">An orderly stop opens the relays under this current.</param>
/// <param name="StopTimeout">An orderly stop opens them after this time, whatever the current.</param>
internal sealed record RelayProfile(
    int PrechargeOhm,
    Milliseconds PrechargeTimeout,
    int PrechargeRatingJ,
    int PrechargeCoolingW,
    Milliseconds LinkDischargeTimeout,
    Milliamps OpenBelow,
    Milliseconds StopTimeout);
