using SafeBms.Core;
using SafeBms.Runtime;

namespace SafeBms.MonoReplay;

/// <summary>Plays a tape into the firmware. Takes the binary profile and the tape, and prints one line of counts.</summary>
internal static class Program
{
    private static int Main(string[] args)
    {
        try
        {
            if (args.Contains(CycleCosts.Flag))
            {
                CycleCosts.Print(File.ReadAllBytes(args[0]), File.ReadAllBytes(args[1]));
                return 0;
            }

            var boot = Booting(File.ReadAllBytes(args[0]));

            // The first pass runs the type initialisers, as the board app's warm-up does.
            Play(boot, new(File.ReadAllBytes(args[1])));
            var (cycles, steadyBytes, changingBytes) = Play(boot, new(File.ReadAllBytes(args[1])));
            var runtime = Type.GetType("Mono.Runtime") is null ? "other" : "mono";
            Console.WriteLine($"{runtime} {cycles} {steadyBytes} {changingBytes}");
            return 0;
        }
        catch (InvalidDataException e)
        {
            Console.Error.WriteLine(e.Message);
            return 1;
        }
    }

    /// <summary>
    /// Makes the firmware for a board, and returns its cycle. A starter battery's has no relay state to change.
    /// </summary>
    private static Func<Board, Func<RelayState>> Booting(byte[] image)
    {
        if (StarterImage.TryRead(image, out var starter, out _))
            return board => CycleOf(new StarterFirmware(starter, board));
        return ProfileImage.TryRead(image, out var profile, out var problem)
            ? board => CycleOf(new Firmware(profile, board))
            : throw new InvalidDataException(problem);
    }

    private static Func<RelayState> CycleOf(Firmware firmware) => () => firmware.RunCycle().State;

    private static Func<RelayState> CycleOf(StarterFirmware firmware) => () =>
    {
        firmware.RunCycle();
        return RelayState.Open;
    };

    private static (int Cycles, long SteadyBytes, long ChangingBytes) Play(Func<Board, Func<RelayState>> boot, Tape tape)
    {
        var (cycles, steadyBytes, changingBytes) = (0, 0L, 0L);
        while (!tape.AtEnd)
        {
            var runCycle = boot(new TapedBoard(tape, live: null).Boot());
            for (var state = RelayState.Open; !tape.AtEnd && tape.Next != (long)TapedBoard.Call.Boot; cycles++)
            {
                var before = GC.GetAllocatedBytesForCurrentThread();
                var next = runCycle();
                (next == state ? ref steadyBytes : ref changingBytes) += GC.GetAllocatedBytesForCurrentThread() - before;
                state = next;
            }
        }

        return (cycles, steadyBytes, changingBytes);
    }
}
