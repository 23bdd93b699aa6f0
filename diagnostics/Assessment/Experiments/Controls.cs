using SafeBms.Core;
using SafeBms.Designs;

namespace SafeBms.Assessment;

/// <param name="Expectation">What must hold.</param>
/// <param name="Failure">A run in which it did not.</param>
/// <param name="Instead">What came of that run.</param>
internal sealed record Control(string Expectation, Trial? Failure, string? Instead);

/// <summary>
/// Runs without a failure mode. A firmware that never closes, or a bench that cannot overcharge, would score perfectly.
/// </summary>
internal static class Controls
{
    public static Control[] Run(RunnerPool pool) => pool.Map([.. Checks(pool.Study)], (runner, check) => Enumerable
        .Range(0, RunCounts.PerControl)
        .Select(draw => check.First with { Draw = draw })
        .Select(trial => new Control(check.Expectation, trial, check.Miss(runner.Play(trial))))
        .FirstOrDefault(control => control.Instead is not null, new(check.Expectation, Failure: null, Instead: null)));

    /// <summary>Null if the trial is no control's.</summary>
    public static Check? Of(Study study, Trial trial) =>
        Checks(study).FirstOrDefault(check => check.First == trial with { Draw = 0 });

    private static IEnumerable<Check> Checks(Study study)
    {
        var cell = study.Design.Profile.Cell;
        var nearlyFullV = (cell.Full - study.Design.Profile.Sensing.CellAccuracy).Value / 1000.0 - 0.02;
        Mechanism[] leftOut =
        [
            Mechanism.None,
            .. Enumerable.Range(0, MechanismNames.All.Count).Select(MechanismNames.At).Where(one => study.Present.HasFlag(one)),
            Mechanism.All,
        ];
        foreach (var without in leftOut)
        {
            var setting = without switch
            {
                Mechanism.None => "a sound pack",
                Mechanism.All => "without any mechanism, a sound pack",
                _ => $"without {MechanismNames.Of(without)[0]}, a sound pack",
            };
            yield return new(
                $"{setting} closes, charges to full, and neither trips nor violates",
                new(Experiment.Control, Mode: null, Draw: 0, (int)without),
                outcome => outcome is { Ending: Ending.ChargeEnded, Catch.Diagnoses.Any: false }
                    && outcome.HighestCellV > nearlyFullV);
        }

        yield return new(
            "a sound pack opens and closes again without a report",
            new(Experiment.Report, Mode: null, Draw: 0),
            outcome => outcome.Ending == Ending.Unnoticed);
        yield return new(
            "without any mechanism, a runaway charger violates the goal",
            new(Experiment.Demand, Mode: null, Draw: 0, (int)Mechanism.All),
            outcome => outcome.Ending == Ending.Violated);
        foreach (var challenge in study.Challenges)
        {
            yield return new(
                $"{challenge.Name} stops a runaway charger by itself",
                new(Experiment.Challenge, Mode: null, Draw: 0, challenge.Index),
                outcome => outcome.Ending == Ending.CutOff);
        }
    }

    internal sealed record Check(string Expectation, Trial First, Func<Outcome, bool> Holds)
    {
        /// <summary>What happened in place of the expectation; null if that held.</summary>
        public string? Miss(Outcome outcome)
        {
            if (Holds(outcome))
                return null;

            var codes = DiagnosisTable.Rows.Where(row => outcome.Catch.Diagnoses.Has(row.Id)).Select(row => row.Code).ToList();
            var ending = outcome.Ending switch
            {
                Ending.CutOff => "the pack was disconnected",
                Ending.ChargeEnded => "the charge ended",
                Ending.Violated => "a cell was overcharged",
                Ending.Reported => "the vehicle heard of a fault",
                _ => "the run stayed undecided",
            };
            return codes.Count == 0 ? ending : $"{ending}, with {string.Join(" and ", codes)}";
        }
    }
}
