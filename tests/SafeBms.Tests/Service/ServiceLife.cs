using System.Globalization;
using SafeBms.Tests.Support;

namespace SafeBms.Tests.Service;

/// <summary>
/// A pack in service with nobody to reset it, and the record of how it fares. Every tolerance is at a limit of its data sheet,
/// the processor pauses, and each cell ages and discharges itself at a rate of its own.
/// </summary>
internal sealed class ServiceLife
{
    public const double HourS = 3600, DayS = 24 * HourS;

    // Assumed, for the mean cell: the loss of capacity and the rise of resistance in a year, and the self-discharge in a month.
    private const double FadePerYear = 0.03, RisePerYear = 0.1, SelfDischargePerMonth = 0.015;

    private readonly double[] _rates;
    private readonly double _capacityAh;
    private readonly SortedDictionary<string, (int Count, double Seconds, double LongestS)> _stops = new(StringComparer.Ordinal);
    private Rng _rng;
    private double _skippedS, _nextPauseS, _wantedS, _closedS, _squares, _samples;
    private double? _stoppedAtS;
    private DiagnosisSet _cause;
    private bool _wasClosed;

    public ServiceLife(string design, ulong seed, double soc)
    {
        Bench = Rig.Of(design, new(soc, Seed: seed) { AtLimits = true, HasRealInverter = true });
        _rng = new Rng(seed).For("service");
        _rates = [.. Enumerable.Range(0, Cells.Count).Select(_ => _rng.Between(0.7, 1.3))];
        _capacityAh = Cells.MeanCapacityAh;
    }

    public PackBench Bench { get; }

    public Cells Cells => Bench.Simulation.Cells;

    /// <summary>The time that was run, and the time that was skipped.</summary>
    public double Seconds => Bench.Seconds + _skippedS;

    /// <summary>Whether the user wants the pack closed. Only that time counts for the availability.</summary>
    public bool IsWanted { get; set; } = true;

    public double Availability => _closedS / _wantedS;

    /// <summary>Including a stop that has not ended.</summary>
    public double LongestStopS => _stops.Values.Select(stop => stop.LongestS).Append(Seconds - _stoppedAtS ?? 0).Max();

    public DiagnosisSet Diagnoses { get; private set; }

    /// <summary>In points, and when.</summary>
    public (double Error, double AtS) WorstSoc { get; private set; }

    public void Run(double seconds)
    {
        for (var end = Bench.Seconds + seconds; Bench.Seconds < end;)
        {
            if (Bench.Seconds > _nextPauseS)
            {
                Bench.Inject(new(ProcessorFaults.Pause, Magnitude: _rng.Between(20, 300)));
                _nextPauseS = Bench.Seconds + _rng.Between(30, 600);
            }

            var before = Bench.Seconds;
            Bench.RunCycle();
            Record(Bench.Seconds - before);
        }

        if (!Bench.Status.EstimatedSoc.TryGet(out var soc))
            return;
        var error = Math.Abs(soc / 100.0 - 100 * Cells.MeanSoc);
        (_squares, _samples) = (_squares + error * error, _samples + 1);
        WorstSoc = error > WorstSoc.Error ? (error, Seconds) : WorstSoc;
    }

    /// <summary>For a time in which no current flows and nothing else changes. The monitors still draw their supply.</summary>
    public void Skip(double seconds)
    {
        Bench.Do(new Stimulus.Leakage(seconds));
        _skippedS += seconds;
        Record(seconds);
    }

    public void Age(double seconds)
    {
        for (var cell = 0; cell < Cells.Count; cell++)
        {
            var days = _rates[cell] * seconds / DayS;
            Cells.Scale(cell, 1 - FadePerYear * days / 365, 1 + RisePerYear * days / 365);
            Cells.Drain(cell, SelfDischargePerMonth * days / 30 * _capacityAh * HourS);
        }
    }

    public override string ToString()
    {
        FormattableString[] lines =
        [
            $"{Seconds / HourS:F0} h, of which {_skippedS / HourS:F0} h were skipped; availability {100 * Availability:F3} %",
            $"SOC error: {WorstSoc.Error:F1} points on day {WorstSoc.AtS / DayS:F1}, {Math.Sqrt(_squares / _samples):F1} RMS",
            $"{Bench.Status.Counters}; {Cells.MeanCapacityAh:F1} of {_capacityAh:F1} Ah left; {Cells.Balance}",
            $"diagnoses: {Named(Diagnoses)}; at the end: {Bench.Describe()}",
            .. _stops.Select(stop => (FormattableString)
                $"{stop.Value.Count} stops for {stop.Key}: {stop.Value.Seconds:F0} s, up to {stop.Value.LongestS:F0} s each"),
        ];
        return string.Join('\n', lines.Select(line => line.ToString(CultureInfo.InvariantCulture)));
    }

    private static string Named(DiagnosisSet diagnoses) =>
        string.Join(", ", diagnoses.Each().Select(diagnosis => DiagnosisTable.Of(diagnosis).Code));

    private void Record(double seconds)
    {
        var (closed, diagnoses) = (Bench.Simulation.Link.Connected, Bench.Status.Diagnoses);
        Diagnoses |= diagnoses;
        _wasClosed = IsWanted && (_wasClosed || closed);
        var stopped = IsWanted && !closed && (_wasClosed || Bench.Status.State == RelayState.Fault);
        _wantedS += _wasClosed || stopped ? seconds : 0;
        _closedS += _wasClosed && closed ? seconds : 0;
        if (stopped)
        {
            _stoppedAtS ??= Seconds;
            _cause |= diagnoses & DiagnosisTable.Latching;
        }
        else if (_stoppedAtS is { } since)
        {
            var name = _cause.Any ? Named(_cause) : "a self-test or a restart";
            var (count, all, longest) = _stops.GetValueOrDefault(name);
            _stops[name] = (count + 1, all + Seconds - since, Math.Max(longest, Seconds - since));
            (_stoppedAtS, _cause) = (null, default);
        }
    }
}
