using System.Reflection;
using System.Security.Cryptography;
using SafeBms.Runtime;

namespace SafeBms.Assessment.Runs;

/// <summary>Names the firmware that was assessed. The build is deterministic, so the same source gives the same hash.</summary>
internal static class FirmwareHash
{
    /// <summary>The SHA-256 of the board's assemblies, one after another in the order of their names.</summary>
    public static string Value { get; } = Of(typeof(Firmware).Assembly);

    /// <summary>The same with the bench, the campaign and all else of ours that they use.</summary>
    public static string WithTool { get; } = Of(typeof(FirmwareHash).Assembly);

    public static IEnumerable<Assembly> Assemblies(Assembly? top = null) => Reached(top ?? typeof(Firmware).Assembly)
        .Distinct().OrderBy(assembly => assembly.GetName().Name, StringComparer.Ordinal);

    private static string Of(Assembly top) => Convert.ToHexStringLower(
        SHA256.HashData([.. Assemblies(top).SelectMany(assembly => File.ReadAllBytes(assembly.Location))]));

    private static IEnumerable<Assembly> Reached(Assembly from) => from.GetReferencedAssemblies()
        .Where(name => name.Name!.StartsWith("SafeBms.", StringComparison.Ordinal))
        .Select(Assembly.Load)
        .SelectMany(Reached)
        .Append(from);
}
