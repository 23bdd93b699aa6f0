using SafeBms.Estimation;

namespace SafeBms.CellFitting.Estimating;

/// <summary>Why a log is not of the model's cell.</summary>
/// <param name="Cause">As the JSON has it: chemistry, capacity, current-sign or temperature.</param>
/// <param name="Evidence">What shows it, and what to do.</param>
internal sealed record Misfit(string Cause, string Evidence);

/// <summary>
/// Judges a whole log against the model before any SOC is given. The board's own watch needs minutes, and names no cause.
/// </summary>
internal sealed class CellMatch
{
    private const double MaxMissV = 0.1, SocUncertainty = 0.1, MaxMissedShare = 0.2, MaxStepS = 15, MinCorrelation = 0.5;

    /// <summary>Age and a sensor's offset explain the first two. The others bound the search for a cause.</summary>
    private const double MinUsualGain = 0.72, MaxUsualGain = 1.45, MinGain = 0.01, MaxGain = 100;

    private const double UsualMiss = 0.25, BetterShare = 0.4;
    private const double FarOutsideK = 10, PlateauFromV = 3, PlateauToV = 3.45, PlateauShare = 0.75, MaxLfpV = 3.7;
    private const double MaxOverLfpShare = 0.05;

    /// <summary>A curve whose shape is missed by more than the first calls for a rival, which must leave this share.</summary>
    private const double UsualShapeV = 0.008, RivalShare = 0.6;

    /// <summary>A rival that gives nearly the same SOC shows a rough model, and no other cell.</summary>
    private const double MinRivalApart = 0.03;

    private const int MinSteps = 10;
    private const string CapacityAdvice = "check --capacity-ah, the cells in parallel, and the log's units";

    private static readonly string[] Rivals = ["nca", "nmc"];

    private readonly EstimateInput _input;
    private readonly OcvModel _ocv;
    private readonly RestCurve _curve;
    private int _rows, _highRows, _lowRows, _missedRows, _boundRows, _plateauRows, _overLfpRows, _settledRows, _socRows, _steps;
    private double _sumV, _sumOutsideK, _sumRatio, _stepVA, _stepVV, _stepAA, _sumSoc;
    private LogRow _last;
    private bool _isStarted;

    private CellMatch(EstimateInput input) =>
        (_input, _ocv, _curve) = (input, input.Cell.Circuit.Ocv, new(input.CapacityAh, input.Cell.Chemistry));

    private bool IsLfp => _input.Cell.Chemistry == Chemistry.Lfp;

    private bool IsOverLfp => _overLfpRows > MaxOverLfpShare * _rows;

    private double ShapeMissV => _curve.ShapeMissV(_ocv, MinUsualGain, MaxUsualGain);

    /// <returns>Null for a log that fits.</returns>
    /// <exception cref="InputException">Its voltage is mostly one that this cell never has.</exception>
    public static Misfit? Of(EstimateInput input, IEnumerable<LogRow> rows)
    {
        var match = Played(input, rows);
        if (match._rows == 0)
            return null;
        if (match._highRows + match._lowRows > match._rows / 2 || !match._isStarted)
            throw new InputException(input.Log.Path, "", match.OtherVoltage());
        return match.Verdict() ?? match.Rival(rows);
    }

    private static CellMatch Played(EstimateInput input, IEnumerable<LogRow> rows)
    {
        var (match, filter) = (new CellMatch(input), new LogFilter(input, new Region(2048)));
        foreach (var row in rows)
        {
            filter.Step(row);
            match.Add(row, filter.Filter);
        }

        match._isStarted = filter.Filter.IsStarted;
        return match;
    }

    private void Add(in LogRow row, SocFilter filter)
    {
        (_rows, _sumV, _sumOutsideK) = (_rows + 1, _sumV + row.VoltageV, _sumOutsideK + filter.KelvinOutside);
        _lowRows += row.VoltageV < 0.7 * _ocv.DischargeV.At(0) ? 1 : 0;
        _highRows += row.VoltageV > 1.08 * _ocv.ChargeV.At(1) ? 1 : 0;
        var (stepA, stepV) = (row.CurrentA - _last.CurrentA, row.VoltageV - _last.VoltageV);
        if (_rows > 1 && row.StepS < MaxStepS && Math.Abs(stepA) > _input.CapacityAh / 10)
        {
            (_steps, _stepVA) = (_steps + 1, _stepVA + stepV * stepA);
            (_stepVV, _stepAA) = (_stepVV + stepV * stepV, _stepAA + stepA * stepA);
        }

        // At the steep ends of a curve, a small error of SOC is a large one of voltage.
        var (dropV, restV) = (filter.OverpotentialV, row.VoltageV - filter.OverpotentialV);
        var reach = IsLfp ? Math.Max(SocUncertainty, 3 * filter.Sigma) : SocUncertainty;
        var (lowV, highV) = (filter.OcvAt(Math.Max(filter.Soc - reach, 0)), filter.OcvAt(Math.Min(filter.Soc + reach, 1)));
        var misses = Math.Max(lowV - restV, restV - highV) > MaxMissV + Math.Abs(dropV) / 2;
        _missedRows += filter.IsMisfit || (misses && !filter.MayCollapse) ? 1 : 0;
        _boundRows += filter.ResistanceRatio is < 0.21 or > 4.8 ? 1 : 0;
        _plateauRows += row.VoltageV is > PlateauFromV and < PlateauToV ? 1 : 0;
        _overLfpRows += row.VoltageV > MaxLfpV ? 1 : 0;
        _settledRows += row.TimeS > EstimateOptions.UsualSettleS && !filter.MayCollapse ? 1 : 0;
        if (row.TimeS > EstimateOptions.UsualSettleS)
            (_socRows, _sumSoc) = (_socRows + 1, _sumSoc + filter.Soc);
        _sumRatio += filter.ResistanceRatio;
        _curve.Add(row, dropV, filter.Trend, filter.KelvinOutside);
        _last = row;
    }

