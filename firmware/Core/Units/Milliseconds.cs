namespace SafeBms.Core;

/// <summary>A span of time. Sums saturate at a day, so no timer ever wraps.</summary>
/// <param name="Value">Its length.</param>
public readonly record struct Milliseconds(int Value)
{
    private const long Longest = 86_400_000;

    /// <summary>The sum, up to a day.</summary>
    public static Milliseconds operator +(Milliseconds a, Milliseconds b) => Saturated((long)a.Value + b.Value);

    /// <summary>The difference, down to nothing.</summary>
    public static Milliseconds operator -(Milliseconds a, Milliseconds b) => Saturated((long)a.Value - b.Value);

    /// <summary>Whether it is shorter.</summary>
    public static bool operator <(Milliseconds a, Milliseconds b) => a.Value < b.Value;

    /// <summary>Whether it is longer.</summary>
    public static bool operator >(Milliseconds a, Milliseconds b) => a.Value > b.Value;

    internal static Milliseconds Saturated(long value) => new((int)Math.Clamp(value, 0, Longest));
}

/// <summary>A reading of the board's monotonic clock.</summary>
/// <param name="Ms">Since any moment before the start.</param>
public readonly record struct Instant(long Ms)
{
    /// <summary>The time between them, from nothing to a day.</summary>
    public static Milliseconds operator -(Instant later, Instant earlier) => Milliseconds.Saturated(later.Ms - earlier.Ms);
}
