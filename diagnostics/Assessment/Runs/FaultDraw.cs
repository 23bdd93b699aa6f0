using SafeBms.Bench;
using SafeBms.Core;
using SafeBms.Injection;

namespace SafeBms.Assessment;

/// <summary>Draws one occurrence of a failure mode, as near to the cell at risk as its part can be.</summary>
internal static class FaultDraw
{
    private static readonly Band FlickerPeriodS = new(0.02, 2, Whole: false);

    public static Stimulus.Inject Of(FailureMode mode, PackProfile profile, Trial trial, Places at, ref Dice dice)
    {
        var drawn = dice.Fraction();
        var position = trial.SizeStep is { } step
            ? step / (double)Trial.SizeSteps
            : trial.Draw < Trial.Corners ? trial.Draw / 2 : drawn;
        var size = mode.Band?.At(position) ?? 0;
        var fault = Of(mode.Fault!, profile, trial.Draw, at, size, ref dice);
        return new(fault, ForS: null, mode.Intermittent ? new(size / 100, FlickerPeriodS.At(dice.Fraction())) : null);
    }

    /// <summary>For a fault that the safety case names. The only size that it may leave open is a bit's number.</summary>
    public static Fault Of(FaultPattern pattern, PackProfile profile, int draw, Places at, ref Dice dice) =>
        Of(pattern, profile, draw, at, pattern.Kind.Size is { Whole: true } bits ? dice.Below((int)bits.Most + 1) : 0, ref dice);

    private static Fault Of(FaultPattern pattern, PackProfile profile, int draw, Places at, double size, ref Dice dice)
    {
        var (site, side) = (pattern.Kind.Site, dice.Below(2));
        side = draw < Trial.Corners ? draw % 2 : side;
        var place = site switch
        {
            null => 0,
            { IsAnywhere: true } => dice.Below(site.Count(profile)),
            _ when site == Site.Wire => at.Cell + side,
            _ when site == Site.Ic => at.Ic,
            _ when site == Site.Thermistor => at.Thermistor + side % profile.ThermistorsPerPlace,
            _ => at.Cell * site.Count(profile) / profile.Cells,
        };
        var choices = pattern.Kind.Options?.In(profile) ?? [0];
        return pattern.Complete(place, choices[draw % choices.Length], size);
    }
}
