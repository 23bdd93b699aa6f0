using SafeBms.Fmeda;

namespace SafeBms.Designs;

/// <summary>A safety goal, with the assumptions that its metrics rest on.</summary>
/// <param name="Id">The bench has a judge for SG1 only.</param>
/// <param name="Title">What must not happen.</param>
/// <param name="Asil">Sets the targets.</param>
/// <param name="FaultTolerantS">How long a cell bears being charged above its damage voltage.</param>
/// <param name="OnDemandTargetPct">The least protection on demand.</param>
/// <param name="Mission">Its service time is the detection interval: the longest that a reported fault stays.</param>
/// <param name="RunawayFit">How often a charger starts to ignore the limits.</param>
/// <param name="WeldBeta">The share of one contactor's welds in which the other welds too.</param>
/// <param name="Assumptions">What the verdict takes for granted, in words.</param>
internal sealed record Goal(
    string Id,
    string Title,
    Asil Asil,
    double FaultTolerantS,
    double OnDemandTargetPct,
    Mission Mission,
    double RunawayFit,
    double WeldBeta,
    IReadOnlyList<string> Assumptions)
{
    public const string Overcharge = "SG1";

    public static Goal Read(Fields root)
    {
        var goal = root.Section("goals").Section(Overcharge);
        return new(
            Overcharge,
            goal.Text("title"),
            (Asil)goal.Choice("asil", Enum.GetNames<Asil>()),
            goal.Number("fault_tolerant_s", 0.1, 10),
            goal.Number("on_demand_target_pct", 0, 100),
            new(root.Number("lifetime_h", 1, 1e7), root.Number("detection_interval_h", 0, 1e7)),
            root.Number("runaway_charger_fit", 0, 1e9),
            root.Number("weld_beta_pct", 0, 100) / 100,
            [.. root.List("assumptions").Select(assumption => $"{assumption.Text("id")}: {assumption.Text("text")}")]);
    }
}
