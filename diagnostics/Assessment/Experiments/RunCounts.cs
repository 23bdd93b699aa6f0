using SafeBms.Injection;

namespace SafeBms.Assessment;

/// <summary>How many runs each question gets. They depend on the fault model alone, never on an outcome.</summary>
internal static class RunCounts
{
    // The fewest clean runs that show 95 %, 99 % and 99.9 % at a confidence of 95 %.
    public const int For95 = 59, For99 = 299, For999 = 2995;

    public const int Alone = For95;
    public const int PerChallenge = 16;
    public const int PerControl = 16;
    public const int LeastPerPair = 12;
    public const int PerArgument = For99;
    public const int OnDemand = For999;

    /// <summary>The most draws that are tried for each one that experiment 2 needs.</summary>
    public const int DrawsPerGuardedRun = 4;

    /// <summary>One mode in this many is also run at true scale.</summary>
    public const int TrueScaleEvery = 3;

    /// <summary>More where the 1 % that 299 runs leave open would cost over 0.3 FIT of PMHF.</summary>
    public static int Guarded(FailureMode mode) => mode.Fit > 30 ? For999 : For99;

    public static int Report(FailureMode mode) => mode.Fit > 3 ? For99 : For95;
}
