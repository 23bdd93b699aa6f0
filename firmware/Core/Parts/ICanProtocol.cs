namespace SafeBms.Core;

/// <summary>The language that the pack speaks on CAN.</summary>
internal interface ICanProtocol
{
    /// <summary>The newest sound request since the last call, if any came.</summary>
    Reading<Request> Receive();

    void Send(in Status status);
}

/// <summary>What the pack tells the world after a cycle.</summary>
/// <param name="State">The relay machine's.</param>
/// <param name="Limits">Zero unless the relays are closed and may stay so.</param>
/// <param name="Soc">In hundredths of a percent.</param>
/// <param name="Diagnoses">Present or latched.</param>
internal readonly record struct Status(RelayState State, Limits Limits, Reading<int> Soc, DiagnosisSet Diagnoses);
