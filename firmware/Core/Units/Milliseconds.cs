namespace SafeBms.Core;

/// <summary>A span of time. Sums saturate at a day, so no timer ever wraps.</summary>
internal readonly record struct Milliseconds(int Value)
{
    private const long Longest = 86_400_000;

    public static Milliseconds Saturated(long value) => new((int)Math.Clamp(value, 0, Longest));

    public static Milliseconds operator +(Milliseconds a, Milliseconds b) => Saturated((long)a.Value + b.Value);
    public static Milliseconds operator -(Milliseconds a, Milliseconds b) => Saturated((long)a.Value - b.Value);
    public static bool operator <(Milliseconds a, Milliseconds b) => a.Value < b.Value;
    public static bool operator >(Milliseconds a, Milliseconds b) => a.Value > b.Value;
}

/// <summary>A reading of the board's monotonic clock.</summary>
internal readonly record struct Instant(long Ms)
{
    public static Milliseconds operator -(Instant later, Instant earlier) => Milliseconds.Saturated(later.Ms - earlier.Ms);
}
