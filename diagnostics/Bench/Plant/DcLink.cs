namespace SafeBms.Bench.Plant;

/// <summary>The power circuit outside the cells: the precharge resistor, the link's capacitor and load, the dividers.</summary>
internal sealed class DcLink(LinkModel model, RelayProfile precharge, Cells cells, ActiveFaults faults, Region state)
{
    // How far above the pack a charger can push, which sets its current through the precharge resistor.
    private const double ChargerHeadroomV = 100;
    private const double SettledV = 1e-6, PoleTestOhm = 2e6;

    private readonly Slot<State> _state = state.Take(new State { ApartS = model.BleedsFromS(model.BleedBranches - 1) });

    public double Volts => MainsClosed ? cells.PackV : _state.Value.Volts;

    /// <summary>From the moment both main contacts touch until no path is left. The charger and the load run only then.</summary>
    public bool Connected => _state.Value.Connected;

    /// <summary>The maximum heat that the precharge resistor has held.</summary>
    public double MaxPrechargeJ => _state.Value.MaxPrechargeJ;

    /// <summary>The largest share of the pack's voltage by which the link has been off when contacts joined the two.</summary>
    public double MaxInrush => _state.Value.MaxInrush;

    /// <summary>Link plus against battery minus. With both poles open, the equal dividers centre the link.</summary>
    public double PositivePoleV => (_state.Value.Contacts & Relays.Positive) != 0 ? cells.PackV
        : (_state.Value.Contacts & Relays.Negative) != 0 ? Volts
        : Feed(cells.PackV, packOhm: 0).PlusAt(Volts);

    public double NegativePoleV => cells.PackV + Volts - PositivePoleV;

    /// <summary>Every other source on the link: an inverter that holds it up, or the other strings.</summary>
    public ref NortonSource Others => ref _state.Value.Others;

    /// <summary>The level at the pole test's switch.</summary>
    public ref bool PoleTest => ref _state.Value.PoleTest;

    /// <summary>This pack, as the others on the link see it.</summary>
    public NortonSource AsSource => MainsClosed ? NortonSource.Of(cells.SourceV, cells.Ohm)
        : Precharging ? NortonSource.Of(cells.SourceV, cells.Ohm + PrechargeOhm)
        : default;

    public NortonSource AllSources => AsSource + Others;

    private double PoleTestSiemens =>
        (PoleTest || faults.Has(PowerPathFaults.PoleTestStuckOn)) && !faults.Has(PowerPathFaults.PoleTestOpen)
            ? 1 / (PoleTestOhm * faults.FactorOf(PowerPathFaults.PoleTestDrift))
            : 0;

    // With permit lines the link is the vehicle's, and has no dividers.
    private double DividerOhm => precharge.ArePermitLines ? 1e15 : 1e6;

    private double PrechargeOhm => precharge.PrechargeOhm * faults.FactorOf(PowerPathFaults.PrechargeDrift);

    private double ShortSiemens => faults.Has(PowerPathFaults.LinkShort) ? 1 / faults.MagnitudeOf(PowerPathFaults.LinkShort) : 0;

    // Not HasFlag, which boxes until the JIT optimises it.
    private bool MainsClosed => (_state.Value.Contacts & Relays.Mains) == Relays.Mains;

    private bool Precharging => _state.Value.Contacts == (Relays.Negative | Relays.Precharge);

    /// <summary>A precharge resistor that has shorted is no better than a main contact.</summary>
    private bool Joined => MainsClosed || (Precharging && PrechargeOhm < precharge.PrechargeOhm / 10.0);

    public void ForgetInrush() => _state.Value.MaxInrush = 0;

    public void Switch(Relays contacts)
    {
        ref var s = ref _state.Value;
        var wasJoined = Joined;
        (s.Volts, s.Contacts) = (Volts, contacts);

        // With permit lines the vehicle precharges its link by itself.
        if (Joined && !wasJoined && !precharge.ArePermitLines)
            s.MaxInrush = Math.Max(s.MaxInrush, Math.Abs(1 - s.Volts / cells.PackV));
        s.ApartS = MainsClosed ? 0 : s.ApartS;
        s.Connected = MainsClosed || (s.Connected && Precharging);
    }

    public void Advance(double seconds)
    {
        ref var apartS = ref _state.Value.ApartS;
        for (var branch = 0; branch < model.BleedBranches && !MainsClosed; branch++)
        {
            var waitS = Math.Clamp(model.BleedsFromS(branch) - apartS, 0, seconds);
            if (waitS > 0)
                Advance(waitS, switchedIn: Precharging ? 0 : branch);
            (apartS, seconds) = (apartS + waitS, seconds - waitS);
        }

        Advance(seconds, switchedIn: Precharging ? 0 : model.BleedBranches);
    }

