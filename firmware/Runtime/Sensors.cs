using SafeBms.Core;

namespace SafeBms.Runtime;

/// <summary>Reads every input once a cycle, and gives each its unit.</summary>
internal sealed class Sensors(Parts parts, Board board, SavedState savedState)
{
    private readonly SensingProfile _sensing = parts.Profile.Sensing;
    private readonly Slot<Reading<Instant>> _lastStart = parts.Memory[RegionId.Io].Take<Reading<Instant>>();

    public Inputs Read(Instant now, TestRequests tests)
    {
        var elapsed = _lastStart.Value.TryGet(out var last) ? now - last : Schedule.Period;
        _lastStart.Value = new(now);
        var (stored, storage) = savedState.Load();

        // The current is taken next to the cells' conversion, and the feedback after the tests have taken effect.
        var current = new PackCurrent(Current(AnalogPin.Current1), Current(AnalogPin.Current2));
        parts.Monitor.Read(tests);
        var voltages = new PackVoltages(
            Voltage(AnalogPin.Pack), Voltage(AnalogPin.Link), Voltage(AnalogPin.PositivePole), Voltage(AnalogPin.NegativePole));

        return new(elapsed, parts.Monitor.Sample, current, voltages, Feedback(), parts.Can.Receive(), stored, storage);
    }

    private RelayFeedback Feedback() => new(
        Supplied: If(InputPin.PositiveSupply, Relays.Positive | Relays.Precharge) | If(InputPin.NegativeSupply, Relays.Negative),
        CoilHigh: If(InputPin.PositiveCoil, Relays.Positive)
            | If(InputPin.NegativeCoil, Relays.Negative)
            | If(InputPin.PrechargeCoil, Relays.Precharge),
        AuxiliaryClosed: If(InputPin.PositiveAuxiliary, Relays.Positive) | If(InputPin.NegativeAuxiliary, Relays.Negative));

    private Relays If(InputPin pin, Relays relays) => board.Pins.Read(pin) ? relays : Relays.None;

    private Millivolts Voltage(AnalogPin pin) =>
        new((int)((long)board.Analog.Read(pin) * _sensing.VoltageRange.Value / AnalogScale.Full));

    /// <summary>A sound sensor's output stays between 10 % and 90 %. Within 5 % of a rail it is open or shorted.</summary>
    private Reading<Milliamps> Current(AnalogPin pin)
    {
        var offCentre = 2 * board.Analog.Read(pin) - AnalogScale.Full;
        if (Math.Abs(offCentre) * 10 > AnalogScale.Full * 9)
            return default;
        return new(new((int)((long)offCentre * _sensing.CurrentRange.Value * 10 / (AnalogScale.Full * 8))));
    }
}
