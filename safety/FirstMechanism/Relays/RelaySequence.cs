using SafeBms.Core;

namespace SafeBms.FirstMechanism;

/// <summary>What the sequence itself found in one cycle.</summary>
internal record struct SequenceFindings(bool Corrupt, bool PrechargeTimedOut, bool PrechargeTooHot, bool OpenedUnderLoad);

/// <summary>Decides when the <see cref="RelayMachine"/> moves.</summary>
internal sealed class RelaySequence(RelayProfile profile, Region region)
{
    private const int ChargedWithinPercent = 5;

    private readonly Slot<Milliseconds> _timeInState = region.Take<Milliseconds>();

    public RelayMachine Machine { get; } = new(region);

    public PrechargeHeat Heat { get; } = new(profile, region);

    /// <summary>
    /// A fault may have blinded the trip decision, and a silent vehicle may not hear the limits, so in either case
    /// a charging current gets only this long to stop. A load, which cannot overcharge, gets the profile's whole time.
    /// </summary>
    private static Milliseconds ChargeStopTimeout => new(450);

    /// <summary>Moves the machine by one step at most.</summary>
    /// <param name="inputs">This cycle's.</param>
    /// <param name="demand">The main function's.</param>
    /// <param name="latched">The faults to react to.</param>
    /// <param name="selfTestPassed">The second mechanism's word on this attempt to close.</param>
    public SequenceFindings Step(in Inputs inputs, in Demand demand, DiagnosisSet latched, bool selfTestPassed)
    {
        var findings = new SequenceFindings { Corrupt = Machine.RecoverFromCorruption() };
        var state = Machine.State;
        Heat.Step(state == RelayState.Precharge, inputs.Voltages, inputs.Elapsed);
        if (state is RelayState.Precharge or RelayState.Stopping)
            _timeInState.Value += inputs.Elapsed;

        var conducting = state is RelayState.Closed or RelayState.Stopping;
        var mustTrip = (latched & DiagnosisTable.Trips).Any || (latched.Any && !conducting);
        var wanted = demand.Request == Request.Close && !latched.Any;
        var silent = demand.Diagnoses.Has(Diagnosis.RequestTimeout);

        var trigger = state switch
        {
            RelayState.Fault => latched.Any || findings.Corrupt ? RelayTrigger.None : RelayTrigger.FaultsCleared,
            _ when mustTrip => RelayTrigger.Trip,
            RelayState.Open => wanted ? FromOpen(inputs.Voltages, ref findings) : RelayTrigger.None,
            RelayState.Stopping => FromStopping(inputs.Current, latched.Any, silent, ref findings),
            _ when !wanted => RelayTrigger.OpenRequested,
            RelayState.SelfTest => selfTestPassed ? RelayTrigger.SelfTestPassed : RelayTrigger.None,
            RelayState.Precharge => FromPrecharge(inputs.Voltages, ref findings),

            // The shortest cycle outlasts the positive contactor's travel.
            RelayState.Handover => RelayTrigger.HandedOver,
            _ => RelayTrigger.None,
        };

        if (trigger != RelayTrigger.None)
        {
            Machine.Fire(trigger);
            _timeInState.Value = default;
        }

        return findings;
    }

    private RelayTrigger FromOpen(PackVoltages voltages, ref SequenceFindings findings)
    {
        findings.PrechargeTooHot = !Heat.AllowsAttempt(voltages.Pack);
        return findings.PrechargeTooHot ? RelayTrigger.None : RelayTrigger.CloseRequested;
    }

    private RelayTrigger FromPrecharge(PackVoltages voltages, ref SequenceFindings findings)
    {
        // With the negative relay closed, the two poles read link and pack again, through sensors of their own.
        var gap = voltages.Pack.Percent(ChargedWithinPercent);
        if ((voltages.Pack - voltages.Link).Magnitude < gap && (voltages.NegativePole - voltages.PositivePole).Magnitude < gap)
            return RelayTrigger.LinkCharged;

        findings.PrechargeTimedOut = _timeInState.Value > profile.PrechargeTimeout;
        return findings.PrechargeTimedOut ? RelayTrigger.Trip : RelayTrigger.None;
    }

    private RelayTrigger FromStopping(PackCurrent current, bool faulty, bool silent, ref SequenceFindings findings)
    {
        if (!current.TryGet(out var flowing) || flowing.Magnitude > profile.OpenBelow)
        {
            var urgent = (faulty || silent) && current.MayBeCharging;
            if (!(_timeInState.Value > (urgent ? ChargeStopTimeout : profile.StopTimeout)))
                return RelayTrigger.None;
            findings.OpenedUnderLoad = true;
        }

        return faulty ? RelayTrigger.Trip : RelayTrigger.CurrentStopped;
    }
}
