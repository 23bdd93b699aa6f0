namespace SafeBms.Core;

internal readonly record struct Millivolts(int Value)
{
    public Millivolts Magnitude => new(Math.Abs(Value));

    public Millivolts Percent(int share) => new(Value * share / 100);

    public static Millivolts operator +(Millivolts a, Millivolts b) => new(a.Value + b.Value);
    public static Millivolts operator -(Millivolts a, Millivolts b) => new(a.Value - b.Value);
    public static bool operator <(Millivolts a, Millivolts b) => a.Value < b.Value;
    public static bool operator >(Millivolts a, Millivolts b) => a.Value > b.Value;

    // The generated text would print Magnitude, and its Magnitude, without end.
    public override string ToString() => $"{Value} mV";
}
