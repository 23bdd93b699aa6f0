namespace SafeBms.Core;

/// <summary>The driver of a chain of cell monitors.</summary>
internal interface ICellMonitor
{
    /// <summary>How many sets of forced flags make up the ICs' self-test.</summary>
    int Provocations { get; }

    /// <summary>A view of the last <see cref="Read"/>.</summary>
    ICellSample Sample { get; }

    void Read(TestRequests tests);
}
