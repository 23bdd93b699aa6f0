using SafeBms.Designs;
using SafeBms.Injection;

namespace SafeBms.Assessment;

/// <summary>Reads the list <c>overrides</c> of <c>mechanisms.yaml</c>. Each must name a row that the design has.</summary>
internal static class OverrideReader
{
    private const string Listing = "'safebms faults --modes' lists the names";

    public static IReadOnlyList<Override> Read(IReadOnlyList<Fields> list, Design design)
    {
        var (modes, overrides) = (list.Count > 0 ? FaultModelReader.Read(design) : [], new List<Override>());
        foreach (var fields in list)
        {
            var hazard = (Hazard)(fields.Choice("goal", Goal.Ids) + 1);
            var ruling = new Override(hazard, ModeOf(fields, modes), fields.Text("by"), fields.Text("reason"))
            {
                ViolatesGoal = fields.Has("violates_goal") ? fields.Flag("violates_goal") : null,
                MultiPoint = fields.Has("multi_point") ? fields.Flag("multi_point") : null,
                SpfPct = fields.OptionalNumber("spf_coverage_pct", 0, 100),
                LatentPct = fields.OptionalNumber("latent_coverage_pct", 0, 100),
            };
            if (ruling is { ViolatesGoal: null, MultiPoint: null, SpfPct: null, LatentPct: null })
                fields.Refuse("this changes nothing; give violates_goal, multi_point, spf_coverage_pct or latent_coverage_pct");
            else if (design.Goals[hazard] is null)
                fields.Refuse("goal", $"the design does not have {Goal.IdOf(hazard)}");
            else if (fields.AllWell && overrides.Exists(other => (other.Hazard, other.Mode) == (hazard, ruling.Mode)))
                fields.Refuse("this row has an override already");
            overrides.Add(ruling);
        }

        return overrides;
    }

    private static int ModeOf(Fields fields, IReadOnlyList<FailureMode> modes)
    {
        var (part, name) = (fields.Text("part"), fields.Text("mode"));
        var ofPart = modes.Where(mode => mode.Part.Name == part || mode.Part.Name.Split(' ')[0] == part).ToList();
        if (ofPart.Find(mode => mode.Name == name) is { } found)
            return found.Index;

        string[] known = [.. ofPart.Select(mode => mode.Name)];
        if (ofPart.Count == 0 && part.Length > 0)
            fields.Refuse("part", $"this pack has no part {Names.Quote(part)}; {Listing}");
        else if (name.Length > 0 && part.Length > 0)
            fields.Refuse("mode", $"{Names.Quote(name)} is not known; {Names.Hint(name, known, Listing)}");
        return 0;
    }
}
