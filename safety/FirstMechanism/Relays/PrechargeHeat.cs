using SafeBms.Core;

namespace SafeBms.FirstMechanism;

/// <summary>The heat in the precharge resistor. No attempt starts that a shorted link could push past its rating.</summary>
internal sealed class PrechargeHeat(RelayProfile profile, Region region)
{
    private readonly Slot<long> _millijoules = region.Take<long>();

    public int Joules
    {
        get => (int)((_millijoules.Value + 999) / 1000);
        set => _millijoules.Value = value * 1000L;
    }

    public void Step(bool precharging, PackVoltages voltages, Milliseconds elapsed)
    {
        var gained = precharging ? Millijoules(voltages.Pack - voltages.Link, elapsed) : 0;
        _millijoules.Value = Math.Max(_millijoules.Value + gained - (long)profile.PrechargeCoolingW * elapsed.Value, 0);
    }

    public bool AllowsAttempt(Millivolts pack) =>
        _millijoules.Value + Millijoules(pack, profile.PrechargeTimeout + Schedule.LongestGap)
        <= profile.PrechargeRatingJ * 1000L;

    private long Millijoules(Millivolts across, Milliseconds time) =>
        (long)across.Value * across.Value / 1_000_000 * time.Value / profile.PrechargeOhm;
}
