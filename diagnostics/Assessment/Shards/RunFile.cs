using System.Buffers;
using System.Buffers.Binary;
using System.IO.Hashing;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.Win32.SafeHandles;

namespace SafeBms.Assessment.Shards;

/// <summary>
/// Runs on disk: a line of JSON, and then blocks of runs, each block with its length and its checksum. A run is its key, its
/// length and its content. Only the keys and offsets are held in memory. Any thread may use it.
/// </summary>
internal sealed class RunFile : IDisposable
{
    public const int Version = 2;

    private const string Kind = "safebms runs";
    private const int MaxHeaderBytes = 1 << 14, MaxBlockBytes = 1 << 26, KeySize = 16, CheckSize = sizeof(ulong);

    // A crash loses less than this, which is about a second's runs.
    private const int BlockBytes = 1 << 16;

    private readonly SafeFileHandle _file;
    private readonly Dictionary<RunKey, long> _offsets = [];
    private readonly ArrayBufferWriter<byte> _unwritten = new();
    private readonly Lock _gate = new();
    private long _end;

    /// <summary>Takes the file over, and reads it up to the first block that is not whole.</summary>
    public RunFile(SafeFileHandle file)
    {
        _file = file;
        var start = new byte[MaxHeaderBytes];
        var length = start.AsSpan(0, RandomAccess.Read(file, start, 0)).IndexOf((byte)'\n');
        Header = length < 0 ? null : Parse(start.AsSpan(0, length));
        if ((int?)Header?["version"] != Version)
            return;

        for (_end = length + 1; TryRead(_end) is { } block; _end += block.Length)
        {
            // An empty block ends a finished shard.
            if (IsFinished = block.Length == sizeof(int) + CheckSize)
                break;
            for (var at = sizeof(int); at < block.Length - CheckSize; at += KeySize + sizeof(int) + LengthAt(block, at + KeySize))
                _offsets[MemoryMarshal.Read<RunKey>(block.AsSpan(at))] = _end + at + KeySize;
        }
    }

    /// <summary>Null where the file is not one of these.</summary>
    public JsonObject? Header { get; private set; }

    public bool IsFinished { get; }

    /// <summary>Of the runs that can be found.</summary>
    public IReadOnlyCollection<RunKey> Keys => _offsets.Keys;

    /// <summary>Keeps what the file has if its header is this one, and starts afresh otherwise or if told to.</summary>
    public void ContinueAs(JsonObject header, bool fresh)
    {
        header.Insert(0, "kind", Kind);
        header.Insert(1, "version", Version);
        if (fresh || !JsonNode.DeepEquals(header, Header))
        {
            var line = Encoding.UTF8.GetBytes(header.ToJsonString() + "\n");
            RandomAccess.Write(_file, line, 0);
            (Header, _end) = (header, line.Length);
            _offsets.Clear();
            _offsets.TrimExcess();
        }

        RandomAccess.SetLength(_file, _end);
    }

    public byte[]? Find(RunKey key)
    {
        if (!_offsets.TryGetValue(key, out var at))
            return null;

        Span<byte> length = stackalloc byte[sizeof(int)];
        RandomAccess.Read(_file, length, at);
        var content = new byte[LengthAt(length, 0)];
        RandomAccess.Read(_file, content, at + sizeof(int));
        return content;
    }

    /// <summary>What is added cannot be found until the file is opened again, so that a campaign's memory stays flat.</summary>
    public void Add(RunKey key, ReadOnlySpan<byte> content)
    {
        lock (_gate)
        {
            var head = _unwritten.GetSpan(KeySize + sizeof(int));
            MemoryMarshal.Write(head, key);
            BinaryPrimitives.WriteInt32LittleEndian(head[KeySize..], content.Length);
            _unwritten.Advance(KeySize + sizeof(int));
            _unwritten.Write(content);
            if (_unwritten.WrittenCount >= BlockBytes)
                WriteBlock();
        }
    }

    /// <summary>Once no thread adds any more.</summary>
    public void Flush()
    {
        if (_unwritten.WrittenCount > 0)
            WriteBlock();
    }

    public void Finish()
    {
        Flush();
        WriteBlock();
        RandomAccess.FlushToDisk(_file);
    }

    public void Dispose() => _file.Dispose();

    private static int LengthAt(ReadOnlySpan<byte> bytes, int at) => BinaryPrimitives.ReadInt32LittleEndian(bytes[at..]);

    private static JsonObject? Parse(ReadOnlySpan<byte> line)
    {
        try
        {
            // Only writing it out decodes every text, which a wrong byte may have broken.
            return JsonNode.Parse(line) is JsonObject header && (string?)header["kind"] == Kind && (int?)header["version"] > 0
                ? JsonNode.Parse(header.ToJsonString())!.AsObject()
                : null;
        }
        catch (Exception e) when (e is JsonException or InvalidOperationException or FormatException or ArgumentException)
        {
            return null;
        }
    }

    private void WriteBlock()
    {
        var block = new byte[sizeof(int) + _unwritten.WrittenCount + CheckSize];
        BinaryPrimitives.WriteInt32LittleEndian(block, _unwritten.WrittenCount);
        _unwritten.WrittenSpan.CopyTo(block.AsSpan(sizeof(int)));
        _unwritten.ResetWrittenCount();
        BinaryPrimitives.WriteUInt64LittleEndian(block.AsSpan(^CheckSize), XxHash3.HashToUInt64(block.AsSpan(..^CheckSize)));
        RandomAccess.Write(_file, block, _end);
        _end += block.Length;
    }

    private byte[]? TryRead(long at)
    {
        Span<byte> head = stackalloc byte[sizeof(int)];
        var length = RandomAccess.Read(_file, head, at) == head.Length ? LengthAt(head, 0) : -1;
        if (length is < 0 or > MaxBlockBytes)
            return null;

        var block = new byte[sizeof(int) + length + CheckSize];
        var isWhole = RandomAccess.Read(_file, block, at) == block.Length;
        var check = BinaryPrimitives.ReadUInt64LittleEndian(block.AsSpan(^CheckSize));
        return isWhole && check == XxHash3.HashToUInt64(block.AsSpan(..^CheckSize)) ? block : null;
    }
}
