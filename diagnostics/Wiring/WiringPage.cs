using SafeBms.Injection;
using SafeBms.Runtime;
using static SafeBms.Wiring.Circuit;

namespace SafeBms.Wiring;

/// <summary>The Markdown page: the pins, what the circuit must provide, and the parts.</summary>
internal static class WiringPage
{
    public static string Of(Circuit circuit) => $"""
        # Wiring of {Plain(circuit.Name)}

        `safebms export` writes this page and its diagram from the pin map and the design's fault model.

        **Nobody has built this circuit, and nothing here is certified.** The diagram shows what connects to what. Gate
        drive, fuses, creepage and each chip's supporting parts come from the data sheets. A pack above 60 V can kill.

        ![Wiring diagram]({WiringFiles.Diagram})

        ## Pins

        These are the F7 Core-Compute module's pins, at 3.3 V. GP0 to GP7 are those of the expander, {PinMap.Expander}.

        | Signal | Pin | Kind | Other end |
        |---|---|---|---|
        {Lines(circuit.Pins.Select(row => PinRow(circuit, row)))}

        ## What the circuit must provide

        | Where | Requirement |
        |---|---|
        {Lines(Requirements(circuit).Select(each => $"| {each.Where} | {each.What.ReplaceLineEndings(" ")} |"))}

        ## Parts

        Quantities are for the whole pack. A connector counts by its pins. The rate is that of one part, in failures per 10⁹ h.

        | Designator | Part | Quantity | FIT | Note |
        |---|---|--:|--:|---|
        {Lines(circuit.Parts.Select(PartRow))}

        """;

    private static IEnumerable<(string Where, string What)> Requirements(Circuit circuit)
    {
        var (profile, relays) = (circuit.Profile, circuit.Profile.Relays);
        yield return ("Drives", """
            High turns a driver on. R7, R8 and R9 (10 kΩ) hold the drivers off through a reset and the boot.
            """);
        yield return ("Coils", "Suppress each with a Zener or TVS diode. A plain diode slows the contacts' release.");
        yield return ("Read-back", """
            Each of the seven inputs has two of R11: 47 kΩ from the signal and 15 kΩ to ground, for 12 V ± 10 %. If an
            auxiliary contact needs a least current, add a load to ground behind it.
            """);
        yield return ("Chip selects", "A 10 kΩ pull-up (R16) on each, since the pins float during the boot.");
        yield return ("Chain", $"""
            SPI mode 0 at {BusSettings.MonitorHertz / 1000} kHz; strap U2 for that mode. Each link is a twisted pair with a
            transformer (T1, T2) and a terminator (R4) at both ends. Board 1 holds cell 1, the most negative.
            """);
        yield return ("Cell inputs", "The bench assumes 200 Ω for R1, 30 Ω for each R2 and 1 kΩ for R3.");
        yield return ("Thermistors", $"""
            {profile.ThermistorsPerIc} on each board, from GPIO1 up, with a beta of {profile.Sensing.ThermistorBeta} K. Each
            runs from its GPIO to the board's V−. R5, from the GPIO to VREF2, equals its resistance at 25 °C.
            """);
        if (circuit.Protector is { } protector)
        {
            yield return ("Protectors", $"""
                U3 trips at {Number(protector.TripV)} V after {Number(protector.DelayS)} s. U4's LED is lit while all is
                well, and goes dark when U3 trips or GPIO10 is low. Q3 must be off when the loop is open.
                Fit a variant that latches: one that lets go would close the relays again, without a precharge, under a
                program that has gone wrong. Unplugging the board's sense connector clears the latch.
                """);
        }

        if (profile.HasPowerIc)
        {
            yield return ("Power IC", """
                The 3.3 V variant (VS2). WAK and MPS low, 10 kΩ (R15) from ENA to ground, and ROT not connected: the module
                has its own supply and must not be reset. SS1 and SS2 each need a driver stage (Q9, Q10) and a 100 kΩ
                pull-down (R14). U5's rails are off while the module boots, so buffer its SPI lines with a part (U18) that
                passes no current when unpowered and that leaves the shared input free while U5 is not selected.
                """);
        }

        yield return ("Current", $"""
            Isolated sensors. {Number(ReferenceV / 2)} V at 0 A, rising by {Number(circuit.MillivoltsPerAmpere)} mV for each
            ampere of charge: {Number(ReferenceV * 0.1)} V to {Number(ReferenceV * 0.9)} V for ± {Number(circuit.RangeA)} A.
            A pull-down makes an open output read as a fault.
            """);
        yield return ("Voltages", $"""
            {Number(circuit.MillivoltsPerVolt)} mV at the pin for each volt, so {Number(ReferenceV)} V at
            {Number(circuit.RangeV)} V. Each U8 has its own isolated supply. The two pole dividers must be equal (the bench
            assumes 1 MΩ): they centre the open link, so the link is never quite dead.
            """);
        yield return ("Link", """
            While the pack is disconnected, the link needs a load (R17) of no more than 1 % of a pole divider. Without one,
            the dividers charge it backwards and the four voltages do not add up.
            """);
        yield return ("Precharge", $"""
            R10 is {relays.PrechargeOhm} Ω and takes {relays.PrechargeRatingJ} J. The link must charge within
            {relays.PrechargeTimeout.Value} ms and, once open, lose 15 % of its voltage within
            {Number(relays.LinkDischargeTimeout.Value / 1000.0)} s.
            """);
        yield return ("CAN", $"""
            SPI mode 0 at {BusSettings.CanHertz / 1_000_000} MHz. U15 runs on 3.3 V with a
            {BusSettings.CanCrystalHertz / 1_000_000} MHz crystal and its RESET pulled high. U16 needs 3.3 V logic levels.
            Fit R13 (2 × 60 Ω in series) only at an end of the bus.
            """);
        yield return ("Spares", $"""
            {PinMap.Expander} has address 0x{BusSettings.ExpanderAddress:X2} (A0 to A2 low), its RESET pulled high, and 4.7
            kΩ pull-ups on the bus. The PWM outputs run at {BusSettings.PwmHertz} Hz. The expander's outputs keep their
            level through a crash, so no safety function may depend on a spare.
            """);
    }

