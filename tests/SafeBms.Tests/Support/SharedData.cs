namespace SafeBms.Tests.Support;

/// <summary>Other people's data, which lies beside the checkout because it is not ours to publish.</summary>
internal static class SharedData
{
    /// <summary>The full path of a file or folder. Skips the calling test where it is absent.</summary>
    public static string Require(string relativePath)
    {
        var path = Path.GetFullPath(Path.Combine(Repository.Root, "..", "shared", "data", relativePath));
        if (!Path.Exists(path))
            Assert.Ignore($"Needs {path}, which is not part of the repository.");
        return path;
    }
}
