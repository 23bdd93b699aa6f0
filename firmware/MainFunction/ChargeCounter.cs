using SafeBms.Core;

namespace SafeBms.MainFunction;

/// <summary>The state of charge: read from the cells' voltage at start-up, with the relays open, and then counted.</summary>
internal sealed class ChargeCounter(CellProfile cell, Region region)
{
    private const int Whole = 10_000;

    private readonly long _capacity = cell.CapacityMah * 3_600_000L;

    /// <summary>In milliamp-milliseconds.</summary>
    private readonly Slot<Reading<long>> _charge = region.Take<Reading<long>>();

    public Reading<int> Step(Reading<VoltageRange> voltages, PackCurrent current, Milliseconds elapsed)
    {
        if (_charge.Value.TryGet(out var charge))
            charge += current.TryGet(out var flowing) ? (long)flowing.Value * elapsed.Value : 0;
        else if (voltages.TryGet(out var range))
            charge = _capacity / Whole * cell.SocByRestVoltage.At(range.Mean.Value);
        else
            return default;

        charge = Math.Clamp(charge, 0, _capacity);
        _charge.Value = new(charge);
        return new((int)(charge / (_capacity / Whole)));
    }
}
