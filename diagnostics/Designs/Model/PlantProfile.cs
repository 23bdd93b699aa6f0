namespace SafeBms.Designs.Model;

/// <summary>What the bench needs to know of a pack beyond the firmware's profile. The firmware never sees it.</summary>
/// <param name="Cell">The true cells.</param>
/// <param name="DamageV">Charging above this harms a cell.</param>
/// <param name="Protector">Null where none is fitted.</param>
/// <param name="Link">The DC link.</param>
/// <param name="Contactor">Each of the three relays.</param>
/// <param name="ChargerMaxA">What the charger can give when nothing limits it.</param>
internal sealed record PlantProfile(
    CellModel Cell, double DamageV, ProtectorModel? Protector, LinkModel Link, ContactorModel Contactor, double ChargerMaxA)
{
    public const double UsualGradientK = 5, UsualMinPulseS = 0.01;

    /// <summary>Discharging under this harms a cell. Like the two below, null where the profile has no such trip.</summary>
    public double? LowDamageV { get; init; }

    /// <summary>Charging under the first, and any current over the second, harms a cell.</summary>
    public (double Cold, double Hot)? DamageC { get; init; }

    /// <summary>The maximum difference between any cell and its thermistor; null if the profile does not say.</summary>
    public double? StatedGradientK { get; init; }

    public double MaxGradientK => StatedGradientK ?? (DamageC is null ? 0 : UsualGradientK);

    /// <summary>The shortest pulse of current that the equipment can make.</summary>
    public double MinPulseS { get; init; } = UsualMinPulseS;

    public PowerPathModel? PowerPath { get; init; }

    public ShockModel Shock { get; init; } = ShockModel.None;

    public BoardTiming Timing { get; init; } = BoardTiming.Default;
}

internal sealed record ProtectorModel(double TripV, double ToleranceV, double DelayS)
{
    /// <summary>How long its timer keeps the count after a dip; 0 where it has only its own delay.</summary>
    public double MemoryS { get; init; }

    /// <summary>How long one of its inputs must be open before it trips; 0 where it does not test them.</summary>
    public double OpenWireS { get; init; }
}

/// <param name="CapacitanceF">The link's.</param>
/// <param name="BleedOhm">Its load while the pack is disconnected.</param>
/// <param name="BleedDelayS">From the main contacts' parting to the first branch's switch, and from there to the next.</param>
/// <param name="BleedBranches">The resistors in parallel that make up that load, each with its own switch.</param>
internal sealed record LinkModel(double CapacitanceF, double BleedOhm, double BleedDelayS = 0, int BleedBranches = 1)
{
    /// <summary>Of a Sunny Island, by SMA's "CAN protocol" 1.0.</summary>
    public const double SmaCapacitanceF = 0.048;

    /// <summary>From the main contacts' parting until this branch is switched in.</summary>
    public double BleedsFromS(int branch) => (branch + 1) * BleedDelayS;

    /// <summary>From that parting until the link has fallen to this share of its voltage.</summary>
    public double FallS(double toShare)
    {
        var byOneS = Math.Max(-Math.Log(toShare), 0) * BleedBranches * BleedOhm * CapacitanceF;
        return BleedDelayS + Math.Min(byOneS, BleedDelayS) + Math.Max(byOneS - BleedDelayS, 0) / BleedBranches;
    }

    public LinkModel WithMinCapacitance(double capacitanceF) => this with { CapacitanceF = Math.Max(CapacitanceF, capacitanceF) };
}

internal sealed record ContactorModel(double CloseS, double ReleaseS);
