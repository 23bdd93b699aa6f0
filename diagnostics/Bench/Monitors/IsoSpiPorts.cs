namespace SafeBms.Bench.Monitors;

/// <summary>The ports of a daisy chain: which ICs a transfer reaches, when they sleep, and what garbles their answers.</summary>
/// <param name="count">Of the ICs.</param>
/// <param name="wakeTime">The longest that a sleeping IC takes to pass traffic on.</param>
/// <param name="faults">Those of the chain, and an IC's restarts.</param>
/// <param name="randomness">For garbled bits.</param>
/// <param name="state">The bench's memory.</param>
internal sealed class IsoSpiPorts(int count, long wakeTime, ActiveFaults faults, RandomSource randomness, Region state)
{
    public const int CommandSize = 4, BlockSize = 8;

    // The shortest time-outs that the sources give.
    private const long IdleAfter = 4_300, SleepAfter = 1_800_000, ReadyTime = 10;

    private readonly Slot<State> _state = state.Take(new State { NextPortAt = Micros.Never });

    /// <summary>When each IC falls asleep, or <see cref="Micros.Never"/> while it sleeps.</summary>
    private readonly Slots<long> _sleepsAt = state.TakeMany<long>(count);

    public bool CorruptsAnswers => faults.Has(MonitorFaults.ChainCorrupt) || faults.Has(MonitorFaults.ChainStuckBit);

    public void PowerUp() => _sleepsAt.Span.Fill(Micros.Never);

    /// <summary>One bit for each IC that restarts now, or that falls asleep for lack of a valid command.</summary>
    public int TakeResets(long now)
    {
        var sleepsAt = _sleepsAt.Span;
        var resets = 0;
        for (var ic = 0; ic < sleepsAt.Length; ic++)
        {
            if (now >= sleepsAt[ic])
                sleepsAt[ic] = Micros.Never;
            else if (!faults.Has(MonitorFaults.Resets, ic))
                continue;
            resets |= 1 << ic;
        }

        return resets;
    }

    /// <summary>So many ICs have received a valid command.</summary>
    public void KeepAwake(int reached, long now)
    {
        foreach (ref var sleepsAt in _sleepsAt.Span[..reached])
            sleepsAt = now + SleepAfter;
    }

    /// <summary>Returns how many ICs receive this transfer. It also wakes the first of those that do not.</summary>
    public int Wake(long start, long end)
    {
        ref var s = ref _state.Value;
        if (start - s.QuietSince > IdleAfter)
            (s.ReadyPorts, s.NextPortAt) = (0, Micros.Never);
        if (start >= s.NextPortAt)
            (s.ReadyPorts, s.NextPortAt) = (s.ReadyPorts + 1, Micros.Never);
        s.QuietSince = end;
        if (s.ReadyPorts == count && !faults.Has(MonitorFaults.ChainBroken))
            return count;

        var linked = count;
        while (linked > 0 && faults.Has(MonitorFaults.ChainBroken) && IsBrokenBefore(linked))
            linked--;

        // The chip select's fall is the first edge that a port sees.
        s.ReadyPorts = Math.Min(s.ReadyPorts, linked);
        if (s.ReadyPorts < linked && s.NextPortAt == Micros.Never)
        {
            ref var sleepsAt = ref _sleepsAt[s.ReadyPorts];
            s.NextPortAt = start + (sleepsAt == Micros.Never ? wakeTime : ReadyTime);
            sleepsAt = Math.Min(sleepsAt, end + SleepAfter);
        }

        return s.ReadyPorts;
    }

    /// <summary>An IC's block of data and check code, after that was computed.</summary>
    public ulong Corrupt(int ic, ulong block)
    {
        if (faults.Has(MonitorFaults.ChainStuckBit, ic))
            block &= ~(0x0001_0001_0001UL << (int)faults.MagnitudeOf(MonitorFaults.ChainStuckBit, ic));
        for (var flips = faults.Has(MonitorFaults.ChainCorrupt, ic) ? 1 + randomness.Rng.Below(8) : 0; flips > 0; flips--)
            block ^= 1UL << randomness.Rng.Below(64);
        return block;
    }

    private bool IsBrokenBefore(int end)
    {
        foreach (ref readonly var fault in faults.All)
        {
            if (fault.Kind == MonitorFaults.ChainBroken && fault.Location < end)
                return true;
        }

        return false;
    }

    private struct State
    {
        public long QuietSince, NextPortAt;
        public int ReadyPorts;
    }
}
