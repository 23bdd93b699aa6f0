using SafeBms.Core;

namespace SafeBms.FirstMechanism;

/// <summary>Runs both channels and compares them. On one core, this is diverse software on shared hardware.</summary>
internal sealed class Lockstep(ITripChannel plain, ITripChannel coded) : ITripDecision
{
    public Lockstep(PackProfile profile, CellFrameLayout layout, Region region)
        : this(new PlainChannel(profile, region), new CodedChannel(profile, layout, region))
    {
    }

    public TripDecision Decide(ICellSample sample, int plantedBit)
    {
        var one = plain.Decide(sample);
        var other = coded.Decide(sample);
        var planted = one with { Signature = one.Signature ^ 1u << plantedBit };

        return new(
            Overvoltage: Finding.BadIf(one.Trip, one.HighestCell).Or(Finding.BadIf(other.Trip, other.HighestCell)),
            Mismatch: !Agree(one, other),
            Evidence: new(one.Signature, other.Signature, CaughtPlant: !Agree(planted, other))
            {
                Tripped = one.Trip | other.Trip,
            });
    }

    private static bool Agree(ChannelResult plain, ChannelResult coded) =>
        plain.Trip == coded.Trip && plain.Signature == ~coded.Signature;
}
