using SafeBms.Core;

namespace SafeBms.FirstMechanism;

/// <summary>Stops the pack where the main function's limits have not kept the current away from hot or frozen cells.</summary>
internal sealed class TemperatureTrip(PackProfile profile, TemperatureProfile trips)
{
    private readonly ThermistorCurve _curve = new(profile.Sensing.ThermistorBeta);

    public void Check(in Inputs inputs, Debouncer diagnoses)
    {
        if (inputs.StartUp.AwaitingCells)
            return;

        var thermistors = inputs.Cells.Thermistors;
        (int Share, int Sensor) hottest = (int.MaxValue, 0), coldest = (int.MinValue, 0);
        var blind = Finding.Good;
        for (int place = 0, each = profile.ThermistorsPerPlace; place < thermistors.Length; place += each)
        {
            var seen = false;
            for (var sensor = place; sensor < place + each; sensor++)
            {
                if (!_curve.IsSound(thermistors[sensor], out var share))
                    continue;
                seen = true;
                hottest = share < hottest.Share ? (share, sensor) : hottest;
                coldest = share > coldest.Share ? (share, sensor) : coldest;
            }

            blind = seen ? blind : blind.Or(Finding.Bad(place));
        }

        diagnoses.Report(Diagnosis.TemperatureUnknown, blind, inputs.Elapsed);
        if (hottest.Share > coldest.Share)
            return;

        var tooHot = _curve.At(hottest.Share).Value > trips.HotTrip.Value;
        var tooCold = _curve.At(coldest.Share).Value < trips.ColdTrip.Value
            && inputs.Current.ChargesAbove(profile.Current.Noticed);

        // The place that gave no reading may be the hot one.
        var otherwise = blind.IsBad ? Finding.Unchecked : Finding.Good;
        diagnoses.Report(Diagnosis.CellTooHot, tooHot ? Finding.Bad(hottest.Sensor) : otherwise, inputs.Elapsed);
        diagnoses.Report(Diagnosis.ChargedTooCold, tooCold ? Finding.Bad(coldest.Sensor) : otherwise, inputs.Elapsed);
    }
}
