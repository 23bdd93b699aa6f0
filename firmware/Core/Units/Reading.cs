namespace SafeBms.Core;

/// <summary>A value that cannot be used without its validity. The default is "not available".</summary>
public readonly struct Reading<T>(T value)
    where T : unmanaged
{
    private readonly T _value = value;
    private readonly bool _valid = true;

    /// <summary>False where it is not available.</summary>
    public bool TryGet(out T value)
    {
        value = _value;
        return _valid;
    }
}
