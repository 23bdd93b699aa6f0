using SafeBms.Core;

namespace SafeBms.FirstMechanism;

/// <summary>Watches the loop, and breaks it at its far end for one cycle in five: if it still conducts, it is bridged.</summary>
internal sealed class InterlockCheck(Region region)
{
    private const int CyclesPerTest = 5;

    private readonly Slot<byte> _cycle = region.Take<byte>();

    private bool Testing => _cycle.Value == CyclesPerTest - 1;

    /// <summary>Returns whether the next cycle is a test.</summary>
    public bool Step(in Inputs inputs, Debouncer diagnoses)
    {
        var closed = inputs.Shock.LoopClosed;
        if (Testing)
            diagnoses.Report(Diagnosis.InterlockFaulty, Finding.BadIf(closed), inputs.Elapsed);
        else
            diagnoses.Report(Diagnosis.InterlockOpen, Finding.BadIf(!closed), inputs.Elapsed);

        _cycle.Value = (byte)((_cycle.Value + 1) % CyclesPerTest);
        return Testing;
    }
}
