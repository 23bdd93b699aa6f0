using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using SafeBms.Designs;
using SafeBms.Tests.Support;

namespace SafeBms.Tests.Formats;

/// <summary>One of the committed schemas.</summary>
internal sealed class SchemaFile(string format)
{
    private const int LongestLine = 130;

    private static readonly JsonSerializerOptions Plain = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly Lazy<JsonSchema> _schema = new(() => JsonSchema.FromText(File.ReadAllText(PathOf(format))));

    public string Path => PathOf(format);

    public JsonObject Json => JsonNode.Parse(File.ReadAllText(Path))!.AsObject();

    /// <summary>Each key of a schema, with the keys above it, such as <c>cell.trip_v</c>. Lists add no level.</summary>
    public static IEnumerable<(string Path, JsonObject Schema)> KeysOf(JsonNode schema, string above = "") =>
        ((schema["items"] as JsonObject ?? schema)["properties"]?.AsObject() ?? []).SelectMany(key =>
            KeysOf(key.Value!, $"{above}{key.Key}.").Prepend((above + key.Key, key.Value!.AsObject())));

    /// <summary>Indented, but with whatever fits kept on one line.</summary>
    public static string Text(JsonNode node, string indent = "", int taken = 0)
    {
        var line = OneLine(node);
        if (node is JsonValue || indent.Length + taken + line.Length < LongestLine)
            return line;

        var inner = indent + "  ";
        var parts = node is JsonObject keys
            ? keys.Select(key => $"\"{key.Key}\": {Text(key.Value!, inner, key.Key.Length + 4)}")
            : node.AsArray().Select(item => Text(item!, inner));
        return $"{line[0]}\n{inner}{string.Join($",\n{inner}", parts)}\n{indent}{line[^1]}";
    }

    /// <summary>As an editor types a value that has no quotes.</summary>
    public static JsonValue ValueOf(string text) =>
        text is "true" or "false" ? JsonValue.Create(text == "true")
        : double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? JsonValue.Create(number)
        : JsonValue.Create(text);

    /// <summary>The places in the file, as JSON pointers, that the schema objects to.</summary>
    public string[] Objections(YamlFile file) => Objections(AsJson(file.Root));

    public string[] Objections(JsonNode? document)
    {
        var element = JsonSerializer.SerializeToElement(document);
        return _schema.Value.Evaluate(element).IsValid
            ? []
            : [.. Faulted(_schema.Value.Evaluate(element, new() { OutputFormat = OutputFormat.Hierarchical })).Distinct()];
    }

    private static string PathOf(string format) => System.IO.Path.Combine(Repository.Root, "schemas", $"{format}.schema.json");

    // An "if" that does not apply is no objection.
    private static IEnumerable<string> Faulted(EvaluationResults result) =>
        (result.Details ?? []).Where(part => !part.IsValid && !$"{part.EvaluationPath}".EndsWith("/if", StringComparison.Ordinal))
            .SelectMany(Faulted).DefaultIfEmpty($"{result.InstanceLocation}");

    private static string OneLine(JsonNode node) => node switch
    {
        JsonObject keys => $"{{ {string.Join(", ", keys.Select(key => $"\"{key.Key}\": {OneLine(key.Value!)}"))} }}",
        JsonArray items => $"[{string.Join(", ", items.Select(item => OneLine(item!)))}]",
        _ => node.ToJsonString(Plain),
    };

    private static JsonNode? AsJson(Node node) => node switch
    {
        Mapping keys => new JsonObject(keys.Entries.Select(entry => KeyValuePair.Create(entry.Key.Text, AsJson(entry.Value)))),
        Sequence list => new JsonArray([.. list.Items.Select(AsJson)]),
        Scalar { Text: "" } => null,
        Scalar scalar => ValueOf(scalar.Text),
        _ => throw new ArgumentOutOfRangeException(nameof(node)),
    };
}
