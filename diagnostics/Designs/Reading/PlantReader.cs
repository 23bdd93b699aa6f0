using static SafeBms.Designs.Reading.FirmwareUnits;

namespace SafeBms.Designs.Reading;

internal sealed record PlantYaml(
    [Key(0.01, 1000, "A cell's ohmic resistance at 25 °C.")] double R0Mohm,
    [Key(0, 1000, "The resistance of its fast RC pair.")] double R1Mohm,
    [Key(0.5, 1e5, "The time constant of its fast RC pair.")] double Tau1S,
    [Key(0, 1000, "The resistance of its slow RC pair.")] double R2Mohm,
    [Key(0.5, 1e5, "The time constant of its slow RC pair.")] double Tau2S,
    [Key(10, 1000, "A cell's resistances double with each this many kelvin colder.")] double ResistanceDoublesPerK,
    [Key(1, 1e6, "One cell's heat capacity.")] double HeatCapacityJPerK,
    [Key(0.001, 1000, "The heat that one cell sheds for each kelvin above its surroundings.")] double CoolingWPerK,
    [Key(0, 30, "How far a cell's capacity may be from the mean, each way.")] double CapacitySpreadPct,
    [Key(0, 50, "How far a cell's resistance may be from the mean, each way.")] double ResistanceSpreadPct,
    [Key(0, 20, "How far a cell's state of charge may be from the mean, each way.")] double SocSpreadPct,
    [Key(1, 1e7, "The DC link's capacitance.")] double LinkUf,
    [Key(1, 1e8, "The link's load while the pack is disconnected.")] double LinkBleedOhm,
    [Key(1, 1000, "How long a relay takes to close.")] double ContactorCloseMs,
    [Key(1, 5000, "How long a relay takes to open.")] double ContactorReleaseMs,
    [Key(0.1, 10_000, "The maximum of a charger or a braking inverter. The safety case holds up to it.")] double ChargerMaxA,
    [Key(0, 5000, "From a disconnection to the first bleed branch, and again to the second.")] double LinkBleedDelayMs = 0,
    [Key(1, 2, "How many resistors, each with its own switch, make up that load in parallel.")] int LinkBleedBranches = 1,
    [Key(1, 100, "The shortest pulse of current that the equipment can make. The safety case holds down to it.")]
    double MinPulseMs = 1000 * PlantProfile.UsualMinPulseS,
    [Key(0, 1000, "The resistance of a third RC pair, for slow diffusion. It goes with tau3_s.")] double? R3Mohm = null,
    [Key(0.5, 1e5, "The third pair's time constant.")] double? Tau3S = null,
    [Key(0, 100, "How far above its curve a cell rests after a charge, and below it after a discharge.")] double HysteresisMv = 0,
    [Key(0, 100, "The share of a loss of capacity that takes the top off the curve, as in LFP.")] double LithiumLossPct = 0,
    [Key(-5, 5, "How far the true rest voltage may lie from rest_voltage_by_soc, in points of SOC.")] double CurveSkewPct = 0)
    : Section;

internal sealed record ProtectorYaml(
    [Key(0.5, 5.5, "A protector's nominal threshold.")] double TripV,
    [Key(0, 200, "How far that threshold may be off, each way.")] double ToleranceMv,
    [Key(10, 60_000, "How long a cell must stay above it.")] double DelayMs,
    [Key(60, 3600, "A timer adds up the time over trip_v, and forgets it after this long. Without it, dips restart the delay.")]
    double? TimerMemoryS = null,
    [Key(1, 60, "It trips once a sense wire has been open for this long. Only for a chip without a monitor path.")]
    double? OpenWireS = null) : Section;

/// <summary>Reads the parts of <c>profile.yaml</c> that describe the hardware and not the firmware.</summary>
internal static class PlantReader
{
    public static PlantProfile Read(ProfileYaml yaml, PlantYaml plant) => new(
        Cell(plant, yaml.Cell).Skewed(plant.CurveSkewPct / 100),
        yaml.Cell.DamageV,
        yaml.Protector is { } ic
            ? new(ic.TripV, ic.ToleranceMv / 1000, ic.DelayMs / 1000)
            {
                MemoryS = ic.TimerMemoryS ?? 0,
                OpenWireS = ic.OpenWireS ?? 0,
            }
            : null,
        new(plant.LinkUf / 1e6, plant.LinkBleedOhm, plant.LinkBleedDelayMs / 1000, plant.LinkBleedBranches),
        new(plant.ContactorCloseMs / 1000, plant.ContactorReleaseMs / 1000),
        plant.ChargerMaxA)
    {
        MinPulseS = plant.MinPulseMs / 1000,
        LowDamageV = yaml.Cell.LowDamageV,
        DamageC = yaml.Temperature is { } heat ? (Deci(heat.ColdDamageC) / 10.0, Deci(heat.HotDamageC) / 10.0) : null,
        StatedGradientK = yaml.Temperature?.MaxGradientK,
        PowerPath = yaml.Overcurrent is { } path
            ? new(Points(path.DamageSByA), path.FuseMeltsFromA, path.FuseA2s, path.ContactorBreaksA)
            : null,
        Shock = yaml.Shock?.Insulation is { } insulation ? new(insulation.ChassisNf * 1e-9) : ShockModel.None,
    };

    private static CellModel Cell(PlantYaml plant, CellYaml cell) => new(
        cell.CapacityAh, Points(cell.RestVoltageBySoc), plant.R0Mohm / 1000,
        (plant.R1Mohm / 1000, plant.Tau1S), (plant.R2Mohm / 1000, plant.Tau2S),
        plant.ResistanceDoublesPerK, plant.HeatCapacityJPerK, plant.CoolingWPerK,
        new(plant.CapacitySpreadPct / 100, plant.ResistanceSpreadPct / 100, plant.SocSpreadPct / 100))
    {
        Tail = (plant.R3Mohm / 1000 ?? 0, plant.Tau3S ?? 1),
        HysteresisV = plant.HysteresisMv / 1000,
        LithiumLoss = plant.LithiumLossPct / 100,
    };

    private static (double, double)[] Points(double[][] points) => [.. points.Select(point => (point[0], point[1]))];
}
