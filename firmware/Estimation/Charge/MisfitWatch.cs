namespace SafeBms.Estimation;

/// <summary>
/// Finds a voltage that does not fit the model. A Kalman filter cannot do that by itself: its covariance follows from its model
/// alone. Either the voltage stays far from the prediction, or the filter keeps up only by undoing its own count, or
/// another check objects.
/// </summary>
internal struct MisfitWatch
{
    /// <summary>The share by which the SOC outruns its count. A cell that has lost 40 % gives the second.</summary>
    private const double MinDrift = -0.4, MaxDrift = 0.65;

    /// <summary>How far an aged cell's voltage may run ahead of the filter, for each capacity counted.</summary>
    private const double AheadVPerSoc = 1.5;

    /// <summary>The drift is taken over each such move of the count, and averaged over several.</summary>
    private const double StretchSoc = 0.02, DriftLastsStretches = 6, MaxStretchDrift = 2.5;

    /// <summary>An estimate that is less sure than this moves by chance.</summary>
    private const double MaxDriftSigma = 0.1;

    /// <summary>A drift under the first is noise. Each unit above it is worth so much sigma.</summary>
    private const double UsualDrift = 0.15, SigmaPerDrift = 0.25;

    private const double MissLastsS = 120, UsualErrors = 2, MaxErrors = 5, MinMissV = 0.08, SigmaPerV = 0.5;
    private const double RaisedAfterS = 180, ClearedAfterS = 1800, LongestStepS = 60;

    private double _missV, _errorV, _counted, _fromSoc, _fromVariance, _drift, _debounce;

    /// <summary>The count since the voltage last agreed with it.</summary>
    private double _unconfirmed;

    private bool _hasStretch;

    public bool IsMisfit { get; private set; }

    /// <summary>How far the estimate is from every SOC that the last minute's voltage showed.</summary>
    public double OutsideSoc { get; set; }

    public readonly double Drift => _drift;

    /// <summary>The least that the SOC's sigma can be.</summary>
    public readonly double Sigma => IsMisfit ? SocFilter.UnknownSigma : Math.Min(SocFilter.UnknownSigma, Math.Max(
        Math.Max(OutsideSoc, SigmaPerDrift * (Math.Abs(_drift) - UsualDrift)),
        SigmaPerV * (Math.Abs(_missV) - UsualErrors * _errorV)));

    public void Count(double socMoved) => (_counted, _unconfirmed) = (_counted + socMoved, _unconfirmed + socMoved);

    /// <summary>For when the SOC is set from outside.</summary>
    public void Interrupt() => (_hasStretch, OutsideSoc) = (false, 0);

    /// <param name="missV">The voltage less the model's, at the estimated SOC.</param>
    /// <param name="errorV">What the model is expected to miss under this load.</param>
    /// <param name="isContradicted">By the count, or by a resistance that is beyond any age's.</param>
    /// <param name="seconds">Since the last.</param>
    public void Step(double missV, double errorV, bool isContradicted, double seconds)
    {
        seconds = Math.Min(seconds, LongestStepS);
        var share = seconds / (MissLastsS + seconds);
        (_missV, _errorV) = (_missV + share * (missV - _missV), _errorV + share * (errorV - _errorV));
        _unconfirmed = Math.Abs(_missV) < _errorV ? 0 : _unconfirmed;

        // Under load the filter mostly counts, so an aged cell's voltage runs ahead of it.
        var byAgeV = Math.Max(AheadVPerSoc * _unconfirmed * (_missV < 0 ? -1 : 1), 0);
        var misses = isContradicted || _drift is < MinDrift or > MaxDrift
            || Math.Abs(_missV) > MinMissV + MaxErrors * _errorV + byAgeV;
        Debounce(misses, seconds);
    }

    public void Debounce(bool misses, double seconds)
    {
        seconds = Math.Min(seconds, LongestStepS);
        _debounce = Math.Clamp(_debounce + (misses ? seconds / RaisedAfterS : -seconds / ClearedAfterS), 0, 1);
        IsMisfit = _debounce >= 1 || (IsMisfit && _debounce > 0);
    }

    /// <summary>After a correction, compares the estimate's move with the count's.</summary>
    /// <returns>Whether a stretch has ended.</returns>
    public bool Compare(double soc, double sigma)
    {
        if (_hasStretch && Math.Abs(_counted) < StretchSoc)
            return false;

        if (_hasStretch && sigma < MaxDriftSigma)
        {
            // A filter that grows surer is expected to move by as much.
            var (corrected, expected) = (soc - _fromSoc - _counted, 2 * Math.Sqrt(Math.Max(_fromVariance - sigma * sigma, 0)));
            var drift = (corrected - Math.Clamp(corrected, -expected, expected)) / _counted;
            _drift += (Math.Clamp(drift, -MaxStretchDrift, MaxStretchDrift) - _drift) / DriftLastsStretches;
        }

        (_fromSoc, _fromVariance, _counted, _hasStretch) = (soc, sigma * sigma, 0, true);
        return true;
    }
}
