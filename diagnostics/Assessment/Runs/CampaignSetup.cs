namespace SafeBms.Assessment.Runs;

/// <summary>All that the result for one goal depends on, besides the code.</summary>
internal sealed record CampaignSetup
{
    public const int DefaultSeed = 1;

    private readonly Lazy<IReadOnlyList<UnmodelledPart>> _unmodelled;
    private readonly Lazy<IReadOnlyList<Requirement>> _requirements;
    private readonly Lazy<string> _basis;

    /// <summary>For the design's first goal.</summary>
    public CampaignSetup(Design design, int seed, Mechanism without)
    {
        (Design, Seed, Without) = (design, seed, without);
        (Catalogue, Case) = (FaultModelReader.Read(design), SafetyCaseReader.Read(design));
        _unmodelled = new(() => UnmodelledPart.In(design, Present, [.. Modes]));
        _requirements = new(() => Requirement.Of(design, Case));
        _basis = new(() => RunKey.BasisOf(this));
        Assumptions.Validate(design, Case.Claims);
        Goal = design.Goals.All[0];
        Scenario = HazardScenario.Of(design, Goal.Hazard);
    }

    public Design Design { get; }

    public int Seed { get; }

    public Mechanism Without { get; }

    /// <summary>The whole fault model, by <see cref="FailureMode.Index"/>.</summary>
    public IReadOnlyList<FailureMode> Catalogue { get; }

    public SafetyCase Case { get; }

    public IReadOnlyList<UnmodelledPart> Unmodelled => _unmodelled.Value;

    public IReadOnlyList<Requirement> Requirements => _requirements.Value;

    /// <inheritdoc cref="RunKey.BasisOf"/>
    public string Basis => _basis.Value;

    /// <summary>Whether every pair of modes is run too.</summary>
    public bool ChecksAllPairs { get; init; }

    public Goal Goal { get; private init; }

    public HazardScenario Scenario { get; private init; }

    public Mechanism Present => Design.Fitted & ~Without;

    /// <summary>No fault can make a pack dangerous to touch whose cells together stay under 60 V.</summary>
    public bool GoalApplies => Goal.Hazard != Hazard.Shock || Design.Profile.Has(Feature.HighVoltage);

    /// <summary>Hardware that is left out leaves the sums.</summary>
    public IEnumerable<FailureMode> Modes => Catalogue.Where(mode => Present.HasFlag(mode.Part.BelongsTo));

    public IEnumerable<(int Index, PathTest PathTest)> PathTests => Scenario.PathTests.Index()
        .Where(each => Present.HasFlag(each.Item.Needs) && Design.Profile.Has(each.Item.FittedWith));

    public IReadOnlyList<Override> Overrides => [.. Case.Overrides.Where(overriding => overriding.Hazard == Goal.Hazard)];

    public string Title => Design.Title(Without);

    public CampaignSetup For(Goal goal) => this with { Goal = goal, Scenario = HazardScenario.Of(Design, goal.Hazard) };

    public string ReplayCommand(string id) => Design.Files.Folder is { } folder
        ? $"safebms replay {id} --design {DesignFiles.AsArgument(folder)}"
        : $"safebms replay {id}";

    public FailureMode[] ModesOf(RunSpec spec) =>
        [.. new[] { spec.Mode, spec.SecondMode }.OfType<int>().Select(index => Catalogue[index])];
}
