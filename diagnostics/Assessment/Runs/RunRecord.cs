namespace SafeBms.Assessment.Runs;

/// <summary>All that a campaign takes from one run, so that it need not be played twice.</summary>
/// <param name="Outcome">The run controller's.</param>
/// <param name="Micros">The simulated time.</param>
/// <param name="Bug">An exception of the firmware's that no injected fault explains; else empty.</param>
internal readonly record struct RunRecord(Outcome Outcome, long Micros, string Bug)
{
    public static void Write(BinaryWriter writer, RunRecord run)
    {
        var (outcome, detection) = (run.Outcome, run.Outcome.Detection);
        ReadOnlySpan<long> wholes =
        [
            (long)outcome.Ending, (long)detection.Diagnoses.Low, (long)detection.Diagnoses.High, (long)detection.Reaction,
            Bits(outcome.ReactionS is null, outcome.WasConnected, outcome.Flowed, outcome.Crashed, outcome.Activated,
                outcome.Restarted),
            run.Micros,
        ];
        foreach (var whole in wholes)
            writer.Write7BitEncodedInt64(whole);
        if (outcome.ReactionS is { } reactionS)
            writer.Write(reactionS);
        writer.Write(outcome.Harm);
        writer.Write(outcome.Proximity);
        writer.Write(run.Bug);
    }

    public static RunRecord Read(BinaryReader reader)
    {
        long Whole() => reader.Read7BitEncodedInt64();
        var ending = (Ending)Whole();
        var detection = new Detection(new((ulong)Whole(), (ulong)Whole()), (HardwareReaction)Whole());
        var (flags, micros) = (Whole(), Whole());
        bool Flag(int index) => (flags >> index & 1) == 1;
        double? reactionS = Flag(0) ? null : reader.ReadDouble();
        var outcome = new Outcome(ending, detection, reactionS, reader.ReadDouble(), reader.ReadDouble())
        {
            WasConnected = Flag(1),
            Flowed = Flag(2),
            Crashed = Flag(3),
            Activated = Flag(4),
            Restarted = Flag(5),
        };
        return new(outcome, micros, reader.ReadString());
    }

    private static long Bits(params bool[] flags) => flags.Select((flag, index) => flag ? 1L << index : 0).Sum();
}
