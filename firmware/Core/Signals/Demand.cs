namespace SafeBms.Core;

/// <summary>The main function's output.</summary>
/// <param name="Request">The vehicle's request, or <see cref="Request.Open"/> when it has timed out.</param>
/// <param name="Limits">What the pack can take and give while the relays are closed.</param>
/// <param name="Soc">The state of charge, in hundredths of a percent.</param>
/// <param name="Diagnoses">The main function's own.</param>
internal readonly record struct Demand(Request Request, Limits Limits, Reading<int> Soc, DiagnosisSet Diagnoses);

internal readonly record struct Limits(Milliamps Charge, Milliamps Discharge);
