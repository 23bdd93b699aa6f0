using System.Globalization;
using Newtonsoft.Json.Linq;

namespace SafeBms.Designs.Yaml;

/// <summary>From version 1 of the YAML formats to version 2, which renames some keys and one protocol.</summary>
internal static class Migration
{
    public static IReadOnlyDictionary<string, string> RenamedKeys { get; } = new Dictionary<string, string>
    {
        ["charger_most_a"] = "charger_max_a",
        ["converter"] = "adc",
        ["fault_tolerant_s"] = "ftti_s",
        ["least_soc"] = "min_soc",
        ["least_v"] = "min_v",
        ["most_mohm_by_temperature_c"] = "max_mohm_by_temperature_c",
        ["most_precharge_j"] = "max_precharge_j",
        ["most_soc"] = "max_soc",
        ["most_v"] = "max_v",
        ["runaway_charger_fit"] = "uncontrolled_charger_fit",
        ["runaway_fit"] = "uncontrolled_fit",
    };

    /// <summary>Each key and the version keep their <see cref="Position"/>, which has the text of version 1.</summary>
    public static void Apply(JObject root)
    {
        ((JValue)root["version"]!).Value = "2";

        // In version 1, sma was another name of victron. It stays where the profile suits a Sunny Island.
        if ((root["can"] as JObject)?["protocols"] is JArray protocols && (protocols.Count > 1 || !SuitsSma(root)))
        {
            foreach (var name in protocols.OfType<JValue>().Where(name => YamlFile.TextOf(name)?.ToUpperInvariant() == "SMA"))
                name.Value = "victron";
        }

        foreach (var key in root.Descendants().OfType<JProperty>().Reverse().ToList())
        {
            if (!RenamedKeys.TryGetValue(key.Name, out var name) || key.Parent![name] is not null)
                continue;
            var renamed = new JProperty(name, key.Value);
            renamed.AddAnnotation(Position.Of(key));
            key.Replace(renamed);
        }
    }

    /// <summary>Makes in a file's text the changes that were made in its tree, so that its comments and layout stay.</summary>
    public static string Rewrite(string text, JObject root) => root.Descendants()
        .Select(token => (At: Position.Of(token), Text: (token as JProperty)?.Name ?? YamlFile.TextOf(token) ?? ""))
        .Where(edit => edit.Text != edit.At.Text).Distinct().OrderByDescending(edit => edit.At.Offset)
        .Aggregate(text, (whole, edit) => whole.IndexOf(edit.At.Text, edit.At.Offset, StringComparison.Ordinal) is var at
            && at >= 0 ? whole.Remove(at, edit.At.Text.Length).Insert(at, edit.Text) : whole);

    /// <summary>A key or a single value as version 1 writes it.</summary>
    public static string InVersion1(JToken token, bool wasMigrated) => (Position.Of(token).Text, token) switch
    {
        (var text, _) when wasMigrated => text,
        (var text, JProperty) => RenamedKeys.FirstOrDefault(pair => pair.Value == text).Key ?? text,
        (_, { Parent: JProperty { Name: "version", Parent.Parent: null } }) => "1",
        (var text, _) => text,
    };

    private static bool SuitsSma(JObject root)
    {
        static double Number(JToken? token) =>
            token is not null && double.TryParse(YamlFile.TextOf(token), CultureInfo.InvariantCulture, out var read) ? read : 0;
        return Number(root["cells"]) * Number(root.SelectToken("cell.empty_v"))
            is >= CanProfile.MinInverterV and <= CanProfile.MaxSmaDischargeV;
    }
}
