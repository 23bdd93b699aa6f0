using SafeBms.Core;
using SafeBms.Fmeda;

namespace SafeBms.Designs;

/// <summary>A starter battery. It has no cutoff, so it has no safety case and no fault model, and is one file.</summary>
internal sealed record StarterDesign(string Name, StarterProfile Profile, StarterPlant Plant, YamlFile Source)
{
    public const string BuiltIn = "starter-12v", FileName = "starter.yaml";

    /// <summary>Whether <see cref="Load"/> is the one to read it, and not <see cref="Design.Load"/>.</summary>
    public static bool Is(string nameOrFolder) => nameOrFolder == BuiltIn
        || (nameOrFolder.Length > 0 && !DesignFiles.BuiltIn.Contains(nameOrFolder)
            && File.Exists(Path.Combine(nameOrFolder, FileName)));

    public static StarterDesign Load(string nameOrFolder)
    {
        if (nameOrFolder != BuiltIn && File.Exists(Path.Combine(nameOrFolder, DesignFiles.Profile)))
            throw new InputException(
                nameOrFolder, "", $"has both {FileName} and {DesignFiles.Profile}; a folder holds one design");

        var file = nameOrFolder == BuiltIn ? Embedded() : YamlFile.Load(Path.Combine(nameOrFolder, FileName));
        return file.Read(root => StarterReader.Read(root, file));
    }

    /// <summary>For the commands that work on a pack's safety case. A faulty file is refused as such first.</summary>
    public static InputException HasNoSafetyCase(string nameOrFolder) => new(
        nameOrFolder,
        "",
        $"{Load(nameOrFolder).Name} is a starter battery, which only gives advice. It has no cutoff and no safety goal, "
        + "so there is no FMEDA and no metric to compute; 'safebms simulate' runs it");

    /// <summary>The file for a new folder: as it is, but for the design's name and the line that names its schema.</summary>
    public IReadOnlyList<OutputFile> CopyAs(string designName)
    {
        var text = Schemas.Linked(TextDecoding.Decode(Source.Bytes)!, FileName);
        return [OutputFile.Text(FileName, ProfileReader.Renamed(text, designName))];
    }

    private static YamlFile Embedded()
    {
        using var bytes = new MemoryStream();
        using var stream = typeof(StarterDesign).Assembly.GetManifestResourceStream($"{BuiltIn}/{FileName}")!;
        stream.CopyTo(bytes);
        return YamlFile.Of(FileName, bytes.ToArray());
    }
}

/// <summary>The battery and the vehicle as the bench has them. The firmware knows none of this.</summary>
internal sealed record StarterPlant(
    double CapacityAh,
    double EmptyV,
    double FullV,
    double MetalOhm,
    double AcidOhm,
    double DiffusionS,
    double Sinking,
    double GassingA,
    double StarterOhm,
    double AlternatorA,
    double RunningA,
    double ParkedA,
    double Spread);
