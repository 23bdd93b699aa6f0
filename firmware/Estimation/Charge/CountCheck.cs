namespace SafeBms.Estimation;

/// <summary>
/// Holds the count against the voltage, without the Kalman filter, which under a steady load mostly counts. It keeps the SOCs
/// that the earlier voltages and the charge since allow for a cell of any usable age. A voltage that shows none of them
/// contradicts the model's capacity, its curve, or the current's sign.
/// </summary>
internal struct CountCheck
{
    /// <summary>How many times as far as counted the SOC may move. The second is a cell that has lost a third.</summary>
    private const double MinGain = 0.8, MaxGain = 1.5;

    /// <summary>A slow charge or discharge goes on past the model's ends, where its voltage shows no more.</summary>
    private const double EndSoc = 0.03, PastEndSoc = 0.1, MinUncertainty = 0.005;

    private const double WindowS = 60;

    /// <summary>The count since the middle of the last window.</summary>
    private double _counted;

    private double _seconds, _voltSeconds, _countSeconds, _min, _max;
    private bool _hasRange;

    /// <summary>In the last window.</summary>
    public bool IsContradicted { get; private set; }

    public readonly bool IsDue => _seconds >= WindowS;

    public readonly double MeanV => _voltSeconds / _seconds;

    public void Count(double socMoved, double uncertainty) =>
        (_counted, _min, _max) = (_counted + socMoved, _min - uncertainty, _max + uncertainty);

    public void Add(double restV, double seconds) => (_seconds, _voltSeconds, _countSeconds) =
        (_seconds + seconds, _voltSeconds + restV * seconds, _countSeconds + _counted * seconds);

    /// <summary>Ends a window. After a contradiction it goes on from the nearest SOC shown, so one jump counts once.</summary>
    /// <param name="shown">By its <see cref="MeanV"/>.</param>
    /// <returns>That range, counted on from the window's middle to now.</returns>
    public SocRange Close(SocRange shown)
    {
        var low = shown.Min - (shown.Min < EndSoc ? PastEndSoc : MinUncertainty);
        var high = shown.Max + (shown.Max > 1 - EndSoc ? PastEndSoc : MinUncertainty);
        var moved = _countSeconds / _seconds;
        var (minMoved, maxMoved) = moved < 0 ? (MaxGain * moved, MinGain * moved) : (MinGain * moved, MaxGain * moved);
        var (min, max) = _hasRange ? (_min + minMoved, _max + maxMoved) : (low, high);
        this = new()
        {
            IsContradicted = max < low || min > high,
            _min = Math.Clamp(min, low, high),
            _max = Math.Clamp(max, low, high),
            _counted = _counted - moved,
            _hasRange = true,
        };
        return new(low + _counted, high + _counted);
    }
}
