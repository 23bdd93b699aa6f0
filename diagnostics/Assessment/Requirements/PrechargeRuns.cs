using static SafeBms.Core.Diagnosis;

namespace SafeBms.Assessment.Requirements;

/// <summary>TSR-18: the link must be charged, by two pairs of sensors, and attempts are few and cool.</summary>
internal sealed class PrechargeRuns(CampaignSetup setup) : RequirementRuns(setup)
{
    // The firmware's 5 %, and what four sensors of 1 % add to it.
    private const double MaxGap = 0.08, SpacingS = 10;
    private const int Attempts = 3;

    private double TimeoutS => Profile.Relays.PrechargeTimeout.Value / 1000.0;

    private Fault DeadShort => LinkHeldAt(0.001);

    public IEnumerable<RequirementRun> All()
    {
        foreach (var volts in new[] { EmptyV, FullV - AccuracyV })
        {
            yield return new($"a closing with the cells at {Number(volts)} V", Open(), probe =>
            {
                var first = Profile.Relays.Sequence switch
                {
                    Sequence.NegativeFirst => Relays.Negative,
                    Sequence.PrechargeFirst => Relays.Precharge,
                    _ => Relays.Negative | Relays.Precharge,
                };
                Precharging(probe.SetCells(volts)).Require($"the precharge to begin with {first}", probe.Drives == first);
                Close(probe).Wait().Require("a link within 8 % of the pack", probe.Simulation.Link.MaxInrush < MaxGap)
                    .Require("only the main relays to be driven", probe.Drives == Relays.Mains);
            });
        }

        Fault[] unchargeable = [DeadShort, LinkHeldAt(1 - MaxGap), new(PowerPathFaults.LinkCapacitance, Magnitude: 1e5)];
        foreach (var fault in unchargeable)
            yield return new(Describe(fault), Open(), probe => GivesUp(Precharging(probe.Inject(fault))));

        // One sensor errs just so that its pair takes the link for charged.
        const double held = 0.85;
        foreach (var (input, gain) in new[] { held, 1 / held, 1 / held, held }.Index())
        {
            var wrong = new Fault(SensorFaults.VoltageGain, Choice: input, Magnitude: 100 * (gain - 1));
            yield return new($"{Describe(LinkHeldAt(held))}, and {Describe(wrong)}", Open(), probe =>
                StaysOpen(Precharging(probe.Inject(LinkHeldAt(held))).Inject(wrong), TimeoutS + 1));
            foreach (var sign in Signs)
                yield return InService(wrong with { Magnitude = sign * 12 }, new(VoltageSensingFaulty, 1, Reaction.Stop));
        }

        // The link then falls, and a contact that touched again would close onto it.
        (Fault Fault, double SeenS)[] openings =
        [
            (Of(RelayFaults.StuckOpen, Relay.Negative), 0),
            (new(PowerPathFaults.FuseOpen), Plant.Link.FallS(1 - MaxGap)),
        ];
        foreach (var ((fault, seenS), drives) in Each(Profile.Overcurrent is null ? [] : openings, [Relays.All, Relays.Mains]))
        {
            var moment = drives == Relays.All ? "the handover" : "the end of the handover";
            yield return new($"{Describe(fault)}, at {moment}", Open(), probe =>
            {
                probe.Ask(Request.Close).When(moment, () => probe.Drives == drives, ClosingS, new Stimulus.Inject(fault));
                (seenS > 0 ? probe.Wait(seenS) : probe).Wait().Require("every drive to be off", probe.Drives == Relays.None);
            });
        }

        foreach (var restarts in new[] { false, true })
        {
            var between = restarts ? "a power cut and a reset" : "a reset";
            yield return new($"the precharge resistor is open, with {between} after each attempt", Open(), probe =>
                FewAttempts(probe, restarts));
            yield return new($"{Describe(DeadShort)}, with {between} that unlocks after each attempt", Open(), probe =>
                CoolAttempts(probe, restarts));
        }
    }

    private static Probe Precharging(Probe probe, double withinS) =>
        probe.Ask(Request.Close).Expect("the state Precharge", () => probe.State == RelayState.Precharge, withinS);

    private Probe Precharging(Probe probe) => Precharging(probe, ClosingS);

    private Fault LinkHeldAt(double share) =>
        new(PowerPathFaults.LinkShort, Magnitude: Profile.Relays.PrechargeOhm * share / (1 - share));

    private Probe GivesUp(Probe probe)
    {
        probe.Driven = Relays.None;
        DrivesGoOff(probe, TimeoutS + 2 * CycleS)
            .Require("the positive relay to stay open", !probe.Driven.HasFlag(Relays.Positive));
        return Responds(probe, new(PrechargeTimeout, 0, Reaction.Trip));
    }

    private void FewAttempts(Probe probe, bool restarts)
    {
        probe.Inject(new(PowerPathFaults.PrechargeDrift, Magnitude: 1e4));
        var coolingS = Profile.Relays.PrechargeRatingJ / (double)Profile.Relays.PrechargeCoolingW;
        var lastS = double.NegativeInfinity;
        for (var attempt = 0; attempt < Attempts; attempt++)
        {
            Precharging(probe, ClosingS + SpacingS + coolingS)
                .Require("10 s between two attempts", probe.Seconds - lastS > SpacingS);
            lastS = probe.Seconds + TimeoutS;
            GivesUp(probe).Ask(Request.Open);
            Send(restarts ? Restart(probe.Wait(1)) : probe, Request.Reset);
        }

        Receives(probe, PrechargeLockedOut, ReportDelayS).Driven = Relays.None;
        probe.Ask(Request.Close).Wait(SpacingS + StayOpenS).Require("no fourth attempt", probe.Driven == Relays.None);
    }

    private void CoolAttempts(Probe probe, bool restarts)
    {
        var forS = restarts ? 300 : 900;
        probe.SetCells(FullV - AccuracyV).Inject(DeadShort);
        while (probe.Seconds < forS && !probe.Received.Ever(PrechargeTooHot))
        {
            probe.Ask(Request.Close).Comes(() => probe.State == RelayState.Fault, SpacingS + StayOpenS);
            Send(restarts ? Restart(probe.Ask(Request.Open)) : probe, Request.Unlock);
        }

        var (heatJ, ratingJ) = (probe.Simulation.Link.MaxPrechargeJ, Profile.Relays.PrechargeRatingJ);
        probe.Require($"at most {ratingJ} J in the resistor, not {StimulusText.Number(heatJ)}", heatJ > 0 && heatJ <= ratingJ);
    }
}
