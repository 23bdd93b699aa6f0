using SafeBms.Core;

namespace SafeBms.Bench;

/// <summary>Starts and ends faults, spell by spell, and carries out those that strike in an instant.</summary>
internal sealed class Injector(World world)
{
    public void Inject(Stimulus.Inject injection) =>
        Apply(new(injection, Begins: true, injection.ForS is { } seconds ? world.Now + Micros.Of(seconds) : Micros.Never));

    public void Apply(Stimulus.Spell spell)
    {
        var (fault, flicker) = (spell.Injection.Fault, spell.Injection.Flicker);
        var next = flicker is null ? Micros.Never : world.Now + Dwell(flicker, spell.Begins);
        if (spell.Begins)
        {
            var end = Math.Min(next, spell.LastsUntil);
            Begin(fault, end);
            if (end != Micros.Never)
                world.Schedule(end, spell with { Begins = false });
            return;
        }

        world.Faults.Remove(fault);
        if (fault.Kind == Defect.CpuDead)
            world.ResetProcessor(ResetReason.PowerOn);
        if (next < spell.LastsUntil)
            world.Schedule(next, spell with { Begins = true });
    }

    private void Begin(Fault fault, long end)
    {
        switch (fault.Kind)
        {
            case Defect.CpuPause:
                world.Processor.Stall(Micros.Of(fault.Size / 1000));
                return;
            case Defect.CpuHang when end != Micros.Never:
                world.Processor.Stall(end - world.Now);
                return;
            case Defect.BitFlip:
                world.Processor.FlipBit((RegionId)fault.Choice, (long)fault.Size);
                return;
            case Defect.CpuHang:
                world.Processor.Halt();
                break;
            case Defect.CpuReset or Defect.CpuDead:
                world.ResetProcessor(ResetReason.Other);
                break;
        }

        world.Faults.Add(fault);
    }

    private long Dwell(Flicker flicker, bool present) =>
        1 + Micros.Of(flicker.PeriodS * (present ? flicker.Duty : 1 - flicker.Duty) * world.Chance.Spells.Between(0.5, 1.5));
}
