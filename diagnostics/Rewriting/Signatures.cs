using Mono.Cecil;

namespace SafeBms.Rewriting;

/// <summary>What the rewriter must know of types and calls.</summary>
internal static class Signatures
{
    /// <summary>The width of an integer, a Boolean or one of the firmware's enums; 0 for anything else.</summary>
    public static int BitsOf(TypeReference type) => type.MetadataType switch
    {
        MetadataType.Boolean => 1,
        MetadataType.Byte or MetadataType.SByte => 8,
        MetadataType.Int16 or MetadataType.UInt16 or MetadataType.Char => 16,
        MetadataType.Int32 or MetadataType.UInt32 => 32,
        MetadataType.Int64 or MetadataType.UInt64 => 64,
        MetadataType.ValueType when IsOurs(type) && type.Resolve() is { IsEnum: true } choice =>
            BitsOf(choice.Fields.First(field => !field.IsStatic).FieldType),
        _ => 0,
    };

    public static bool IsOurs(TypeReference type) => type.Scope.Name.StartsWith("SafeBms.", StringComparison.Ordinal);

    public static int Arguments(MethodReference method) => method.Parameters.Count + (method.HasThis ? 1 : 0);

    public static bool ReturnsNothing(MethodReference method) =>
        (method.ReturnType is IModifierType marked ? marked.ElementType : method.ReturnType).MetadataType == MetadataType.Void;

    /// <summary>A type from a member's signature, with the type arguments of that use of the member put in.</summary>
    public static TypeReference Closed(TypeReference type, MemberReference use)
    {
        switch (type)
        {
            case GenericParameter { Type: GenericParameterType.Method } parameter when use is GenericInstanceMethod method:
                return method.GenericArguments[parameter.Position];
            case GenericParameter parameter when use.DeclaringType is GenericInstanceType owner:
                return owner.GenericArguments[parameter.Position];
            case GenericInstanceType open:
                var closed = new GenericInstanceType(open.ElementType);
                foreach (var argument in open.GenericArguments)
                    closed.GenericArguments.Add(Closed(argument, use));
                return closed;
            default:
                return type;
        }
    }
}
