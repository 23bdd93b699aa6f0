using System.Text.Json.Nodes;
using SafeBms.Fmeda;

namespace SafeBms.Assessment;

/// <summary>What the check of all pairs found, in words, as JSON and on the page.</summary>
internal static class PairsResult
{
    private const int MostListed = 200;

    public static string Sentence(GoalResult result, AllPairs pairs)
    {
        var (before, after) = (result.DefaultMetrics, result.Metrics);
        var counted = $"Of all {pairs.Pairs:N0} pairs of modes, {pairs.Violating:N0} violate the goal, some with a runaway.";
        return pairs.Missed.Count == 0
            ? $"{counted} The default campaign's cut sets account for each."
            : $"{counted} The default campaign missed {pairs.Missed.Count:N0}. With them LFM goes from {before.Lfm.ValueText} to "
                + $"{after.Lfm.ValueText}, and PMHF from {before.Pmhf.ValueText} to {after.Pmhf.ValueText}.";
    }

    public static JsonObject Json(GoalResult result, AllPairs pairs) => new()
    {
        ["pairs"] = pairs.Pairs,
        ["violating"] = pairs.Violating,
        ["default_lfm_pct"] = Figures.WithoutNoise(result.DefaultMetrics.Lfm.Value),
        ["default_pmhf_fit"] = Figures.WithoutNoise(result.DefaultMetrics.Pmhf.Value),
        ["missed"] = ResultJson.Objects(pairs.Missed, pair => new()
        {
            ["modes"] = ResultJson.Texts(pair.Modes.Select(mode => mode.ToString())),
            ["with_runaway"] = pair.NeedsRunaway,
            ["example_run"] = result.IdOf(pair.Trial),
        }),
    };

    public static Html Section(GoalResult result)
    {
        if (result.AllPairs is not { } pairs)
            return Html.Empty;

        var missed = Grid.Of(["Missed", "With", "And", "Replay"], pairs.Missed.Take(MostListed).Select(pair => new object?[]
        {
            pair.Modes[0].ToString(), pair.Modes.ElementAtOrDefault(1)?.ToString() ?? "",
            pair.NeedsRunaway ? result.Study.Provocation.Runaway : "",
            Html.Of($"""<code class="command">{result.ReplayCommand(pair.Trial)}</code>"""),
        }));
        var more = pairs.Missed.Count > MostListed ? $"These are the heaviest {MostListed}; result.json has all." : "";
        return Page.Fold(Anchors.Of("pairs", result.Metrics), $"All pairs: {pairs.Missed.Count:N0} missed", Html.Of($"""
            <p>{Sentence(result, pairs)} Each pair had {AllPairs.Draws.Count} draws. {more}</p>
            {(pairs.Missed.Count > 0 ? missed : Html.Empty)}
            """));
    }
}
