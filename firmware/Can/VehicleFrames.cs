using SafeBms.Core;

namespace SafeBms.Can;

/// <summary>What the limits frame tells the vehicle.</summary>
internal readonly record struct LimitsMessage(Limits Limits, RelayState State, bool HasDiagnosis, byte Counter);

/// <summary>The layout of the two frames. Fields are little-endian.</summary>
internal static class VehicleFrames
{
    public const uint RequestId = 0x200;
    public const uint LimitsId = 0x210;

    private const int MilliampsPerStep = 100, FullSoc = 10_000;
    private const int DischargeBit = 16, SocBit = 32, StateBit = 48, DiagnosisBit = 51;

    public static CanFrame Request(Request request, int counter) => SafetyFrame.Wrap(RequestId, (ulong)request, counter);

    public static bool TryReadRequest(in CanFrame frame, out Request request, out byte counter)
    {
        request = (Request)(byte)frame.Data;
        return SafetyFrame.IsSound(frame, RequestId, out counter) && request <= Core.Request.Reset;
    }

    public static CanFrame Limits(in Status status, int counter)
    {
        var content = Steps(status.Limits.Charge)
            | Steps(status.Limits.Discharge) << DischargeBit
            | (ulong)(ushort)(status.Soc.TryGet(out var soc) ? Math.Clamp(soc, 0, FullSoc) : ushort.MaxValue) << SocBit
            | (ulong)((int)status.State & 7) << StateBit
            | (status.Diagnoses.Any ? 1UL : 0) << DiagnosisBit;
        return SafetyFrame.Wrap(LimitsId, content, counter);
    }

    public static bool TryReadLimits(in CanFrame frame, out LimitsMessage message)
    {
        var limits = new Limits(
            new((ushort)frame.Data * MilliampsPerStep), new((ushort)(frame.Data >> DischargeBit) * MilliampsPerStep));
        var sound = SafetyFrame.IsSound(frame, LimitsId, out var counter);
        message = new(limits, (RelayState)(frame.Data >> StateBit & 7), (frame.Data >> DiagnosisBit & 1) != 0, counter);
        return sound;
    }

    // Rounded down and saturated, so the frame never allows more than the limit.
    private static ulong Steps(Milliamps limit) => (ulong)Math.Clamp(limit.Value / MilliampsPerStep, 0, ushort.MaxValue);
}
