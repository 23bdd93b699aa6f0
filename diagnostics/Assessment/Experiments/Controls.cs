using SafeBms.Designs;

namespace SafeBms.Assessment;

/// <param name="Expectation">What must hold.</param>
/// <param name="Failure">A run in which it did not.</param>
internal sealed record Control(string Expectation, Trial? Failure);

/// <summary>
/// Runs without a failure mode. A firmware that never closes, or a bench that cannot overcharge, would score perfectly.
/// </summary>
internal static class Controls
{
    public static Control[] Run(RunnerPool pool) => pool.Map([.. Checks(pool.Study)], (runner, check) =>
    {
        var trials = Enumerable.Range(0, RunCounts.PerControl).Select(draw => check.First with { Draw = draw });
        var failure = trials.Where(trial => !check.Holds(runner.Play(trial))).Cast<Trial?>().FirstOrDefault();
        return new Control(check.Expectation, failure);
    });

    private static IEnumerable<(string Expectation, Trial First, Func<Outcome, bool> Holds)> Checks(Study study)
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
            yield return (
                $"{setting} closes, charges to full, and neither trips nor violates",
                new(Experiment.Control, Mode: null, Draw: 0, (int)without),
                outcome => outcome is { Ending: Ending.ChargeEnded, Catch.Diagnoses.Any: false }
                    && outcome.HighestCellV > nearlyFullV);
        }

        yield return (
            "a sound pack opens and closes again without a report",
            new(Experiment.Report, Mode: null, Draw: 0),
            outcome => outcome.Ending == Ending.Unnoticed);
        yield return (
            "without any mechanism, a runaway charger violates the goal",
            new(Experiment.Demand, Mode: null, Draw: 0, (int)Mechanism.All),
            outcome => outcome.Ending == Ending.Violated);
        foreach (var challenge in study.Challenges)
        {
            yield return (
                $"{challenge.Name} stops a runaway charger by itself",
                new(Experiment.Challenge, Mode: null, Draw: 0, challenge.Index),
                outcome => outcome.Ending == Ending.CutOff);
        }
    }
}
