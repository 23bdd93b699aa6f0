using SafeBms.Core;

namespace SafeBms.FirstMechanism;

/// <summary>Decides whether a cell is over its trip voltage.</summary>
internal interface ITripDecision
{
    TripDecision Decide(ICellSample sample, int plantedBit);
}

internal readonly record struct TripDecision(Finding Overvoltage, bool Mismatch, LockstepEvidence Evidence);

/// <summary>One of the two separately written ways to the decision.</summary>
internal interface ITripChannel
{
    ChannelResult Decide(ICellSample sample);
}

/// <param name="Trip">The overvoltage is confirmed.</param>
/// <param name="HighestCell">The index of the cell with the highest reading.</param>
/// <param name="Signature">A sum over the cells that were visited, the highest reading, the limit and the decision.</param>
internal readonly record struct ChannelResult(bool Trip, int HighestCell, uint Signature);

/// <summary>
/// The specification that both channels implement, and the only thing that they share.
/// A sample over the limit raises the suspicion by as much as a minute of whole samples under it takes off, and more than
/// one such rise trips. So one stray sample trips nothing, and pulses trip once two samples in a minute meet them.
/// </summary>
internal static class TripRule
{
    public const int Rise = 600, Fall = 1, Confirmed = Rise + 1, Most = Confirmed + Fall;

    // Odd weights, so that no change of one term can vanish from the signature.
    public const uint PerCell = 0x9E3779B1, PerMicrovolt = 0x85EBCA6B, PerSuspicion = 0xC2B2AE35, ForTrip = 0x27D4EB2F;
}
