using SafeBms.Core;

namespace SafeBms.Runtime;

/// <summary>Carries a cycle's results out: the relays first, and the slow storage last.</summary>
internal sealed class Outputs(IDigitalPins pins, ICanProtocol can, SavedState savedState)
{
    public Status Write(in Demand demand, in Verdict verdict)
    {
        Drive(verdict.Drives);

        var limits = verdict.State == RelayState.Closed ? demand.Limits : default;
        var status = new Status(verdict.State, limits, demand.Soc, verdict.Diagnoses);
        can.Send(status);
        savedState.Save(verdict.ToStore);
        return status;
    }

    /// <summary>Turns every drive off, even if the write to another throws.</summary>
    public void Release()
    {
        try
        {
            pins.Write(OutputPin.PositiveDrive, false);
        }
        finally
        {
            try
            {
                pins.Write(OutputPin.NegativeDrive, false);
            }
            finally
            {
                pins.Write(OutputPin.PrechargeDrive, false);
            }
        }
    }

    /// <summary>Every pin is written every time: a cached level could be wrong after a failed write.</summary>
    private void Drive(Relays drives)
    {
        pins.Write(OutputPin.PositiveDrive, (drives & Relays.Positive) != 0);
        pins.Write(OutputPin.NegativeDrive, (drives & Relays.Negative) != 0);
        pins.Write(OutputPin.PrechargeDrive, (drives & Relays.Precharge) != 0);
    }
}
