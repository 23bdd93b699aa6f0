using Meadow.Devices;
using Meadow.Hardware;
using SafeBms.Core;
using SafeBms.Runtime;

namespace SafeBms.BoardApp;

/// <summary>The converter, through Meadow's array: its single ports sleep and allocate on every read.</summary>
internal sealed class AnalogPins(F7CoreComputeV2 device) : IAnalogPins
{
    private const double CountsPerVolt = AnalogScale.Full * 1000.0 / BusSettings.ReferenceMillivolts;

    private readonly IAnalogInputArray _array = device.CreateAnalogInputArray([.. device.PinsOf<AnalogPin>()]);

    public int Read(AnalogPin pin)
    {
        // Meadow only logs a failed conversion. It must read as a dead sensor, and not as the last good value.
        var volts = _array.CurrentValues;
        volts[(int)pin] = 0;
        _array.Refresh();
        return Math.Clamp((int)(volts[(int)pin] * CountsPerVolt + 0.5), 0, AnalogScale.Full);
    }
}
