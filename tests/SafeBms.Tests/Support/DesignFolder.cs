using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace SafeBms.Tests.Support;

/// <summary>A design made by <c>init</c> in a temporary folder, to edit and to assess.</summary>
internal sealed class DesignFolder : IDisposable
{
    private readonly TempFolder _temp = new();

    public DesignFolder(string from = "ev-96") => Assert.That(CliRun.Of("init", Path, "--from", from).ExitCode, Is.Zero);

    public string Path => _temp.PathOf("pack");

    public string Out => _temp.PathOf("out");

    /// <summary>A part of one mode, for <see cref="WithParts"/>.</summary>
    public static string Part(string name, double fit, string fault, string more = "") => FormattableString.Invariant($$"""
          - { part: {{name}}, count: 1, fit: {{fit}}, fit_source: s, shares_source: s, role: function, {{more}}
              modes: [{ mode: fails, share_pct: 100, {{fault}} }] }
        """);

    public static JsonNode Mode(JsonObject result, string component, string goal = "SG1") =>
        result["modes"]!.AsArray().Single(mode => (string)mode!["component"]! == component && (string)mode["goal"]! == goal)!;

    /// <summary>A fault model of a few parts is never met, so this asks only for the controls and the metrics.</summary>
    public static bool MeetsTargets(JsonObject result) =>
        result["controls"]!.AsArray().All(control => (bool)control!["holds"]!)
        && result["goals"]!.AsArray().All(goal => goal!["misses"]!.AsArray().Count == 0);

    /// <summary>All but those of the parts that the fault model lacks.</summary>
    public static string[] OtherWarnings(JsonObject result) =>
    [
        .. result["warnings"]!.AsArray().Select(warning => (string)warning!)
            .Where(warning => !warning.StartsWith("faults.yaml lacks", StringComparison.Ordinal)),
    ];

    public string FileOf(string name) => System.IO.Path.Combine(Path, name);

    public DesignFolder WithParts(params string[] parts)
    {
        File.WriteAllText(
            FileOf("faults.yaml"), $"version: 1\nsources: [{{ id: s, text: test }}]\nparts:\n{string.Join('\n', parts)}\n");
        return this;
    }

    /// <summary>Leaves out the arguments and shared causes that are not named: they cost as much on one part as on all.</summary>
    public DesignFolder Lean(params string[] kept)
    {
        var text = Regex.Replace(
            File.ReadAllText(FileOf("mechanisms.yaml")),
            @"  - id: ((?:AR|DF)\d+)\n(?:    .*\n)+",
            entry => kept.Contains(entry.Groups[1].Value) ? entry.Value : "");
        File.WriteAllText(
            FileOf("mechanisms.yaml"), Regex.Replace(text, @"(?m)^(arguments|dependent_failures):(?!(\s|#.*\n)+-)", "$1: []"));
        return this;
    }

    /// <summary>All paths then share the sense wires, so that a wire's fault can violate SG1 by itself.</summary>
    public DesignFolder WithOneHarness() => Edit("profile.yaml", "sense_wires_per_tap: 2", "sense_wires_per_tap: 1");

    public DesignFolder Edit(string name, string old, string replacement)
    {
        var text = File.ReadAllText(FileOf(name));
        var at = text.IndexOf(old, StringComparison.Ordinal);
        Assert.That(at, Is.Not.Negative, $"{name} has no '{old}'");
        File.WriteAllText(FileOf(name), text[..at] + replacement + text[(at + old.Length)..]);
        return this;
    }

    /// <summary>For SG1 only.</summary>
    public CliRun Assess(params string[] options) => AssessAll(["--goal", "SG1", .. options]);

    public CliRun AssessAll(params string[] options) => SharedRuns.Assess(Path, Out, options);

    public void Dispose() => _temp.Dispose();
}
