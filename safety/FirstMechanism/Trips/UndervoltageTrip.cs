using SafeBms.Core;

namespace SafeBms.FirstMechanism;

/// <summary>
/// Stops the pack when either path shows a cell under its trip voltage, and locks it out when both show one under
/// its damage voltage. A pack that rests between the two may close, for long enough that a charger can start.
/// </summary>
internal sealed class UndervoltageTrip(PackProfile profile, UndervoltageProfile trips, Region region)
{
    // A reading may be high by its accuracy.
    private readonly Millivolts _trip = trips.Trip + profile.Sensing.CellAccuracy;
    private readonly Millivolts _damage = trips.Damage + profile.Sensing.CellAccuracy;
    private readonly Slot<Milliseconds> _graceLeft = region.Take<Milliseconds>();

    private static Milliseconds Grace => new(30_000);

    public void Check(in Inputs inputs, bool connected, CellRange doubted, Debouncer diagnoses)
    {
        var measure = new CellVoltages(inputs.Cells, CellPath.Measure);
        var monitor = new CellVoltages(inputs.Cells, CellPath.Monitor);
        var (low, damaged) = (Finding.Good, Finding.Good);
        for (var cell = 0; cell < measure.Count; cell++)
        {
            var (hasOne, hasOther) = (measure[cell].TryGet(out var one), monitor[cell].TryGet(out var other));
            if (hasOne && hasOther && !(one < _trip) && !(other < _trip))
                continue;
            low = low.Or((hasOne && one < _trip) || (hasOther && other < _trip) ? Finding.Bad(cell) : Finding.Unchecked);

            // A broken wire reads as low as a dead cell, and must not lock a sound pack out.
            if (hasOne && hasOther && one < _damage && other < _damage && !doubted.Has(cell))
                damaged = damaged.Or(Finding.Bad(cell));
        }

        ref var graceLeft = ref _graceLeft.Value;
        var (noticed, elapsed) = (profile.Current.Noticed, inputs.Elapsed);
        var renewed = !connected || (graceLeft.Value > 0 && inputs.Current.ChargesAbove(noticed));
        if (low.IsChecked)
            graceLeft = !low.IsBad ? default : renewed ? Grace : graceLeft - elapsed;
        var recovering = graceLeft.Value > 0 && !damaged.IsBad && !(connected && inputs.Current.DischargesAbove(noticed));
        diagnoses.Report(Diagnosis.CellUndervoltage, recovering ? Finding.Good : low, elapsed);
        diagnoses.Report(Diagnosis.CellDeepDischarged, damaged, elapsed);
    }
}
