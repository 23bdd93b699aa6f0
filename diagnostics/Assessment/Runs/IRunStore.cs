namespace SafeBms.Assessment.Runs;

/// <summary>Where a campaign finds runs that were played before, and keeps those that it plays. Any thread may use it.</summary>
internal interface IRunStore
{
    /// <summary>Whether this process is to do that item of the work that shards share.</summary>
    bool Owns(int item);

    byte[]? Find(RunKey key);

    void Keep(RunKey key, byte[] content);
}

internal static class RunStores
{
    /// <summary>What the store has under this key. Without that, it is played and kept.</summary>
    public static T Reuse<T>(
        this IRunStore? store, Func<RunKey> key, Func<T> play, Action<BinaryWriter, T> write, Func<BinaryReader, T> read)
    {
        if (store is null)
            return play();

        var wanted = key();
        if (store.Find(wanted) is { } content)
            return read(new(new MemoryStream(content)));

        var (played, bytes) = (play(), new MemoryStream());
        write(new(bytes), played);
        store.Keep(wanted, bytes.ToArray());
        return played;
    }

    /// <summary>The same for a text that is never empty.</summary>
    public static string? Reuse(this IRunStore? store, Func<RunKey> key, Func<string?> play) => store.Reuse(
        key, play, (writer, text) => writer.Write(text ?? ""), reader => reader.ReadString() is [_, ..] text ? text : null);
}
