using System.Numerics;
using System.Runtime.InteropServices;
using System.Text.Json.Nodes;

namespace SafeBms.Assessment.Shards;

/// <summary>
/// Notes a campaign's runs in its output folder as they end. The next campaign there plays only those that it does not find, so
/// it goes on after an interruption, and is quick after an edit. A shard's journal, once finished, is that shard's output.
/// </summary>
internal sealed class Journal : IRunStore, IDisposable
{
    public const string FileName = ".safebms-runs", ShardExtension = ".runs", UnfinishedExtension = ".partial";

    private readonly OutputFolder _folder;
    private readonly Shard? _shard;
    private readonly string _path;
    private readonly RunFile? _file;

    /// <param name="folder">The campaign's output folder.</param>
    /// <param name="setup">Its inputs.</param>
    /// <param name="goals">Those that it assesses.</param>
    /// <param name="shard">Null for the whole campaign.</param>
    /// <param name="fresh">Drops what the journal has.</param>
    public Journal(OutputFolder folder, CampaignSetup setup, IEnumerable<Goal> goals, Shard? shard = null, bool fresh = false)
    {
        (_folder, _shard) = (folder, shard);
        _path = folder.PathOf(shard is { } part ? part.Stem + UnfinishedExtension : FileName);
        if (new FileInfo(_path).LinkTarget is not null)
            throw Foreign(_path);
        if (shard is not null && Path.ChangeExtension(_path, ShardExtension) is var finished && IsForeign(finished))
            throw Foreign(finished);
        _file = TryOpen(_path);
        if (_file is null && shard is not null)
            throw new InputException(_path, "", "cannot be opened; is another process running this shard?");

        var header = shard is null ? WholeHeader(setup) : CampaignInputs.Of(setup, goals).Json();
        if (shard is not null)
            ShardHeader.AddTo(header, shard.Value, setup.Design.Files.Folder);
        folder.Explained(() => _file?.ContinueAs(header, fresh));
    }

    /// <summary>Whether it had runs when it was opened.</summary>
    public bool Resumes => _file?.Keys.Count > 0;

    public bool Owns(int item) => _shard?.Owns(item) ?? true;

    public byte[]? Find(RunKey key) => _file?.Find(key);

    public void Keep(RunKey key, byte[] content) => _folder.Explained(() => _file?.Add(key, content));

    /// <summary>Returns the finished shard's path.</summary>
    public string FinishShard()
    {
        var finished = Path.ChangeExtension(_path, ShardExtension);
        _folder.Explained(() =>
        {
            _file!.Finish();
            _file.Dispose();
            File.Move(_path, finished, overwrite: true);
        });
        return finished;
    }

    public void Dispose()
    {
        using (_file)
            _folder.Explained(() => _file?.Flush());
    }

    // Another runtime, system or width of vectors may round differently.
    private static JsonObject WholeHeader(CampaignSetup setup) => new()
    {
        ["basis"] = setup.Basis,
        ["runtime"] = $"{RuntimeInformation.FrameworkDescription} {RuntimeInformation.OSDescription} "
            + $"{RuntimeInformation.ProcessArchitecture} {Vector<byte>.Count}",
    };

    private static InputException Foreign(string path) =>
        new(path, "", "was not written by safebms, so it is not replaced; move it");

    private static bool IsForeign(string path)
    {
        using var file = new FileInfo(path) is { Exists: true, Length: > 0 } ? TryOpen(path) : null;
        return file is { Header: null };
    }

    // Where a campaign is running in this folder already, the second goes without a journal.
    private static RunFile? TryOpen(string path)
    {
        try
        {
            return new(File.OpenHandle(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None));
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
