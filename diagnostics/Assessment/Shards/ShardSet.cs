namespace SafeBms.Assessment.Shards;

/// <summary>Every shard of one campaign, each exactly once.</summary>
internal sealed class ShardSet : IRunStore, IDisposable
{
    private const int MaxNamed = 12;

    private readonly List<(ShardHeader Header, RunFile File)> _shards = [];
    private readonly Dictionary<RunKey, RunFile> _holders = [];

    private ShardHeader First => _shards[0].Header;

    /// <param name="paths">Folders that hold shards, or the shards' files.</param>
    public static ShardSet Open(IReadOnlyList<string> paths)
    {
        var set = new ShardSet();
        try
        {
            foreach (var path in paths.SelectMany(FilesIn))
                set.Add(path);
            set._shards.Sort((one, other) => one.Header.Shard.Number.CompareTo(other.Header.Shard.Number));
            InputException.ThrowIfAny([.. set.ForeignShards()]);
            InputException.ThrowIfAny([.. set.Doubles(), .. set.Gaps(paths)]);
            return set;
        }
        catch
        {
            set.Dispose();
            throw;
        }
    }

    /// <summary>The campaign that the shards belong to.</summary>
    /// <param name="designFolder">Where the design is, if it has moved.</param>
    public (CampaignSetup Setup, IReadOnlyList<Goal> Goals) Campaign(string? designFolder)
    {
        var inputs = First.Inputs;
        var source = designFolder ?? (First.Folders.Count == 0 ? inputs.Design : First.Folders.FirstOrDefault(Directory.Exists))
            ?? throw new InputException(First.Path, "", $"its design is no longer in {First.Folders[^1]}; name it with --design");
        var setup = new CampaignSetup(Design.Load(source), inputs.Seed, inputs.Without) { ChecksAllPairs = inputs.AllPairs };
        Goal[] goals = [.. setup.Design.Goals.All.Where(goal => inputs.Goals.Split(',').Contains(goal.Id))];
        return inputs.DifferenceFrom(CampaignInputs.Of(setup, goals)) is { } difference
            ? throw new InputException(First.Path, "", $"is from {difference}; restore that, or run the shards again")
            : (setup, goals);
    }

    public bool Owns(int item) => true;

    public byte[]? Find(RunKey key) => _holders.GetValueOrDefault(key)?.Find(key);

    public void Keep(RunKey key, byte[] content)
    {
        // What a merge plays itself is soon played again.
    }

    public void Dispose() => _shards.ForEach(shard => shard.File.Dispose());

    private static IEnumerable<string> FilesIn(string place)
    {
        if (File.Exists(place))
            return [place];
        if (!Directory.Exists(place))
            throw new InputException(place, "", "no such folder");

        var files = Directory.GetFiles(place, "*" + Journal.ShardExtension);
        return files.Length > 0 ? files.Order(StringComparer.Ordinal) : throw new InputException(place, "", HasUnfinished(place)
            ? "holds only a shard that was interrupted; the same command resumes it"
            : "holds no shard; 'safebms assess --shard I/N --out DIR' writes one");
    }

    private static bool HasUnfinished(string place) =>
        Directory.Exists(place) && Directory.GetFiles(place, "shard-*" + Journal.UnfinishedExtension).Length > 0;

    private void Add(string path)
    {
        var file = new RunFile(InputFile.OpenHandle(path));
        try
        {
            _shards.Add((ShardHeader.Of(path, file), file));
            foreach (var key in file.Keys)
                _holders[key] = file;
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    private IEnumerable<Problem> ForeignShards() =>
        from shard in _shards
        let difference = shard.Header.Inputs.DifferenceFrom(First.Inputs)
            ?? (shard.Header.Shard.Count == First.Shard.Count ? null : $"a split into {shard.Header.Shard.Count}")
        where difference is not null
        select new Problem(shard.Header.Path, "", $"does not belong with {First.Path}: it is from {difference}");

    private IEnumerable<Problem> Doubles() => _shards.Zip(_shards.Skip(1), (one, next) => (One: one.Header, Next: next.Header))
        .Where(pair => pair.One.Shard == pair.Next.Shard)
        .Select(pair => new Problem(pair.Next.Path, "", $"shard {pair.Next.Shard} is there twice; the other is {pair.One.Path}"));

    private IEnumerable<Problem> Gaps(IReadOnlyList<string> paths)
    {
        var missing = Enumerable.Range(1, First.Shard.Count).Except(_shards.Select(shard => shard.Header.Shard.Number)).ToList();
        var named = string.Join(", ", missing.Take(MaxNamed)) + (missing.Count > MaxNamed ? " and more" : "");
        var hint = paths.Any(HasUnfinished) ? "; one that was interrupted resumes with the same command" : "";
        return missing.Count == 0 ? [] : [new(paths[0], "", $"of {First.Shard.Count} shards, these are missing: {named}{hint}")];
    }
}
