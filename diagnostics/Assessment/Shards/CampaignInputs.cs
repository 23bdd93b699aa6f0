using System.Text.Json.Nodes;

namespace SafeBms.Assessment.Shards;

/// <summary>All that decides a campaign. Only shards with equal inputs are merged.</summary>
/// <param name="Design">Its name.</param>
/// <param name="DesignHash">Of its files' content.</param>
/// <param name="ToolHash">Of the firmware, the bench and the campaign's own code.</param>
/// <param name="Seed">Of the samples.</param>
/// <param name="Without">The mechanisms that are left out.</param>
/// <param name="Goals">Their ids, with commas.</param>
/// <param name="AllPairs">Whether <c>--pairs</c> was given.</param>
internal sealed record CampaignInputs(
    string Design, string DesignHash, string ToolHash, int Seed, Mechanism Without, string Goals, bool AllPairs)
{
    public const string AnotherBuild = "another build of the firmware or of safebms";

    public static CampaignInputs Of(CampaignSetup setup, IEnumerable<Goal> goals) => new(
        setup.Design.Name, setup.Design.Files.Hash, FirmwareHash.WithTool, setup.Seed, setup.Without,
        string.Join(',', goals.Select(goal => goal.Id)), setup.ChecksAllPairs);

    /// <exception cref="FormatException">A key is missing or has a value of another kind.</exception>
    public static CampaignInputs Of(JsonObject json) => new(
        Get<string>(json["design"]), Get<string>(json["inputs_hash"]), Get<string>(json["tool_hash"]), Get<int>(json["seed"]),
        (Mechanism)Get<int>(json["without"]), Get<string>(json["goals"]), Get<bool>(json["pairs"]));

    public static T Get<T>(JsonNode? node) =>
        node is JsonValue value && value.TryGetValue(out T? content) ? content : throw new FormatException();

    public JsonObject Json() => new()
    {
        ["design"] = Design,
        ["inputs_hash"] = DesignHash,
        ["tool_hash"] = ToolHash,
        ["seed"] = Seed,
        ["without"] = (int)Without,
        ["goals"] = Goals,
        ["pairs"] = AllPairs,
    };

    /// <summary>In words; null where they are equal.</summary>
    public string? DifferenceFrom(CampaignInputs other) =>
        (Design, DesignHash) != (other.Design, other.DesignHash)
            ? $"another design ({Design} with hash {DesignHash}, not {other.Design} with {other.DesignHash})"
        : ToolHash != other.ToolHash ? AnotherBuild
        : Seed != other.Seed ? $"another seed ({Seed}, not {other.Seed})"
        : Without != other.Without ? "another --without"
        : Goals != other.Goals ? $"other goals ({Goals}, not {other.Goals})"
        : AllPairs != other.AllPairs ? $"a campaign {(AllPairs ? "with" : "without")} --pairs"
        : null;
}
