namespace SafeBms.Bench;

/// <summary>A stack of voltages that feeds a stack of loads, through one resistor for each tap.</summary>
internal static class Ladder
{
    /// <param name="volts">The sources on entry; the voltages across the loads on return.</param>
    /// <param name="tapSiemens">One more than there are sources, from the bottom. 0 is an open tap.</param>
    /// <param name="loadSiemens">None may be 0.</param>
    public static void Solve(Span<float> volts, ReadOnlySpan<double> tapSiemens, ReadOnlySpan<double> loadSiemens)
    {
        // The unknowns are the drops along the taps. Kirchhoff's law at each node gives a tridiagonal system.
        var taps = tapSiemens.Length;
        Span<double> coupling = stackalloc double[taps];
        Span<double> shift = stackalloc double[taps];
        for (var k = 0; k < taps; k++)
        {
            var (below, belowA) = k > 0 ? (loadSiemens[k - 1], loadSiemens[k - 1] * volts[k - 1]) : (0, 0);
            var (above, aboveA) = k < taps - 1 ? (loadSiemens[k], loadSiemens[k] * volts[k]) : (0, 0);
            var (lastCoupling, lastShift) = k > 0 ? (coupling[k - 1], shift[k - 1]) : (0, 0);
            var pivot = Math.Max(tapSiemens[k] + above + below * (1 - lastCoupling), 1e-15);
            coupling[k] = above / pivot;
            shift[k] = (aboveA - belowA + below * lastShift) / pivot;
        }

        for (var k = taps - 2; k >= 0; k--)
        {
            shift[k] += coupling[k] * shift[k + 1];
            volts[k] += (float)(shift[k + 1] - shift[k]);
        }
    }
}
