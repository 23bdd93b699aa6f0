using SafeBms.Bench;
using SafeBms.Core;
using SafeBms.Designs;
using SafeBms.Injection;

namespace SafeBms.Assessment;

/// <summary>What is done to a closed pack in one <see cref="Trial"/>.</summary>
/// <param name="Present">The mechanisms that take part.</param>
/// <param name="Dice">For the tolerances and the noise.</param>
/// <param name="Point">The use.</param>
/// <param name="Cues">In no order.</param>
/// <param name="OnsetS">When the last fault begins.</param>
internal sealed record Script(Mechanism Present, Dice Dice, OperatingPoint Point, IReadOnlyList<Cue> Cues, double OnsetS)
{
    /// <summary>In experiment 4, long enough after the onset for every check that runs in each cycle.</summary>
    public const double OpenAtS = 3.5, RecloseAtS = 5;

    // By then the limits have followed the cells' new temperature and charge.
    private const double ChargeAtS = 0.5;

    /// <summary>A run that is not decided by then counts against us.</summary>
    public double HorizonS => Cues.Max(cue => cue.AtS) + 200;

    /// <summary>The longest mean period of its intermittent faults; 0 if it has none.</summary>
    public double FlickerS => Cues.Max(cue => (cue.Stimulus as Stimulus.Inject)?.Flicker?.PeriodS ?? 0);

    public static Script Of(Study study, Trial trial)
    {
        // By name, so that editing one mode of the fault model leaves the others' draws as they were.
        var (design, profile) = (study.Design, study.Design.Profile);
        var modes = study.ModesOf(trial);
        var dice = modes.Aggregate(new Dice((ulong)study.Seed), (keyed, mode) => keyed.For(mode.ToString())).For(trial.Draw);

        var point = OperatingPoint.Draw(design, trial, ref dice);
        var (onset, earlyMode) = (0.0, EarlyMode(trial, ref dice));
        var cues = new List<Cue>(Use(trial, point, design));
        for (var i = 0; i < modes.Length; i++)
        {
            cues.Add(new(Onset(early: i == earlyMode, ref dice), FaultDraw.Of(modes[i], profile, trial, point.Cell, ref dice)));
            onset = Math.Max(onset, cues[^1].AtS);
        }

        var companions = Companions(study, trial, point.Cell, ref dice);
        onset = modes.Length == 0 || companions.Length > 0 ? Onset(early: false, ref dice) : onset;
        cues.AddRange(companions.Select(fault => new Cue(onset, new Stimulus.Inject(fault))));
        return new(PresentIn(study, trial), dice.For(0), point, cues, onset);
    }

    /// <summary>A sound run is over before the first of these. They bring one that a fault has slowed to its end.</summary>
    private static IEnumerable<Cue> Hastening(Trial trial, Design design)
    {
        var everyS = 15 * OperatingPoint.Slowness(design);
        var (fromS, steps) = trial.TrueScale ? (7200, 11) : (everyS, 6);
        return Enumerable.Range(0, steps).Select(step => new Cue(fromS + everyS * step, new Stimulus.ShrinkFurther(3)));
    }

    /// <summary>
    /// Which fault stands for some cycles before anything else happens, as one that has lain hidden would.
    /// Against one path it is always the fault under test; of a pair it is either, or neither.
    /// </summary>
    private static int? EarlyMode(Trial trial, ref Dice dice) => trial.Experiment switch
    {
        Experiment.Challenge => 0,
        Experiment.Pair => dice.Below(3),
        _ => null,
    };

    private static double Onset(bool early, ref Dice dice) => early ? dice.Between(0, 0.1) : ChargeAtS + dice.Between(0.3, 0.8);

    private static Cue[] Use(Trial trial, OperatingPoint point, Design design)
    {
        if (trial.Experiment == Experiment.Report)
        {
            return
            [
                new(ChargeAtS, new Stimulus.Charge(point.Amperes / 2)),
                new(OpenAtS, new Stimulus.Ask(Request.Open)),
                new(RecloseAtS, new Stimulus.Ask(Request.Close)),
            ];
        }

        var runaway = trial.Experiment is Experiment.Challenge or Experiment.Demand
            || (trial.Experiment == Experiment.Pair && ((PairVariant)trial.Variant).HasFlag(PairVariant.Runaway));
        Stimulus charger = runaway ? new Stimulus.Force(point.Amperes) : new Stimulus.Charge(point.Amperes);
        return [new(0, point.CellsFor(runaway)), new(ChargeAtS, charger), .. Hastening(trial, design)];
    }

    private static Fault[] Companions(Study study, Trial trial, int cell, ref Dice dice)
    {
        switch (trial.Experiment)
        {
            case Experiment.Challenge:
                return Challenge.All[trial.Variant].Companions(cell);
            case Experiment.Pair when ((PairVariant)trial.Variant).HasFlag(PairVariant.BothWelded):
                return [Challenge.Welded(Relay.Positive), Challenge.Welded(Relay.Negative)];
            case Experiment.Argument when study.Case.Arguments[trial.Variant].ShownBy is [_, ..] faults:
                var pattern = faults[trial.Draw % faults.Count];
                var size = pattern.Kind.Size is { Whole: true } bits ? dice.Below((int)bits.Most + 1) : 0;
                return [FaultDraw.Of(pattern, study.Design.Profile, trial.Draw / faults.Count, cell, size, ref dice)];
            default:
                return [];
        }
    }

    private static Mechanism PresentIn(Study study, Trial trial) => study.Present & trial.Experiment switch
    {
        Experiment.Alone => Mechanism.None,
        Experiment.Control or Experiment.Demand => ~(Mechanism)trial.Variant,
        Experiment.Challenge => Challenge.All[trial.Variant].Needs is var needs && needs.HasFlag(Mechanism.First)
            ? needs | Mechanism.Lockstep
            : needs,
        Experiment.Argument => study.Case.Arguments[trial.Variant].Needs,
        _ => Mechanism.All,
    };
}
