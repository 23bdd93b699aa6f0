using System.Reflection;

namespace SafeBms.BoardApp;

/// <summary>Has Mono compile every method of our assemblies, and of the generic types that fields and locals use.</summary>
internal sealed class Precompiler(Action progress)
{
    private const BindingFlags Declared =
        BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    private readonly HashSet<object> _seen = [];

    public static void Compile(Assembly root, Action progress) => new Precompiler(progress).Visit(root);

    private static bool IsOurs(AssemblyName assembly) => assembly.Name.StartsWith("SafeBms.", StringComparison.Ordinal);

    private void Visit(Assembly assembly)
    {
        if (!_seen.Add(assembly))
            return;

        foreach (var type in assembly.GetTypes())
            Visit(type);
        foreach (var reference in assembly.GetReferencedAssemblies().Where(IsOurs))
            Visit(Assembly.Load(reference));
    }

    private void Visit(Type type)
    {
        if (type.ContainsGenericParameters || !_seen.Add(type))
            return;

        progress();
        var used = type.GetFields(Declared).Select(field => field.FieldType).ToList();
        foreach (var method in type.GetMethods(Declared).Concat<MethodBase>(type.GetConstructors(Declared)))
        {
            if (method.ContainsGenericParameters || method.GetMethodBody() is not { } body)
                continue;

            // RuntimeHelpers.PrepareMethod does nothing on Mono. Asking for the address compiles.
            _ = method.MethodHandle.GetFunctionPointer();
            used.AddRange(body.LocalVariables.Select(local => local.LocalType));
        }

        foreach (var generic in used.Where(each => each.IsGenericType && IsOurs(each.Assembly.GetName())))
            Visit(generic);
    }
}
