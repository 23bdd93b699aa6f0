using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SafeBms.Core;

/// <summary>One value that lives in a <see cref="Region"/>.</summary>
internal readonly struct Slot<T>(byte[] bytes, int offset)
    where T : unmanaged
{
    public ref T Value => ref Unsafe.As<byte, T>(ref bytes[offset]);
}

/// <summary>A row of values that live in a <see cref="Region"/>.</summary>
internal readonly struct Slots<T>(byte[] bytes, int offset, int count)
    where T : unmanaged
{
    public Span<T> Span => MemoryMarshal.CreateSpan(ref Unsafe.As<byte, T>(ref bytes[offset]), count);

    public ref T this[int index] => ref Span[index];
}
