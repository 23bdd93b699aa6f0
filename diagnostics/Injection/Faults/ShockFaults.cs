using SafeBms.Core;
using SafeBms.Designs;
using static SafeBms.Bench.Defect;
using static SafeBms.Injection.Magnitude;

namespace SafeBms.Injection;

/// <summary>The faults of the insulation and its monitor, the charge port and the interlock.</summary>
internal static class ShockFaults
{
    private static readonly Options Circuit = new("circuit", "positive-a", "positive-b", "negative-a", "negative-b");
    private static readonly Options Pole = new("pole", "positive", "negative");
    private static readonly Options Contact = new("contact", "a", "b");
    private static readonly Options Input = new("input", "resistor", "coupling");
    private static readonly Site Capacitor = new("capacitor", 1, _ => InsulationProfile.Capacitors);

    private static readonly Options LoopContact = new("contact", "connector", "service-plug")
    {
        FittedWith = name => name == "service-plug" ? Feature.ServicePlug : Feature.None,
    };

    public static IReadOnlyList<FaultKind> All { get; } =
    [
        new("insulation.low", InsulationLow, "a resistance from the pack to the chassis; on both poles, their parallel value",
            Options: new("pole", "positive", "negative", "both") { Default = 0 }, Size: Ohm),
        .. With(
            Feature.InsulationMonitor,
            new("coupling.short", CouplingShort, "one of the insulation monitor's three capacitors is shorted", Capacitor),
            new("coupling.open", CouplingOpen, "the pulse does not reach the pack"),
            new("coupling.drift", CouplingDrift, "one of the capacitors changes", Size: Pct),
            new("pulse.amplitude", PulseAmplitude, "the pulse's size changes; at -100 it is dead", Size: Pct),
            new("pulse.shaping", PulseShaping, "the time of the pulse's edges changes", Size: Pct),
            new("pulse.resistor-drift", PulseResistorDrift, "the resistor that the pulse drives changes", Size: Pct),
            new("insulation-sense.gain", InsulationSenseGain, "one input of the monitor is off by this share", null, Input, Pct),
            new("insulation-sense.stuck", InsulationSenseStuck, "it stays at this share of its scale",
                null, Input, new("pct", 0, 100)),
            new("insulation-test.open", InsulationTestOpen, "the test resistor is never switched in"),
            new("insulation-test.stuck-on", InsulationTestStuckOn, "it is always switched in"),
            new("insulation-test.drift", InsulationTestDrift, "it changes", Size: Pct)),
        .. With(
            Feature.ChargePort,
            new("port-relay.welded", PortRelayWelded, "one pole of the charge port stays on the link", Options: Pole),
            new("port-relay.stuck-open", PortRelayStuckOpen, "one pole never joins the link", Options: Pole),
            new("port-sense.stuck-dead", PortSenseStuckDead, "one sensing circuit always shows a dead pole", Options: Circuit),
            new("port-sense.stuck-live", PortSenseStuckLive, "one sensing circuit always shows a live pole", Options: Circuit),
            new("plug-sense.stuck-in", PlugSenseStuckIn, "one contact always shows a plug", Options: Contact),
            new("plug-sense.stuck-out", PlugSenseStuckOut, "one contact never shows a plug", Options: Contact)),
        .. With(
            Feature.Interlock,
            new("interlock.broken", InterlockBroken, "the loop never conducts"),
            new("interlock.bridged", InterlockBridged, "its input always reads closed, as with a short from the feed"),
            new("interlock.contact-bridged", InterlockContactBridged, "one contact does not break it", Options: LoopContact)),
        new("service-plug.open", ServicePlugOpen, "the plug's power contact opens") { FittedWith = Feature.ServicePlug },
    ];

    private static IEnumerable<FaultKind> With(Feature feature, params FaultKind[] kinds) =>
        kinds.Select(kind => kind with { FittedWith = feature });
}
