using SafeBms.Core;
using SafeBms.Designs;
using SafeBms.Injection;

namespace SafeBms.Assessment;

/// <summary>How a mechanism shows itself where no diagnosis does.</summary>
internal enum Act
{
    None,

    /// <summary>The power IC took the relay supply away.</summary>
    PowerIc,

    /// <summary>The protectors' loop opened.</summary>
    Protector,

    /// <summary>The vehicle heard no fresh frame for a second.</summary>
    Silence,
}

/// <summary>What caught or reported a fault in one run.</summary>
internal readonly record struct Catch(DiagnosisSet Diagnoses, Act Act = Act.None);

/// <summary>The most credit that one mechanism may earn for a failure mode.</summary>
internal sealed record Claim(
    string Id, string Name, string Technique, double SpfPct, double LatentPct, Catch Signs, string? Argument)
{
    public string Title => $"{Id} {Name}";

    public bool Explains(Catch seen) => (Signs.Diagnoses & seen.Diagnoses).Any || (seen.Act != Act.None && seen.Act == Signs.Act);
}

/// <summary>Credit in words, for the modes whose <see cref="FailureMode.NotInjected"/> it covers.</summary>
internal sealed record Argument(
    string Id, string Covers, Mechanism Needs, double SpfPct, double LatentPct, IReadOnlyList<FaultPattern> ShownBy, string Text);

internal sealed record SafetyCase(IReadOnlyList<Claim> Claims, IReadOnlyList<Argument> Arguments);
