namespace SafeBms.Injection.FaultModel;

/// <summary>One line of the parts list.</summary>
/// <param name="Name">Its designator and what it is.</param>
/// <param name="Quantity">In the whole pack.</param>
/// <param name="Fit">The failure rate of one.</param>
/// <param name="RateSource">Where that rate comes from.</param>
/// <param name="ShareSource">Where the modes' shares come from.</param>
/// <param name="Role">Whether it serves the function or a mechanism.</param>
/// <param name="BelongsTo">The hardware mechanism that it leaves the circuit with.</param>
/// <param name="IsProcessor">Whether it is part of the processor module.</param>
internal sealed record Part(
    string Name, int Quantity, double Fit, string RateSource, string ShareSource,
    Role Role, Mechanism BelongsTo, bool IsProcessor)
{
    /// <summary>It is some memory of a part that has a line of its own, and has the rate of the soft errors there.</summary>
    public bool IsMemory { get; init; }

    /// <summary>False for contactors, contacts, connectors and wires.</summary>
    public bool IsElectronics { get; init; } = true;

    /// <summary>No source gives its rate.</summary>
    public bool HasAssumedRate { get; init; }

    /// <summary>What the stated rate was multiplied by for the mission profile; null if it was not.</summary>
    public double? MissionFactor { get; init; }

    public string Designator => Name.Split(' ')[0];
}

/// <summary>One row of the FMEDA: a failure mode, or one band of a mode whose magnitude varies.</summary>
/// <param name="Index">Its position in the fault model, from 0.</param>
/// <param name="Part">What fails.</param>
/// <param name="Name">How, with the band's ends.</param>
/// <param name="SharePct">Of the part's rate.</param>
/// <param name="Fault">
/// What the bench does for it. Where it cannot be injected, the worst that it could do, if that is known.
/// </param>
/// <param name="Band">The magnitudes to sample from; for an intermittent mode, the duties in percent.</param>
/// <param name="Intermittent">Whether it is intermittent.</param>
/// <param name="NotInjected">For a mode that the bench cannot produce, the name by which an argument may cover it.</param>
internal sealed record FailureMode(
    int Index, Part Part, string Name, double SharePct, FaultPattern? Fault, Band? Band, bool Intermittent, string? NotInjected)
{
    public double Fit => Part.Fit * Part.Quantity * SharePct / 100;

    /// <summary>A soft error: it leaves no part broken.</summary>
    public bool Transient { get; init; }

    /// <summary>It stands for thousands of unlike faults in what the core computes, which have no order of magnitude.</summary>
    public bool IsMiscomputing => Fault?.Kind.IsAny(ProcessorFaults.Instruction, ProcessorFaults.Alu) == true;

    /// <summary>All that the bench sees of it. Modes with the same effect have the same runs.</summary>
    public string Effect => Fault is null
        ? ToString()
        : FormattableString.Invariant($"{Fault.Effect} {Band?.From} {Band?.To}{(Intermittent ? " intermittent" : "")}");

    public override string ToString() => $"{Part.Name}: {Name}";
}

/// <summary>A range of magnitudes: log-uniform, or uniform where they are whole numbers, such as a bit's.</summary>
internal sealed record Band(double From, double To, bool Whole)
{
    /// <param name="position">From 0 to 1.</param>
    public double At(double position) => Whole
        ? Math.Min(From + Math.Floor(position * (To - From + 1)), To)
        : From * Math.Pow(To / From, position);
}
