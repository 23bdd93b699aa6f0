using Meadow.Devices;
using Meadow.Hardware;
using Meadow.Units;
using SafeBms.Runtime;

namespace SafeBms.BoardApp;

/// <summary>The spare PWM outputs and inputs, on the processor's timers. Duties are in percent.</summary>
internal sealed class PwmPins(F7CoreComputeV2 device)
{
    private readonly IPwmPort[] _outputs = [Started(device, SparePin.PwmOut1), Started(device, SparePin.PwmOut2)];

    private readonly IDigitalSignalAnalyzer[] _inputs =
    [
        device.CreateDigitalSignalAnalyzer(device.Pin(SparePin.PwmIn1)),
        device.CreateDigitalSignalAnalyzer(device.Pin(SparePin.PwmIn2)),
    ];

    public void Write(byte duty1, byte duty2) => (_outputs[0].DutyCycle, _outputs[1].DutyCycle) = (duty1 / 100.0, duty2 / 100.0);

    /// <summary>A line without edges reads 0, whatever its level.</summary>
    public byte ReadDuty(int input)
    {
        // The interface promises a ratio, and Meadow's fallback gives one. Its timer capture passes on the OS's percent.
        var toPercent = _inputs[input] is SoftDigitalSignalAnalyzer ? 100 : 1;
        return (byte)Math.Clamp(_inputs[input].GetDutyCycle() * toPercent + 0.5, 0, 100);
    }

    private static IPwmPort Started(F7CoreComputeV2 device, SparePin signal)
    {
        var frequency = new Frequency(BusSettings.PwmHertz, Frequency.UnitType.Hertz);
        var port = device.CreatePwmPort(device.Pin(signal), frequency, dutyCycle: 0);
        port.Start();
        return port;
    }
}
