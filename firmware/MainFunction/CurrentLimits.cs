using SafeBms.Core;

namespace SafeBms.MainFunction;

/// <summary>The charge and discharge limits: the lesser of what the temperatures and the voltages allow.</summary>
internal sealed class CurrentLimits(PackProfile profile, Region region)
{
    private readonly Taper _charge = new(profile.Current.End, region);
    private readonly Taper _discharge = new(profile.Current.End, region);
    private readonly Slot<Milliseconds> _blindFor = region.Take<Milliseconds>();

    public Limits Step(
        Reading<VoltageRange> voltages, Reading<TemperatureRange> temperatures, PackCurrent current, Milliseconds elapsed)
    {
        if (voltages.TryGet(out var cells) && temperatures.TryGet(out var range) && current.TryGet(out var flowing))
        {
            _blindFor.Value = default;
            var microohms = profile.Cell.ResistanceByTemperature.At(range.Coldest.Value);
            var accuracy = profile.Sensing.CellAccuracy;
            var mostCharge = Least(profile.Current.ChargeByTemperature, range);
            var mostDischarge = Least(profile.Current.DischargeByTemperature, range);
            _charge.Step(profile.Cell.Full - accuracy - cells.Highest, flowing, microohms, mostCharge);
            _discharge.Step(cells.Lowest - accuracy - profile.Cell.Empty, -flowing, microohms, mostDischarge);
        }
        else if (_blindFor.Value > Schedule.LongestGap)
        {
            _charge.Close();
            _discharge.Close();
        }
        else
        {
            // The samples that a pause spoils must not jolt the vehicle, so the limits stand for that long.
            _blindFor.Value += elapsed;
        }

        return new(_charge.Limit, _discharge.Limit);
    }

    private static Milliamps Least(Curve byTemperature, TemperatureRange range) =>
        new(Math.Min(byTemperature.At(range.Coldest.Value), byTemperature.At(range.Hottest.Value)));
}
