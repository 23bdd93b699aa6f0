namespace SafeBms.Assessment.Experiments;

/// <summary>How many runs each question gets. They depend on the inputs alone, never on an outcome.</summary>
internal static class RunCounts
{
    // The fewest clean runs that show 95 %, 99 % and 99.9 % at a confidence of 95 %.
    public const int For95 = 59, For99 = 299, For999 = 2995;

    /// <summary>The corners, one plain run, and one of every onset, shape and interruption.</summary>
    public const int EveryCondition = RunSpec.Corners + 1 + 17;

    public const int Alone = For95;
    public const int PerCause = EveryCondition, FaultFree = For95;
    public const int MinPerPair = 12;
    public const int PerArgument = For99;
    public const int OnDemand = For999;

    /// <summary>One effect in three is.</summary>
    public static bool IsRunAtTrueScale(FailureMode mode) => new Rng(0).For(mode.Effect).Below(3) == 0;

    /// <summary>More where the 1 % that 299 runs leave open would cost over 3 % of the target for PMHF.</summary>
    public static int Guarded(FailureMode mode, Asil asil) => mode.Fit > (asil == Asil.D ? 30 : 300) ? For999 : For99;

    /// <summary>
    /// The maximum number of samples that are tried to find violating ones for experiment 2. Runs of the rewritten firmware are
    /// slow, and below ASIL D it costs little if none of them violates, so that the row gets no coverage.
    /// </summary>
    public static int MaxAlone(FailureMode mode, Asil asil) => For99 * (mode.IsMiscomputing && asil != Asil.D ? 1 : 4);

    /// <summary>The four corners and as many other samples; twice that where PMHF must stay under 10 FIT.</summary>
    public static int PerPathTest(Asil asil) => asil == Asil.D ? 16 : 8;

    public static int PerControl(RunSpec first) =>
        first.Experiment is Experiment.Alone or Experiment.Guarded or Experiment.Report ? EveryCondition : 12;

    public static int Report(FailureMode mode) => mode.Fit > 3 ? For99 : For95;
}
