namespace SafeBms.Designs.Reading;

/// <summary>
/// Rejects a profile with a reaction that is slower than a goal's FTTI.
/// Each reaction is its detection, one pause, the stop and the contacts' travel.
/// </summary>
internal static class TimingValidation
{
    private const double CycleS = 0.1, PauseS = 0.3;

    // The slowest of the ways to an overcharge's cutoff: a fault in the measurement, and then a charger that does not stop.
    private const double BlindChargeS = 0.6 + 0.45;

    public static void Check(PackProfile profile, PlantProfile plant, Goals goals, ProfileYaml yaml)
    {
        var (travelS, stopS) = (plant.Contactor.ReleaseS, profile.Relays.StopTimeout.Value / 1000.0);
        void Within(Hazard hazard, double seconds, Section section, string key)
        {
            if (goals[hazard] is { } goal && Goals.LimitsLacking(profile, hazard) is null && seconds > goal.FttiS)
            {
                section.Reject(key, $"with it the reaction takes up to {seconds:0.##} s, but {goal.Id}'s FTTI "
                    + $"in {DesignFiles.Goals} is {Figures.Exact(goal.FttiS)} s");
            }
        }

        Within(Hazard.Overcharge, BlindChargeS + PauseS + CycleS + travelS, yaml.Plant, "contactor_release_ms");
        if (plant.Protector is { } protector)
            Within(Hazard.Overcharge, protector.DelayS + travelS, yaml.Protector!, "delay_ms");
        var stoppingS = stopS + PauseS + 2 * CycleS + travelS;
        Within(Hazard.Temperature, DebounceS(Diagnosis.TemperatureUnknown) + stoppingS, yaml.Relays, "stop_timeout_ms");

        // An undervoltage that is seen gets a short stop. A load has the whole time only when the cells cannot be read.
        Within(Hazard.DeepDischarge, DebounceS(Diagnosis.CellUnreadable) + stoppingS, yaml.Relays, "stop_timeout_ms");

        if (LiveS(profile, plant) is { } liveS)
            Within(Hazard.Shock, liveS + PauseS + travelS, yaml.Plant, "link_bleed_ohm");

        if (profile.Overcurrent is { } trips)
            CheckCurve(profile, trips, plant, yaml.Overcurrent!);
        CheckTestSchedule(profile, goals.AlwaysOnMission, yaml.AlwaysOn);
    }

    /// <summary>
    /// Names each goal whose FTTI is shorter than all that <see cref="TripBudget"/> lets happen within a minute:
    /// the slowest stop, a power cut, and a stop in fast-trip mode. A profile that allows one reaction is not rejected for that.
    /// </summary>
    public static IEnumerable<string> RepeatWarnings(PackProfile profile, PlantProfile plant, Goals goals)
    {
        var (travelS, stopS) = (plant.Contactor.ReleaseS, profile.Relays.StopTimeout.Value / 1000.0);
        const double stepS = TripBudget.ExposureStepMs / 1000.0, cutS = TripBudget.CutExposure * stepS;
        double Twice(Diagnosis diagnosis) => 2 * (DebounceS(diagnosis) + CycleS) + stopS + CycleS + cutS;
        (Hazard Hazard, double? Seconds, string Key)[] sums =
        [
            (Hazard.Overcharge, TripBudget.MaxExposure * stepS + (TripBudget.FastTripSamples + 1) * CycleS,
                "plant.contactor_release_ms"),
            (Hazard.Temperature, Twice(Diagnosis.TemperatureUnknown), "relays.stop_timeout_ms"),
            (Hazard.DeepDischarge, Twice(Diagnosis.CellUndervoltage), "relays.stop_timeout_ms"),
            (Hazard.Shock, 2 * LiveS(profile, plant), "plant.link_bleed_ohm"),
        ];
        foreach (var (hazard, seconds, key) in sums)
        {
            if (goals[hazard] is { } goal && seconds + 2 * travelS > goal.FttiS)
            {
                yield return $"a reset within a minute of a trip lets the hazard last up to {seconds + 2 * travelS:0.##} s in "
                    + $"all, but {goal.Id}'s FTTI is {Figures.Exact(goal.FttiS)} s; lower {key}";
            }
        }
    }

    /// <summary>The detection, and the link's fall to a voltage that may be touched. Null where nothing watches for it.</summary>
    private static double? LiveS(PackProfile profile, PlantProfile plant)
    {
        var safeShare = Features.TouchSafeV / (profile.Cells * profile.Cell.Full.Value / 1000.0);
        return profile.Shock.HasChargePort || profile.Shock.HasInterlock ? 3 * CycleS + plant.Link.FallS(safeShare) : null;
    }

    private static double DebounceS(Diagnosis diagnosis) => DiagnosisTable.Of(diagnosis).DebounceMs / 1000.0;

    /// <summary>At every current up to a dead short's, the trip or the fuse must come before the damage.</summary>
    private static void CheckCurve(PackProfile profile, OvercurrentProfile trips, PlantProfile plant, Section section)
    {
        const double step = 1.01, sensorError = 1.02;
        var (path, curve) = (plant.PowerPath!, trips.TimeByCurrent);
        var shortA = profile.Cell.Full.Value / 1000.0 / plant.Cell.R0Ohm;
        for (var amperes = path.DamageTimes[0].A; amperes < shortA; amperes *= step)
        {
            var (readA, beyond) = ((int)(amperes / sensorError), amperes / sensorError > TripValidation.SensedA(profile));
            var tripMs = beyond ? Math.Max(curve.Points[^1].Y, trips.FuseTime.Value)
                : readA < curve.Points[0].X ? double.PositiveInfinity
                : curve.At(readA);
            var cutS = Math.Min(tripMs / 1000 + PauseS + 2 * CycleS + plant.Contactor.ReleaseS, path.MeltingS(amperes));
            if (cutS <= path.DamageS(amperes))
                continue;
            var cut = double.IsFinite(cutS) ? $"the trip or the fuse takes up to {cutS:0.##} s" : "neither trip nor fuse acts";
            section.Reject("trip_s_by_a", $"at {amperes:0} A {cut}, but damage_s_by_a allows {path.DamageS(amperes):0.##} s");
            return;
        }
    }

    private static void CheckTestSchedule(PackProfile profile, Mission mission, Section? section)
    {
        if (profile.AlwaysOn is not { TestEveryS: > 0 } tests)
            return;
        var longestH = (tests.TestEveryS + tests.WaitS) / 3600.0;
        if (tests.WaitS >= tests.TestEveryS)
            section!.Reject("wait_for_rest_h", "must be shorter than self_test_every_h");
        if (longestH > mission.ServiceH)
        {
            section!.Reject("self_test_every_h", $"with the wait, two tests may be {longestH:0.##} h apart, but the detection "
                + $"interval in {DesignFiles.Goals} is {Figures.Exact(mission.ServiceH)} h");
        }
    }
}
