using SafeBms.Core;

namespace SafeBms.FirstMechanism;

/// <summary>The first mechanism: decides on overvoltage, and is the one place that reacts to every part's diagnoses.</summary>
internal sealed class Cutoff(PackProfile profile, ITripDecision decision, Region region) : IFirstMechanism
{
    private readonly Debouncer _diagnoses = new(region);
    private readonly FaultLatch _latch = new(region);
    private readonly RelaySequence _relays = new(profile.Relays, region);
    private readonly Slot<bool> _started = region.Take<bool>();

    public int PlaceOf(Diagnosis diagnosis) => _diagnoses.PlaceOf(diagnosis);

    public Verdict Step(in Inputs inputs, in Demand demand, in Health health)
    {
        var elapsed = inputs.Elapsed;
        var starting = !_started.Value;
        if (starting)
        {
            _latch.Add(inputs.Stored.Latched);
            _relays.Heat.Joules = inputs.Stored.PrechargeHeatJ;
            _started.Value = true;
        }

        var trip = decision.Decide(inputs.Cells, health.PlantedBit);
        _diagnoses.Report(Diagnosis.CellOvervoltage, trip.Overvoltage, elapsed);
        Report(Diagnosis.LockstepMismatch, trip.Mismatch, elapsed);
        Report(Diagnosis.StorageCorrupt, starting && inputs.Storage == StorageCondition.Corrupt, elapsed);
        Report(Diagnosis.StorageWriteFailed, inputs.Storage == StorageCondition.WriteFailed, elapsed);

        var others = demand.Diagnoses | health.Diagnoses;
        _latch.Step(_diagnoses.Confirmed | others, demand.Request, inputs.StartUp.AwaitingCells ? default : elapsed);

        var sequence = _relays.Step(inputs, demand, _latch.Latched, health.SelfTestPassed);
        Report(Diagnosis.RelayMachineCorrupt, sequence.Corrupt, elapsed);
        Report(Diagnosis.PrechargeTimeout, sequence.PrechargeTimedOut, elapsed);
        Report(Diagnosis.PrechargeTooHot, sequence.PrechargeTooHot, elapsed);
        Report(Diagnosis.StopUnderLoad, sequence.OpenedUnderLoad, elapsed);
        _latch.Add(_diagnoses.Confirmed);

        return new(
            _relays.Machine.State,
            _relays.Machine.Drives(health.Tests.Pattern),
            _diagnoses.Confirmed | others,
            _latch.Latched,
            _relays.Heat.Joules,
            trip.Evidence);
    }

    private void Report(Diagnosis diagnosis, bool bad, Milliseconds elapsed) =>
        _diagnoses.Report(diagnosis, Finding.BadIf(bad), elapsed);
}
