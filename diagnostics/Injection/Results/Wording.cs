using System.Text.Json;
using SafeBms.Core;

namespace SafeBms.Injection;

/// <summary>The firmware reports codes and numbers. They become words off the board.</summary>
internal static class Wording
{
    /// <summary>Such as "self-test".</summary>
    public static string Of(Enum value) => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    /// <summary>Such as "cell 17"; null where a diagnosis has no place.</summary>
    public static string? Of(Place place, int index) => place switch
    {
        Place.None => null,
        Place.Wire => $"wire {index}",
        Place.Relay => $"{Of((Relay)index)} relay",
        _ => $"{Of(place)} {index + 1}",
    };
}
