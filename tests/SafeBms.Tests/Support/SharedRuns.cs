namespace SafeBms.Tests.Support;

/// <summary>
/// Hands the stored runs of one test's campaign on to the next on the same pack. The requirements and the controls, which cost
/// more than a few parts do, are then played once.
/// </summary>
internal static class SharedRuns
{
    private static readonly Dictionary<string, byte[]> ByBasis = [];

    public static CliRun Assess(string design, string folder, string[] options)
    {
        var path = Path.Combine(folder, Journal.FileName);
        var basis = BasisOf(design, options);
        var before = Stored(basis);
        if (before.Length > 0)
            File.WriteAllBytes(Path.Combine(Directory.CreateDirectory(folder).FullName, Journal.FileName), before);

        var run = CliRun.Of(["assess", design, "--json", "--out", folder, .. options]);

        // A store is a header and blocks that each stand alone, so two tests' new blocks can follow each other.
        if (File.Exists(path) && File.ReadAllBytes(path) is var after && after.AsSpan().StartsWith(before))
        {
            lock (ByBasis)
            {
                var known = Stored(basis);
                var isNewFrom = known.Length == 0 ? 0 : Math.Max(before.Length, Array.IndexOf(after, (byte)'\n') + 1);
                ByBasis[basis] = [.. known, .. after.AsSpan(isNewFrom)];
            }
        }

        return run;
    }

    private static byte[] Stored(string basis)
    {
        lock (ByBasis)
            return ByBasis.GetValueOrDefault(basis, []);
    }

    // Where this misses a difference, the campaign finds another header and starts afresh.
    private static string BasisOf(string design, string[] options) =>
        File.ReadAllText(Path.Combine(design, DesignFiles.Profile)) + File.ReadAllText(Path.Combine(design, DesignFiles.Goals))
        + string.Concat(options.Zip(options.Skip(1)).Where(pair => pair.First is "--without" or "--seed"));
}
