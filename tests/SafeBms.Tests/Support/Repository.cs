namespace SafeBms.Tests.Support;

internal static class Repository
{
    /// <summary>The checkout that the tests were built in.</summary>
    public static string Root { get; } = FindRoot();

    private static string FindRoot()
    {
        for (var folder = new DirectoryInfo(AppContext.BaseDirectory); folder is not null; folder = folder.Parent)
        {
            if (File.Exists(Path.Combine(folder.FullName, "SafeBms.slnx")))
                return folder.FullName;
        }

        throw new DirectoryNotFoundException($"No SafeBms.slnx above {AppContext.BaseDirectory}.");
    }
}
