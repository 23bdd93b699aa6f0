using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace SafeBms.Fmeda;

/// <summary>The object that <c>--json</c> prints and <c>result.json</c> holds. Scripts depend on its keys.</summary>
internal static class ResultJson
{
    public const int Version = 1;

    private static readonly JsonSerializerOptions Layout = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        // The text is never placed in a page, and people read it.
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    /// <summary>Callers add keys to the returned object, and to each goal's through <paramref name="extendGoal"/>.</summary>
    public static JsonObject Of(
        IReadOnlyList<GoalMetrics> goals, IEnumerable<string> warnings, Action<GoalMetrics, JsonObject>? extendGoal = null)
    {
        var goalNodes = new JsonArray();
        foreach (var goal in goals)
        {
            var node = Goal(goal);
            extendGoal?.Invoke(goal, node);
            goalNodes.Add(node);
        }

        return new JsonObject
        {
            ["version"] = Version,
            ["met"] = goals.All(goal => goal.Met),
            ["goals"] = goalNodes,
            ["warnings"] = Texts(warnings),
        };
    }

    public static JsonArray Texts(IEnumerable<string> texts) => new([.. texts.Select(text => JsonValue.Create(text))]);

    public static JsonArray Objects<T>(IEnumerable<T> items, Func<T, JsonObject> shape) => new([.. items.Select(shape)]);

    public static string Text(JsonNode node) => node.ToJsonString(Layout) + "\n";

    private static JsonObject Goal(GoalMetrics goal) => new()
    {
        ["id"] = goal.Table.Id,
        ["asil"] = goal.Table.Asil.ToString(),
        ["total_fit"] = Figures.WithoutNoise(goal.Rates.TotalFit),
        ["safety_related_fit"] = Figures.WithoutNoise(goal.Rates.SafetyRelatedFit),
        ["safe_fit"] = Figures.WithoutNoise(goal.Rates.SafeFit),
        ["detected_fit"] = Figures.WithoutNoise(goal.Rates.DetectedFit),
        ["latent_fit"] = Figures.WithoutNoise(goal.Rates.LatentFit),
        ["residual_fit"] = Figures.WithoutNoise(goal.Rates.ResidualFit),
        ["single_point_fit"] = Figures.WithoutNoise(goal.Rates.SinglePointFit),
        ["spf_rf_fit"] = Figures.WithoutNoise(goal.Rates.SpfRfFit),
        ["spfm_pct"] = goal.Spfm.Value,
        ["spfm_target_pct"] = goal.Spfm.Target,
        ["spfm_met"] = goal.Spfm.Met,
        ["lfm_pct"] = goal.Lfm.Value,
        ["lfm_target_pct"] = goal.Lfm.Target,
        ["lfm_met"] = goal.Lfm.Met,
        ["pmhf_fit"] = goal.Pmhf.Value,
        ["pmhf_target_fit"] = goal.Pmhf.Target,
        ["pmhf_met"] = goal.Pmhf.Met,
        ["pmhf_method"] = goal.PmhfMethod,
        ["pmhf_terms"] = Objects(goal.PmhfTerms, Term),
        ["lifetime_h"] = goal.Mission.LifetimeH,
        ["service_h"] = goal.Mission.ServiceH,
        ["met"] = goal.Met,
    };

    private static JsonObject Term(PmhfTerm term) => new() { ["name"] = term.Name, ["fit"] = Figures.WithoutNoise(term.Fit) };
}
