namespace SafeBms.Designs;

/// <summary>What the bench needs to know of a pack beyond the firmware's profile. The firmware never sees it.</summary>
/// <param name="Cell">The true cells.</param>
/// <param name="DamageV">Charging above this harms a cell.</param>
/// <param name="Protector">Null where none is fitted.</param>
/// <param name="Link">The DC link.</param>
/// <param name="Contactor">Each of the three relays.</param>
/// <param name="ChargerMostA">What the charger can give when nothing limits it.</param>
internal sealed record PlantProfile(
    CellModel Cell, double DamageV, ProtectorModel? Protector, LinkModel Link, ContactorModel Contactor, double ChargerMostA);

/// <summary>A two-RC cell. Resistances are at 25 °C, and double with each <paramref name="DoublingK"/> colder.</summary>
internal sealed record CellModel(
    double CapacityAh,
    IReadOnlyList<(double Soc, double V)> RestVoltage,
    double R0Ohm,
    (double Ohm, double TauS) Fast,
    (double Ohm, double TauS) Slow,
    double DoublingK,
    double HeatCapacityJPerK,
    double CoolingWPerK,
    CellSpread Spread);

/// <summary>How far a cell may be from the mean, each way, as a fraction.</summary>
internal sealed record CellSpread(double Capacity, double Resistance, double Soc);

internal sealed record ProtectorModel(double TripV, double ToleranceV, double DelayS);

internal sealed record LinkModel(double CapacitanceF, double BleedOhm);

internal sealed record ContactorModel(double CloseS, double ReleaseS);
