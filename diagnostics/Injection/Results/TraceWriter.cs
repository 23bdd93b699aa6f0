using SafeBms.Bench;
using SafeBms.Core;

namespace SafeBms.Injection;

/// <summary>Writes <c>trace.csv</c>: the plant's true state, and what the vehicle last heard, ten times a second.</summary>
internal sealed class TraceWriter : IWatcher
{
    private const double PeriodS = 0.1;

    private readonly PackBench _bench;
    private readonly TextWriter _writer;
    private double _nextS;

    public TraceWriter(PackBench bench, TextWriter writer)
    {
        (_bench, _writer) = (bench, writer);
        writer.WriteLine(
            "time_s,current_a,pack_v,link_v,max_cell_v,min_cell_v,soc_true,"
            + "relays,state,charge_limit_a,discharge_limit_a,diagnosis");
    }

    public void Changed()
    {
        var now = _bench.Seconds;
        if (now < _nextS)
            return;
        _nextS = (Math.Floor(now / PeriodS) + 1) * PeriodS;

        var (world, cells, heard) = (_bench.World, _bench.World.Cells, _bench.World.Vehicle.Heard);
        _writer.WriteLine(FormattableString.Invariant(
            $"{now:F3},{cells.Amperes:F2},{cells.PackV:F2},{world.Link.Volts:F2},")
            + FormattableString.Invariant($"{cells.HighestV:F4},{cells.LowestV:F4},{cells.MeanSoc:F5},")
            + $"{Recording.StateName(world.Link.Connected)},{Wording.Of(heard.State)},"
            + FormattableString.Invariant($"{heard.Limits.Charge.Value / 1000.0:F1},{heard.Limits.Discharge.Value / 1000.0:F1},")
            + (heard.HasDiagnosis ? "1" : "0"));
    }

    public void FrameSeen(in CanFrame frame)
    {
    }

    public void CycleEnded(in Status status, long decidedAt)
    {
    }
}
