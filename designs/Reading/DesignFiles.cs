using System.Reflection;
using System.Security.Cryptography;
using System.Text;
using SafeBms.Fmeda;

namespace SafeBms.Designs;

/// <summary>The files of one design, from a folder or from those that are built in.</summary>
internal sealed class DesignFiles
{
    public const string Profile = "profile.yaml";
    public const string Faults = "faults.yaml";
    public const string Goals = "goals.yaml";
    public const string Mechanisms = "mechanisms.yaml";

    private static readonly string[] All = [Profile, Faults, Goals, Mechanisms];
    private static readonly Assembly Resources = typeof(DesignFiles).Assembly;

    private readonly Dictionary<string, YamlFile> _files;

    private DesignFiles(string? folder, Func<string, YamlFile> load)
    {
        Folder = folder;
        _files = All.ToDictionary(name => name, load);
        var content = string.Concat(All.Select(name => _files[name].Root.Canonical));
        Hash = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(content)))[..10];
    }

    public static IReadOnlyList<string> BuiltIn { get; } = [.. Resources.GetManifestResourceNames()
        .Where(name => name.EndsWith($"/{Profile}", StringComparison.Ordinal))
        .Select(name => name[..name.IndexOf('/')])
        .Order(StringComparer.Ordinal)];

    /// <summary>As the user named it; null for a built-in design.</summary>
    public string? Folder { get; }

    /// <summary>Of the files' content. Comments, layout and encoding do not change it.</summary>
    public string Hash { get; }

    public YamlFile this[string name] => _files[name];

    /// <summary>A built-in name comes first, so a folder of the same name is written as <c>./ev-96</c>.</summary>
    public static DesignFiles Load(string nameOrFolder)
    {
        if (BuiltIn.Contains(nameOrFolder))
            return new(null, name => Embedded($"{(name is Goals or Mechanisms ? "case" : nameOrFolder)}/{name}"));

        if (!Directory.Exists(nameOrFolder))
        {
            throw new InputException(nameOrFolder, "", File.Exists(nameOrFolder)
                ? "is a file, but a design is a folder; name the folder that holds it"
                : $"is neither a folder made by 'safebms init' nor a built-in design ({Names.Or(BuiltIn)})");
        }

        var absent = All.Where(name => !File.Exists(Path.Combine(nameOrFolder, name))).ToList();
        if (absent.Count > 0)
            throw new InputException(
                nameOrFolder, "", $"has no {Names.Or(absent)}; 'safebms init' makes all of a design's files");
        return new(nameOrFolder, name => YamlFile.Load(Path.Combine(nameOrFolder, name)));
    }

    /// <summary>A folder as it is typed in a shell. A bare built-in name would mean the built-in design.</summary>
    public static string AsArgument(string folder) =>
        BuiltIn.Contains(folder) ? $"./{folder}"
        : folder.All(letter => char.IsLetterOrDigit(letter) || "-_./\\:".Contains(letter)) ? folder
        : $"'{folder.Replace("'", @"'\''")}'";

    /// <summary>The files for a new folder: as they are, but for the design's name.</summary>
    public IReadOnlyList<OutputFile> CopyAs(string designName) => [.. All.Select(name =>
    {
        var text = TextDecoding.Decode(_files[name].Bytes)!;
        return OutputFile.Text(name, name == Profile ? ProfileReader.Renamed(text, designName) : text);
    })];

    private static YamlFile Embedded(string name)
    {
        using var stream = Resources.GetManifestResourceStream(name)!;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return YamlFile.Of(name, bytes);
    }
}
