using static SafeBms.Core.Diagnosis;

namespace SafeBms.Assessment.Requirements;

/// <summary>TSR-17: the current-time curve in both directions, the fuse, and the current sensors.</summary>
internal sealed class OvercurrentRuns(CampaignSetup setup) : RequirementRuns(setup)
{
    // A fault-free sensor's gain, offset and noise, and the firmware's whole amperes.
    private const double Error = 1.015, ErrorA = 1, SensorFaultS = 1, OneAtRailS = 2;

    private Curve Curve => Profile.Overcurrent!.TimeByCurrent;

    private double RangeA => Profile.Sensing.CurrentRange.Value / 1000.0;

    /// <summary>From here a sensor's output counts as being at its rail.</summary>
    private double SensedA => RangeA * 9 / 8;

    private double BeyondS => Math.Max(Curve.Points[^1].Y, Profile.Overcurrent!.FuseTime.Value) / 1000.0;

    private Fixture Stiff => ClosedOnStiffCells();

    public IEnumerable<RequirementRun> All() =>
        Signs.SelectMany(sign => Curves(sign).Concat(Beyond(sign)).Concat(Pulses(sign))).Concat(Sensors());

    private static double Above(double amperes) => amperes * Error + ErrorA;

    private static double Below(double amperes) => (amperes - ErrorA) / Error;

    private double TripS(double amperes) => Interpolation.At(Curve, amperes) / 1000;

    private double LatestS(double amperes) =>
        Math.Max(TripS(Below(amperes)), Above(amperes) > SensedA ? BeyondS : 0) + 2 * CycleS + ReleaseS;

    private IEnumerable<RequirementRun> Curves(int sign)
    {
        var points = Curve.Points.Select(point => (double)point.X).ToList();
        var (minA, underA) = (Above(points[0]), Below(points[0]));
        yield return new($"{Number(sign * underA)} A, which is just under the curve", Stiff, probe =>
            StaysClosed(probe.Force(sign * underA), Math.Min(1.2 * TripS(0), 120)));

        var currents = points.Concat(points.Zip(points.Skip(1), (one, next) => (one + next) / 2))
            .Select(amperes => Math.Max(amperes, minA)).Where(amperes => Plant.PowerPath!.MeltingS(amperes) > LatestS(amperes));
        foreach (var amperes in currents.Distinct())
        {
            yield return new($"{Number(sign * amperes)} A", Stiff, probe =>
            {
                var earliestS = Math.Max(TripS(Above(amperes) > SensedA ? double.MaxValue : Above(amperes)) - 2 * CycleS, 0);
                probe.Force(sign * amperes).Keep("the pack to stay closed", () => probe.Connected, earliestS);
                Responds(Opens(probe, LatestS(amperes) - probe.Seconds), new(Overcurrent, 0, Reaction.Trip));
            });
        }

        // In each gap, a 120th of the allowance comes back for every second.
        var pulseA = Math.Max(Below(Math.Min(points[^1], Below(SensedA))) * 0.9, minA);
        var (allowedS, name) = (TripS(Below(pulseA)), $"{Number(sign * pulseA)} A");
        foreach (var (otherA, gaps) in allowedS < 40 ? new[] { (0, "none"), (-sign * pulseA, "as much the other way") } : [])
        {
            yield return new($"{name} and {gaps}, in turns of 0.5 s", Stiff, probe =>
            {
                var withinS = (otherA == 0 ? 3.2 : 1) * allowedS + 1.5;
                for (var atS = 0.0; atS < withinS; atS++)
                    probe.Do(new Stimulus.Force(sign * pulseA), atS).Do(new Stimulus.Force(otherA), atS + 0.5);
                Receives(Opens(probe, withinS), Overcurrent, ReportDelayS);
            });
        }

        // Each sensor alone. The other is found too, but its stop waits for a load that never ceases.
        var topA = Math.Max(Math.Min(Above(points[^1]), Below(SensedA)), minA);
        foreach (var sensor in Profile.CurrentSensors > 1 ? Enumerable.Range(0, Profile.CurrentSensors) : [])
        {
            Fault[] faults =
                [new(SensorFaults.CurrentGain, sensor, Magnitude: -100), new(SensorFaults.AnalogStuckLow, Choice: sensor)];
            foreach (var fault in faults)
            {
                yield return new($"{Number(sign * topA)} A, beside {Describe(fault)}", Stiff, probe =>
                    Opens(probe.Inject(fault).Force(sign * topA), LatestS(topA)));
            }
        }
    }

