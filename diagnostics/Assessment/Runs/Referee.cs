using SafeBms.Bench;
using SafeBms.Core;

namespace SafeBms.Assessment;

/// <summary>Runs a bench until the trial's question is answered.</summary>
internal static class Referee
{
    // A stop lasts when it has outlived the firmware's time to lift a limit, and a few periods of a fault that comes and goes.
    private const double LastingS = 2, LastingPeriods = 3;
    private const double AfterReclosingS = 1.5, ReportHorizonS = 15;

    public static Outcome Decide(PackBench bench, Trial trial, Script script) =>
        trial.Experiment == Experiment.Report ? AwaitReport(bench, script) : AwaitHazard(bench, script);

    private static Outcome AwaitHazard(PackBench bench, Script script)
    {
        var (world, lastingS, horizonS) = (bench.World, LastingS + LastingPeriods * script.FlickerS, script.HorizonS);
        var (cause, latchedAt) = (default(DiagnosisSet), Micros.Never);
        while (true)
        {
            bench.RunCycle();

            // The first diagnoses that demand a reaction; failing those, whatever was reported.
            var latched = bench.Status.Diagnoses & DiagnosisTable.Latching;
            if (latchedAt == Micros.Never)
                (cause, latchedAt) = latched.Any ? (latched, world.DecidedAt) : (cause | bench.Status.Diagnoses, Micros.Never);

            var lasting = Math.Min(world.Judge.UnchargedS, bench.Seconds - script.OnsetS) >= lastingS;
            var cut = world.LastDisconnection;
            if (world.Judge.Violated)
                return Ended(bench, Ending.Violated);
            if (lasting && !world.Link.Connected)
                return Ended(bench, Ending.CutOff, CutBy(cut, cause, latchedAt), bench.SecondsAt(cut.At) - script.OnsetS);
            if (lasting)
                return Ended(bench, Ending.ChargeEnded, new(cause));
            if (bench.Seconds > horizonS)
                return Ended(bench, Ending.Undecided);
        }
    }

    // What the firmware found only after the hardware had acted is not the cause.
    private static Catch CutBy(Disconnection cut, DiagnosisSet diagnoses, long latchedAt) => cut switch
    {
        { ByProtector: true } => new(default, Act.Protector),
        { ByPowerIc: true } when cut.At < latchedAt => new(default, Act.PowerIc),
        _ => new(diagnoses),
    };

    private static Outcome AwaitReport(PackBench bench, Script script)
    {
        var vehicle = bench.World.Vehicle;
        var silenceS = vehicle.HearsEveryCycle ? 1 : 3;
        var closedAtS = double.PositiveInfinity;
        while (bench.Seconds < ReportHorizonS + Script.RecloseAtS)
        {
            bench.RunCycle();
            if (vehicle.Heard.HasDiagnosis)
                return Ended(bench, Ending.Reported, new(bench.Status.Diagnoses), bench.Seconds - script.OnsetS);
            if (bench.Seconds - bench.SecondsAt(vehicle.HeardAt) > silenceS)
                return Ended(bench, Ending.Reported, new(default, Act.Silence), bench.Seconds - script.OnsetS);

            if (bench.Seconds > Script.RecloseAtS && vehicle.Heard.State == RelayState.Closed)
                closedAtS = Math.Min(closedAtS, bench.Seconds);
            if (bench.Seconds > closedAtS + AfterReclosingS)
                return Ended(bench, Ending.Unnoticed);
        }

        return Ended(bench, Ending.Undecided);
    }

    private static Outcome Ended(PackBench bench, Ending ending, Catch caught = default, double? reactionS = null) =>
        new(ending, caught, reactionS, bench.World.Judge.MostOverchargeS, bench.World.Judge.HighestCellV);
}
