namespace SafeBms.Core;

/// <summary>The bits are stored in the binary profile.</summary>
[Flags]
internal enum CanProtocols
{
    None = 0,
    Vehicle = 1,
    Elcon = 2,

    /// <summary>SMA's frames, as Victron's equipment takes them.</summary>
    Victron = 4,
    Pylontech = 8,

    /// <summary>The same frames, within the rules of a Sunny Island.</summary>
    Sma = 16,
    Inverter = Victron | Pylontech | Sma,
}

/// <param name="Protocols">Those that share the bus.</param>
/// <param name="BitRate">In bit/s.</param>
/// <param name="CloseAtStart">The pack closes unless it is asked to open. Otherwise it opens unless it is asked to close.</param>
internal sealed record CanProfile(CanProtocols Protocols, int BitRate, bool CloseAtStart)
{
    /// <summary>A Sunny Island drops a voltage limit outside these without a word. The other inverters accept more.</summary>
    public const int MinInverterV = 41, MaxInverterV = 63, MaxSmaDischargeV = 48;

    public bool Speaks(CanProtocols any) => (Protocols & any) != 0;
}

/// <summary>One of several strings that share a link and a CAN bus, each with its own board.</summary>
/// <param name="Strings">How many there are.</param>
/// <param name="Index">Of this one, from 0.</param>
internal sealed record ParallelProfile(int Strings, int Index)
{
    public const int MaxStrings = 8;
}

/// <summary>What a spare pin is for. The numbers are stored in the binary profile.</summary>
internal enum SpareUse : byte
{
    Unused = 0,

    /// <summary>An output follows the vehicle's frame; an input is sent to the vehicle.</summary>
    Can = 1,
    Closed = 2,
    ChargeAllowed = 3,
    DischargeAllowed = 4,
    Fault = 5,
    Fan = 6,
    Soc = 7,

    /// <summary>An input: the pack closes, and stays closed, only while it is high.</summary>
    Key = 8,

    /// <summary>An input: while it is high and the pack is open, it asks for a reset.</summary>
    Reset = 9,

    /// <summary>An output that keeps the board's supply on after the key has gone off.</summary>
    SupplyHold = 10,
}

/// <param name="Outputs">The digital outputs, and then the PWM outputs.</param>
/// <param name="Inputs">The same for the inputs.</param>
/// <param name="FanFrom">A fan starts at this temperature of the hottest cell.</param>
/// <param name="FanFull">It has full speed here.</param>
internal sealed record SpareProfile(
    IReadOnlyList<SpareUse> Outputs, IReadOnlyList<SpareUse> Inputs, Decicelsius FanFrom, Decicelsius FanFull)
{
    public const int Count = SparePins.Digital + SparePins.Pwm;

    public bool AnyUsed { get; } = Outputs.Concat(Inputs).Any(use => use != SpareUse.Unused);

    /// <summary>These three have a bit for each digital pin of that use.</summary>
    public byte KeyPins { get; } = PinsOf(Inputs, SpareUse.Key);

    public byte ResetPins { get; } = PinsOf(Inputs, SpareUse.Reset);

    public byte SupplyHoldPins { get; } = PinsOf(Outputs, SpareUse.SupplyHold);

    private static byte PinsOf(IReadOnlyList<SpareUse> uses, SpareUse use)
    {
        var pins = 0;
        for (var pin = 0; pin < Math.Min(uses.Count, SparePins.Digital); pin++)
            pins |= uses[pin] == use ? 1 << pin : 0;
        return (byte)pins;
    }
}
