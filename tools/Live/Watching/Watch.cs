namespace SafeBms.Live.Watching;

/// <summary>Follows a pack on a bus or in a log.</summary>
/// <param name="source">Where the frames come from.</param>
/// <param name="forS">When to end, in the source's time.</param>
/// <param name="stringIndex">The one string of a bank to follow; null for what the equipment sees.</param>
internal sealed class Watch(IFrameSource source, double forS, int? stringIndex = null)
{
    private readonly PackDecoder _decoder = new();

    public bool IsAdapterLost => source.IsLost;

    /// <summary>The source's time when the frames were last taken.</summary>
    public double NowS { get; private set; }

    public PackReport Report => _decoder.Report(NowS, IsAdapterLost);

    /// <summary>Takes the frames of the next moment. False once there is none.</summary>
    public bool Advance()
    {
        source.Advance(forS, frame => Take(frame));
        NowS = source.NowS;
        return !source.HasEnded && NowS < forS;
    }

    private void Take(in CanFrame frame)
    {
        if ((stringIndex is { } index ? PackFrames.OfString(frame, index) : frame) is { } own)
            _decoder.Take(own, source.NowS);
    }
}
