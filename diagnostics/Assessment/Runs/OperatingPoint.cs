using SafeBms.Bench;
using SafeBms.Core;
using SafeBms.Designs;

namespace SafeBms.Assessment;

/// <summary>
/// The use that provokes an overcharge: a fast charge just short of full, with one cell far ahead of the others.
/// </summary>
/// <param name="Design">The pack.</param>
/// <param name="Cell">The index of the fullest cell, which is the one that the fault affects.</param>
/// <param name="Celsius">Of all cells: anywhere that the profile allows a charge worth the name.</param>
/// <param name="Amperes">What the charger would like to give, which may be far more than the limit.</param>
/// <param name="ShortOfFullV">Where the fullest cell stands once the current flows.</param>
/// <param name="LeadV">How far the others are behind it.</param>
/// <param name="TrueScale">The cells keep their true capacity.</param>
internal sealed record OperatingPoint(
    Design Design, int Cell, double Celsius, double Amperes, double ShortOfFullV, double LeadV, bool TrueScale)
{
    // Near full, a shrunk cell takes this long from full to the trip voltage. Any faster, and a sound taper could not follow.
    private const double FullToTripS = 0.67;

    // An obeying charger starts no further from full than this, or a flat curve would take long to cross.
    private const double MostApproachS = 6;
    private const int LeastShareOfLimit = 10, MostTries = 1000;

    /// <summary>How many times slower a run must be, for a charger that hears its limit only once a second.</summary>
    public static double Slowness(Design design) => Vehicle.MainEquipment(design.Profile.Can) == Equipment.Vehicle ? 1 : 5;

    public static OperatingPoint Draw(Design design, Trial trial, ref Dice dice)
    {
        var profile = design.Profile;
        var drawn = dice.Below(profile.Cells);

        // The lead is more than twice the way from full to damage, so even the mean of two cells cannot stop the charge.
        var marginV = design.Plant.DamageV - profile.Cell.Full.Value / 1000.0;
        return new(
            design,
            trial.Draw >= Trial.Corners ? drawn : trial.Draw % 2 * (profile.Cells - 1),
            DrawCelsius(profile.Current.ChargeByTemperature, ref dice),
            dice.Between(0.25, 1) * design.Plant.ChargerMostA,
            dice.Between(0.4, 0.7) * marginV,
            dice.Between(2.6, 3.4) * marginV,
            trial.TrueScale);
    }

    /// <summary>The cells' state at the start, for the current that will really flow.</summary>
    public Stimulus.Imbalance CellsFor(bool runaway)
    {
        var (profile, model) = (Design.Profile, Design.Plant.Cell);
        var limitA = profile.Current.ChargeByTemperature.At((int)(Celsius * 10)) / 1000.0;
        var amperes = Math.Max(runaway ? Amperes : Math.Min(Amperes, limitA), 1e-3);
        var dropV = amperes * model.R0Ohm * Cells.ResistanceFactor(model, Celsius);
        var restV = profile.Cell.Full.Value / 1000.0 - ShortOfFullV - dropV;
        var curve = new RestVoltage(model.RestVoltage);
        var voltsPerS = (profile.Cell.Trip - profile.Cell.Full).Value / 1000.0 / FullToTripS;
        var socPerS = voltsPerS / curve.Around(1).VoltsPerSoc;
        var nearestSoc = Math.Max(1 - MostApproachS * socPerS, 0);
        restV = runaway ? restV : Math.Max(restV, Math.Min(curve.Around(nearestSoc).At(nearestSoc), restV + dropV));

        var shrink = TrueScale ? 1 : socPerS / Slowness(Design) * 3600 * model.CapacityAh / amperes;
        return new(Cell, restV, restV - LeadV, Math.Max(shrink, 1));
    }

    private static double DrawCelsius(Curve limit, ref Dice dice)
    {
        var (points, least) = (limit.Points, limit.Points.Max(point => point.Y) / LeastShareOfLimit);
        var decicelsius = dice.Between(points[0].X, points[^1].X);
        for (var tries = 0; limit.At((int)decicelsius) < least && tries < MostTries; tries++)
            decicelsius = dice.Between(points[0].X, points[^1].X);
        return decicelsius / 10;
    }
}
