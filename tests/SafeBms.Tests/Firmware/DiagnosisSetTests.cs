using SafeBms.Can;

namespace SafeBms.Tests.Firmware;

internal sealed class DiagnosisSetTests
{
    private static IEnumerable<int> Numbers => Enumerable.Range(0, DiagnosisSet.Capacity);

    [Test]
    public void No_number_aliases_another()
    {
        foreach (var number in Numbers)
        {
            var set = Only(number);

            Assert.That(Enumerable.Range(0, 256).Where(other => set.Has((Diagnosis)other)), Is.EqualTo([number]));
            Assert.That((set.Any, set.Without((Diagnosis)number).Any), Is.EqualTo((true, false)));
        }
    }

    [Test]
    public void The_table_fits_into_the_set_and_into_the_frames()
    {
        var reported = VehicleFrames.DiagnosesFrame.Signals.Concat(VehicleFrames.MoreDiagnosesFrame.Signals);

        Assert.That(DiagnosisTable.Rows, Has.Count.AtMost(DiagnosisSet.Capacity));
        Assert.That(reported.Select(signal => signal.Name), Is.EqualTo(DiagnosisTable.Rows.Select(row => row.Id.ToString())),
            "A diagnosis past the second frame's last bit needs a third frame.");
    }

    [Test]
    public void Each_of_104_numbers_has_a_bit_of_its_own_in_the_frames_and_none_corrupts_the_counter()
    {
        foreach (var number in Numbers)
        {
            var frames = new[] { VehicleFrames.Diagnoses(Only(number), 0), VehicleFrames.MoreDiagnoses(Only(number), 0) };

            Assert.That(frames.Select(frame => SafetyFrame.ContentOf(frame)),
                Is.EqualTo([number < 52 ? 1UL << number : 0, number is >= 52 and < 104 ? 1UL << number - 52 : 0]));
            Assert.That(frames.Select(frame => SafetyFrame.CounterOf(frame)), Is.All.Zero);
        }
    }

    [Test]
    public void A_shard_keeps_every_number()
    {
        using var bytes = new MemoryStream();
        foreach (var number in Numbers)
            RunRecord.Write(new(bytes), new(new(default, new(Only(number), default), null, 0, 0), 0, ""));

        bytes.Position = 0;

        Assert.That(Numbers.Select(_ => RunRecord.Read(new(bytes)).Outcome.Detection.Diagnoses).ToList(),
            Is.EqualTo(Numbers.Select(Only)));
    }

    private static DiagnosisSet Only(int number) => default(DiagnosisSet).With((Diagnosis)number);
}