    private string OtherVoltage()
    {
        var (meanV, cells) = (_sumV / _rows, Math.Round(_sumV / _rows / _ocv.DischargeV.At(0.5)));
        var cause = cells switch
        {
            > 300 => "the likely cause is its unit; see --unit",
            >= 2 => $"the likely cause is {cells} cells in series, and a model is of one",
            _ => "the likely cause is another chemistry; check --cell and the log's units",
        };
        return $"does not fit the cell model: its voltage is not this cell's, which rests between {_ocv.DischargeV.At(0):F2} "
            + $"and {_ocv.ChargeV.At(1):F2} V. At {meanV:0.##} V in the mean, {cause}";
    }

    private Misfit? Verdict()
    {
        Misfit sign = new("current-sign", "the sign of the current, as the voltage rises in a discharge; see --positive");
        var stepsAgainst = _stepVA < -MinCorrelation * Math.Sqrt(_stepVV * _stepAA);
        if (stepsAgainst && _steps >= MinSteps)
            return sign;

        var follows = !_curve.IsLongEnough || FollowsCurve();
        if (follows && Math.Max(_missedRows, _boundRows) <= MaxMissedShare * _rows)
            return null;
        if (stepsAgainst || (!follows && _curve.RunsAgainstCharge))
            return sign;
        if (!_curve.IsLongEnough)
            return ByElimination();
        if (IsLfp)
        {
            return IsOverLfp
                ? new("chemistry", "the chemistry, as its voltage is that of NCA or NMC; try --cell nca or nmc")
                : new("capacity", $"the capacity, as its curve does not span {_input.CapacityAh:0.0#} Ah; {CapacityAdvice}");
        }

        // A plateau also passes for a short stretch of a slope, so LFP is tried first.
        var lfp = CellFile.Load("lfp").Parameters.Circuit.Ocv;
        if (_plateauRows > PlateauShare * _rows || (!IsOverLfp && _curve.GainOn(lfp, MinGain, MaxGain) is not null))
            return new("chemistry", "the chemistry, as its voltage is that of LFP; try --cell lfp");
        return _curve.GainOn(_ocv, MinGain, MaxGain) is { Gain: var gain }
            && (!follows || gain is < MinUsualGain or > MaxUsualGain)
            ? new("capacity", $"the capacity, as its voltage moves as that of about {_input.CapacityAh / gain:0.0#} Ah "
                + $"and not {_input.CapacityAh:0.0#}; {CapacityAdvice}")
            : ByElimination();
    }

    // A short run stays within the tolerance at a wrong capacity too, but then another capacity does far better.
    private bool FollowsCurve() => _curve.GainOn(_ocv, MinUsualGain, MaxUsualGain) is { Miss: var miss }
        && (IsLfp || miss < UsualMiss || !(_curve.GainOn(_ocv, MinGain, MaxGain)?.Miss < BetterShare * miss));

    // Two sloping curves are so alike that either passes for the other at a wrong SOC. Only a better fit shows that.
    private Misfit? Rival(IEnumerable<LogRow> rows)
    {
        if (IsLfp || !_curve.IsLongEnough || _sumOutsideK > _rows * FarOutsideK / 2)
            return null;

        var shapeV = ShapeMissV;
        if (shapeV < UsualShapeV)
            return null;

        foreach (var name in Rivals)
        {
            var cell = CellFile.Load(name).Parameters;
            var capacityAh = _input.Cell.CapacityAh;
            cell = cell with { CapacityAh = capacityAh, Circuit = cell.Circuit.InParallel(capacityAh / cell.CapacityAh) };
            var rival = Played(_input with { Cell = cell }, rows);
            var disagrees = Math.Abs(rival._sumSoc - _sumSoc) > MinRivalApart * _socRows;
            var rivalV = disagrees && rival._settledRows > _settledRows / 2 ? rival.ShapeMissV : shapeV;
            if (rivalV < RivalShare * shapeV)
            {
                return new("chemistry", $"the chemistry, as the model's curve misses its voltage by {1000 * shapeV:F0} mV, and "
                    + $"that of the built-in {name} by {1000 * rivalV:F0}; try --cell {name}");
            }
        }

        return null;
    }

    private Misfit ByElimination()
    {
        if (_sumOutsideK / _rows > FarOutsideK)
            return new("temperature", "the temperature, which is far from that of the model's logs; fit one with such a log");
        return _boundRows > MaxMissedShare * _rows || !_curve.IsLongEnough
            ? new("capacity", $"the capacity, as its voltage moves {(_sumRatio < _rows ? "too little" : "too much")} for its "
                + "current; check the cells in parallel, and the units of current and time")
            : new("chemistry", "the chemistry, as no capacity brings its voltage onto the model's curve; check --cell");
    }
}
