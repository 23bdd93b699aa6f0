using SafeBms.Bench;
using SafeBms.Core;
using SafeBms.Designs;
using SafeBms.Fmeda;

namespace SafeBms.Injection;

/// <summary>Reads a scenario file.</summary>
internal static class ScenarioReader
{
    public const double LongestS = 1_000_000;

    private const double MostAmperes = 10_000, ColdestC = -60, HottestC = 150;

    private static readonly (string Key, Func<Fields, string, Stimulus> Read)[] Actions =
    [
        ("request", (fields, key) => new Stimulus.Ask((Request)fields.Choice(key, "open", "close", "reset"))),
        ("charge_a", (fields, key) => new Stimulus.Charge(fields.Number(key, 0, MostAmperes), MindsVoltage: true)),
        ("charger", (fields, key) => new Stimulus.Charger((Equipment)fields.Choice(key, "vehicle", "inverter", "elcon"))),
        ("excess_a", (fields, key) => new Stimulus.Excess(fields.Number(key, 0, MostAmperes))),
        ("load_a", (fields, key) => new Stimulus.Load(fields.Number(key, 0, MostAmperes))),
        ("force_current_a", (fields, key) => new Stimulus.Force(fields.Number(key, -MostAmperes, MostAmperes))),
        ("lag_s", (fields, key) => new Stimulus.Lag(fields.Number(key, 0, 1000))),
        ("temperature_c", (fields, key) => new Stimulus.Temperature(fields.Number(key, ColdestC, HottestC))),
        ("power", ReadPowerCycle),
    ];

    public static Run Read(string path) => YamlFile.Load(path).Read(root =>
    {
        var design = ReadDesign(root, path);
        var duration = root.Number("duration_s", 0.1, LongestS);
        var start = ReadStart(root);
        var without = MechanismNames.Read(root, "without");
        var lastS = root.AllWell ? duration : LongestS;
        var events = root.Has("events") ? root.List("events") : [];
        var requestedAtS = new HashSet<double>();
        Cue[] cues = [.. events.SelectMany(fields => ReadEvent(fields, design, lastS, requestedAtS))];

        return new Run(
            Path.GetFileName(path),
            $"{Figures.Exact(duration)} s from SOC {Figures.Exact(start.Soc)} at {Figures.Exact(start.TemperatureC)} °C",
            design,
            without,
            [.. cues.OrderBy(cue => cue.AtS)],
            root.OptionalSection("expect") is { } expect ? ReadExpectation(expect, design) : Expectation.NoViolation,
            () =>
            {
                var bench = new PackBench(design, start, without);
                foreach (var cue in cues)
                    bench.At(cue.AtS, cue.Stimulus);
                return bench;
            },
            (bench, cancellation) =>
            {
                bench.RunToEnd(duration, cancellation);
                return null;
            });
    });

    /// <summary>A folder is looked for beside the scenario, and then in the working folder.</summary>
    private static Design ReadDesign(Fields root, string scenarioPath)
    {
        var name = root.OptionalText("design") ?? Design.DefaultName;
        var beside = Path.Combine(Path.GetDirectoryName(scenarioPath) ?? "", name);
        if (DesignFiles.BuiltIn.Contains(name))
            return Design.Load(name);
        if (name.Length > 0 && (Directory.Exists(beside) || Directory.Exists(name)))
            return Design.Load(Directory.Exists(beside) ? beside : name);

        if (name.Length > 0)
            root.Refuse(
                "design", $"{Names.Quote(name)} is neither a folder nor a built-in design ({Names.Or(DesignFiles.BuiltIn)})");
        return Design.Load(Design.DefaultName);
    }

    private static Start ReadStart(Fields root)
    {
        var (fields, start) = (root.OptionalSection("start"), new Start());
        return new(
            fields?.OptionalNumber("soc", 0, 1) ?? start.Soc,
            fields?.OptionalNumber("temperature_c", ColdestC, HottestC) ?? start.TemperatureC,
            fields?.OptionalNumber("uptime_s", 0, 1e11) ?? start.UptimeS,
            root.Has("seed") ? (ulong)root.Whole("seed", 0, int.MaxValue) : start.Seed);
    }

    private static IEnumerable<Cue> ReadEvent(Fields fields, Design design, double lastS, HashSet<double> requestedAtS)
    {
        var at = fields.Number("at_s", 0, LongestS);
        if (at > lastS)
            fields.Refuse("at_s", $"is after the scenario's end at {Figures.Exact(lastS)} s");

        var stimuli = Actions.Where(action => fields.Has(action.Key)).Select(action => action.Read(fields, action.Key)).ToList();
        if (fields.AllWell && fields.Has("request") && !requestedAtS.Add(at))
            fields.Refuse("request", $"another one stands at {Figures.Exact(at)} s and would go unsent; put 1 s between");
        if (fields.Has(FaultPattern.Key) && FaultPattern.Read(fields, design.Profile, complete: true) is { } fault)
            stimuli.Add(new Stimulus.Inject(
                fault.Complete(), fields.OptionalNumber("for_s", 0.001, LongestS), ReadFlicker(fields)));
        if (fields.AllWell && stimuli.Find(stimulus => !IsHeard(stimulus, design.Profile.Can)) is { } unheard)
            fields.Refuse($"{StimulusText.Of(unheard)} needs a CAN protocol that the design's profile does not list");
        if (stimuli.Count == 0)
            fields.Refuse(
                $"this event does nothing; give it {Names.Or([.. Actions.Select(action => action.Key), FaultPattern.Key])}");
        return stimuli.Select(stimulus => new Cue(at, stimulus));
    }

    private static bool IsHeard(Stimulus stimulus, CanProfile can) => stimulus switch
    {
        Stimulus.Ask { Request: Request.Close } when can.CloseAtStart => true,
        Stimulus.Ask or Stimulus.Charger { Equipment: Equipment.Vehicle } => can.Speaks(CanProtocols.Vehicle),
        Stimulus.Charger charger => can.Speaks(charger.Equipment == Equipment.Elcon ? CanProtocols.Elcon : CanProtocols.Inverter),
        _ => true,
    };

    private static Stimulus.PowerCycle ReadPowerCycle(Fields fields, string key)
    {
        fields.Choice(key, "cycle");
        return new();
    }

    private static Flicker? ReadFlicker(Fields fields) => fields.Has("duty_pct") | fields.Has("period_s")
        ? new(fields.Number("duty_pct", 0.1, 99.9) / 100, fields.Number("period_s", 0.01, LongestS))
        : null;

    private static Expectation ReadExpectation(Fields expect, Design design)
    {
        string[] Named(string key, IReadOnlyList<string> names) =>
            expect.Has(key) ? [.. expect.Choices(key, names).Select(i => names[i])] : [];
        return new(
            Named("violations", [design.Goal.Id]),
            expect.Has("relays") ? expect.Choice("relays", "open", "closed") == 1 : null,
            Named("diagnoses", DiagnosisTable.Codes));
    }
}
