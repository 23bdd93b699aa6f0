namespace SafeBms.Fmeda;

/// <summary>A goal's automotive safety integrity level. QM and A have no hardware metric targets.</summary>
internal enum Asil
{
    QM,
    A,
    B,
    C,
    D,
}
