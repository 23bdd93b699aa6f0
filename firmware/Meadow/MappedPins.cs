using Meadow.Devices;
using Meadow.Hardware;
using Meadow.Units;
using SafeBms.Runtime;

namespace SafeBms.BoardApp;

/// <summary>Turns the pin map's signals into Meadow's pins and buses.</summary>
internal static class MappedPins
{
    // Not GetPin: on this module it returns the first pin, whatever the name.
    public static IPin Pin(this F7CoreComputeV2 device, Enum signal) => device.Pins[PinMap.PinOf(signal)];

    public static IDigitalOutputPort ChipSelect(this F7CoreComputeV2 device, BusPin signal) =>
        device.CreateDigitalOutputPort(device.Pin(signal), initialState: true);

    public static ISpiBus Spi(this F7CoreComputeV2 device, BusPin clock, BusPin output, BusPin input, int hertz) =>
        device.CreateSpiBus(
            device.Pin(clock),
            device.Pin(output),
            device.Pin(input),
            new SpiClockConfiguration(new Frequency(hertz, Frequency.UnitType.Hertz), SpiClockConfiguration.Mode.Mode0));

    /// <summary>One for each signal of a port, in the order of their numbers.</summary>
    public static IEnumerable<IPin> PinsOf<TSignal>(this F7CoreComputeV2 device)
        where TSignal : Enum => Enum.GetValues(typeof(TSignal)).Cast<Enum>().Select(device.Pin);
}