    private IEnumerable<RequirementRun> Beyond(int sign)
    {
        var path = Plant.PowerPath!;
        foreach (var amperes in new[] { Above(SensedA), Below(path.BreaksA), Above(path.BreaksA), 2 * path.BreaksA })
        {
            yield return new($"{Number(sign * amperes)} A, which is beyond the sensors", Stiff, probe =>
            {
                Opens(probe.Force(sign * amperes), Math.Min(LatestS(amperes), path.MeltingS(amperes) + CycleS));
                probe.Wait(ReportDelayS).Require("no contact to weld", !probe.Simulation.Faults.Has(RelayFaults.Welded));
            });
        }

        // So little of the allowance is left that the first sample of the short circuit would trip.
        var (overloadA, shortA) = (Above(Curve.Points[0].X), Above(path.BreaksA));
        var forS = 0.9 * TripS(Above(overloadA)) - 3 * CycleS;
        yield return new($"{Number(sign * overloadA)} A for {Number(forS)} s, and then {Number(sign * shortA)} A", Stiff, probe =>
            Opens(probe.Force(sign * overloadA).Wait(forS).Force(sign * shortA), path.MeltingS(shortA) + CycleS)
                .Wait(ReportDelayS).Require("no contact to weld", !probe.Simulation.Faults.Has(RelayFaults.Welded)));

        foreach (var sensor in Profile.CurrentSensors > 1 ? Enumerable.Range(0, Profile.CurrentSensors) : [])
        {
            var dead = new Fault(SensorFaults.CurrentGain, sensor, Magnitude: -100);
            yield return new($"{Number(sign * Above(SensedA))} A, beside {Describe(dead)}", Stiff, probe =>
                Opens(probe.Inject(dead).Force(sign * Above(SensedA)), OneAtRailS + 2 * CycleS + ReleaseS));
        }
    }

    /// <summary>Each is too short for the fuse, and comes in step with the cycle.</summary>
    private IEnumerable<RequirementRun> Pulses(int sign)
    {
        var amperes = sign * Math.Min(1.5 * SensedA, Math.Max(Below(Plant.PowerPath!.BreaksA), Above(SensedA)));
        foreach (var afterS in Profile.Has(Feature.OverRangeHold) ? [0.03, 0.06] : Array.Empty<double>())
        {
            yield return new($"{Number(amperes)} A for 10 ms of every 100, from {Number(afterS)} s", Stiff, probe => Opens(
                probe.Do(new Stimulus.Force(amperes) { Pulse = new(OnS: 0.01, OffS: 0.09) }, afterS), BeyondS + ReportDelayS));
        }
    }

    private IEnumerable<RequirementRun> Sensors()
    {
        var (toleranceA, single) = (Profile.Sensing.CurrentTolerance.Value / 1000.0, Profile.CurrentSensors == 1);
        var (noiseA, either) = (RangeA / 250, single ? 0 : Either.CurrentSensor);
        foreach (var sensor in Enumerable.Range(0, Profile.CurrentSensors))
        {
            foreach (var kind in new[] { SensorFaults.AnalogStuckLow, SensorFaults.AnalogStuckHigh })
            {
                yield return new($"{Describe(new(kind, Choice: sensor))}, at rest", Open(), probe =>
                    Responds(
                        probe.Inject(new(kind, Choice: sensor)), new(CurrentSensorFaulty, SensorFaultS, Reaction.Stop, sensor)));
            }

            foreach (var sign in Signs)
            {
                // A single sensor has only the open pack to be compared with.
                var outside = new Fault(SensorFaults.CurrentOffset, sensor, Magnitude: sign * (toleranceA + noiseA));
                var inside = outside with { Magnitude = sign * Math.Max(toleranceA - noiseA, 0) };
                yield return InService(
                    outside, new(CurrentSensorFaulty, SensorFaultS, Reaction.Stop, either), from: single ? Open() : Closed());
                yield return new($"{Describe(inside)}, which is inside the tolerance", Open(), probe =>
                    HasNotReceived(probe.Inject(inside).Wait(2 * SensorFaultS), CurrentSensorFaulty));
            }
        }

        // It shows once the link has lost a fifth of its voltage.
        if (!Profile.Relays.ArePermitLines)
            yield return InService(
                new(PowerPathFaults.FuseOpen), new(FuseBlown, Plant.Link.FallS(toShare: 0.75), Reaction.Trip));
    }
}
