namespace SafeBms.Injection.FaultModel;

/// <summary>Reads <c>faults.yaml</c> into one <see cref="FailureMode"/> for each band of each mode of each part.</summary>
internal sealed class FaultModelReader
{
    public const int MaxRows = 10_000;

    private static readonly Magnitude Duty = new("duty_pct", 0.1, 99.9);

    private readonly List<FailureMode> _rows = [];
    private readonly PackProfile _profile;
    private readonly MemorySize _memory;
    private readonly SourceYaml[] _sources;
    private readonly MissionProfile? _mission;

    private FaultModelReader(Design design, SourceYaml[] sources) =>
        (_profile, _memory, _sources, _mission) = (design.Profile, new(design), sources, design.Goals.MissionProfile);

    public static IReadOnlyList<FailureMode> Read(Design design) => Read(design.Files[DesignFiles.Faults], design);

    public static IReadOnlyList<FailureMode> Read(YamlFile file, Design design) => file.Read(
        (FaultsYaml yaml) => new FaultModelReader(design, yaml.Sources).Read(yaml),
        root => FaultPattern.CheckKeys(root.Under("parts").SelectMany(part => part.Under("modes")), design.Profile));

    private static bool IsAssumption(SourceYaml source) =>
        source.Id.StartsWith("assum", StringComparison.OrdinalIgnoreCase)
        || source.Text.StartsWith("assum", StringComparison.OrdinalIgnoreCase);

    private static void CheckWhole(Section yaml, string key, double sumPct)
    {
        if (Math.Abs(sumPct - 100) > 1e-6)
            yaml.Reject(key, $"the shares add up to {Figures.Exact(Math.Round(sumPct, 6))} %, not 100");
    }

    private static (Band Band, double SharePct) ReadBand(BandYaml yaml, Magnitude magnitude)
    {
        var band =
            new Band(FaultPattern.ReadMagnitude(yaml, "from", magnitude),
                FaultPattern.ReadMagnitude(yaml, "to", magnitude), magnitude.Whole);
        if (magnitude.Whole && band.From > band.To)
            yaml.Reject("to", "must not be under 'from'");
        if (!magnitude.Whole && band.From * band.To <= 0)
            yaml.Reject("magnitudes are sampled log-uniformly, so a band cannot touch 0; give each sign a band of its own");
        return (band, yaml.SharePct);
    }

    /// <summary>By its designator's letter: J is a connector, K a relay, S a contact and W a wire.</summary>
    private static bool LooksLikeElectronics(Part part) =>
        part.Designator is not ['J' or 'K' or 'S' or 'W', >= '0' and <= '9', ..]
        || part.Name.Contains("optocoupler", StringComparison.OrdinalIgnoreCase);

    private List<FailureMode> Read(FaultsYaml root)
    {
        var names = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var yaml in root.Parts)
        {
            var fitted = _profile.Has(Features.Named(yaml.FittedWith));
            if (fitted && !names.Add(yaml.Part))
                yaml.Reject("part", $"{Names.Quote(yaml.Part)} is listed twice");
            ReadModes(yaml, OverMission(ReadPart(yaml)), fitted);
        }

