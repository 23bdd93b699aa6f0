using System.Text.Json.Nodes;
using SafeBms.Estimation;

namespace SafeBms.CellFitting.Estimating;

/// <summary>The firmware's <see cref="SocFilter"/> over a log, beside a plain filter and plain counting.</summary>
internal sealed class SocTrack : ISocTrack
{
    private const double MaxDiscarded = 0.02, WarnsOutsideK = 5;

    private readonly EstimateInput _input;
    private readonly LogFilter _filter;
    private readonly PlainFilter _plain;
    private readonly Misfit? _misfit;
    private readonly PulseScore[] _pulses;
    private readonly SocScore _score, _plainScore, _countScore;
    private readonly Envelope _soc = new(), _reference = new(), _band = new(), _ratio = new(), _offset = new();
    private double? _counted, _flaggedAtS;
    private double _endS, _discardedAh, _outsideKS, _maxSigma;

    /// <param name="input">The log and the cell.</param>
    /// <param name="rows">The same rows that the steps will bring, for a first look at them all.</param>
    /// <exception cref="InputException">The log's voltage is not this cell's.</exception>
    public SocTrack(EstimateInput input, IEnumerable<LogRow> rows)
    {
        (_input, _misfit, _filter) = (input, CellMatch.Of(input, rows), new(input, input.Region));
        _plain = new(input.Cell.Circuit, input.CapacityAh);
        _pulses = [new(Filter, input.CapacityAh, 2), new(Filter, input.CapacityAh, 10)];
        var settleS = input.Options.SettleS;
        (_score, _plainScore, _countScore) = (new(settleS), new(settleS), new(settleS));
    }

    public SocFilter Filter => _filter.Filter;

    public IReadOnlyList<string> Columns { get; } = ["soc", "soc_sigma", "ocv_v", "r0_ohm", "offset_a"];

    public double Soc => Filter.Soc;

    public double OcvV => Filter.OcvV;

    public bool Fits => _misfit is null;

    private double Sigma => Fits ? Filter.Sigma : SocFilter.UnknownSigma;

    public void Step(in LogRow row, Span<double> values)
    {
        _filter.Step(row);
        _discardedAh += Filter.OffsetA * row.StepS / 3600;
        _outsideKS += Filter.KelvinOutside * row.StepS;
        _endS = row.TimeS;
        _flaggedAtS ??= Filter.IsMisfit ? _endS : null;
        if (!Filter.IsStarted)
        {
            values.Fill(double.NaN);
            return;
        }

        (values[0], values[1], values[2], values[3], values[4]) = (Soc, Sigma, OcvV, Filter.R0Ohm, Filter.OffsetA);
        Compare(row);
        foreach (var pulses in _pulses)
            pulses.Step(row);
        _maxSigma = _endS >= _input.Options.SettleS ? Math.Max(_maxSigma, Sigma) : 0;
        _soc.Add(_endS, Soc);
        _band.Add(_endS, 300 * Sigma);
        _ratio.Add(_endS, Filter.ResistanceRatio);
        _offset.Add(_endS, 1000 * Filter.OffsetA);
    }

    public ReportSection Finish()
    {
        var json = new JsonObject
        {
            ["fits"] = Fits,
            ["likely_cause"] = _misfit?.Cause,
            ["end"] = Fits ? Math.Round(Soc, 5) : null,
            ["end_sigma"] = Math.Round(Sigma, 5),
            ["max_sigma"] = _endS >= _input.Options.SettleS ? Math.Round(_maxSigma, 5) : null,
            ["offset_a"] = Math.Round(Filter.OffsetA, 5),
            ["r0_over_model"] = Math.Round(Filter.ResistanceRatio, 3),
            ["error"] = _score.Json(),
            ["within_3_sigma_pct"] = _score.InsidePct is { } pct ? Math.Round(pct, 2) : null,
            ["plain_filter_error"] = _plainScore.Json(),
            ["counting_error"] = _countScore.Json(),
            ["pulses"] = new JsonArray([.. _pulses.Select(pulses => pulses.Json()).OfType<JsonObject>()]),
        };
        return new("soc", json, [.. Figures()], Plots) { Warnings = [.. Warnings()] };
    }

