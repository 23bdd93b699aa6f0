using Meadow.Devices;
using Meadow.Hardware;
using SafeBms.Core;

namespace SafeBms.BoardApp;

/// <summary>The drives and their read-back. Every output is low from the moment that it exists.</summary>
internal sealed class DigitalPins(F7CoreComputeV2 device) : IDigitalPins
{
    private readonly IDigitalOutputPort[] _outputs =
        [.. device.PinsOf<OutputPin>().Select(pin => device.CreateDigitalOutputPort(pin, initialState: false))];

    // The dividers hold these low. An inner pull-down would change their ratio.
    private readonly IDigitalInputPort[] _inputs =
        [.. device.PinsOf<InputPin>().Select(pin => device.CreateDigitalInputPort(pin, ResistorMode.Disabled))];

    private volatile bool _heldLow;

    public bool Read(InputPin pin) => _inputs[(int)pin].State;

    public void Write(OutputPin pin, bool high)
    {
        var output = _outputs[(int)pin];
        output.State = high && !_heldLow;

        // Another thread may have called HoldLow between the test and the write.
        if (high && _heldLow)
            output.State = false;
    }

    /// <summary>Turns every output off until the next reset. Any thread may call it.</summary>
    public void HoldLow()
    {
        _heldLow = true;
        foreach (var output in _outputs)
            output.State = false;
    }
}
