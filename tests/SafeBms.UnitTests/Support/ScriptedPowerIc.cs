namespace SafeBms.UnitTests.Support;

/// <summary>A power IC that answers as the test says, and notes what it was told.</summary>
internal sealed class ScriptedPowerIc(PowerIcState state) : IPowerIc
{
    public List<string> Calls { get; } = [];

    /// <summary>The first word of the call that fails.</summary>
    public string Refuses { get; init; } = "nothing";

    public int SelfTests => 2;

    public PowerIcState ReadState() => state;

    public void Wake() => Note("wake");

    public bool TrySetUp() => Note("set-up");

    public bool TryAnswer(uint syndrome) => Note($"answer {syndrome:X}");

    public void Enable() => Note("enable");

    public void ShutDown() => Note("shut-down");

    public bool PassesSelfTest(int part) => Note($"test {part}");

    private bool Note(string call)
    {
        Calls.Add(call);
        return !call.StartsWith(Refuses, StringComparison.Ordinal);
    }
}