    private IEnumerable<string> Warnings()
    {
        var path = _input.Log.Path;
        if (_misfit is not null)
        {
            yield return $"{path}: does not fit the cell model, so don't trust the SOC. The likely cause is {_misfit.Evidence}";
            yield break;
        }

        if (_flaggedAtS is { } atS)
        {
            yield return $"{path}: after {atS:F0} s the board would raise cell-model.misfit, and while that lasts sigma is 0.3; "
                + "check the capacity and the chemistry";
        }

        if (_outsideKS > WarnsOutsideK * _endS && _input.Cell.Circuit.FittedC is { } range)
            yield return $"{path}: lies outside the {range.MinC} to {range.MaxC} °C of the model's logs, so sigma is wider";
        if (Math.Abs(_discardedAh) > MaxDiscarded * _input.CapacityAh && _input.Options is { NoZeroing: false, OffsetA: 0 })
        {
            yield return $"{path}: {Math.Abs(_discardedAh):0.###} Ah are taken for the sensor's offset and not counted; "
                + "if so small a current really flowed, give --no-zeroing";
        }
    }

    private void Compare(in LogRow row)
    {
        if (_counted is null)
            _plain.Start(_input.Options.InitialSoc ?? Soc, _input.Options.InitialSigma);
        _counted = (_counted ?? _plain.Soc) + row.CurrentA * row.StepS / 3600 / _input.CapacityAh;
        _plain.Step(row);
        if (row.SocRef is not { } reference)
            return;

        _reference.Add(_endS, reference);
        _score.Add(_endS, Soc, reference, Sigma);
        _plainScore.Add(_endS, _plain.Soc, reference);
        _countScore.Add(_endS, Math.Clamp(_counted.Value, 0, 1), reference);
    }

    private IEnumerable<(string, string)> Figures()
    {
        yield return ("SOC at the end",
            Fits ? $"{Soc:F3}, with a sigma of {Sigma:F3}" : "unknown, as the log does not fit the cell model");
        yield return ("Sensor's offset", $"{Math.Round(1000 * Filter.OffsetA) + 0.0} mA");
        yield return ("R0", $"{1000 * Filter.R0Ohm:0.0##} mΩ, {Filter.ResistanceRatio:F2} times the model's");
        if (_score.Any)
        {
            yield return ($"SOC error after {_input.Options.SettleS:0.#} s", _score.ToString());
            yield return ("of a plain two-RC filter", _plainScore.ToString());
            yield return ("of counting alone", _countScore.ToString());
        }

        if (!_score.Any && _score.InsidePct is not null)
            yield return ("SOC error", $"not scored, as the log ends within the {_input.Options.SettleS:0.#} s of --settle-s");
        if (_score.InsidePct is { } pct)
            yield return ("soc_ref within 3 sigma", $"{pct:F1} % of the rows");
        foreach (var pulses in _pulses.Where(each => each.Count > 0))
            yield return (pulses.Name, pulses.ToString());
    }

    private View Plots()
    {
        View Plot(string title, params Series[] series) =>
            LinePlot.Render(title, Math.Max(_endS, 1), [.. series.Where(line => line.Points.Count > 0)], [], []);
        Series Settled(string name, SocScore score) =>
            new(name, [.. score.Errors.Points.Where(point => point.AtS >= _input.Options.SettleS)]);
        View? Pulses(PulseScore score) => score.Count == 0
            ? null
            : Plot($"{score.Name}, V", new("predicted", score.Predicted.Points), new("measured", score.Measured.Points));

        Series[] errors = [Settled("estimate", _score), Settled("plain two-RC filter", _plainScore)];
        return Blocks.Section(
            "State of charge",
            Plot(Fits ? "SOC" : "SOC, which is not to be trusted",
                new("estimate", _soc.Points), new("soc_ref", _reference.Points)),
            _score.Any ? Plot("Error, percentage points", errors) : null,
            Fits ? Plot("Uncertainty, percentage points", new Series("3 sigma", _band.Points)) : null,
            Plot("Current sensor's offset, mA", new Series("estimate", _offset.Points)),
            Plot("Series resistance R0, as a multiple of the model's", new Series("measured in use", _ratio.Points)),
            Pulses(_pulses[0]),
            Pulses(_pulses[1]));
    }
}
