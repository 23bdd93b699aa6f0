using SafeBms.Runtime;
using static SafeBms.Export.Wiring.Model.Circuit;

namespace SafeBms.Export.Wiring;

/// <summary>What the firmware and the bench assume of a design's circuit.</summary>
internal static class Requirements
{
    public static IEnumerable<(string Where, string What)> Of(Circuit circuit) =>
    [
        .. circuit.HasPermitLines ? PermitLines() : Contactors(circuit, circuit.Profile.Relays),
        .. circuit.HasRing ? Ring(circuit, circuit.Profile) : Chain(circuit, circuit.Profile),
        .. SenseRequirements.Of(circuit),
        .. Board(circuit, circuit.Profile),
        .. CurrentRequirements.Of(circuit),
        .. ShockRequirements.Of(circuit),
    ];

    private static IEnumerable<(string, string)> Contactors(Circuit circuit, RelayProfile relays)
    {
        yield return ("Drives", """
            High turns a driver on. R7, R8 and R9 (10 kΩ) hold the drivers off through a reset and the boot.
            """);
        yield return ("Coils", "Suppress each with a Zener or TVS diode. A plain diode slows the contacts' release.");
        yield return ("Read-back", """
            Each of the seven inputs has two of R11: 47 kΩ from the signal and 15 kΩ to ground, for 12 V ± 10 %. If an
            auxiliary contact needs a least current, add a load to ground behind it.
            """);
        yield return ("Voltages", $"""
            {Number(circuit.MillivoltsPerVolt)} mV at the pin for each volt, so {Number(ReferenceV)} V at
            {Number(circuit.RangeV)} V. Each U8 has its own isolated supply. The two pole dividers must be equal (the bench
            assumes 1 MΩ): they centre the open link, so the link is never quite dead.
            """);
        var branches = circuit.Link.BleedBranches;
        var (resistors, switches) = branches == 2 ? ("R17 and R19", "Q17 and Q18") : ("R17", "Q17");
        var (delayed, other) = branches == 2 ? ("Q17", ", and Q18 as long after that") : ("It", "");
        yield return ("Link", $"""
            While the pack is disconnected, the link needs a load of no more than 1 % of a pole divider. Without one,
            the dividers charge it backwards and the four voltages do not add up. The load is {resistors},
            {Number(branches * circuit.Link.BleedOhm)} Ω{(branches == 2 ? " each" : "")}, in series with {switches}.
            Such a switch is on by itself, and held off while the negative pole and the positive one, or the precharge, conduct.
            {delayed} comes on {Number(1000 * circuit.Link.BleedDelayS)} ms after the pack is disconnected{other}.
            If the link falls too soon, a contactor that parts for one cycle closes again onto it; TSR-10 tests that.
            The bench's equipment stops drawing as the contact parts.
            """);
        if (relays.HasPoleTest)
        {
            yield return ("Pole test", $"""
                U23 is an isolated switch. It puts R20, of twice a pole divider's resistance, from link plus to battery minus.
                That moves a live link unless a pole conducts, so the battery must have no other path to the link: earth at most
                one of the two. Beside a source that can hold the link up for hours, the bleed load must bear that.
                """);
        }

        yield return ("Precharge", $"""
            R10 is {relays.PrechargeOhm} Ω and takes {relays.PrechargeRatingJ} J. The link must charge within
            {relays.PrechargeTimeout.Value} ms and, once open, lose 15 % of its voltage within
            {Number(relays.LinkDischargeTimeout.Value / 1000.0)} s.
            """);
    }

    private static IEnumerable<(string, string)> PermitLines()
    {
        yield return ("Drives", """
            High turns a driver on. R7 and R8 (10 kΩ) hold the drivers off through a reset and the boot.
            """);
        yield return ("Permit lines", """
            The vehicle feeds each line, and may close its relays only while both conduct. It must open them as soon as
            either stops, and it does its own precharge. Each read-back optocoupler is lit by its line's current.
            """);
        yield return ("Read-back", """
            Each of the six inputs has two of R11: 47 kΩ from the signal and 15 kΩ to ground, for 12 V ± 10 %.
            """);
    }

    private static IEnumerable<(string, string)> Chain(Circuit circuit, PackProfile profile)
    {
        yield return ("Chain", $"""
            SPI mode {circuit.Chip.SpiMode} at {BusSettings.MonitorHertz / 1000} kHz; strap U2 for that mode. Each link is a
            twisted pair with a transformer (T1, T2) and a terminator (R4) at both ends.
            Board 1 holds cell 1, the most negative.
            """);
        yield return ("Thermistors", $"""
            {profile.ThermistorsPerIc} on each board, from GPIO1 up, with a beta of {profile.Sensing.ThermistorBeta} K. Each
            runs from its GPIO to the board's V−. R5, from the GPIO to VREF2, equals its resistance at 25 °C.
            """);
        if (circuit.Protector is { } protector)
        {
            yield return ("Protectors", $"""
                U3 trips at {Number(protector.TripV)} V after {Number(protector.DelayS)} s. U4's LED is lit while all is
                well, and goes dark when U3 trips or {circuit.Chip.ProtectorTestOutput} is low.
                Q3 must be off when the loop is open.
                Fit a variant that latches: one that lets go would close the relays again, without a precharge, under a
                program that has gone wrong. Unplugging the board's sense connector clears the latch.
                """);
            if (protector.MemoryS > 0)
                yield return Timer("U3", protector, circuit);
            if (protector.OpenWireS > 0)
            {
                yield return ("Protector's wires", $"""
                    No ADC reads the sense wires, so U3 must test them itself, and trip once one has been open for
                    {Number(protector.OpenWireS)} s. The BQ77216 has such a test: confirm that your variant's output follows it.
                    """);
            }
        }
    }

