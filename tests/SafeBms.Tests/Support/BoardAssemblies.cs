using System.Reflection;

namespace SafeBms.Tests.Support;

internal static class BoardAssemblies
{
    /// <summary>Found by their folders, so that a new project is held to the rules without being listed.</summary>
    public static Assembly[] All { get; } =
    [
        .. new[] { "firmware", "safety" }
            .Select(folder => Path.Combine(Repository.Root, folder))
            .SelectMany(folder => Directory.GetFiles(folder, "SafeBms.*.csproj", SearchOption.AllDirectories))
            .Select(project => Assembly.Load(Path.GetFileNameWithoutExtension(project))),
    ];
}
