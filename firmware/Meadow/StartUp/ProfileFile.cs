using Meadow;
using SafeBms.Core;

namespace SafeBms.BoardApp;

internal static class ProfileFile
{
    /// <summary>The profile that was deployed beside the app; null, with the reason on the console, if it is no good.</summary>
    public static PackProfile? Read()
    {
        string problem;
        try
        {
            var bytes = File.ReadAllBytes(Path.Combine(AppDomain.CurrentDomain.BaseDirectory, ProfileImage.FileName));
            if (ProfileImage.TryRead(bytes, out var profile, out problem))
                return profile;
        }
        catch (Exception unreadable) when (unreadable is IOException or UnauthorizedAccessException)
        {
            problem = unreadable.Message;
        }

        Resolver.Log.Error($"SafeBms: {ProfileImage.FileName}: {problem}");
        return null;
    }
}