    private void Advance(double seconds, int switchedIn)
    {
        ref var s = ref _state.Value;
        s.PrechargeJ = Math.Max(s.PrechargeJ - precharge.PrechargeCoolingW * seconds, 0);
        if (MainsClosed)
            return;

        var feed = Feed(cells.SourceV, cells.Ohm);
        var load = ShortSiemens + BleedSiemens(switchedIn) + Others.Siemens;
        var target = (feed.OpenV + Others.Amperes * feed.Ohm) / (1 + load * feed.Ohm);
        var tau = model.CapacitanceF * faults.FactorOf(PowerPathFaults.LinkCapacitance) / (load + 1 / feed.Ohm);
        var kept = Math.Abs(s.Volts - target) < SettledV ? 0 : Math.Exp(-seconds / tau);
        if (Precharging)
        {
            // The current is steady + fading × e^(-t/τ), and the heat follows the integral of its square.
            var siemens = 1 / (PrechargeOhm + cells.Ohm);
            var steady = (cells.SourceV - feed.PlusAt(target)) * siemens;
            var fading = (feed.PlusAt(target) - feed.PlusAt(s.Volts)) * siemens;
            s.PrechargeJ += PrechargeOhm * (steady * steady * seconds
                + 2 * steady * fading * tau * (1 - kept)
                + fading * fading * tau / 2 * (1 - kept * kept));
            s.MaxPrechargeJ = Math.Max(s.MaxPrechargeJ, s.PrechargeJ);
        }

        s.Volts = target + (s.Volts - target) * kept;
    }

    /// <summary>The current through the cells, given what the vehicle would like to flow.</summary>
    public double PackAmperes(double demand)
    {
        if (MainsClosed)
        {
            var load = ShortSiemens + BleedSiemens(switchedIn: 0) + Others.Siemens;
            return (demand + Others.Amperes - cells.SourceV * load) / (1 + cells.Ohm * load);
        }

        if (!Precharging)
            return 0;

        var max = ChargerHeadroomV / PrechargeOhm;
        return Others.Siemens > 0 ? (Volts - cells.SourceV) / (PrechargeOhm + cells.Ohm)
            : Connected ? Math.Clamp(demand, -max, max)
            : Math.Min(Volts - cells.SourceV, 0) / (PrechargeOhm + cells.Ohm);
    }

    /// <param name="switchedIn">How many of the branches, from the first. None is while the pack is connected.</param>
    private double BleedSiemens(int switchedIn)
    {
        if (switchedIn == 0 && !faults.Has(PowerPathFaults.BleedStuckOn))
            return 0;

        var conducting = 0;
        for (var branch = 0; branch < model.BleedBranches; branch++)
        {
            var closed = branch < switchedIn || faults.Has(PowerPathFaults.BleedStuckOn, choice: branch);
            conducting += closed && !faults.Has(PowerPathFaults.BleedOpen, choice: branch) ? 1 : 0;
        }

        return conducting / (model.BleedBranches * model.BleedOhm * faults.FactorOf(PowerPathFaults.BleedDrift));
    }

    /// <summary>Each pole's divider leads to the opposite battery terminal, so with both open they charge it backwards.</summary>
    private Source Feed(double packV, double packOhm)
    {
        var contacts = _state.Value.Contacts;
        var siemens = (contacts & Relays.Precharge) != 0 ? 1 / (PrechargeOhm + packOhm) : 0;
        var plusOhm = 1 / (siemens + 1 / DividerOhm + PoleTestSiemens);
        var plus = (contacts & Relays.Positive) != 0 ? (packV, 0) : (packV * siemens * plusOhm, plusOhm);
        return new(plus, (contacts & Relays.Negative) != 0 ? (0, 0) : (packV, DividerOhm));
    }

    /// <summary>What each pole of the link is connected to, as a voltage above battery minus behind a resistance.</summary>
    private readonly record struct Source((double V, double Ohm) Plus, (double V, double Ohm) Minus)
    {
        public double OpenV => Plus.V - Minus.V;

        public double Ohm => Plus.Ohm + Minus.Ohm;

        public double PlusAt(double linkV) => Plus.V - (OpenV - linkV) * Plus.Ohm / Ohm;
    }

    private struct State
    {
        public double Volts, PrechargeJ, MaxPrechargeJ, MaxInrush;

        /// <summary>Since the main contacts parted. It stops once every bleed branch is switched in.</summary>
        public double ApartS;
        public Relays Contacts;
        public NortonSource Others;
        public bool Connected, PoleTest;
    }
}
