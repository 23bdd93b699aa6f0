using System.IO.Hashing;
using System.Runtime.InteropServices;

namespace SafeBms.Assessment.Runs;

/// <summary>
/// A hash of all that one run depends on. It names each fault by what the bench sees of it, so no rate, share or position in a
/// file takes part.
/// </summary>
internal readonly record struct RunKey(ulong Low, ulong High)
{
    /// <summary>What every run depends on: the assemblies, the pack, the seed and the test oracle's limits.</summary>
    public static string BasisOf(CampaignSetup setup)
    {
        var design = setup.Design;
        var files = design.Files.Hashes
            .Where(each => each.File is not (DesignFiles.Faults or DesignFiles.Goals or DesignFiles.Mechanisms));
        var limits = design.Goals.All.Select(goal => FormattableString.Invariant(
            $"{goal.Id} {goal.FttiS} {goal.InsulationReportS} {design.Mission.ServiceH};"));
        var all =
            Of($"{FirmwareHash.WithTool} {setup.Seed} {setup.Without} {string.Concat(files)} {string.Concat(limits)}");
        return $"{all.High:x16}{all.Low:x16}";
    }

    /// <param name="setup">With the run's goal.</param>
    /// <param name="spec">The run.</param>
    /// <param name="taken">What is taken from it, if not its outcome.</param>
    public static RunKey Of(CampaignSetup setup, RunSpec spec, string taken = "")
    {
        string EffectOf(int? mode) => mode is { } index ? setup.Catalogue[index].Effect : "";
        var variant = spec.Experiment switch
        {
            Experiment.Argument when setup.Case.Arguments[spec.Variant] is var argument =>
                $"{argument.Needs} {string.Join(',', argument.ShownBy.Select(fault => fault.Effect))}",
            Experiment.Dependent when setup.Case.DependentFailures[spec.Variant / 2] is var cause =>
                $"{spec.Variant % 2} {string.Join(',', cause.Faults.Select(fault => fault.Effect))}",
            _ => $"{spec.Variant}",
        };
        var rest = spec with { Mode = null, SecondMode = null, Variant = 0 };
        return Of(
            $"{setup.Basis}|{setup.Goal.Hazard}|{taken}|{EffectOf(spec.Mode)}|{EffectOf(spec.SecondMode)}|{variant}|{rest}");
    }

    public static RunKey Of(CampaignSetup setup, Requirement requirement, int run) =>
        Of($"{setup.Basis}|{requirement.Id}|{string.Join(',', requirement.Hazards)}|{run}");

    private static RunKey Of(string text)
    {
        var hash = XxHash128.HashToUInt128(MemoryMarshal.AsBytes(text.AsSpan()));
        return new((ulong)hash, (ulong)(hash >> 64));
    }
}
