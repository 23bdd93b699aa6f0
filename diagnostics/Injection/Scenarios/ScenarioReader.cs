namespace SafeBms.Injection.Scenarios;

/// <summary>Reads a scenario file.</summary>
internal static class ScenarioReader
{
    public const double LongestS = 1_000_000, MaxAmperes = 10_000, MaxStoredDays = 7300, MinC = -60, MaxC = 150;
    public const int MaxCells = 192;

    public static Run Read(string path) => Read(YamlFile.Load(path));

    /// <param name="file">The scenario.</param>
    /// <param name="loaded">Its design, where that is at hand already.</param>
    /// <param name="build">Makes the bench, where it is not to be the plain one.</param>
    public static Run Read(YamlFile file, Design? loaded = null, Func<Design, Start, Mechanism, PackBench>? build = null) =>
        file.Read((ScenarioYaml yaml) => Read(yaml, file.Name, loaded!, build), root =>
        {
            loaded ??= ReadDesign(root, file.Name);
            foreach (var entry in root.Under("start").SelectMany(start => start.Under("cells")))
                entry.ReadNumber("cell", 1, loaded.Profile.Cells, whole: true);
            foreach (var entry in root.Under("events"))
                EventReader.CheckKeys(entry, loaded.Profile);
        });

    private static Run Read(ScenarioYaml yaml, string path, Design design, Func<Design, Start, Mechanism, PackBench>? build)
    {
        var (duration, capacityAh, lost) = (yaml.DurationS, yaml.CapacityAh, yaml.Start?.AgedPct / 100 ?? 0);
        design = WithCapacity(design, capacityAh);
        var estimation = design.Profile.Estimation;
        estimation = yaml.LfpCapacity is { } isOn ? EstimationReader.WithLfpCapacity(estimation, isOn, yaml) : estimation;
        design = design with { Profile = design.Profile with { Estimation = estimation } };
        design = lost > 0 ? design with { Plant = design.Plant with { Cell = design.Plant.Cell.Aged(lost) } } : design;
        design = design with { Strings = yaml.Strings ?? design.Strings };
        if (LinkValidation.ProblemOfBank(design.Profile, design.Strings) is { } problem)
            yaml.Reject("strings", problem);

        var starts = StartReader.Read(yaml.Start, yaml.Seed, design);
        var start = starts[0];
        var (without, taken) = (MechanismNames.Named(yaml.Without), new HashSet<(string, double)>());
        TimedStimulus[] stimuli =
            [.. yaml.Events?.SelectMany(each => EventReader.Read(each, design, duration, taken)) ?? []];

        return new Run(
            Path.GetFileName(path),
            $"{Figures.Exact(duration)} s from SOC {Figures.Exact(start.Soc)} at {Figures.Exact(start.TemperatureC)} °C"
                + (capacityAh is { } ah ? $", with cells of {Figures.Exact(ah)} Ah" : "")
                + (design.Strings > 1 ? $", with {design.Strings} strings (SOC, energy and cell plots: string 1)" : "")
                + (lost > 0 ? $", aged by {100 * lost:0.##} %" : ""),
            design,
            without,
            [.. stimuli.OrderBy(timed => timed.AtS)],
            yaml.Expect is null ? Expectation.NoViolation : ReadExpectation(yaml.Expect, design, duration),
            () =>
            {
                var bench = PackBench.OfStrings(design, (one, index) =>
                    index == 0 && build is not null ? build(one, start, without) : new(one, starts[index], without));
                foreach (var timed in stimuli)
                    bench.At(timed.AtS, timed.Stimulus);
                return bench;
            },
            (bench, cancellation) =>
            {
                bench.RunToEnd(duration, cancellation);
                return null;
            });
    }

    /// <summary>A folder is looked for beside the scenario, and then in the working folder.</summary>
    private static Design ReadDesign(Section root, string scenarioPath)
    {
        var name = (root.Has("design") ? root.ReadText("design") : null) ?? Design.DefaultName;
        var beside = Path.Combine(Path.GetDirectoryName(scenarioPath) ?? "", name);
        if (DesignFiles.BuiltIn.Contains(name))
            return Design.Load(DesignFiles.FolderNamed(name, Path.GetDirectoryName(scenarioPath) ?? "", ".") ?? name);
        if (Directory.Exists(beside) || Directory.Exists(name))
            return Design.Load(Directory.Exists(beside) ? beside : name);

        root.Reject(
            "design", $"{Names.Quote(name)} is neither a folder nor a built-in design ({Names.Or(DesignFiles.EveryBuiltIn)})");
        return Design.Load(Design.DefaultName);
    }

    /// <summary>The profile gets the capacity too, so with small cells it does in an hour what takes it days.</summary>
    private static Design WithCapacity(Design design, double? capacityAh) => capacityAh is not { } ah ? design : design with
    {
        Profile = design.Profile with { Cell = design.Profile.Cell with { CapacityMah = FirmwareUnits.Milli(ah) } },
        Plant = design.Plant with { Cell = design.Plant.Cell with { CapacityAh = ah } },
    };

    private static Expectation ReadExpectation(ExpectYaml yaml, Design design, double endS)
    {
        var (violations, diagnoses) = (yaml.Violations ?? [], yaml.Diagnoses ?? []);
        foreach (var id in violations.Where(id => design.Goals[Goal.HazardOf(id)] is null))
            yaml.Reject("violations", $"the design does not have {id}");
        foreach (var code in diagnoses.Intersect(yaml.NoDiagnoses ?? []))
            yaml.Reject("no_diagnoses", $"{code} is also listed under diagnoses");
        return new(violations, yaml.Relays is null ? null : yaml.Relays == "closed", diagnoses)
        {
            NoDiagnoses = yaml.Is("no_diagnoses", "all") ? [.. DiagnosisTable.Codes.Except(diagnoses)] : yaml.NoDiagnoses ?? [],
            MaxPrechargeJ = yaml.MaxPrechargeJ,
            Trace = [.. yaml.At?.SelectMany(moment => TraceExpectationReader.Read(moment, design, endS)) ?? []],
        };
    }
}
