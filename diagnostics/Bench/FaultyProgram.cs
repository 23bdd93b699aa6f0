using System.Runtime.InteropServices;
using SafeBms.Runtime;

namespace SafeBms.Bench;

/// <summary>
/// Runs the cycles in which the core miscomputes, on the rewritten firmware. All state is in the regions, so they are handed
/// over for each such cycle, and every other runs on the shipped assemblies.
/// </summary>
internal sealed class FaultyProgram(Design design, FirmwareUnderTest underTest, Simulation simulation)
{
    // A fault-free cycle's loops take some thousand iterations, and it lasts 100 ms. The watchdog acts long before either limit.
    private const int MaxTurns = 250_000, MaxCycleMs = 10_000;

    private readonly Slot<State> _state = simulation.Memory.Take<State>();
    private readonly List<Fault> _siteFaults = [];
    private (FirmwareMemory Memory, Func<Status> RunCycle)? _copy;
    private StatePadding? _padding;
    private long _cycleStart;

    /// <summary>While it is set, it receives each site that is passed.</summary>
    public Action<int>? OnSitePassed { get; set; }

    public bool IsNeeded => simulation.Faults.Has(ProcessorFaults.Instruction) || simulation.Faults.Has(ProcessorFaults.Alu)
        || simulation.Faults.Has(ProcessorFaults.LockstepAlu) || OnSitePassed is not null;

    /// <summary>Whether a fault has changed any result.</summary>
    public bool WasActivated => _state.Value.Activated;

    private FaultyCore Cpu => field ??= new(Looping);

    private ProgramMap Map => field ??= ProgramMap.Of(design);

    /// <summary>Starts the shipped firmware. Its rewritten copy follows when a fault first needs it.</summary>
    public Firmware Boot(PackProfile profile, Board board)
    {
        _copy = null;
        return underTest.Boot(profile, board);
    }

    /// <summary>Gives the next cycle, with the faults that are present now.</summary>
    public Func<Status> Prepare(Firmware firmware)
    {
        var (shipped, padding) = (firmware.Memory, _padding ??= new(firmware));
        var (memory, runCycle) = _copy ??= underTest.BootRewritten(
            underTest.Board with { Clock = new BoundedClock(underTest.Board.Clock, this), Crc32 = Checksum });
        UpdateCrcWithout(padding, shipped);
        Arm();
        return () =>
        {
            HandOver(shipped, memory);
            try
            {
                return Cpu.Run(runCycle);
            }
            finally
            {
                HandOver(memory, shipped);
                Settle();
            }
        };
    }

    // The rewritten firmware updates its regions' CRCs once while it is made, before there is a copy.
    private uint Checksum(ReadOnlySpan<byte> content)
    {
        if (_copy is { } copy)
            _padding!.Clear(copy.Memory, content);
        return underTest.Board.Crc32(content);
    }

    /// <summary>The shipped firmware's CRC covers its padding too. A wrong CRC stays wrong.</summary>
    private static void UpdateCrcWithout(StatePadding padding, FirmwareMemory memory)
    {
        for (RegionId region = 0; (int)region < FirmwareMemory.RegionCount; region++)
        {
            var bytes = memory[region].Bytes;
            var broken = MemoryMarshal.Read<uint>(bytes) ^ RegionChecksum.Of(bytes[sizeof(uint)..]);
            padding.Clear(memory, region);
            MemoryMarshal.Write(bytes, RegionChecksum.Of(bytes[sizeof(uint)..]) ^ broken);
        }
    }

    private void HandOver(FirmwareMemory from, FirmwareMemory to)
    {
        for (RegionId region = 0; (int)region < FirmwareMemory.RegionCount; region++)
            from[region].Bytes.CopyTo(to[region].Bytes);
        simulation.Processor.Memory = to;
    }

    private void Arm()
    {
        (Cpu.OnSitePassed, _cycleStart) = (OnSitePassed, simulation.Now);
        Cpu.ClearFaults();
        _siteFaults.Clear();
        foreach (var fault in simulation.Faults.All)
        {
            var number = (int)fault.Magnitude;
            if (fault.Kind.IsAny(ProcessorFaults.Alu, ProcessorFaults.LockstepAlu))
                Cpu.Stick((Operation)fault.Choice, fault.Location, high: number == 1, fault.Kind == ProcessorFaults.LockstepAlu);
            if (fault.Kind != ProcessorFaults.Instruction)
                continue;

            _siteFaults.Add(fault);
            var passes = Math.Max(Map.CorrectPassesOf(number) - _state.Value.Passed, 0);
            Cpu.InjectAt(Map.IndexOf(number), fault.Location, (Lasting)fault.Choice == Lasting.Once ? passes : null);
        }
    }

    // The passes that have gone by are kept for one fault. Of two that wait at once, one may be activated early.
    private void Settle()
    {
        ref var state = ref _state.Value;
        state.Activated |= Cpu.Activations > 0;
        for (var siteFault = 0; siteFault < _siteFaults.Count; siteFault++)
        {
            if (Cpu.PassesLeft(siteFault) is not { } left)
                continue;
            state.Passed = left < 0 ? 0 : Map.CorrectPassesOf((int)_siteFaults[siteFault].Magnitude) - left;
            if (left < 0)
                simulation.Faults.Remove(_siteFaults[siteFault]);
        }
    }

    private void Looping(int turns)
    {
        if (turns > MaxTurns || simulation.Now - _cycleStart > MaxCycleMs * Micros.Millisecond)
            Hang();
    }

    // The halt comes first, so that the firmware's own handlers can no longer release the drives.
    private void Hang()
    {
        if (simulation.Processor.IsRunning)
            simulation.Processor.Halt();
        throw new TimeoutException("The cycle does not end.");
    }

    private struct State
    {
        public int Passed;
        public bool Activated;
    }

    /// <summary>A negative time counts as a hang too, which is worse than an exception.</summary>
    private sealed class BoundedClock(IClock clock, FaultyProgram program) : IClock
    {
        public Instant Now => clock.Now;

        public void Wait(Milliseconds time)
        {
            if (time.Value is < 0 or > MaxCycleMs)
                program.Hang();
            clock.Wait(time);
        }
    }
}