    private static string PinRow(Circuit circuit, PinUse row)
    {
        var ends = row.Parts.Select(designator => $"{designator} {Plain(circuit.Describe(designator))}");
        return $"| {row.Signal} | {row.Pin} | {Words(row.Kind)} | {string.Join(", ", ends.DefaultIfEmpty("your equipment"))} |";
    }

    private static string PartRow(Part part)
    {
        var (designator, description) = Split(part);
        var note = part.IsProcessor ? "on the module" : "";
        return $"| {Plain(designator)} | {Plain(description)} | {part.Quantity} | {Number(part.Fit)} | {note} |";
    }

    private static string Words(PinKind kind) => kind switch
    {
        PinKind.Output => "output",
        PinKind.Input => "input",
        PinKind.Analog => "analog input",
        PinKind.ChipSelect => "chip select, active low",
        PinKind.Interrupt => "interrupt, active low",
        PinKind.SpiClock => "SPI clock",
        PinKind.SpiOut => "SPI data out",
        PinKind.SpiIn => "SPI data in",
        PinKind.I2cClock => "I²C clock",
        PinKind.I2cData => "I²C data",
        PinKind.PwmOutput => "PWM output",
        PinKind.PwmInput => "PWM input",
        PinKind.ExpanderOutput => "expander output",
        PinKind.ExpanderInput => "expander input",
        _ => throw new ArgumentOutOfRangeException(nameof(kind)),
    };

    /// <summary>The user's text, with everything escaped that Markdown could take for markup or for a link.</summary>
    private static string Plain(string text) =>
        string.Concat(text.Select(c => @"\`*_[]<>|&!#~$:@".Contains(c) ? $@"\{c}" : $"{c}"));

    private static string Lines(IEnumerable<string> lines) => string.Join('\n', lines);
}
