namespace SafeBms.Kit;

/// <summary>A scenario file, as a test case.</summary>
public sealed class Scenario
{
    private Scenario(string path) => Path = path;

    /// <summary>The file's full path.</summary>
    public string Path { get; }

    /// <summary>One file. A relative path starts at the test assembly.</summary>
    public static Scenario Of(string file) => new(Input.FullPath(file));

    /// <summary>
    /// The <c>.yaml</c> and <c>.yml</c> files of a folder, by name, for a <c>TestCaseSource</c>. Its subfolders are left alone,
    /// since a design may lie there. A relative path starts at the test assembly.
    /// </summary>
    /// <exception cref="IOException">The folder is missing, or holds no scenario.</exception>
    public static IReadOnlyList<Scenario> In(string folder)
    {
        var path = Input.FullPath(folder);
        List<Scenario> found =
        [
            .. Directory.GetFiles(path, "*", new EnumerationOptions { IgnoreInaccessible = false })
                .Where(file => System.IO.Path.GetExtension(file).ToUpperInvariant() is ".YAML" or ".YML")
                .Order(StringComparer.Ordinal)
                .Select(Of),
        ];
        return found.Count > 0 ? found : throw new FileNotFoundException($"{path} holds no .yaml or .yml file.");
    }

    /// <summary>Plays it to its end, as <c>safebms simulate</c> does. <see cref="Run.Misses"/> tells how it went.</summary>
    /// <exception cref="InvalidDataException">The file cannot be used. The message names each line and cause.</exception>
    public Run Play() => new(Playback.Of(Path));

    /// <summary>The file's name.</summary>
    public override string ToString() => System.IO.Path.GetFileName(Path);
}