    private static IEnumerable<(string, string)> Ring(Circuit circuit, PackProfile profile)
    {
        yield return ("Ring", $"""
            The ICs are modelled on published ones and cannot be bought. Frames at {SerialSettings.BitRate} bit/s enter the top
            board through U43, and leave board 1 through U44. RingBreak pulls U43's input low against 1 kΩ from RingOut, a
            resistor that the fault model lacks. RingBreak is a pin of the SD card, so fit none.
            """);
        yield return ("Thermistors", $"""
            {profile.Thermistors} at the controller, insulated from the cells, with a beta of {profile.Sensing.ThermistorBeta} K.
            Each runs to ground, and its R5, to 3.3 V, equals its resistance at 25 °C. U47 is a daisy chain of
            {2 * ((profile.Thermistors + 13) / 14)} ADCs in SPI mode {circuit.Chip.SpiMode};
            the list of parts counts it by its thermistors. Each
            two ADCs share 14 thermistors in turn, on inputs 0 to 6, and input 7 takes the dividers' supply.
            """);
        if (circuit.Protector is { } protector)
        {
            yield return ("Protectors", $"""
                U42 trips at {Number(protector.TripV)} V after {Number(protector.DelayS)} s, and latches. U46's LED is lit while
                all is well. Q3 must be off when the loop is open.
                """);
            if (protector.MemoryS > 0)
                yield return Timer("U42", protector, circuit);
        }
    }

    private static (string, string) Timer(string comparator, ProtectorModel protector, Circuit circuit) => (
        "Protector timer", $"""
        That delay and the latch are U20's, so {comparator} must answer well within the shortest pulse,
        {Number(1000 * circuit.MinPulseS)} ms. U20 runs on the board's own cells. It adds up the time over the threshold, and
        clears the count only after {Number(protector.MemoryS)} s under it. A delay that starts anew at each dip lets
        pulses through.
        """);

    private static IEnumerable<(string, string)> Board(Circuit circuit, PackProfile profile)
    {
        yield return ("Chip selects", "A 10 kΩ pull-up (R16) on each, since the pins float during the boot.");
        if (profile.ThermistorsPerZone > 1)
        {
            yield return ("Thermistor pairs", """
                Thermistors 1 and 2, 3 and 4 and so on are compared, so each two must touch the same place.
                """);
        }

        if (profile.HasPowerIc)
        {
            yield return ("Power IC", """
                The 3.3 V variant (VS2), with no external core supply: ground SEC. WAK and MPS low,
                10 kΩ (R15) from ENA to ground, and ROT not connected: the module
                has its own supply and must not be reset. SS1 and SS2 each need a driver stage (Q9, Q10) and a 100 kΩ
                pull-down (R14). U5's rails are off while the module boots, so buffer its SPI lines with a part (U18) that
                passes no current when unpowered and that leaves the shared input free while U5 is not selected.
                """);
        }

        yield return ("Sensor ADC", $"""
            {PinMap.SensorAdc} runs in SPI mode 0, with 3.3 V as its supply and reference. Ground CH0, CH1 and any other input
            that is not used. Drive each input from under 1 kΩ, since it samples for only 2 µs.
            """);
        yield return ("Current", $"""
            {(profile.CurrentSensors > 1 ? "Two isolated sensors" : "One isolated sensor")}. {Number(ReferenceV / 2)} V at 0 A,
            rising by {Number(circuit.MillivoltsPerAmpere)} mV for each ampere of charge:
            {Number(ReferenceV * 0.1)} V to {Number(ReferenceV * 0.9)} V for ± {Number(circuit.RangeA)} A.
            A pull-down makes an open output read as a fault.
            """);
        if (circuit.HasPermitLines)
        {
            yield return ("Voltage", $"""
                {Number(circuit.MillivoltsPerVolt)} mV at the pin for each volt, so {Number(ReferenceV)} V at
                {Number(circuit.RangeV)} V. U19 has its own isolated supply.
                """);
        }

        if (circuit.PowerPath is { } path)
        {
            yield return ("Fuse", $"""
                F1 carries {Number(path.FuseFromA)} A, and above that melts within {Number(path.FuseA2s)} A²s of the excess. The
                relays must break {Number(path.BreaksA)} A. The pack's voltage is taken on the cells' side of F1.
                Protect W4, the cable to the load, from chafing: an intermittent short circuit can weld both relays.
                """);
        }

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
        if (profile.Spares.KeyPins + profile.Spares.ResetPins > 0)
        {
            yield return ("Key and reset", """
                High is on, or pressed. Bring each to 3.3 V, with a pull-down, so that a broken wire reads as off.
                """);
        }

        if (profile.Spares.SupplyHoldPins != 0)
        {
            yield return ("Supply hold", """
                A high-side switch of your own feeds J8 while the key is on or this output is high. Pull the output down.
                """);
        }
    }
}
