namespace SafeBms.FirstMechanism;

/// <summary>The specification that both channels implement. They share these constants, and no code that decides.</summary>
internal static class TripRule
{
    /// <summary>What a sample beyond a limit counts for: the first in a row this much, and each further one no less.</summary>
    public const int SampleMs = 100;

    /// <summary>Two samples, so that one stray sample trips nothing. The other times are in the table of diagnoses.</summary>
    public const int OvervoltageMs = 2 * SampleMs;

    /// <summary>
    /// Samples beyond a limit add up until none has come for this long. A pulse of 10 ms in each minute is sampled about
    /// once in ten minutes, and its harm adds up too. A trip that is nearly confirmed is stored ahead, for the shorter time.
    /// </summary>
    public const int MemoryMs = 3_600_000, NearForMs = 10_000;

    /// <summary>A confirmed trip ends after this long within its limit. Until it is forgotten, one sample renews it.</summary>
    public const int ClearMs = 2 * SampleMs;

    /// <summary>No cycle is this short, so a clock that stands still stops no timer.</summary>
    public const int MinCycleMs = 50;

    /// <summary>How long a pack that rests under its undervoltage limit may wait for a charger.</summary>
    public const int GraceMs = 30_000;

    /// <summary>
    /// An unattended pack's wait does not run until its lowest cell is this far under where it was at the closing. So it takes a
    /// charge that is too weak to measure, as from a winter's sun, and a drain that is as weak still stops it.
    /// </summary>
    public const int GraceFallMicrovolts = 5000;

    /// <summary>The whole allowance of the current-time curve, and how long it takes to come back.</summary>
    public const int Allowance = 1_000_000, CoolingMs = 120_000;

    /// <summary>
    /// The time on the curve while one current sensor is at a rail. Either it is broken, and an orderly stop ends sooner,
    /// or the current is beyond its range and the other sensor reads too little.
    /// </summary>
    public const int OneAtRailMs = 2000;

    // Odd weights, so that no change of one term can vanish from the signature.
    public const uint PerReading = 0x9E3779B1, PerMargin = 0x85EBCA6B, PerDebounceMs = 0xC2B2AE35, PerTimer = 0x165667B1;
    public const uint PerGrace = 0xD3A2646D, PerStopMs = 0xFD7046C5, ForConfirmed = 0xB55A4F09, ForTrip = 0x27D4EB2F;
    public const uint PerCharge = 0x7FEB352D, PerDischarge = 0x846CA68B, PerRail = 0x2C1B3C6D, PerElapsedMs = 0x297A2D39;
    public const uint ForConnected = 0x1B873593, ForDetected = 0xCC9E2D51;
    public const uint OfUndervoltage = 3, OfDeepDischarge = 5, OfTooHot = 7, OfChargedTooCold = 11, OfOvercurrent = 13;
}
