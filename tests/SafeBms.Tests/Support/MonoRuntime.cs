using Mono.Cecil;

namespace SafeBms.Tests.Support;

/// <summary>
/// Runs assemblies under Mono, unchanged. Debian builds Mono's class library with a compiler that leaves the read-only
/// mark off the members of <see cref="ReadOnlySpan{T}"/> that return a reference, so no modern assembly can bind to them.
/// Upstream's library has the mark. Where it is missing, Mono is given a copy of its library with the mark added.
/// </summary>
internal static class MonoRuntime
{
    private const string DebiansLibrary = "/usr/lib/mono/4.5/mscorlib.dll";

    private static readonly Lazy<byte[]> Mended = new(Mend);

    public static CliRun Run(TempFolder scratch, params string[] arguments)
    {
        var mono = OtherProgram.Mono;
        if (File.Exists(DebiansLibrary))
            scratch.Write(Path.GetFileName(DebiansLibrary), Mended.Value);

        // Mono looks for its facades beside the library that it has loaded.
        var facades = Path.Combine(Path.GetDirectoryName(DebiansLibrary)!, "Facades");
        return mono.Run(arguments, ("MONO_PATH", $"{scratch.Root}{Path.PathSeparator}{facades}"));
    }

    private static byte[] Mend()
    {
        using var module = ModuleDefinition.ReadModule(DebiansLibrary);
        var mark = module.GetType("System.Runtime.InteropServices.InAttribute");
        var methods = module.GetTypes().SelectMany(type => type.Methods).ToList();

        // The library's own calls name these members by their signature too.
        var calls = methods.Where(method => method.HasBody).SelectMany(method => method.Body.Instructions)
            .Select(instruction => instruction.Operand).OfType<MethodReference>();
        foreach (var method in methods.Concat(calls).Where(method => method.ReturnType.IsByReference))
        {
            if (method.DeclaringType.FullName.StartsWith("System.ReadOnlySpan`1", StringComparison.Ordinal))
                method.ReturnType = new RequiredModifierType(mark, method.ReturnType);
        }

        using var copy = new MemoryStream();
        module.Write(copy);
        return copy.ToArray();
    }
}
