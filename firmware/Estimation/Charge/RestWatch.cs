namespace SafeBms.Estimation;

/// <summary>Finds a rest by the current alone: two minutes of readings as small as an offset, with one mean for both.</summary>
internal struct RestWatch
{
    private const double WindowS = 60, QuietSigmas = 1.25, SteadySigmas = 0.1;

    private double _seconds, _chargeAs, _lastMeanA;
    private bool _hasMean;

    /// <summary>True once a window, while the rest lasts, with the sensor's reading in it.</summary>
    public bool Step(double currentA, double seconds, double offsetSigmaA, out double zeroA)
    {
        zeroA = 0;
        if (Math.Abs(currentA) > QuietSigmas * offsetSigmaA)
        {
            this = default;
            return false;
        }

        (_seconds, _chargeAs) = (_seconds + seconds, _chargeAs + currentA * seconds);
        if (_seconds < WindowS)
            return false;

        zeroA = _chargeAs / _seconds;
        var isSteady = _hasMean && Math.Abs(zeroA - _lastMeanA) <= SteadySigmas * offsetSigmaA;
        (_seconds, _chargeAs, _lastMeanA, _hasMean) = (0, 0, zeroA, true);
        return isSteady;
    }
}
