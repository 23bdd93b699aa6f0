using Meadow;
using SafeBms.Core;

namespace SafeBms.BoardApp;

internal static class ProfileFile
{
    /// <summary>
    /// The profile that was deployed beside the app; neither, with the reason on the console, if it is no good.
    /// </summary>
    public static (PackProfile? Pack, StarterProfile? Starter) Read()
    {
        string problem;
        try
        {
            var bytes = File.ReadAllBytes(Path.Combine(AppDomain.CurrentDomain.BaseDirectory, ProfileImage.FileName));
            if (StarterImage.IsMarked(bytes))
            {
                if (StarterImage.TryRead(bytes, out var starter, out problem))
                    return (null, starter);
            }
            else if (ProfileImage.TryRead(bytes, out var profile, out problem))
            {
                return (profile, null);
            }
        }
        catch (Exception unreadable) when (unreadable is IOException or UnauthorizedAccessException)
        {
            problem = unreadable.Message;
        }

        Resolver.Log.Error($"SafeBms: {ProfileImage.FileName}: {problem}");
        return default;
    }
}
