using SafeBms.Core;
using static SafeBms.Core.Diagnosis;
using static SafeBms.SecondMechanism.PowerIcOrder;

namespace SafeBms.SecondMechanism;

/// <summary>The tests that stand between a request to close and the precharge, in their order.</summary>
internal static class SelfTestPlan
{
    /// <summary>The diagnoses that only these tests raise.</summary>
    public static readonly Diagnosis[] Diagnoses =
    [
        LinkStaysCharged, MonitorSelfTest, PowerIcSelfTest, RelaySupplyStuckOn, WatchdogCutoffTest, ProtectorCutoffTest,
        RelayPatternTest,
    ];

    private static readonly SelfTestStep SupplyOn = new(RelaySupplyLost, Enable, (in seen) => Supplied(seen) == Relays.All);

    /// <param name="profile">The pack's.</param>
    /// <param name="monitorProvocations">The parts of the cell monitors' self-test.</param>
    /// <param name="powerIcTests">The parts of the power IC's self-test, if the board has one.</param>
    public static SelfTestStep[] For(PackProfile profile, int monitorProvocations, int? powerIcTests) =>
    [
        // Closing one pole against a weld in the other would bypass the precharge, so this comes before any supply.
        new(LinkStaysCharged, Disable, PolesAreOpen, TimeoutMs: profile.Relays.LinkDischargeTimeout.Value),
        .. Enumerable.Range(1, monitorProvocations).Select(ForceMonitorFlags),
        .. powerIcTests is { } parts ? TestPowerIc(parts) : [],
        SupplyOn,
        .. profile.HasProtector ? TestProtectors(profile.Ics) : [],
        CloseAlone(Relay.Negative),
        Release(Relay.Negative),
        CloseAlone(Relay.Positive),
        Release(Relay.Positive),
        CloseAlone(Relay.Precharge),
        Release(Relay.Precharge),
    ];

    private static SelfTestStep ForceMonitorFlags(int provocation) => new(
        MonitorSelfTest,
        Disable,
        (in seen) => MonitorCheck.ShowProvokedFlags(seen.Inputs.Cells.Ics),
        new(Provocation: (byte)provocation));

    /// <summary>Its comparators, and then both ways in which the watchdog cuts off: a wrong answer, and none.</summary>
    private static SelfTestStep[] TestPowerIc(int parts) =>
    [
        new(RelaySupplyStuckOn, Disable, (in seen) => Supplied(seen) == Relays.None),
        .. Enumerable.Range(0, parts).Select(part =>
            new SelfTestStep(PowerIcSelfTest, PowerIcOrder.SelfTest, (in seen) => seen.PowerIc.SelfTestPassed, Place: part)),
        SupplyOn,
        new(WatchdogCutoffTest, Disable, (in seen) => Supplied(seen) == Relays.None),
        SupplyOn,
        new(WatchdogCutoffTest, Silence, (in seen) => Supplied(seen) == Relays.None),
    ];

    /// <summary>Each protector's output in turn. The supply's return at the end shows that nothing else took it away.</summary>
    private static SelfTestStep[] TestProtectors(int count) =>
    [
        .. Enumerable.Range(0, count).Select(ic => new SelfTestStep(
            ProtectorCutoffTest,
            Keep,
            (in seen) => Supplied(seen) == Relays.None && MonitorCheck.ShowProvokedFlags(seen.Inputs.Cells.Ics),
            new(TripProtector: (byte)(ic + 1)),
            ic)),
        SupplyOn with { Order = Keep },
    ];

    private static SelfTestStep CloseAlone(Relay relay)
    {
        var pattern = (Relays)(1 << (int)relay);
        var poles = relay == Relay.Negative ? Poles.NegativeConducts : Poles.PositiveConducts;
        return new(RelayPatternTest, Keep, (in seen) => Shows(seen, pattern, poles), new(pattern), (int)relay);
    }

    private static SelfTestStep Release(Relay relay) =>
        new(RelayPatternTest, Keep, (in seen) => Shows(seen, Relays.None, Poles.BothOpen), Place: (int)relay);

    private static bool Shows(in Observation seen, Relays pattern, Poles poles) =>
        seen.Inputs.Feedback == new RelayFeedback(Relays.All, Relays.All & ~pattern, pattern & Relays.Mains)
        && PoleCheck.Read(seen.Inputs.Voltages) == poles;

    private static bool PolesAreOpen(in Observation seen) =>
        PoleCheck.Read(seen.Inputs.Voltages) == Poles.BothOpen && seen.Inputs.Feedback.AuxiliaryClosed == Relays.None;

    private static Relays Supplied(in Observation seen) => seen.Inputs.Feedback.Supplied;
}
