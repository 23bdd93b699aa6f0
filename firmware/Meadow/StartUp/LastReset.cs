using Meadow;
using SafeBms.Core;
using Cause = Meadow.Hardware.ResetReason;

namespace SafeBms.BoardApp;

internal static class LastReset
{
    private const string KeptNote = "last-crash.txt";

    /// <summary>Moves a crash's note out of the way, or every later start would look like a crash too.</summary>
    public static ResetReason Take(IReliabilityService service)
    {
        var crashed = service.IsCrashDataAvailable;
        if (crashed)
        {
            Keep(service.GetCrashData());
            service.ClearCrashData();
        }

        // The chip's flags come first: a radio error leaves a note too, and resets nothing.
        var cause = service.LastResetReason;
        if ((cause & (Cause.PowerOnReset | Cause.InsufficientPower)) != 0)
            return ResetReason.PowerOn;
        if ((cause & (Cause.IndependentWatchdog | Cause.WindowWatchdog)) != 0)
            return ResetReason.Watchdog;
        return crashed ? ResetReason.Crash : ResetReason.Other;
    }

    private static void Keep(string[] notes)
    {
        try
        {
            File.WriteAllLines(Path.Combine(MeadowOS.FileSystem.DataDirectory, KeptNote), notes);
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            Resolver.Log.Warn($"SafeBms: {KeptNote}: {problem.Message}");
        }
    }
}
