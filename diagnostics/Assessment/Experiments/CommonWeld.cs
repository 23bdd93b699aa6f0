using SafeBms.Bench;
using SafeBms.Core;
using SafeBms.Designs;
using SafeBms.Fmeda;
using SafeBms.Injection;

namespace SafeBms.Assessment;

/// <summary>Both poles staying closed by one cause, such as a surge.</summary>
internal static class CommonWeld
{
    public static string NameIn(Design design) => design.Profile.Relays.ArePermitLines
        ? "both permit lines stuck high by one cause"
        : "both contactors welded by one cause";

    /// <summary>β times the rate at which the likelier pole fails closed, reported as far as single welds are.</summary>
    public static BasicEvent Event(Design design, IEnumerable<(FailureMode Mode, ClassRates Rates)> modes, double beta)
    {
        var (fit, detected) = modes
            .Where(each => each.Mode.Fault is
            {
                Kind.Defect: Defect.RelayWelded or Defect.RelayBridged,
                Choice: not (int)Relay.Precharge,
            })
            .GroupBy(each => each.Mode.Fault!.Choice)
            .Select(relay => (relay.Sum(each => each.Rates.TotalFit), relay.Sum(each => each.Rates.DetectedFit)))
            .DefaultIfEmpty()
            .Max();
        return new(NameIn(design), (fit - detected) * beta, detected * beta, design.Mission.ServiceH);
    }
}
