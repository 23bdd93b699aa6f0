namespace SafeBms.Assessment;

internal enum Ending
{
    /// <summary>The relays opened, and stayed open.</summary>
    CutOff,

    /// <summary>The relays are closed, but the charging has stopped.</summary>
    ChargeEnded,
    Violated,

    /// <summary>The horizon came first.</summary>
    Undecided,

    /// <summary>Experiment 4: the vehicle learnt of a fault.</summary>
    Reported,

    /// <summary>Experiment 4: the pack opened and closed again without a word.</summary>
    Unnoticed,
}

/// <param name="Ending">By the plant, and by what the vehicle heard.</param>
/// <param name="Catch">Who gets the credit. It never decides the ending.</param>
/// <param name="ReactionS">From the fault's onset to the contacts' opening, or to the report.</param>
/// <param name="OverchargeS">The time for which a cell was charged above its damage voltage.</param>
/// <param name="HighestCellV">The true one.</param>
internal readonly record struct Outcome(Ending Ending, Catch Catch, double? ReactionS, double OverchargeS, double HighestCellV)
{
    /// <summary>Doubt counts against us.</summary>
    public bool IsUnsafe => Ending is Ending.Violated or Ending.Undecided;

    /// <summary>For finding the worst of several runs.</summary>
    public (bool, double, double) Severity => (IsUnsafe, OverchargeS, HighestCellV);
}
