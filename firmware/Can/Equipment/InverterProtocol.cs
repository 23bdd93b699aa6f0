using SafeBms.Core;

namespace SafeBms.Can;

/// <summary>Communicates with a 48 V inverter. Its limits go out as they fall due, and one other frame in each cycle.</summary>
internal sealed class InverterProtocol(PackProfile profile, ICanBus bus, Region region) : ICanProtocol
{
    private const int CyclesPerRound = 10;

    private readonly bool _pylontech = profile.Can.Speaks(CanProtocols.Pylontech);
    private readonly LimitPacer _pacer = new(region);
    private readonly LimitPacer _permitPacer = new(region);
    private readonly Slot<byte> _turn = region.Take<byte>();

    // The inverter's keep-alive is not waited for: one that runs from this pack cannot send before the pack has closed.
    public void Receive(ReadOnlySpan<CanFrame> frames, Milliseconds elapsed, ref Inbox inbox)
    {
    }

    public void Send(in Status status, in Inputs inputs, IDiagnosing locations)
    {
        var (pack, hasSoc) = (status.Pack, status.Soc.TryGet(out var soc));
        if (_pacer.IsDue(status.Limits, inputs.Elapsed))
            _ = bus.TrySend(InverterFrames.Limits(ChargeTo(pack), status.Limits, pack.DischargeTo));

        var needsCharge = ((hasSoc && soc == 0) || (status.Alarms.Faults & AlarmItems.LowVoltage) != 0)
            && !status.Diagnoses.Has(Diagnosis.CellDeepDischarged);
        if (_pylontech && _permitPacer.IsDue(status.Limits, inputs.Elapsed))
            _ = bus.TrySend(InverterFrames.Permits(status.Limits, needsCharge));

        _turn.Value = (byte)((_turn.Value + 1) % CyclesPerRound);
        CanFrame? frame = _turn.Value switch
        {
            2 when hasSoc => InverterFrames.Charge(soc, HealthPct(status)),
            4 when pack.Cells.TryGet(out var cells) && pack.Current.TryGet(out var current)
                && pack.Temperatures.TryGet(out var range) =>
                InverterFrames.Measurements(cells.Sum, current, range.Hottest),

            // Nothing can be called fine before the cells have been read.
            6 when inputs.StartUp.AwaitingCells && status.Alarms.Faults == AlarmItems.None => null,
            6 when _pylontech => InverterFrames.PylontechAlarms(status.Alarms, modules: profile.Parallel?.Strings ?? 1),
            6 => InverterFrames.SmaAlarms(status.Alarms),

            // Inverters that use Pylontech's protocol look for this name.
            8 => InverterFrames.Name(_pylontech ? "PYLON" : "SafeBms"),
            _ => null,
        };
        if (frame is { } due)
            _ = bus.TrySend(due);
    }

    private static Reading<int> HealthPct(in Status status) =>
        status.Estimates.TryGet(out var known) ? new((known.Health + 50) / 100) : default;

    /// <summary>A Sunny Island discharges the pack down to this limit, whatever the discharge limit says.</summary>
    private Millivolts ChargeTo(in PackSummary pack)
    {
        if (!profile.Can.Speaks(CanProtocols.Sma))
            return pack.ChargeTo;

        var above = (pack.Cells.TryGet(out var cells) ? cells.Sum : pack.ChargeTo) + profile.PackVoltageMargin;
        return new(Math.Clamp(
            Math.Max(pack.ChargeTo.Value, above.Value), 1000 * CanProfile.MinInverterV, 1000 * CanProfile.MaxInverterV));
    }
}
