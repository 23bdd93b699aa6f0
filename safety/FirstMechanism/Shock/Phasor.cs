namespace SafeBms.FirstMechanism;

/// <summary>A signal's parts in phase with the pulse and a quarter of a period from it.</summary>
internal readonly record struct Phasor(long InPhase, long Quadrature)
{
    /// <summary>The fixed point of every ratio.</summary>
    public const long One = 10_000;

    public long Power => InPhase * InPhase + Quadrature * Quadrature;

    public static Phasor operator +(Phasor a, Phasor b) => new(a.InPhase + b.InPhase, a.Quadrature + b.Quadrature);

    public Phasor Times(long ratio) => new(InPhase * ratio / One, Quadrature * ratio / One);

    /// <summary>The ratios with which the two add up to this one; 0 where they point the same way.</summary>
    public (long First, long Second) Split(Phasor first, Phasor second) => Cross(first, second) is var area and not 0
        ? (Cross(this, second) * One / area, Cross(first, this) * One / area)
        : default;

    private static long Cross(Phasor a, Phasor b) => a.InPhase * b.Quadrature - a.Quadrature * b.InPhase;
}
