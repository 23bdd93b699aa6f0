using SafeBms.Core;

namespace SafeBms.MainFunction;

/// <summary>The main function: measures the pack, counts its charge, and says how much current it can take and give.</summary>
internal sealed class PackControl(PackProfile profile, Region region) : IDiagnosing
{
    private readonly Thermometer _thermometer = new(profile.Sensing.ThermistorBeta);
    private readonly ChargeCounter _counter = new(profile.Cell, region);
    private readonly CurrentLimits _limits = new(profile, region);
    private readonly RequestWatch _request = new(region);
    private readonly Debouncer _diagnoses = new(region);

    public int PlaceOf(Diagnosis diagnosis) => _diagnoses.PlaceOf(diagnosis);

    public Demand Step(in Inputs inputs)
    {
        var voltages = VoltageRange.Of(new CellVoltages(inputs.Cells, CellPath.Measure));
        var temperatures = _thermometer.Read(inputs.Cells.Thermistors, out var thermistors);
        var request = _request.Step(inputs.Request, inputs.Elapsed, out var timedOut);

        _diagnoses.Report(Diagnosis.ThermistorFaulty, thermistors, inputs.Elapsed);
        _diagnoses.Report(Diagnosis.CurrentSensorFaulty, Compare(inputs.Current), inputs.Elapsed);
        _diagnoses.Report(Diagnosis.RequestTimeout, Finding.BadIf(timedOut), inputs.Elapsed);

        return new(
            request,
            _limits.Step(voltages, temperatures, inputs.Current, inputs.Elapsed),
            _counter.Step(voltages, inputs.Current, inputs.Elapsed),
            _diagnoses.Confirmed);
    }

    private Finding Compare(PackCurrent current)
    {
        var (hasFirst, hasSecond) = (current.First.TryGet(out var first), current.Second.TryGet(out var second));
        if (!hasFirst || !hasSecond)
            return Finding.Bad(hasFirst ? 1 : 0);

        // Two sensors cannot outvote each other. An offset most often shows as the larger current.
        var suspect = first.Magnitude > second.Magnitude ? 0 : 1;
        return Finding.BadIf((first - second).Magnitude > profile.Sensing.CurrentTolerance, suspect);
    }
}
