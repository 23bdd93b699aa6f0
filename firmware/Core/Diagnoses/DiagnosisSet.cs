namespace SafeBms.Core;

/// <summary>One bit for each <see cref="Diagnosis"/>, by its number.</summary>
internal readonly record struct DiagnosisSet(ulong Bits)
{
    public bool Any => Bits != 0;

    public bool Has(Diagnosis diagnosis) => (Bits >> (int)diagnosis & 1) != 0;

    public DiagnosisSet With(Diagnosis diagnosis) => new(Bits | 1UL << (int)diagnosis);

    public DiagnosisSet Without(Diagnosis diagnosis) => new(Bits & ~(1UL << (int)diagnosis));

    public DiagnosisSet Except(DiagnosisSet other) => new(Bits & ~other.Bits);

    public static DiagnosisSet operator |(DiagnosisSet a, DiagnosisSet b) => new(a.Bits | b.Bits);
    public static DiagnosisSet operator &(DiagnosisSet a, DiagnosisSet b) => new(a.Bits & b.Bits);
}
