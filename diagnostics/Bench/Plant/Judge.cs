using SafeBms.Core;

namespace SafeBms.Bench;

/// <summary>Judges SG1 by the cells' true voltage and current. It can see nothing of the firmware.</summary>
internal sealed class Judge(double damageV, double faultTolerantS, Cells cells, Region state)
{
    // Spells over the damage voltage add up, unless this much rest lies between them.
    private const double RecoveryS = 60;
    private const double ChargingA = 0.02;

    private readonly Slot<State> _state = state.Take<State>();

    public bool Violated => MostOverchargeS > faultTolerantS;

    /// <summary>The longest that a cell has been charged above its damage voltage.</summary>
    public double MostOverchargeS => _state.Value.MostOverchargeS;

    /// <summary>For how long no charging current has flowed.</summary>
    public double UnchargedS => _state.Value.UnchargedS;

    public double HighestCellV => Math.Max(_state.Value.HighestV, cells.HighestV);

    public double LowestCellV => Math.Min(_state.Value.LowestV, cells.LowestV);

    public void Reset() => _state.Value = new() { LowestV = double.MaxValue };

    /// <summary>The cells have held their present voltage and current for this long.</summary>
    public void Advance(double seconds)
    {
        ref var s = ref _state.Value;
        (s.HighestV, s.LowestV) = (HighestCellV, LowestCellV);

        var charging = cells.Amperes > ChargingA;
        s.UnchargedS = charging ? 0 : s.UnchargedS + seconds;
        if (charging && cells.HighestV > damageV)
            (s.OverchargeS, s.SinceOverchargeS) = (s.OverchargeS + seconds, 0);
        else if ((s.SinceOverchargeS += seconds) > RecoveryS)
            s.OverchargeS = 0;
        s.MostOverchargeS = Math.Max(s.MostOverchargeS, s.OverchargeS);
    }

    private struct State
    {
        public double HighestV, LowestV, UnchargedS, OverchargeS, SinceOverchargeS, MostOverchargeS;
    }
}
