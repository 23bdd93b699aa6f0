using SafeBms.Bench;
using SafeBms.Core;
using SafeBms.Designs;

namespace SafeBms.Injection;

/// <summary>Reads the fault of a scenario's event, and its course in time.</summary>
internal static class InjectionReader
{
    private const double LongestS = ScenarioReader.LongestS;

    /// <summary>Null after an unknown name.</summary>
    public static Stimulus.Inject? Read(Fields fields, PackProfile profile) =>
        FaultPattern.Read(fields, profile, complete: true) is { } fault
            ? new(fault.Complete(), fields.OptionalNumber("for_s", 0.001, LongestS), ReadFlicker(fields))
            {
                Drift = ReadDrift(fields, fault.Kind),
            }
            : null;

    private static Flicker? ReadFlicker(Fields fields) => fields.Has("duty_pct") | fields.Has("period_s")
        ? new(fields.Number("duty_pct", 0.1, 99.9) / 100, fields.Number("period_s", 0.01, LongestS))
        : null;

    private static Drift? ReadDrift(Fields fields, FaultKind kind)
    {
        if (!(fields.Has("drift_to") | fields.Has("drift_s")))
            return null;
        if (kind is { CanDrift: true, Size: { } size })
        {
            return new(
                fields.Number("drift_to", size.Least, size.Most),
                fields.Number("drift_s", 0.1, LongestS),
                ByRatio: size.Key == Magnitude.Ohm.Key);
        }

        fields.Refuse("drift_to", $"{kind.Name} has no size that can drift");
        return null;
    }
}
