using SafeBms.Runtime;

namespace SafeBms.Tests.Support;

/// <summary>Runs single cycles of a bench through ports that let a test step in before each call.</summary>
internal sealed class TappedBoard : IDigitalPins, IAnalogPins, ICanBus, IClock, IStorage
{
    private readonly PackBench _bench;
    private readonly Board _ports;
    private Action<int>? _beforeCall;

    public TappedBoard(PackBench bench, Mechanisms? mechanisms = null)
    {
        (_bench, _ports) = (bench, new BoardPorts(bench.Simulation).Board);
        var (chain, powerIc) = (new Spi(this, _ports.CellChain), new Spi(this, _ports.PowerIc));
        var board = new Board(chain, powerIc, this, this, this, this, this, _ports.Spares, default) { Crc32 = _ports.Crc32 };
        Firmware = new(Rig.Ev96.Profile, board, mechanisms);
    }

    public Runtime.Firmware Firmware { get; }

    /// <summary>The port calls of the last cycle.</summary>
    public int Calls { get; private set; }

    /// <summary>Each write to this pin throws.</summary>
    public OutputPin? BrokenPin { get; set; }

    /// <summary>What the firmware allocated in the last cycle, without what the bench did behind its ports.</summary>
    public long AllocatedBytes { get; private set; }

    public WriteState State => _ports.Storage.State;

    public Instant Now
    {
        get
        {
            using (Tap())
                return _ports.Clock.Now;
        }
    }

    /// <summary>Goes on from the memory of the bench's firmware, and leaves its own there.</summary>
    public Status RunCycle(Action<int>? beforeCall = null)
    {
        (_beforeCall, Calls) = (beforeCall, 0);
        Copy(_bench.Firmware.Memory, Firmware.Memory);
        try
        {
            AllocatedBytes = -GC.GetAllocatedBytesForCurrentThread();
            var status = Firmware.RunCycle();
            AllocatedBytes += GC.GetAllocatedBytesForCurrentThread();
            return status;
        }
        finally
        {
            Copy(Firmware.Memory, _bench.Firmware.Memory);
        }
    }

    public void Wait(Milliseconds time)
    {
        using (Tap())
            _ports.Clock.Wait(time);
    }

    public bool Read(InputPin pin)
    {
        using (Tap())
            return _ports.Pins.Read(pin);
    }

    public void Write(OutputPin pin, bool high)
    {
        if (pin == BrokenPin)
            throw new IOException("The pin is broken.");
        using (Tap())
            _ports.Pins.Write(pin, high);
    }

    public int Read(AnalogPin pin)
    {
        using (Tap())
            return _ports.Analog.Read(pin);
    }

    public bool TryReceive(out CanFrame frame)
    {
        using (Tap())
            return _ports.Can.TryReceive(out frame);
    }

    public bool TrySend(in CanFrame frame)
    {
        using (Tap())
            return _ports.Can.TrySend(frame);
    }

    public int Read(StoredFile file, int offset, Span<byte> content)
    {
        using (Tap())
            return _ports.Storage.Read(file, offset, content);
    }

    public void BeginWrite(StoredFile file, int offset, ReadOnlySpan<byte> content)
    {
        using (Tap())
            _ports.Storage.BeginWrite(file, offset, content);
    }

    private static void Copy(FirmwareMemory from, FirmwareMemory to)
    {
        foreach (var region in Enum.GetValues<RegionId>())
            from[region].Bytes.CopyTo(to[region].Bytes);
    }

    private PortCall Tap()
    {
        var call = Calls++;
        _beforeCall?.Invoke(call);
        return new(this, GC.GetAllocatedBytesForCurrentThread());
    }

    private readonly struct PortCall(TappedBoard board, long allocatedBefore) : IDisposable
    {
        public void Dispose() => board.AllocatedBytes -= GC.GetAllocatedBytesForCurrentThread() - allocatedBefore;
    }

    private sealed class Spi(TappedBoard board, ISpiDevice device) : ISpiDevice
    {
        public void Exchange(ReadOnlySpan<byte> send, Span<byte> receive)
        {
            using (board.Tap())
                device.Exchange(send, receive);
        }
    }
}
