using System.Text.Json;
using System.Text.Json.Nodes;
using SafeBms.Bench;
using SafeBms.Designs;
using SafeBms.Fmeda;
using SafeBms.Injection;

namespace SafeBms.Assessment;

/// <summary>A sweep's result and its page.</summary>
internal static class SweepFiles
{
    public const string Limits = "The bench is simulated, and the faults are in the firmware's own IL and regions. "
        + "The runtime, the stack, the heap and the operating system are not reached.";

    private const int MostListed = 50;

    public static IReadOnlyList<string> Names { get; } = ["processor-faults.html", "processor-faults.json"];

    /// <summary>What got through comes last, where the eye ends.</summary>
    public static IReadOnlyList<Fate> Columns { get; } = [.. Enum.GetValues<Fate>().OrderBy(fate => fate == Fate.GotThrough)];

    public static string Heading(Fate fate) => Wording.Of(fate).Replace('-', ' ');

    public static OutputFile[] Of(Sweep sweep, JsonObject json) =>
        [OutputFile.Text(Names[0], Render(sweep)), OutputFile.Text(Names[1], ResultJson.Text(json))];

    public static JsonObject Json(Sweep sweep, double wallS)
    {
        var study = sweep.Study;
        var json = new JsonObject
        {
            ["version"] = 1,
            ["design"] = study.Design.Name,
            ["goal"] = study.Goal.Id,
            ["seed"] = study.Seed,
            ["without"] = ResultJson.Texts(MechanismNames.Of(study.Without)),
            ["inputs_hash"] = study.Design.Files.Hash,
            ["firmware_hash"] = FirmwareHash.Value,
            ["runs"] = sweep.Runs,
            ["timing"] = new JsonObject { ["wall_s"] = Math.Round(wallS, 1) },
        };
        foreach (var table in sweep.Tables)
            json[table.Key] = ResultJson.Objects(table.Rows, row => Json(sweep, row));
        if (sweep.Tables.Any(table => table.Key == "sites") && ProgramMap.Of(study.Design) is var map)
            json["site_names"] = ResultJson.Texts(Enumerable.Range(0, map.Count).Select(site => map[site].ToString()));
        return json;
    }

    private static JsonObject Json(Sweep sweep, Tally row) => new()
    {
        ["case"] = row.Name,
        ["runs"] = row.Runs,
        ["ended_by"] = new JsonObject(Columns.Select(fate =>
            KeyValuePair.Create(JsonNamingPolicy.SnakeCaseLower.ConvertName(fate.ToString()), (JsonNode?)row[fate]))),
        ["got_through"] = ResultJson.Objects(
            row.GotThrough, trial => new() { ["fault"] = sweep.Describe(trial), ["run"] = RunId.Of(sweep.Study, trial) }),
    };

    private static string Render(Sweep sweep) => Page.Render(
        sweep.Title,
        $"{sweep.Runs:N0} faults, each judged by the plant. {Limits}",
        sweep.Tables.Select(table => Html.Of($"""
            <section class="case" id="{table.Key}"><h2>{table.Title}</h2><p>{table.Text}</p>
            {Grid.Of(["Case", "#Runs", .. Columns.Select(fate => $"#{Heading(fate)}")], table.Rows.Select(Cells))}
            {table.Rows.Index().Where(each => each.Item.GotThrough.Count > 0).Select(each => Escapes(sweep, table, each))}
            </section>
            """)));

    private static object?[] Cells(Tally row) =>
    [
        row.Name,
        $"{row.Runs:N0}",
        .. Columns.Select(fate => fate != Fate.GotThrough ? Html.Of($"{row[fate]:N0}")
            : Html.Of($"""<b class="{(row[fate] > 0 ? "bad" : "good")}">{row[fate]:N0}</b>""")),
    ];

    private static Html Escapes(Sweep sweep, SweepTable table, (int Index, Tally Item) row)
    {
        var (runs, folder) = (row.Item.GotThrough, sweep.Study.Design.Files.Folder);
        var design = folder is null ? "" : $" --design {DesignFiles.AsArgument(folder)}";
        var listed = Grid.Of(["Fault", "Replay"], runs.Take(MostListed).Select(trial => new object?[]
        {
            sweep.Describe(trial),
            Html.Of($"""<code class="command">safebms replay {RunId.Of(sweep.Study, trial)}{design}</code>"""),
        }));
        var rest = runs.Count > MostListed ? Html.Of($"<p>{Names[1]} has the other {runs.Count - MostListed}.</p>") : Html.Empty;
        return Page.Fold($"{table.Key}-{row.Index}", $"Got through: {row.Item.Name} ({runs.Count})", Html.Join([listed, rest]));
    }
}
