using SafeBms.Core;

namespace SafeBms.FirstMechanism;

/// <summary>The insulation monitor, the charge port's check and the interlock.</summary>
internal sealed class ShockProtection(PackProfile profile, Region region)
{
    private readonly InsulationMonitor? _insulation =
        profile.Shock.Insulation is { } circuit ? new(profile, circuit, region) : null;

    private readonly InterlockCheck? _interlock = profile.Shock.HasInterlock ? new(region) : null;

    public ShockOutputs Step(in Inputs inputs, RelayState state, Debouncer diagnoses)
    {
        if (profile.Shock.HasChargePort)
        {
            var port = inputs.Shock.Port;
            diagnoses.Report(Diagnosis.ChargePortLive, ChargePortCheck.Live(port), inputs.Elapsed);
            diagnoses.Report(Diagnosis.ChargePortSensingFaulty, ChargePortCheck.Sensing(port, state), inputs.Elapsed);
        }

        var outputs = _insulation?.Step(inputs, diagnoses) ?? default;
        return outputs with { InterlockTest = _interlock?.Step(inputs, diagnoses) ?? false };
    }
}
