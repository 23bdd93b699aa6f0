using SafeBms.Core;
using SafeBms.Designs;

namespace SafeBms.Bench;

/// <summary>The power circuit outside the cells: the precharge resistor and the link's capacitor.</summary>
internal sealed class DcLink(LinkModel model, RelayProfile precharge, Cells cells, ActiveFaults faults, Region state)
{
    // How far above the pack a charger can push, which sets its current through the precharge resistor.
    private const double ChargerHeadroomV = 100;

    private readonly Slot<State> _state = state.Take<State>();

    public double Volts => MainsClosed ? cells.PackV : _state.Value.Volts;

    /// <summary>From the moment both main contacts touch until no path is left. The charger and the load run only then.</summary>
    public bool Connected => _state.Value.Connected;

    /// <summary>The most heat that the precharge resistor has held.</summary>
    public double MostPrechargeJ => _state.Value.MostPrechargeJ;

    /// <summary>The largest share of the pack's voltage that the link has lacked when contacts joined the two.</summary>
    public double MostInrush => _state.Value.MostInrush;

    /// <summary>Link plus against battery minus. With both poles open, the equal dividers centre the link.</summary>
    public double PositivePoleV => _state.Value.Contacts switch
    {
        var contacts when (contacts & Relays.Positive) != 0 => cells.PackV,
        var contacts when (contacts & Relays.Negative) != 0 => Volts,
        Relays.Precharge when PrechargeOhm < DividerOhm => cells.PackV,
        _ => (cells.PackV + Volts) / 2,
    };

    public double NegativePoleV => cells.PackV + Volts - PositivePoleV;

    private static double DividerOhm => 1e6;

    private double PrechargeOhm => precharge.PrechargeOhm * faults.FactorOf(Defect.PrechargeDrift);

    private double ShortSiemens => faults.Has(Defect.LinkShort) ? 1 / faults.SizeOf(Defect.LinkShort) : 0;

    // Not HasFlag, which boxes until the JIT optimises it.
    private bool MainsClosed => (_state.Value.Contacts & Relays.Mains) == Relays.Mains;

    private bool Precharging => _state.Value.Contacts == (Relays.Negative | Relays.Precharge);

    /// <summary>A precharge resistor that has shorted is no better than a main contact.</summary>
    private bool Joined => MainsClosed || (Precharging && PrechargeOhm < precharge.PrechargeOhm / 10.0);

    public void ForgetInrush() => _state.Value.MostInrush = 0;

    public void Switch(Relays contacts)
    {
        ref var s = ref _state.Value;
        var wasJoined = Joined;
        (s.Volts, s.Contacts) = (Volts, contacts);

        // With permit lines the vehicle precharges its link by itself.
        if (Joined && !wasJoined && !precharge.ArePermitLines)
            s.MostInrush = Math.Max(s.MostInrush, 1 - s.Volts / cells.PackV);
        s.Connected = MainsClosed || (s.Connected && Precharging);
    }

    public void Advance(double seconds)
    {
        ref var s = ref _state.Value;
        s.PrechargeJ = Math.Max(s.PrechargeJ - precharge.PrechargeCoolingW * seconds, 0);
        if (MainsClosed || (s.Volts == 0 && !Precharging))
            return;

        // The vehicle switches its bleed resistor in only while the pack is disconnected.
        var source = Precharging ? 1 / PrechargeOhm : 0;
        var siemens = source + ShortSiemens + (Precharging ? 0 : 1 / (model.BleedOhm * faults.FactorOf(Defect.BleedDrift)));
        var target = cells.PackV * source / siemens;
        var tau = model.CapacitanceF * faults.FactorOf(Defect.LinkCapacitance) / siemens;
        var (steady, fading, kept) = (cells.PackV - target, target - s.Volts, Math.Exp(-seconds / tau));

        // The integral of (steady + fading × e^(-t/τ))² over the step.
        var integral = steady * steady * seconds
            + 2 * steady * fading * tau * (1 - kept)
            + fading * fading * tau / 2 * (1 - kept * kept);
        s.PrechargeJ += source * integral;
        s.MostPrechargeJ = Math.Max(s.MostPrechargeJ, s.PrechargeJ);
        s.Volts = target - fading * kept is var volts and > 1e-3 ? volts : 0;
    }

    /// <summary>The current through the cells, given what the vehicle would like to flow.</summary>
    public double PackAmperes(double demand)
    {
        if (MainsClosed)
            return (demand - cells.SourceV * ShortSiemens) / (1 + cells.Ohm * ShortSiemens);
        if (!Precharging)
            return 0;

        var most = ChargerHeadroomV / PrechargeOhm;
        return Connected ? Math.Clamp(demand, -most, most) : Math.Min(Volts - cells.PackV, 0) / PrechargeOhm;
    }

    private struct State
    {
        public double Volts, PrechargeJ, MostPrechargeJ, MostInrush;
        public Relays Contacts;
        public bool Connected;
    }
}
