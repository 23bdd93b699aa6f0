namespace SafeBms.Kit;

/// <summary>A current. Charging is positive; a limit is positive in either direction.</summary>
/// <param name="Amperes">Its value.</param>
public readonly record struct Current(double Amperes) : IComparable<Current>
{
    /// <summary>By value.</summary>
    public static bool operator <(Current left, Current right) => left.Amperes < right.Amperes;

    /// <summary>By value.</summary>
    public static bool operator >(Current left, Current right) => left.Amperes > right.Amperes;

    /// <summary>By value.</summary>
    public static bool operator <=(Current left, Current right) => left.Amperes <= right.Amperes;

    /// <summary>By value.</summary>
    public static bool operator >=(Current left, Current right) => left.Amperes >= right.Amperes;

    /// <inheritdoc/>
    public int CompareTo(Current other) => Amperes.CompareTo(other.Amperes);

    /// <summary>The value and its unit.</summary>
    public override string ToString() => $"{Units.Text(Amperes)} A";
}
