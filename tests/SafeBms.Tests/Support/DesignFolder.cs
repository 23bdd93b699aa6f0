using System.Text.Json.Nodes;

namespace SafeBms.Tests.Support;

/// <summary>A design made by <c>init</c> in a temporary folder, to edit and to assess.</summary>
internal sealed class DesignFolder : IDisposable
{
    private readonly TempFolder _temp = new();

    public DesignFolder() => Assert.That(CliRun.Of("init", Path).ExitCode, Is.Zero);

    public string Path => _temp.PathOf("pack");

    public string Out => _temp.PathOf("out");

    /// <summary>A part of one mode, for <see cref="WithParts"/>.</summary>
    public static string Part(string name, double fit, string fault, string more = "") => FormattableString.Invariant($$"""
          - { part: {{name}}, count: 1, fit: {{fit}}, fit_source: s, shares_source: s, role: function, {{more}}
              modes: [{ mode: fails, share_pct: 100, {{fault}} }] }
        """);

    public static JsonNode Mode(JsonObject result, string component) =>
        result["modes"]!.AsArray().Single(mode => (string)mode!["component"]! == component)!;

    public string FileOf(string name) => System.IO.Path.Combine(Path, name);

    public DesignFolder WithParts(params string[] parts)
    {
        File.WriteAllText(
            FileOf("faults.yaml"), $"version: 1\nsources: [{{ id: s, text: test }}]\nparts:\n{string.Join('\n', parts)}\n");
        return this;
    }

    public DesignFolder Edit(string name, string old, string replacement)
    {
        var text = File.ReadAllText(FileOf(name));
        var at = text.IndexOf(old, StringComparison.Ordinal);
        Assert.That(at, Is.Not.Negative, $"{name} has no '{old}'");
        File.WriteAllText(FileOf(name), text[..at] + replacement + text[(at + old.Length)..]);
        return this;
    }

    public CliRun Assess(params string[] options) => CliRun.Of(["assess", Path, "--json", "--out", Out, .. options]);

    public void Dispose() => _temp.Dispose();
}
