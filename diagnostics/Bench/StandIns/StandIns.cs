using SafeBms.Core;
using SafeBms.Designs;
using SafeBms.FirstMechanism;
using SafeBms.Runtime;

namespace SafeBms.Bench;

/// <summary>Chooses between the shipped mechanisms and their stand-ins. The firmware itself has no test switch.</summary>
internal static class StandIns
{
    public static Mechanisms For(Mechanism present, ActiveFaults faults)
    {
        var (shipped, hasSecond) = (Mechanisms.Shipped, present.HasFlag(Mechanism.Second));
        var decision = present.HasFlag(Mechanism.Lockstep) ? shipped.Decision : parts => new OneChannel(parts);
        return new(
            parts => new Tampered(decision(parts), faults),
            present.HasFlag(Mechanism.First) ? shipped.First : (parts, trip) => new NeverTrips(parts, hasSecond ? trip : null),
            hasSecond ? shipped.Second : parts => new FindsNothing(parts));
    }

    private sealed class OneChannel(Parts parts) : ITripDecision
    {
        private readonly PlainChannel _channel = new(parts.Profile, parts.Memory[RegionId.First]);

        public TripDecision Decide(ICellSample sample, int plantedBit)
        {
            var result = _channel.Decide(sample);
            return new(
                Finding.BadIf(result.Trip, result.HighestCell),
                Mismatch: false,
                new(result.Signature, ~result.Signature, CaughtPlant: true));
        }
    }

    /// <summary>Spoils a signature behind the comparer's back, so that only the watchdog's answer can show it.</summary>
    private sealed class Tampered(ITripDecision decision, ActiveFaults faults) : ITripDecision
    {
        public TripDecision Decide(ICellSample sample, int plantedBit)
        {
            var result = decision.Decide(sample, plantedBit);
            if (!faults.Has(Defect.LockstepMismatch))
                return result;

            var spoiled = result.Evidence.Plain ^ 1u << (int)faults.SizeOf(Defect.LockstepMismatch);
            return result with { Evidence = result.Evidence with { Plain = spoiled } };
        }
    }
}
