namespace SafeBms.Assessment.CutSets;

/// <summary>
/// The pairs of modes that the default campaign runs one by one, since their groups do not represent them: two errors that add up
/// on a part which the paths share, and a fault that leaves only the protector with one that interrupts its current.
/// </summary>
internal sealed class SuspectPairs(Hazard hazard, IReadOnlyList<AssessedMode> modes)
{
    // Each mode meets at most so many, those of the highest rates. So the runs grow with the modes, and not with their square.
    private const int MaxPartners = 100;

    private readonly HashSet<string> _sharedPartners = Partners(modes, IsOnSharedPart);
    private readonly HashSet<string> _intermittentPartners = Partners(modes, mode => mode.Intermittent);

    private readonly HashSet<string> _leaveOnlyProtector = [.. modes
        .Where(mode =>
            mode.Evidence.Uncontrolled.Detections.Keys.Any(detected => detected.Reaction == HardwareReaction.Protector))
        .Select(mode => mode.Mode.Effect)];

    /// <summary>To the goals on the cells' voltage, and to any other that one of their faults violates.</summary>
    private readonly bool _sharedPartsMatter = hazard is Hazard.Overcharge or Hazard.DeepDischarge
        || modes.Any(mode => mode.SafetyRelated && IsOnSharedPart(mode.Mode) && mode.Violates);

    public bool Includes(FailureMode one, FailureMode other) => Meets(one, other) || Meets(other, one);

    private static HashSet<string> Partners(IEnumerable<AssessedMode> modes, Func<FailureMode, bool> chosen) =>
    [
        .. modes.Select(mode => mode.Mode).Where(chosen).GroupBy(mode => mode.Effect)
            .OrderByDescending(alike => alike.Sum(mode => mode.Fit)).Take(MaxPartners).Select(alike => alike.Key),
    ];

    private bool Meets(FailureMode mode, FailureMode partner) =>
        (_sharedPartsMatter && IsOnSharedPart(mode) && IsOnSharedPart(partner) && _sharedPartners.Contains(partner.Effect))
        || (partner.Intermittent && _leaveOnlyProtector.Contains(mode.Effect)
            && _intermittentPartners.Contains(partner.Effect));

    private static bool IsOnSharedPart(FailureMode mode) => mode is { Intermittent: false, Fault.Kind: var kind }
        && (kind.Site == Site.Wire || kind == MonitorFaults.CommonGain
            || kind.Name.EndsWith("wire.short", StringComparison.Ordinal));
}
