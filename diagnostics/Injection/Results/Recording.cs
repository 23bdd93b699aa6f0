using SafeBms.Bench;
using SafeBms.Core;

namespace SafeBms.Injection;

/// <param name="AtS">When the firmware first acted on it.</param>
/// <param name="Code">As in the diagnosis table.</param>
/// <param name="Place">Such as "cell 17"; null where the diagnosis has none.</param>
internal sealed record ReportedDiagnosis(double AtS, string Code, string? Place);

/// <summary>What came of one run. Its memory grows with the number of events, not with the run's length.</summary>
internal sealed class Recording(PackBench bench, string goal) : IWatcher
{
    private readonly List<(double AtS, bool Closed)> _switching = [];
    private readonly List<ReportedDiagnosis> _diagnoses = [];
    private DiagnosisSet _known;

    public bool Closed { get; private set; } = bench.World.Link.Connected;

    public double? ViolatedAtS { get; private set; }

    public IReadOnlyList<string> Violations => ViolatedAtS is null ? [] : [goal];

    public IReadOnlyList<(double AtS, bool Closed)> Switching => _switching;

    public IReadOnlyList<ReportedDiagnosis> Diagnoses => _diagnoses;

    public PackBench Bench => bench;

    public Envelope HighestCell { get; } = new();

    public Envelope Current { get; } = new();

    public Envelope ChargeLimit { get; } = new();

    public double? SocReported => bench.Status.Soc.TryGet(out var soc) ? soc / 10_000.0 : null;

    public static string StateName(bool closed) => closed ? "closed" : "open";

    public void Changed()
    {
        var (world, now) = (bench.World, bench.Seconds);
        if (world.Link.Connected != Closed)
            _switching.Add((now, Closed = !Closed));
        if (world.Judge.Violated)
            ViolatedAtS ??= now;

        HighestCell.Add(now, world.Cells.HighestV);
        Current.Add(now, world.Cells.Amperes);
        ChargeLimit.Add(now, world.Vehicle.ChargeLimitA);
    }

    public void FrameSeen(in CanFrame frame)
    {
    }

    public void CycleEnded(in Status status, long decidedAt)
    {
        var fresh = status.Diagnoses.Except(_known);
        _known = status.Diagnoses;
        foreach (var row in fresh.Any ? DiagnosisTable.Rows.Where(row => fresh.Has(row.Id)) : [])
            _diagnoses.Add(new(bench.SecondsAt(decidedAt), row.Code, Wording.Of(row.Place, bench.Firmware.PlaceOf(row.Id))));
    }
}
