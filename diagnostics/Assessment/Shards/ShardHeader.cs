using System.Text.Json.Nodes;

namespace SafeBms.Assessment.Shards;

/// <summary>What a shard's file says of itself.</summary>
/// <param name="Path">The file's.</param>
/// <param name="Inputs">Of its campaign.</param>
/// <param name="Shard">Which it is.</param>
/// <param name="Folders">The design's, as it was given and in full; none for a built-in design.</param>
internal sealed record ShardHeader(string Path, CampaignInputs Inputs, Shard Shard, IReadOnlyList<string> Folders)
{
    public static void AddTo(JsonObject header, Shard shard, string? designFolder)
    {
        header["shard"] = shard.ToString();
        header["folders"] =
            ResultJson.Texts(designFolder is null ? [] : [designFolder, System.IO.Path.GetFullPath(designFolder)]);
    }

    public static ShardHeader Of(string path, RunFile file)
    {
        InputException Rejection(string cause) => new(path, "", cause);
        var foreign = Rejection("is not a shard made by 'safebms assess --shard', or is damaged");
        if (file.Header is not { } header)
            throw foreign;
        if ((int)header["version"]! < RunFile.Version)
            throw Rejection($"is from {CampaignInputs.AnotherBuild}; restore that, or run the shards again");
        if ((int)header["version"]! > RunFile.Version)
            throw Rejection($"is of version {header["version"]}, and this safebms reads version {RunFile.Version}");
        if (!file.IsFinished)
            throw Rejection("is cut short or damaged; copy it again, or run that shard again");

        try
        {
            var folders = (header["folders"] as JsonArray ?? throw foreign).Select(CampaignInputs.Get<string>);
            var shard = Shard.Parse(CampaignInputs.Get<string>(header["shard"])) ?? throw foreign;
            return new(path, CampaignInputs.Of(header), shard, [.. folders]);
        }
        catch (FormatException)
        {
            throw foreign;
        }
    }
}
