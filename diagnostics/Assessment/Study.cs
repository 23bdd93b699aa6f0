using SafeBms.Designs;
using SafeBms.Injection;

namespace SafeBms.Assessment;

/// <summary>All that a campaign's result depends on, besides the code.</summary>
internal sealed class Study(Design design, int seed, Mechanism without)
{
    public const int DefaultSeed = 1;

    public Design Design => design;

    public int Seed => seed;

    public Mechanism Without => without;

    public Mechanism Present => design.Fitted & ~without;

    /// <summary>The whole fault model, by <see cref="FailureMode.Index"/>.</summary>
    public IReadOnlyList<FailureMode> Catalogue { get; } = FaultModelReader.Read(design);

    public SafetyCase Case { get; } = SafetyCaseReader.Read(design);

    /// <summary>Hardware that is left out leaves the sums.</summary>
    public IEnumerable<FailureMode> Modes => Catalogue.Where(mode => Present.HasFlag(mode.Part.BelongsTo));

    public IEnumerable<Challenge> Challenges => Challenge.All.Where(challenge => Present.HasFlag(challenge.Needs));

    public string Title => design.Title(without);

    public FailureMode[] ModesOf(Trial trial) =>
        [.. new[] { trial.Mode, trial.SecondMode }.OfType<int>().Select(index => Catalogue[index])];
}
