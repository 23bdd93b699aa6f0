using SafeBms.Core;

namespace SafeBms.Proof;

/// <summary>The power IC as its driver shows it: a wrong answer or a missed heartbeat takes the relays' supply away.</summary>
internal sealed class ModelPowerIc(int selfTests, Slot<Situation> situation) : IPowerIc
{
    // The longest that the chip's tolerance allows, in whole cycles.
    private const int HeartbeatMs = 700;

    public int SelfTests => selfTests;

    /// <summary>In the last cycle.</summary>
    public bool GotRightAnswer { get; private set; }

    /// <summary>Lets the time up to the next cycle pass.</summary>
    public void Wait(Milliseconds elapsed)
    {
        ref var s = ref situation.Value;
        GotRightAnswer = false;
        s.UnansweredMs = (ushort)(IsSetUp(s) ? s.UnansweredMs + elapsed.Value : 0);
        if (s.UnansweredMs >= HeartbeatMs)
            CutOff(ref s, SeenTests.CutBySilence);
    }

    public PowerIcState ReadState() => situation.Value.PowerIc;

    public void Wake() => situation.Value.PowerIc = PowerIcState.Reset;

    public bool TrySetUp()
    {
        situation.Value.PowerIc = PowerIcState.Ready;
        return true;
    }

    public bool TryAnswer(uint syndrome)
    {
        ref var s = ref situation.Value;
        (s.UnansweredMs, GotRightAnswer) = (0, GotRightAnswer || syndrome == 0);
        if (syndrome != 0)
            CutOff(ref s, SeenTests.CutByWrongAnswer);
        return true;
    }

    public void Enable()
    {
        if (IsSetUp(situation.Value))
            situation.Value.PowerIc = PowerIcState.Enabled;
    }

    public void ShutDown() => situation.Value.PowerIc = PowerIcState.Off;

    public bool PassesSelfTest(int part)
    {
        situation.Value.Tests |= SeenTests.PowerIcPart(part);
        return true;
    }

    private static bool IsSetUp(in Situation s) => s.PowerIc is PowerIcState.Ready or PowerIcState.Enabled;

    private static void CutOff(ref Situation s, ulong test) =>
        (s.Tests, s.PowerIc, s.UnansweredMs) = (s.Tests | (s.PowerIc == PowerIcState.Enabled ? test : 0), PowerIcState.Reset, 0);
}
