namespace SafeBms.Core;

/// <summary>A temperature in tenths of a degree Celsius.</summary>
internal readonly record struct Decicelsius(int Value);
