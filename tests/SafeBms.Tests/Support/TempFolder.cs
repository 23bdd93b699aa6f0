namespace SafeBms.Tests.Support;

internal sealed class TempFolder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("safebms-test-").FullName;

    /// <summary>The names of what it holds, hidden files included, in order.</summary>
    public IReadOnlyList<string> Names => [.. new DirectoryInfo(Root).GetFileSystemInfos().Select(f => f.Name).Order()];

    public string PathOf(string name) => Path.Combine(Root, name);

    public string Write(string name, string text)
    {
        File.WriteAllText(PathOf(name), text);
        return PathOf(name);
    }

    public string Write(string name, byte[] bytes)
    {
        File.WriteAllBytes(PathOf(name), bytes);
        return PathOf(name);
    }

    public string Read(string name) => File.ReadAllText(PathOf(name));

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
