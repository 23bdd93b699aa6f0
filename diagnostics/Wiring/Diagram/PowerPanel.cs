using SafeBms.Core;
using static SafeBms.Wiring.Circuit;

namespace SafeBms.Wiring;

/// <summary>From the cells to the link, with the sensors of current and voltage.</summary>
internal static class PowerPanel
{
    private const int Plus = 130, Bypass = 66, Minus = 270, Cells = 90, Link = 1130;

    private static readonly (AnalogPin Pin, string High, string Low)[] Voltages =
    [
        (AnalogPin.Pack, "B+", "B−"), (AnalogPin.Link, "L+", "L−"),
        (AnalogPin.PositivePole, "L+", "B−"), (AnalogPin.NegativePole, "B+", "L−"),
    ];

    public static Sheet Draw(Circuit circuit)
    {
        var sheet = new Sheet(circuit, "1. Power circuit and isolated sensing", 490);
        const int middle = (Plus + Minus) / 2;
        sheet.HighVoltage(Cells, Plus, Link, Plus, Link, Minus, Cells, Minus, Cells, Plus);
        sheet.Box(Cells - 60, middle, 120, 70, $"{circuit.Profile.Cells} cells", "with a fuse, plus at the top");
        sheet.Box(Link - 70, middle, 140, 70, "DC link", "inverter, charger, bleed resistor R17");
        sheet.Net("B+", 130, Plus);
        sheet.Net("B−", 130, Minus);
        sheet.Net("L+", 1020, Plus);
        sheet.Net("L−", 1020, Minus);

        sheet.HighVoltage(620, Plus, 620, Bypass, 980, Bypass, 980, Plus);
        sheet.Dot(620, Plus);
        sheet.Dot(980, Plus);
        sheet.Part("K3", 645, Bypass, 140, "contact");
        sheet.Part("R10", 815, Bypass, 140, $"{circuit.Profile.Relays.PrechargeOhm} Ω");
        sheet.Part("K1", 725, Plus, 150, "contact");
        sheet.Part("K2", 725, Minus, 150, "contact");

        CurrentSensor(sheet, "U6", AnalogPin.Current1, 220);
        CurrentSensor(sheet, "U7", AnalogPin.Current2, 410);
        var slope = Number(circuit.MillivoltsPerAmpere);
        sheet.Text(220, 228, $"{Number(ReferenceV / 2)} V at 0 A, plus {slope} mV for each ampere of charge");

        for (var i = 0; i < Voltages.Length; i++)
            VoltageSensor(sheet, Voltages[i], 30 + i % 2 * 620, 345 + i / 2 * 72);
        sheet.Text(30, 468, $"The upper input is plus. {Number(circuit.RangeV)} V gives {Number(ReferenceV)} V at the pin.");
        return sheet;
    }

    private static void CurrentSensor(Sheet sheet, string designator, AnalogPin pin, int x)
    {
        sheet.Part(designator, x, Plus, Sheet.TagWidth, "isolated");
        sheet.Wire(x + Sheet.TagWidth / 2, Plus, x + Sheet.TagWidth / 2, 198);
        sheet.Pin(pin, x, 198);
    }

    private static void VoltageSensor(Sheet sheet, (AnalogPin Pin, string High, string Low) sensor, int x, int y)
    {
        foreach (var (net, at) in new[] { (sensor.High, y - 13), (sensor.Low, y + 13) })
        {
            sheet.HighVoltage(x + 25, at, x + 260, at);
            sheet.Net(net, x, at);
        }

        sheet.Part("R12", x + 75, y, 140, "divider");
        sheet.Part("U8", x + 240, y, 135);
        sheet.Wire(x + 375, y, x + 400, y);
        sheet.Pin(sensor.Pin, x + 400, y);
    }
}
