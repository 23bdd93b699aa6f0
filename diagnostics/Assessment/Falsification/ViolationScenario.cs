using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;

namespace SafeBms.Assessment.Falsification;

/// <summary>A violation as a scenario that expects none, so that <c>simulate</c> fails on it until it is fixed.</summary>
/// <param name="FileName">It follows from the run's id, so no later campaign writes over another's.</param>
/// <param name="Text">Without any one of its events, pulses, ramps or repetitions, the goal is kept.</param>
internal sealed record ViolationScenario(string FileName, string Text)
{
    private const int Seeds = 24;

    /// <summary>
    /// Null where no scenario shows it: one samples its own tolerances, and its charger obeys the voltage limit.
    /// </summary>
    public static ViolationScenario? Of(Runner runner, RunSpec spec)
    {
        var setup = runner.Setup;
        var text = runner.Store.Reuse(() => RunKey.Of(setup, spec, nameof(ViolationScenario)), () => Shrunk(runner, spec));
        if (text is null)
            return null;

        var id = RunId.Of(setup, spec);
        var name = $"violation-{setup.Goal.Id}-{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(id)))[..6]}.yaml";
        var purpose = Replay.Purpose(setup, spec).ReplaceLineEndings(" ");

        // A JSON string is a YAML string too.
        var design = JsonSerializer.Serialize(setup.Design.Files.Folder is { } at ? Path.GetFullPath(at) : setup.Design.Name);
        return new(name, $"# {setup.Goal.Id} is violated: {purpose}.\ndesign: {design}\n{text}");
    }

    private static string? Shrunk(Runner runner, RunSpec spec)
    {
        var (setup, plan) = (runner.Setup, RunPlan.Of(runner.Setup, spec));
        var bench = runner.Prepare(plan);
        new RunController(setup, bench, plan).Decide(spec);

        // Each seed also meets the cycle at another phase.
        Draft? FirstViolating(IEnumerable<Draft> drafts) =>
            drafts.Select(each => each.EndedAtViolation(runner.Cancellation)).FirstOrDefault(each => each is not null);
        var draft = FirstViolating(Enumerable.Range(1, Seeds).Select(seed => Draft.Of(setup, plan, seed, bench.Seconds)));
        while (draft is not null && FirstViolating(draft.Simpler()) is { } next)
            draft = next;
        return draft?.Text;
    }

    private sealed record Draft(
        CampaignSetup Setup, Mechanism Without, int Seed, double Celsius, TimedStimulus[] Stimuli, double DurationS)
    {
        public string Text => string.Create(CultureInfo.InvariantCulture, $$"""
            version: {{YamlFile.Version}}
            without: [{{string.Join(", ", MechanismNames.Of(Without))}}]
            seed: {{Seed}}
            duration_s: {{DurationS}}
            start: { temperature_c: {{Celsius}} }
            events:{{(Stimuli.Length == 0 ? " []" : string.Concat(Stimuli.Select(timed => $"\n  - {{ {Event(timed)} }}")))}}
            expect: { violations: [] }

            """).ReplaceLineEndings("\n");

        public static Draft Of(CampaignSetup setup, RunPlan plan, int seed, double lastedS)
        {
            var (profile, closedS) = (setup.Design.Profile, Math.Ceiling(Conditions.ClosingS(setup.Design.Profile)) + 1);
            var beginS = closedS + seed * 0.0042 + (plan.StartsOff ? setup.Design.Plant.Timing.StartUpS - Runner.OffForS : 0);
            TimedStimulus[] stimuli =
            [
                .. profile.Can.CloseAtStart ? [] : new TimedStimulus[] { new(0, new Stimulus.Ask(Request.Close)) },
                .. plan.StartsOff ? new TimedStimulus[] { new(closedS, new Stimulus.PowerCycle()) } : [],
                .. plan.Stimuli.Where(timed => timed.AtS <= lastedS)
                    .Select(timed => timed with { AtS = Math.Round(beginS + timed.AtS, 3) })
                    .OrderBy(timed => timed.AtS),
            ];
            return new(setup, setup.Design.Fitted & ~plan.Present, seed, Math.Round(plan.Use.Celsius, 1), stimuli,
                Math.Ceiling(beginS + 1.5 * lastedS + 5));
        }

        /// <summary>Plays its text. Null if the goal is kept.</summary>
        public Draft? EndedAtViolation(CancellationToken cancellation)
        {
            var bench = ScenarioReader.Read(YamlFile.Of("scenario", Encoding.UTF8.GetBytes(Text)), Setup.Design).Prepare();
            while (bench.Seconds < DurationS && !bench.Simulation.Oracle.Violated(Setup.Goal.Hazard))
            {
                cancellation.ThrowIfCancellationRequested();
                bench.RunCycle();
            }

            var endS = Math.Min(Math.Ceiling(bench.Seconds) + 5, DurationS);
            return bench.Seconds < DurationS
                ? this with { DurationS = endS, Stimuli = [.. Stimuli.Where(timed => timed.AtS < endS)] }
                : null;
        }

        /// <summary>Each is smaller than this one, so shrinking ends.</summary>
        public IEnumerable<Draft> Simpler()
        {
            // The first request stays. Without it, a faulty program may close the pack in a way that violates another goal.
            foreach (var (index, timed) in Stimuli.Index().Skip(Setup.Design.Profile.Can.CloseAtStart ? 0 : 1).Reverse())
            {
                yield return this with { Stimuli = [.. Stimuli[..index], .. Stimuli[(index + 1)..]] };
                if (Plainer(timed.Stimulus) is { } plainer)
                    yield return this with
                    {
                        Stimuli = [.. Stimuli[..index], timed with { Stimulus = plainer }, .. Stimuli[(index + 1)..]],
                    };
            }

            if (Celsius != new Start().TemperatureC)
                yield return this with { Celsius = new Start().TemperatureC };
        }

        private static Stimulus? Plainer(Stimulus stimulus) => stimulus switch
        {
            Stimulus.Repeat repeat => repeat.Stimulus,
            Stimulus.Current { Pulse: not null } current => current with { Pulse = null },
            Stimulus.Inject { Drift: { } drift } it => it with { Fault = it.Fault with { Magnitude = drift.To }, Drift = null },
            Stimulus.Inject { Intermittence: not null } it => it with { Intermittence = null, ForS = null },
            _ => null,
        };

        private static string Event(TimedStimulus timed) => string.Create(CultureInfo.InvariantCulture, $"at_s: {timed.AtS}, ")
            + (timed.Stimulus is not Stimulus.Repeat repeat ? StimulusText.Of(timed.Stimulus) : string.Create(
                CultureInfo.InvariantCulture,
                $"{StimulusText.Of(repeat.Stimulus)}, every_s: {repeat.EveryS:0.###}, "
                + $"until_s: {Math.Ceiling(timed.AtS + (repeat.Times - 1) * repeat.EveryS + 0.1)}"));
    }
}
