using SafeBms.Core;

namespace SafeBms.Designs;

/// <summary>One pack: the firmware's profile, the plant around it, and the files that they came from.</summary>
internal sealed record Design(string Name, PackProfile Profile, PlantProfile Plant, Goal Goal, DesignFiles Files)
{
    public const string DefaultName = "ev-96";

    /// <summary>The mechanisms that the design has.</summary>
    public Mechanism Fitted => Mechanism.All
        & ~(Profile.HasPowerIc ? Mechanism.None : Mechanism.PowerIc)
        & ~(Profile.HasProtector ? Mechanism.None : Mechanism.Protector);

    public string Title(Mechanism without) =>
        without == Mechanism.None ? Name : $"{Name} without {string.Join(", ", MechanismNames.Of(without))}";

    /// <summary>A built-in design by its name, or a folder made by <c>init</c>.</summary>
    public static Design Load(string nameOrFolder) => Of(DesignFiles.Load(nameOrFolder));

    public static Design Of(DesignFiles files)
    {
        var (name, profile, plant) = files[DesignFiles.Profile].Read(ProfileReader.Read);
        return new(name, profile, plant, files[DesignFiles.Goals].Read(Goal.Read), files);
    }
}
