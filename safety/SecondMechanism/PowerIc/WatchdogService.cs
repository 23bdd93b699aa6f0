using SafeBms.Core;

namespace SafeBms.SecondMechanism;

internal enum PowerIcOrder : byte
{
    /// <summary>Take the relay supply away, by a wrong answer, and keep the IC ready.</summary>
    Disable,

    /// <summary>Answer. After a cutoff the supply stays off.</summary>
    Keep,
    Enable,

    /// <summary>Let the heartbeat run out.</summary>
    Silence,

    /// <summary>Answer, and run one part of the IC's self-test.</summary>
    SelfTest,
}

/// <param name="InControl">The IC is set up and took an answer.</param>
/// <param name="SelfTestPassed">The part that was ordered in this cycle passed.</param>
internal readonly record struct PowerIcReport(bool InControl, bool SelfTestPassed = false);

/// <summary>Keeps the power IC started, set up and answered. There is nothing to do on a board without one.</summary>
internal sealed class WatchdogService(IPowerIc? powerIc)
{
    private const uint Wrong = uint.MaxValue;

    public PowerIcReport Step(PowerIcOrder order, int selfTestPart, uint syndrome)
    {
        if (powerIc is null || order == PowerIcOrder.Silence)
            return new(InControl: true);

        var state = powerIc.ReadState();
        switch (state)
        {
            case PowerIcState.Off:
                powerIc.Wake();
                return default;
            case PowerIcState.Unguarded:
                powerIc.ShutDown();
                return default;
            case PowerIcState.Reset when !powerIc.TrySetUp():
                return default;
        }

        var enabled = state == PowerIcState.Enabled;
        if (!powerIc.TryAnswer(enabled && order == PowerIcOrder.Disable ? Wrong : syndrome))
            return default;

        if (order == PowerIcOrder.Enable && !enabled)
            powerIc.Enable();
        return new(InControl: true, order == PowerIcOrder.SelfTest && powerIc.PassesSelfTest(selfTestPart));
    }
}
