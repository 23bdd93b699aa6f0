using SafeBms.Bench;
using SafeBms.Core;
using SafeBms.Designs;

namespace SafeBms.Tests.Support;

/// <summary>The bench's chips and plant just after power-up, with no firmware: the test itself uses the ports.</summary>
internal sealed class BareBoard
{
    public BareBoard(Design? design = null)
    {
        design ??= Rig.Ev96;
        World = new(design.Profile, design.Plant, design.Goals);
        World.Draw(new(1), soc: 0.5, celsius: 25);
        World.Processor.Boot(World.Now, uptime: 0);
        Ports = new BoardPorts(World).Board;
    }

    public World World { get; }

    public Board Ports { get; }

    public void Idle(double seconds) => World.Advance(Micros.Of(seconds));
}
