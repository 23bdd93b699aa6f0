using SafeBms.Bench;
using SafeBms.Designs;

namespace SafeBms.Assessment;

/// <summary>
/// The use that provokes an overcharge: a fast charge just short of full, with one cell far ahead of the others.
/// </summary>
/// <param name="Cell">The index of the fullest cell, which is the one that the fault affects.</param>
/// <param name="Celsius">Of all cells.</param>
/// <param name="Amperes">What the charger would like to give.</param>
/// <param name="Cells">Their state at the start.</param>
internal sealed record OperatingPoint(int Cell, double Celsius, double Amperes, Stimulus.Imbalance Cells)
{
    // A shrunk cell gains this much SOC in a second. Much faster, and a sound firmware's taper could not follow.
    private const double ShrunkSocPerS = 0.06;

    /// <summary>How many times slower a run must be, for a charger that hears its limit once a second, not ten times.</summary>
    public static double Slowness(Design design) => Vehicle.MainEquipment(design.Profile.Can) == Equipment.Vehicle ? 1 : 5;

    public static OperatingPoint Draw(Design design, Trial trial, ref Dice dice)
    {
        var (profile, model) = (design.Profile, design.Plant.Cell);
        var drawn = dice.Below(profile.Cells);
        var cell = trial.Draw >= Trial.Corners ? drawn : trial.Draw % 2 * (profile.Cells - 1);
        var celsius = dice.Between(15, 40);
        var amperes = dice.Between(0.5, 1) * profile.Current.ChargeByTemperature.At((int)(celsius * 10)) / 1000;

        // The lead is more than twice the way from full to damage, so even the mean of two cells cannot stop the charge.
        var fullV = profile.Cell.Full.Value / 1000.0;
        var marginV = design.Plant.DamageV - fullV;
        var dropV = amperes * model.R0Ohm * Bench.Cells.ResistanceFactor(model, celsius);
        var restV = fullV - dice.Between(0.4, 0.7) * marginV - dropV;
        var shrink = trial.TrueScale ? 1 : ShrunkSocPerS / Slowness(design) * 3600 * model.CapacityAh / Math.Max(amperes, 1e-3);
        return new(cell, celsius, amperes, new(cell, restV, restV - dice.Between(2.6, 3.4) * marginV, Math.Max(shrink, 1)));
    }
}
