namespace System.Runtime.CompilerServices;

/// <summary>The runtime knows this by its name, and lets the marked assembly use the other's private members.</summary>
[AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
internal sealed class IgnoresAccessChecksToAttribute(string assemblyName) : Attribute
{
    public string AssemblyName => assemblyName;
}
