using static SafeBms.Core.CanProfile;

namespace SafeBms.Designs.Reading;

internal sealed record CanYaml(
    [Key("vehicle|elcon|sma|victron|pylontech", "Of the last three only one, for a 48 V pack; sma stands alone.")]
    string[] Protocols,
    [Key("250000|500000", "In bits a second. An inverter's protocol needs 500000.")] int BitRate,
    [Key("on-request|at-start", "Whether the pack waits for the vehicle's request to close.")] string Close) : Section;

internal sealed record SparesYaml(
    [Key("unused|can|closed|charge-allowed|discharge-allowed|fault|fan|supply-hold", "Up to four outputs.")]
    SpareUse[]? Outputs = null,
    [Key("unused|can|fan|soc", "Up to two PWM outputs.")] SpareUse[]? PwmOutputs = null,
    [Key("unused|can|key|reset", "Up to four digital inputs.")] SpareUse[]? Inputs = null,
    [Key("unused|can", "Up to two PWM inputs.")] SpareUse[]? PwmInputs = null,
    [Key("When an output that is used as fan runs.")] FanYaml? Fan = null) : Section;

internal sealed record FanYaml(
    [Key(-60, 150, "The fan starts when the hottest cell reaches this.")] int FromC,
    [Key(-60, 150, "It has full speed at this.")] int FullC) : Section;

/// <summary>Reads the parts of <c>profile.yaml</c> that say what the board is connected to: CAN and the spare pins.</summary>
internal static class ConnectionReader
{
    public static CanProfile Can(CanYaml can) => new(
        can.Protocols.Select(name => Enum.Parse<CanProtocols>(name, ignoreCase: true))
            .Aggregate(CanProtocols.None, (set, protocol) => set | protocol),
        can.BitRate,
        CloseAtStart: can.Close == "at-start");

    public static SpareProfile Spares(SparesYaml? spares)
    {
        // The pins that the list does not reach are unused.
        IEnumerable<SpareUse> Uses(string key, SpareUse[]? listed, int count)
        {
            if (listed?.Length > count)
                spares!.Reject(key, $"the board has {count} of these, not {listed.Length}");
            return Enumerable.Range(0, count).Select((listed ?? []).ElementAtOrDefault);
        }

        return new(
            [.. Uses("outputs", spares?.Outputs, SparePins.Digital), .. Uses("pwm_outputs", spares?.PwmOutputs, SparePins.Pwm)],
            [.. Uses("inputs", spares?.Inputs, SparePins.Digital), .. Uses("pwm_inputs", spares?.PwmInputs, SparePins.Pwm)],
            new(10 * (spares?.Fan?.FromC ?? 30)),
            new(10 * (spares?.Fan?.FullC ?? 45)));
    }

    public static void Validate(PackProfile profile, CanYaml can, SparesYaml? spares)
    {
        var (link, fullV) = (profile.Can, profile.Cells * profile.Cell.Full.Value / 1000.0);
        if (link.Protocols == CanProtocols.None)
            can.Reject("protocols", "needs one at least");
        if (int.PopCount((int)(link.Protocols & CanProtocols.Inverter)) > 1)
            can.Reject("protocols", "the inverter protocols use the same frames; choose one");
        else if (link.Speaks(CanProtocols.Sma))
            ValidateSma(profile, can);
        if (link.Speaks(CanProtocols.Inverter) && fullV is < MinInverterV or > MaxInverterV)
        {
            can.Reject("protocols",
                $"an inverter's protocol is for 48 V packs ({MinInverterV} to {MaxInverterV} V when full), "
                + $"but this one has {fullV:0.#} V");
        }

        if (link.Speaks(CanProtocols.Inverter) && link.BitRate != 500_000)
            can.Reject("bit_rate", "an inverter's protocol needs 500000");
        if (!link.CloseAtStart && !link.Speaks(CanProtocols.Vehicle))
            can.Reject("close", "only the vehicle protocol has requests; add it, or close at-start");
        if (!link.Speaks(CanProtocols.Vehicle) && profile.Spares.Outputs.Concat(profile.Spares.Inputs).Contains(SpareUse.Can))
            spares!.Reject("only the vehicle protocol carries the spare pins; add it to the protocols");
        if (profile.Spares.Inputs.Count(use => use == SpareUse.Key) > 1)
            spares!.Reject("inputs", "only one can be the key");
        if (profile.Spares is { SupplyHoldPins: not 0, KeyPins: 0 })
            spares!.Reject("outputs", "supply-hold lets the board sleep when the key goes off; add key to the inputs");
        if (profile.Spares.FanFrom.Value >= profile.Spares.FanFull.Value)
            spares!.Reject("fan", "full_c must be above from_c");
    }

    private static void ValidateSma(PackProfile profile, CanYaml can)
    {
        if (profile.Can.Protocols != CanProtocols.Sma)
        {
            can.Reject("protocols", "a Sunny Island allows no other frames on its bus; list sma alone, "
                + "and use a spare input as reset");
        }
        else if (profile.Cells * profile.Cell.Empty.Value / 1000.0 is var emptyV and (< MinInverterV or > MaxSmaDischargeV))
        {
            can.Reject("protocols", $"a Sunny Island drops a discharge voltage limit outside {MinInverterV} to "
                + $"{MaxSmaDischargeV} V, and {profile.Cells} cells at empty_v have {emptyV:0.#} V");
        }
    }
}
