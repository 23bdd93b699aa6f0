using static SafeBms.CellFitting.Circuit.Unknowns;

namespace SafeBms.CellFitting.Circuit;

/// <summary>
/// Fits the whole circuit to all logs at once, by damped Gauss-Newton steps. Each row weighs by the circuit's error at
/// its SOC, which is found along the way, so that the end of a cold discharge does not bend all else.
/// </summary>
internal sealed class CircuitSearch(FitInput input, Coverage coverage, CircuitForm form)
{
    private const int MaxRounds = 14, MaxTries = 8;

    /// <summary>The circuit's error lasts about this long, so this much of a log counts as one observation.</summary>
    private const double ObservationS = 100;

    /// <summary>A slow sweep has few rows, so from full to empty it counts as at least this long a log.</summary>
    private const double SweepS = 3000;

    /// <summary>A rest says the same thing over and over.</summary>
    private const double RestWeight = 0.1, RestC = 0.1, RestAfterS = 60;

    /// <summary>The full circuit can follow a heavy load, so fewer of its rows are given up as outliers.</summary>
    private const double OutlierSigmas = 2, FullOutlierSigmas = 4;

    private const double Beyond = 0.01;

    /// <summary>The error where no log has data, and the smallest that one log can show, as shares of the voltage.</summary>
    private const double UnseenShare = 0.04, OneLogShare = 0.004, UnseenWeight = 0.0001;

    /// <summary>Rows this close together say nearly the same, so only one of them makes an equation.</summary>
    private const double EquationEveryS = 2.5;

    private readonly Prior _prior = new(input, coverage, form);
    private readonly double[][] _weights = [.. input.Logs.Select(log => Weights(log, input.CapacityAh))];
    private readonly double[][] _variances = [.. input.Logs.Select(log => new double[log.Rows.Length])];
    private readonly double[][] _heatsW = [.. input.Logs.Select(log => new double[log.Rows.Length])];

    /// <returns>The unknowns, how well each is known, and the error at the knots of <see cref="Error"/>.</returns>
    public (double[] X, double[] Sigmas, double[] ErrorV) Run()
    {
        var (x, damping) = (_prior.Typical, 1e-4);
        double[] errorV = [.. Error.Socs.Select(_ => UnseenShare * coverage.MeanV)];
        for (var round = 0; ; round++)
        {
            Reweigh(x, errorV);
            var equations = new NormalEquations(Count);
            var cost = Cost(x, errorV, equations, out _);
            if (round == MaxRounds)
                return (x, equations.Sigmas(), errorV);

            for (var tries = 0; tries < MaxTries; tries++, damping *= 10)
            {
                var tried = equations.Next(x, damping, Discharge);
                if (!(Cost(tried, errorV, null, out var triedErrorV) < cost))
                    continue;
                (x, errorV, damping) = (tried, triedErrorV, damping / 10);
                break;
            }

            damping = Math.Clamp(damping, 1e-9, 1);
        }
    }

    private static double[] Weights(FitLog log, double capacityAh)
    {
        var (weights, recentA, dueS) = (new double[log.Rows.Length], 0.0, 0.0);
        for (var i = 0; i < weights.Length; i++)
        {
            var row = log.Rows[i];
            recentA += (Math.Abs(row.CurrentA) - recentA) * (1 - PortableMath.Exp(-row.StepS / RestAfterS));
            dueS += Math.Max(Math.Min(row.StepS, 1), SweepS * Math.Abs(row.CurrentA) * row.StepS / 3600 / capacityAh);
            if (dueS < EquationEveryS && row.StepS < EquationEveryS)
                continue;
            if (log.Soc[i] is >= -Beyond and <= 1 + Beyond)
                weights[i] = dueS / ObservationS * (recentA > RestC * capacityAh ? 1 : RestWeight);
            dueS = 0;
        }

        return weights;
    }

    private void Reweigh(double[] x, double[] errorV)
    {
        foreach (var (log, variances, heatsW) in input.Logs.Zip(_variances, _heatsW))
        {
            var loadV = 0.0;
            for (var i = 0; i < variances.Length; i++)
            {
                var (row, soc) = (log.Rows[i], log.Soc[i]);
                var dropV = Math.Abs(row.VoltageV - Discharge.At(x, Discharge.Around(soc)));
                loadV += (dropV - loadV) * row.StepS / (row.StepS + RestAfterS / 2);
                var sigmaV = Error.At(errorV, Error.Around(soc)) * (1 + loadV / CircuitModel.ErrorDoublesAtV);
                variances[i] = sigmaV * sigmaV;
                heatsW[i] = CircuitRun.HeatW(x, row, soc);
            }
        }
    }

    /// <summary>Cauchy's loss, under which a stray row or a log that disagrees pulls less the further off it is.</summary>
    private double Cost(double[] x, double[] errorV, NormalEquations? equations, out double[] nextErrorV)
    {
        var knee = PortableMath.Square(form.IsFull ? FullOutlierSigmas : OutlierSigmas);
        var cost = _prior.Cost(x, equations);
        var (squares, weights) = (new double[Error.Count], new double[Error.Count]);
        foreach (var (index, log) in input.Logs.Index())
        {
            var (rowWeights, variances, heatsW) = (_weights[index], _variances[index], _heatsW[index]);
            input.Cancellation.ThrowIfCancellationRequested();
            var run = new CircuitRun(x, form, equations is not null);
            for (var i = 0; i < variances.Length; i++)
            {
                var miss = log.Rows[i].VoltageV - run.Step(log.Rows[i], log.Soc[i], heatsW[i]);
                if (rowWeights[i] == 0)
                    continue;

                var excess = 1 + miss * miss / variances[i] / knee;
                cost += rowWeights[i] * knee * PortableMath.Log(excess);
                equations?.Add(run.Slopes, miss, rowWeights[i] / variances[i] / excess);
                var place = Error.Around(log.Soc[i]);
                Error.Spread(squares, place, rowWeights[i] * Math.Min(miss * miss / variances[i], 25));
                Error.Spread(weights, place, rowWeights[i]);
            }
        }

        var (unseenV, minV) = (UnseenShare * coverage.MeanV, OneLogShare * coverage.MeanV / input.Logs.Count);
        nextErrorV = [.. errorV.Select((lastV, knot) => Math.Max(minV, Math.Sqrt(
            (squares[knot] * lastV * lastV + UnseenWeight * unseenV * unseenV) / (weights[knot] + UnseenWeight))))];
        return cost;
    }
}
