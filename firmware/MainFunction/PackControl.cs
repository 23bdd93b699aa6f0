using SafeBms.Core;

namespace SafeBms.MainFunction;

/// <summary>The main function: measures the pack, counts its charge, and says how much current it can take and give.</summary>
internal sealed class PackControl(PackProfile profile, Region region) : IDiagnosing
{
    private readonly Thermometer _thermometer = new(profile.Sensing.ThermistorBeta);
    private readonly ChargeCounter _counter = new(profile.Cell, region);
    private readonly CurrentLimits _limits = new(profile, region);
    private readonly RequestWatch _request = new(profile.Can.CloseAtStart, region);
    private readonly Debouncer _diagnoses = new(region);

    public int PlaceOf(Diagnosis diagnosis) => _diagnoses.PlaceOf(diagnosis);

    public Demand Step(in Inputs inputs)
    {
        var voltages = VoltageRange.Of(new CellVoltages(inputs.Cells, CellPath.Measure));
        var temperatures = _thermometer.Read(inputs.Cells.Thermistors, out var thermistors);
        var (elapsed, awaitingCells) = (inputs.Elapsed, inputs.StartUp.AwaitingCells);
        var request = _request.Step(inputs.Inbox.Request, elapsed, out var timedOut);

        _diagnoses.Report(Diagnosis.ThermistorFaulty, awaitingCells ? Finding.Unchecked : thermistors, elapsed);
        _diagnoses.Report(Diagnosis.CurrentSensorFaulty, Compare(inputs.Current), elapsed);
        _diagnoses.Report(Diagnosis.RequestTimeout, Finding.BadIf(timedOut), elapsed);
        _diagnoses.Report(Diagnosis.ChargerFault, Finding.BadIf(inputs.Inbox.ChargerFault), elapsed);
        _diagnoses.Report(Diagnosis.SparesLost, Finding.BadIf(profile.Spares.AnyUsed && !inputs.Spares.TryGet(out _)), elapsed);
        _diagnoses.Report(Diagnosis.ProcessorRestarted, Finding.BadIf(inputs.StartUp.AfterFailure), elapsed);

        var limits = _limits.Step(voltages, temperatures, inputs.Current, elapsed);
        Reading<Milliamps> current = inputs.Current.TryGet(out var flowing) ? new(flowing) : default;
        var connected = inputs.Feedback.AuxiliaryClosed != Relays.None;
        return new(
            awaitingCells ? Request.Open : request,
            limits,
            _counter.Step(voltages, connected ? flowing : default, inputs.Stored, elapsed),
            _diagnoses.Confirmed,
            new(voltages, temperatures, current, _limits.ChargeTo, new(profile.Cells * profile.Cell.Empty.Value)),
            _counter.ChargedMah,
            _counter.DischargedMah);
    }

    private Finding Compare(PackCurrent current)
    {
        var (hasFirst, hasSecond) = (current.First.TryGet(out var first), current.Second.TryGet(out var second));
        if (!hasFirst || !hasSecond)
            return Finding.Bad(hasFirst ? 1 : 0);

        // Two sensors cannot outvote each other.
        return Finding.BadIf((first - second).Magnitude > profile.Sensing.CurrentTolerance, Either.CurrentSensor);
    }
}
