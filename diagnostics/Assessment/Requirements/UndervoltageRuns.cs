using static SafeBms.Core.Diagnosis;

namespace SafeBms.Assessment.Requirements;

/// <summary>TSR-19: the undervoltage trip, the lock-out, and the way back from between the two.</summary>
internal sealed class UndervoltageRuns(CampaignSetup setup) : RequirementRuns(setup)
{
    private const double TripS = 0.6, LockOutS = 3, GraceS = 30;
    private const Mechanism Others = Mechanism.Second | Mechanism.Protector | Mechanism.PowerIc;

    private double LowV => Profile.Undervoltage!.Trip.Value / 1000.0;

    private double DamageV => Profile.Undervoltage!.Damage.Value / 1000.0;

    // Each limit lies above its voltage by the accuracy, and a reading may be low by as much again.
    private double InsideV => 2 * AccuracyV + 3 * JustV;

    public IEnumerable<RequirementRun> All() => AllCells.SelectMany(EachCell).Concat(Trip()).Concat(LockOut()).Concat(Recovery());

    private IEnumerable<RequirementRun> EachCell(int cell)
    {
        foreach (var path in AdcPaths)
        {
            yield return new($"cell {cell + 1} is just under low_trip_v, by {NameOf(path)} alone", Closed(Others), probe =>
                Responds(
                    probe.Inject(OnlyBy(path, cell)).SetCell(cell, LowV - JustV, LowV + InsideV),
                    new(CellUndervoltage, TripS, Reaction.Stop, cell)));
        }

        yield return new($"cell {cell + 1} is just under low_damage_v", Open(Others), probe =>
            Responds(
                probe.SetCell(cell, DamageV - JustV, LowV + InsideV), new(CellDeepDischarged, LockOutS, Reaction.LockOut, cell)));
    }

    private IEnumerable<RequirementRun> Trip()
    {
        foreach (var without in new[] { Others, Others | Mechanism.Lockstep, Mechanism.None })
        {
            var from = ClosedOnStiffCells(without);
            foreach (var amperes in new[] { 0, -SmallA, -MaxLoadA, SmallA })
            {
                yield return new($"every cell is just above low_trip_v, {Flowing(amperes)}", from, probe =>
                    StaysClosed(probe.Force(amperes).SetCells(LowV + InsideV), 2));
                foreach (var cell in EndCells)
                {
                    yield return new($"cell {cell + 1} is just under low_trip_v, {Flowing(amperes)}", from, probe => Responds(
                        probe.Force(amperes).MoveCell(cell, LowV - 3 * JustV, LowV + InsideV),
                        new(CellUndervoltage, TripS, Reaction.Stop, cell)));
                }
            }
        }

        foreach (var path in RedundantPaths)
        {
            var dead = new Fault(MonitorFaults.AdcDead, Choice: (int)path);
            yield return new($"cell 1 is under low_trip_v, beside {Describe(dead)}", Closed(Others), probe =>
                Responds(
                    probe.Inject(dead).SetCell(0, LowV - JustV, LowV + InsideV), new(CellUndervoltage, TripS, Reaction.Stop, 0)));
        }

        yield return new("a cell dips under low_trip_v for 0.25 s every 2 s", Closed(Others), probe =>
        {
            for (var atS = 0; atS < 12; atS += 2)
            {
                probe.Do(new Stimulus.Imbalance(1, LowV - JustV, EmptyV), atS)
                    .Do(new Stimulus.Imbalance(1, LowV + InsideV, EmptyV), atS + 0.25);
            }

            Receives(probe, CellUndervoltage, 12);
        });
    }

    private IEnumerable<RequirementRun> LockOut()
    {
        Probe Damaged(Probe probe) =>
            Receives(probe.SetCells(DamageV - JustV), CellDeepDischarged, LockOutS + ReportDelayS).SetCells(HalfV)
                .Wait(5 * LockOutS);
        void NoLockOut(Probe probe) => HasNotReceived(probe.Wait(LockOutS + 1), CellDeepDischarged);

        yield return new("the cells recover from under low_damage_v, and a reset follows", Open(), probe =>
            RefusesToClose(Send(Damaged(probe), Request.Reset)));
        yield return new("the cells recover from under low_damage_v, and a power cut and a reset follow", Open(), probe =>
            RefusesToClose(Send(Restart(Damaged(probe)), Request.Reset)));
        yield return new("the cells recover from under low_damage_v, and an unlock follows", Open(), probe =>
            Close(Send(Damaged(probe), Request.Unlock)));
        yield return new("a request to close comes as soon as the cells are under low_damage_v", Open(), probe =>
            RefusesToClose(probe.SetCells(DamageV - JustV)));
        yield return new("every cell is just above low_damage_v", Open(), probe => NoLockOut(probe.SetCells(DamageV + InsideV)));

        var low = RedundantPaths.Select(path => new Fault(MonitorFaults.AdcOffset, 1, (int)path, 1000 * (DamageV - FullV)));
        foreach (var fault in low.Append(new(TestedWireOpen)))
        {
            var from = Open(fault.Kind == TestedWireOpen ? Mechanism.None : Others);
            yield return new($"{Describe(fault)}, which reads like a dead cell", from, probe => NoLockOut(probe.Inject(fault)));
        }
    }

    private IEnumerable<RequirementRun> Recovery()
    {
        if (LowV - JustV < DamageV + InsideV)
            yield break;

        var flatV = (LowV + DamageV + InsideV) / 2;
        var flat = ClosedOnStiffCells() with
        {
            Name = "a pack that has just closed with its cells between low_damage_v and low_trip_v",
            Prepare = probe => Close(probe.SetCells(flatV).Wait()),
        };
        yield return new("a charger starts", flat, probe => StaysClosed(probe.Force(SmallA), GraceS + 3));
        yield return new("no charger starts", flat, probe => _ = Profile.IsUnattended
            ? StaysClosed(probe, GraceS + 3)
            : Responds(probe, new(CellUndervoltage, GraceS + TripS, Reaction.Stop)));
        yield return new("no charger starts, and the cells fall by 10 mV", flat, probe =>
            Responds(probe.SetCells(flatV - 0.01), new(CellUndervoltage, GraceS + TripS, Reaction.Stop)));
        yield return new("a load starts", flat, probe =>
            Responds(probe.Force(-SmallA), new(CellUndervoltage, TripS, Reaction.Stop)));
    }
}
