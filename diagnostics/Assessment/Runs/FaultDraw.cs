using SafeBms.Bench;
using SafeBms.Core;
using SafeBms.Injection;

namespace SafeBms.Assessment;

/// <summary>Draws one occurrence of a failure mode, as near to the fullest cell as its part can be.</summary>
internal static class FaultDraw
{
    private static readonly Band FlickerPeriodS = new(0.02, 2, Whole: false);

    public static Stimulus.Inject Of(FailureMode mode, PackProfile profile, Trial trial, int cell, ref Dice dice)
    {
        var drawn = dice.Fraction();
        var position = trial.SizeStep is { } step
            ? step / (double)Trial.SizeSteps
            : trial.Draw < Trial.Corners ? trial.Draw / 2 : drawn;
        var size = mode.Band?.At(position) ?? 0;
        var fault = Of(mode.Fault!, profile, trial.Draw, cell, size, ref dice);
        return new(fault, ForS: null, mode.Intermittent ? new(size / 100, FlickerPeriodS.At(dice.Fraction())) : null);
    }

    public static Fault Of(FaultPattern pattern, PackProfile profile, int draw, int cell, double size, ref Dice dice)
    {
        var (site, side) = (pattern.Kind.Site, dice.Below(2));
        var place = site switch
        {
            null => 0,
            _ when site == Site.Wire => cell + (draw < Trial.Corners ? draw % 2 : side),
            _ when site == Site.Ic => cell / PackProfile.CellsPerIc,
            _ => cell * site.Count(profile) / profile.Cells,
        };
        return pattern.Complete(place, draw % (pattern.Kind.Options?.Names.Length ?? 1), size);
    }
}
