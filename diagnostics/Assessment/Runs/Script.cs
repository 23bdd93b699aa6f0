using SafeBms.Bench;
using SafeBms.Core;
using SafeBms.Designs;
using SafeBms.Injection;

namespace SafeBms.Assessment;

/// <summary>What is done to a closed pack in one <see cref="Trial"/>.</summary>
/// <param name="Present">The mechanisms that take part.</param>
/// <param name="Dice">For the tolerances and the noise.</param>
/// <param name="Use">What provokes the hazard.</param>
/// <param name="Cues">The use's and the faults, in no order.</param>
/// <param name="OnsetS">When the last fault begins.</param>
internal sealed record Script(Mechanism Present, Dice Dice, Use Use, IReadOnlyList<Cue> Cues, double OnsetS)
{
    private const double SettlingS = 0.2;

    /// <summary>The run starts just before a self-test that the pack has scheduled for itself.</summary>
    public bool BeforeScheduledTest { get; init; }

    public bool IdenticalChannels { get; init; }

    /// <summary>The longest mean period of its intermittent faults; 0 if it has none.</summary>
    public double FlickerS => Cues.Max(cue => (cue.Stimulus as Stimulus.Inject)?.Flicker?.PeriodS) ?? 0;

    public static Script Of(Study study, Trial trial)
    {
        if (SweepScripts.Cover(trial.Experiment))
            return SweepScripts.Of(study, trial);

        // By the effect, so that editing one mode of the fault model leaves the others' draws as they were.
        var (profile, modes) = (study.Design.Profile, study.ModesOf(trial));
        var dice = modes.Aggregate(new Dice((ulong)study.Seed), (keyed, mode) => keyed.For(mode.Effect)).For(trial.Draw);
        var use = trial.Experiment == Experiment.Report
            ? Routine.Draw(study.Design, trial, modes.FirstOrDefault(), ref dice)
            : study.Provocation.Draw(trial, ConductIn(study, trial), ref dice);
        var (onset, earlyMode, at) = (0.0, EarlyMode(trial, ref dice), study.Provocation.PlacesOf(use.Cell));

        var cues = new List<Cue>(use.Cues);
        var pair = trial.Experiment == Experiment.Pair ? (PairVariant)trial.Variant : PairVariant.None;
        for (var i = 0; i < modes.Length; i++)
        {
            var atS =
                Onset(early: i == earlyMode, ref dice) + (i == earlyMode && pair.HasFlag(PairVariant.Settled) ? SettlingS : 0);
            var injection = FaultDraw.Of(modes[i], profile, trial, at, ref dice);
            if (!pair.HasFlag(i == 0 ? PairVariant.WithoutFirst : PairVariant.WithoutSecond))
                cues.Add(new(atS, injection));
            onset = Math.Max(onset, atS);
        }

        var companions = Companions(study, trial, at, ref dice);
        onset = modes.Length == 0 || companions.Length > 0 ? Onset(early: false, ref dice) : onset;
        cues.AddRange(companions.Select(fault => new Cue(onset, new Stimulus.Inject(fault))));
        return new(PresentIn(study, trial), dice.For(0), use, cues, onset)
        {
            BeforeScheduledTest = trial.Experiment == Experiment.Report && profile.AlwaysOn is { TestEveryS: > 0 },
        };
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

    private static double Onset(bool early, ref Dice dice) =>
        early ? dice.Between(0, 0.1) : Provocation.StartAtS + dice.Between(0.3, 0.8);

    private static Conduct ConductIn(Study study, Trial trial) => trial.Experiment switch
    {
        Experiment.Challenge => study.Provocation.Challenges[trial.Variant].Conduct,
        Experiment.Demand => Conduct.Runaway,
        Experiment.Dependent when trial.Variant % 2 == 1 => Conduct.Runaway,
        Experiment.Pair when ((PairVariant)trial.Variant).HasFlag(PairVariant.Runaway) => Conduct.Runaway,
        _ => Conduct.Proper,
    };

    private static Fault[] Companions(Study study, Trial trial, Places at, ref Dice dice)
    {
        var profile = study.Design.Profile;
        switch (trial.Experiment)
        {
            case Experiment.Challenge:
                return study.Provocation.Challenges[trial.Variant].Companions(at);
            case Experiment.Pair when ((PairVariant)trial.Variant).HasFlag(PairVariant.BothWelded):
                return [Challenge.Welded(Relay.Positive), Challenge.Welded(Relay.Negative)];
            case Experiment.Argument when study.Case.Arguments[trial.Variant].ShownBy is [_, ..] faults:
                return [FaultDraw.Of(faults[trial.Draw % faults.Count], profile, trial.Draw / faults.Count, at, ref dice)];
            case Experiment.Dependent:
                var struck = new List<Fault>();
                foreach (var pattern in study.Case.DependentFailures[trial.Variant / 2].Faults)
                    struck.Add(FaultDraw.Of(pattern, profile, trial.Draw, at, ref dice));
                return [.. struck];
            default:
                return [];
        }
    }

    private static Mechanism PresentIn(Study study, Trial trial) => study.Present & trial.Experiment switch
    {
        Experiment.Alone => Mechanism.None,
        Experiment.Control or Experiment.Demand => ~(Mechanism)trial.Variant,
        Experiment.Challenge => study.Provocation.Challenges[trial.Variant].Needs is var needs
            && needs.HasFlag(Mechanism.First)
            ? needs | Mechanism.Lockstep
            : needs,
        Experiment.Argument => study.Case.Arguments[trial.Variant].Needs,
        _ => Mechanism.All,
    };
}
