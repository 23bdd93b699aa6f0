using System.Text.Json;
using SafeBms.Core;

namespace SafeBms.Injection;

/// <summary>The firmware reports codes and numbers. They become words off the board.</summary>
internal static class Wording
{
    /// <summary>Such as "self-test".</summary>
    public static string Of(Enum value) => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    /// <summary>Such as "sense-wire.open (wire 17)".</summary>
    public static string Located(string code, string? place) => place is null ? code : $"{code} ({place})";

    /// <summary>Such as "cell 17"; null where a diagnosis has no place.</summary>
    public static string? Of(Place place, int index) => place switch
    {
        Place.None => null,
        Place.Wire => $"wire {index}",
        Place.Relay => index == Either.PositiveOrPrecharge ? "positive or precharge relay" : $"{Of((Relay)index)} relay",
        Place.CurrentSensor => index == Either.CurrentSensor ? "either sensor" : $"sensor {index + 1}",
        _ => $"{Of(place)} {index + 1}",
    };
}
