using Meadow.Foundation.ICs.IOExpanders;
using Meadow.Hardware;
using SafeBms.Core;
using SafeBms.Runtime;

namespace SafeBms.BoardApp;

/// <summary>
/// The MCP23008. Meadow's driver sets it up and writes the outputs. Its registers are read directly: the driver's
/// ReadFromPorts turns seven pins into outputs, and an output's State is only what was last asked for.
/// </summary>
internal sealed class Expander
{
    private const byte IODIR = 0x00, GPIO = 0x09;

    private readonly II2cBus _bus;
    private readonly IDigitalOutputPort[] _outputs;
    private readonly int[] _outputBits, _inputBits;
    private readonly int _direction;

    public Expander(II2cBus bus)
    {
        var driver = new Mcp23008(bus, BusSettings.ExpanderAddress);
        var outputs = PinsFrom(SparePin.Out1);
        _bus = bus;
        _outputs = [.. outputs.Select(pin => driver.CreateDigitalOutputPort(pin, initialState: false))];
        _outputBits = [.. outputs.Select(BitOf)];
        _inputBits = [.. PinsFrom(SparePin.In1).Select(BitOf)];
        _direction = 0xFF & ~_outputBits.Sum();

        IPin[] PinsFrom(SparePin first) => [.. Enumerable.Range(0, SparePins.Digital).Select(i => Pin(first + (byte)i))];

        IPin Pin(SparePin signal) => driver.Pins.AllPins.Single(pin => pin.Name == PinMap.PinOf(signal));
    }

    /// <summary>Sets the outputs and returns the inputs. Throws if the chip was reset, or an output does not follow.</summary>
    public byte Exchange(byte outputs)
    {
        for (var i = 0; i < _outputs.Length; i++)
        {
            var high = (outputs >> i & 1) != 0;
            if (_outputs[i].State != high)
                _outputs[i].State = high;
        }

        var levels = Read(GPIO);
        if (Read(IODIR) != _direction || Gather(levels, _outputBits) != outputs % (1 << SparePins.Digital))
            throw new IOException("The MCP23008 has lost its settings, or an output does not follow.");
        return (byte)Gather(levels, _inputBits);
    }

    private static int BitOf(IPin pin) => 1 << (byte)pin.Key;

    private static int Gather(byte levels, int[] bits)
    {
        var gathered = 0;
        for (var i = 0; i < bits.Length; i++)
            gathered |= (levels & bits[i]) != 0 ? 1 << i : 0;
        return gathered;
    }

    private byte Read(byte register)
    {
        Span<byte> value = stackalloc byte[1];
        _bus.Exchange(BusSettings.ExpanderAddress, stackalloc[] { register }, value);
        return value[0];
    }
}