        if (_rows.Count is 0 or > MaxRows)
            root.Reject("parts", $"must give from 1 to {MaxRows} modes and bands, not {_rows.Count}");
        return _rows;
    }

    private Part ReadPart(PartYaml yaml)
    {
        var fit = yaml.Memory is { } memory
            ? Figures.WithoutNoise(yaml.Fit * _memory.Read(memory) * (1 - memory.MaskedPct / 100))
            : yaml.Fit;
        var part = new Part(
            yaml.Part, yaml.Count * CountOf(yaml.Per), fit, Source(yaml, "fit_source"), Source(yaml, "shares_source"),
            yaml.Role, yaml.BelongsTo ?? Mechanism.None, yaml.Processor);
        return part with
        {
            IsMemory = yaml.Memory is not null,
            IsElectronics = yaml.Electronics ?? LooksLikeElectronics(part),
            HasAssumedRate = Array.Exists(_sources, source => source.Text == part.RateSource && IsAssumption(source)),
        };
    }

    // Soft errors come from radiation, which the handbook's models know nothing of.
    private Part OverMission(Part part) => _mission is not null && !part.IsMemory
        && MissionFactor.Of(new(part.Designator) { Description = part.Name[part.Designator.Length..] }, _mission) is { } factor
            ? part with
            {
                Fit = Figures.WithoutNoise(part.Fit * factor),
                RateSource = $"{part.RateSource}; scaled to the mission profile",
                MissionFactor = factor,
            }
            : part;

    private int CountOf(string per) => per switch
    {
        "cell" => _profile.Cells,
        "wire" => _profile.Cells + (_profile.Monitors.ServicePlugAfter > 0 ? 2 : 1),
        "sense-pin" => _profile.Cells + _profile.Ics,
        "ic" => _profile.Ics,
        "thermistor" => _profile.Thermistors,
        _ => 1,
    };

    private string Source(PartYaml yaml, string key) =>
        yaml.ReadChoice(key, [.. _sources.Select(source => source.Id)]) is { } index ? _sources[index].Text : "";

    /// <summary>A part that is not fitted is checked all the same, and gives no rows.</summary>
    private void ReadModes(PartYaml partYaml, Part part, bool fitted)
    {
        var first = _rows.Count;
        foreach (var yaml in partYaml.Modes)
        {
            var hasFault = yaml.NotInjected is null || yaml.Has(FaultPattern.Key);
            yaml.Forbid("it goes with a fault", hasFault ? [] : FaultYaml.Keys);
            var fault = hasFault ? FaultPattern.Read(yaml, _profile, complete: false, fitted) : null;
            FailureMode mode = new(_rows.Count, part, yaml.Mode, yaml.SharePct, fault, null, yaml.Intermittent, yaml.NotInjected);
            AddBands(yaml, mode with { Transient = yaml.Transient });
        }

        CheckWhole(partYaml, "modes", partYaml.Modes.Sum(mode => mode.SharePct));
        foreach (var twice in _rows[first..].CountBy(row => row.Name).Where(name => name.Value > 1))
            partYaml.Reject("modes", $"{Names.Quote(twice.Key)} is listed twice");
        if (!fitted)
            _rows.RemoveRange(first, _rows.Count - first);
    }

    private void AddBands(ModeYaml yaml, FailureMode mode)
    {
        var open = mode.Fault is { Magnitude: null } fault ? fault.Kind.Magnitude : null;
        if (mode.Intermittent && open is not null)
            yaml.Reject($"the bands of an intermittent mode are its duties, so '{open.Key}' needs a value");
        yaml.RequireOnlyIf(mode.Intermittent || open is not null, "this mode leaves no magnitude open", "bands");
        if ((mode.Intermittent ? Duty : open) is not { } magnitude)
        {
            _rows.Add(mode);
            return;
        }

        var bands = (yaml.Bands ?? []).Select(band => ReadBand(band, magnitude)).ToList();
        if (yaml.Has("bands"))
            CheckWhole(yaml, "bands", bands.Sum(band => band.SharePct));
        foreach (var (band, sharePct) in bands)
        {
            var range = $"{Figures.Exact(band.From)} to {Figures.Exact(band.To)}";
            var label = magnitude.Key switch
            {
                _ when magnitude.Whole => $"{magnitude.Key.Replace('_', ' ')} {range}",
                "duty_pct" => $"{range} % of the time",
                var unit => $"{range} {unit switch { "pct" => "%", "mv" => "mV", "a" => "A", _ => unit }}",
            };
            _rows.Add(mode with
            {
                Index = _rows.Count,
                Name = mode.IsMiscomputing && bands.Count == 1 ? mode.Name : $"{mode.Name} ({label})",
                SharePct = Figures.WithoutNoise(mode.SharePct * sharePct / 100),
                Band = band,
            });
        }
    }
}
