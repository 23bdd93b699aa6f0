namespace SafeBms.Fmeda;

/// <summary>A goal's automotive safety integrity level.</summary>
public enum Asil
{
    /// <summary>No hardware metric targets.</summary>
    QM,

    /// <summary>No hardware metric targets.</summary>
    A,

    /// <summary>SPFM 90 %, LFM 60 %, and PMHF under 100 FIT.</summary>
    B,

    /// <summary>SPFM 97 %, LFM 80 %, and PMHF under 100 FIT.</summary>
    C,

    /// <summary>SPFM 99 %, LFM 90 %, and PMHF under 10 FIT.</summary>
    D,
}
