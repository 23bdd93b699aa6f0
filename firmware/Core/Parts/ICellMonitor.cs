namespace SafeBms.Core;

/// <summary>The driver of a chain of cell monitors.</summary>
internal interface ICellMonitor
{
    /// <summary>How many sets of forced flags make up the ICs' self-test.</summary>
    int Provocations { get; }

    /// <summary>A view of the last <see cref="Read"/>.</summary>
    ICellSample Sample { get; }

    void Read(TestRequests tests);

    /// <summary>
    /// Which cells to bleed from now on. The driver mutes them wherever they would skew a reading, and lets odd and even cells
    /// take turns: the heat budget counts on that. It says in <see cref="ICellSample.Bled"/> what it has bled.
    /// </summary>
    void Bleed(CellSet cells);
}
