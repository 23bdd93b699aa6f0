namespace SafeBms.Kit;

/// <summary>A voltage.</summary>
/// <param name="Volts">Its value.</param>
public readonly record struct Voltage(double Volts) : IComparable<Voltage>
{
    /// <summary>By value.</summary>
    public static bool operator <(Voltage left, Voltage right) => left.Volts < right.Volts;

    /// <summary>By value.</summary>
    public static bool operator >(Voltage left, Voltage right) => left.Volts > right.Volts;

    /// <summary>By value.</summary>
    public static bool operator <=(Voltage left, Voltage right) => left.Volts <= right.Volts;

    /// <summary>By value.</summary>
    public static bool operator >=(Voltage left, Voltage right) => left.Volts >= right.Volts;

    /// <inheritdoc/>
    public int CompareTo(Voltage other) => Volts.CompareTo(other.Volts);

    /// <summary>The value and its unit.</summary>
    public override string ToString() => $"{Units.Text(Volts)} V";
}
