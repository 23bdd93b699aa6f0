using static SafeBms.CellFitting.Circuit.Unknowns;

namespace SafeBms.CellFitting.Circuit;

/// <summary>
/// The prior for any cell: typical values, loosely, and smooth tables. Where the logs have no data, the fit falls back on these.
/// </summary>
internal sealed class Prior
{
    public const double ActivationK = 3000, LithiumGapV = 0.01, LfpGapV = 0.04;

    private const double OhmAmpHours = 0.04, BendV = 0.3, CrossoverSoc = 0.1, FastS = 15, SlowS = 400, Fixed = 1e-3;

    // The charge transfer is small in a warm cell, and grows and bends the most in the cold.
    private const double TransferShare = 0.5, TransferActivationK = 6000, TransferBendV = 0.1, TransferS = 1.5;
    private const double LeadPerC = 0.02, CurvatureSigma = 3, KPerWAmpHours = 8;

    /// <summary>Left free, V2 or the diffusion grows so slow that no filter could tell it from the SOC in minutes.</summary>
    private const double FullSlowS = 80, LeadS = 350, HeldTauSigma = 0.05;

    /// <summary>From one knot to the next, of the logarithm.</summary>
    private const double OhmStep = 0.2, FullOhmStep = 0.25;

    /// <summary>The same for the activation, in thousands of kelvin.</summary>
    private const double ActivationStep = 0.5, FullActivationStep = 1;

    // Curves bend sharply at both ends.
    private const double EndSoc = 0.11, EndFreedom = 60;

    private readonly List<(double[] Slopes, double Sigma)> _rules = [];
    private readonly double _cells;

    public Prior(FitInput input, Coverage coverage, CircuitForm form)
    {
        _cells = coverage.MeanV / 3.6;
        for (var knot = 0; knot < Discharge.Count; knot++)
            Typical[knot] = coverage.MeanV + 0.5 * _cells * (Discharge.Socs[knot] - (coverage.MinSoc + coverage.MaxSoc) / 2);
        Table(Discharge, null, 3 * _cells, null);
        KeepTheSlope();

        var gapV = _cells * (input.Chemistry == Chemistry.Lfp ? LfpGapV : LithiumGapV);
        Table(Gap, gapV, _cells * (coverage.IdentifiesBothCurves ? 0.05 : Fixed * Fixed), 0.003 * _cells);
        Table(PerKelvin, 0, coverage.IdentifiesTemperature ? _cells : Fixed, 0.3 * _cells);
        Value(Crossover, PortableMath.Log(CrossoverSoc), coverage.IdentifiesBothCurves ? 0.5 : Fixed);
        foreach (var element in Elements)
        {
            var (share, activationK, bendV, tauS) = element == Transfer
                ? (TransferShare, TransferActivationK, TransferBendV, TransferS)
                : (1, ActivationK, BendV, element != Slow ? FastS : form.IsFull ? FullSlowS : SlowS);
            var ohm = share * OhmAmpHours * _cells / input.CapacityAh;
            Table(element.Ohm, PortableMath.Log(ohm), coverage.HasSteps ? 3 : 0.3, form.IsFull ? FullOhmStep : OhmStep);
            Table(element.Activation, activationK / Thousand, coverage.IdentifiesTemperature ? 3 : Fixed,
                form.IsFull ? FullActivationStep : ActivationStep);
            Value(element.Bend, PortableMath.Log(bendV * _cells), 0.5);
            Value(element.Tau, PortableMath.Log(tauS), element == Slow && form.IsFull ? HeldTauSigma : 0.5);
            Value(element.Curvature, 0, CurvatureSigma);
        }

        Value(Lead, PortableMath.Log(LeadPerC / input.CapacityAh), 2);
        Value(LeadActivation, ActivationK / Thousand, 3);
        Value(LeadCurvature, 0, CurvatureSigma);
        Value(LeadTau, PortableMath.Log(LeadS), HeldTauSigma);
        Value(SelfHeating, PortableMath.Log(KPerWAmpHours / _cells / input.CapacityAh), 1);
    }

    public double[] Typical { get; } = new double[Count];

    /// <summary>The cost of departing from all this, which is also added to the equations if there are any.</summary>
    public double Cost(double[] x, NormalEquations? equations)
    {
        var cost = 0.0;
        foreach (var (slopes, sigma) in _rules)
        {
            var miss = slopes.Select((slope, i) => slope * (Typical[i] - x[i])).Sum();
            equations?.Add(slopes, miss, 1 / (sigma * sigma));
            cost += miss * miss / (sigma * sigma);
        }

        return cost;
    }

    private static double[] Slopes(params (int Index, double Slope)[] terms)
    {
        var slopes = new double[Count];
        foreach (var (index, slope) in terms)
            slopes[index] = slope;
        return slopes;
    }

    private static double Freedom(double soc) => soc is < EndSoc or > 1 - EndSoc / 2 ? EndFreedom : 1;

    private void Value(int index, double? typical, double sigma)
    {
        Typical[index] = typical ?? Typical[index];
        _rules.Add((Slopes((index, 1)), sigma));
    }

    private void Table(Knots knots, double? typical, double sigma, double? stepSigma)
    {
        for (var knot = 0; knot < knots.Count; knot++)
        {
            var index = knots.First + knot;
            Value(index, typical, sigma);
            var freedom = knots == Gap ? Math.Sqrt(Freedom(knots.Socs[knot])) : 1;
            if (knot > 0 && stepSigma is { } step)
                _rules.Add((Slopes((index, 1), (index - 1, -1)), step * freedom));
        }
    }

    private void KeepTheSlope()
    {
        var socs = Discharge.Socs;
        for (var i = 1; i < socs.Length - 1; i++)
        {
            var (below, above) = (1 / (socs[i] - socs[i - 1]), 1 / (socs[i + 1] - socs[i]));
            _rules.Add((Slopes((i - 1, below), (i, -below - above), (i + 1, above)), 0.3 * _cells * Freedom(socs[i])));
        }
    }
}
