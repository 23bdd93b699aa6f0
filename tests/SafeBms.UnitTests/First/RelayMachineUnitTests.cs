using SafeBms.FirstMechanism;
using static SafeBms.Core.RelayState;
using static SafeBms.FirstMechanism.RelayTrigger;

namespace SafeBms.UnitTests.First;

[Verifies("TSR-10")]
internal sealed class RelayMachineUnitTests
{
    private const int StateOffset = 8;

    [TestCase(Open, "CloseRequested SelfTest, Trip Fault")]
    [TestCase(SelfTest, "SelfTestPassed Precharge, OpenRequested Open, Trip Fault")]
    [TestCase(Precharge, "LinkCharged Handover, OpenRequested Open, Trip Fault")]
    [TestCase(Handover, "HandedOver Closed, OpenRequested Open, Trip Fault")]
    [TestCase(Closed, "OpenRequested Stopping, Trip Fault")]
    [TestCase(Stopping, "CurrentStopped Open, Trip Fault")]
    [TestCase(Fault, "FaultsCleared Open")]
    public void Each_state_has_these_ways_out_and_no_other(RelayState state, string ways)
    {
        string Way(RelayTrigger trigger)
        {
            var machine = In(state);
            machine.Fire(trigger);
            return $"{trigger} {machine.State}";
        }

        Assert.That(
            string.Join(", ", Enum.GetValues<RelayTrigger>().Where(In(state).Definition.CanFire).Select(Way)), Is.EqualTo(ways));
    }

    [TestCase(Open, Relays.None)]
    [TestCase(Precharge, Relays.Negative | Relays.Precharge)]
    [TestCase(Handover, Relays.All)]
    [TestCase(Closed, Relays.Mains)]
    [TestCase(Stopping, Relays.Mains)]
    [TestCase(Fault, Relays.None)]
    public void Outside_the_self_test_the_state_alone_sets_the_coils(RelayState state, Relays drives) =>
        Assert.That(Patterns.Select(In(state).Drives), Is.All.EqualTo(drives));

    [Test]
    public void The_self_test_gets_one_relay_or_none() =>
        Assert.That(Patterns.Select(In(SelfTest).Drives).Select(drives => (int)drives), Is.EqualTo([0, 1, 2, 0, 4, 0, 0, 0]));

    [TestCase(Stopping, false, Stopping)]
    [TestCase(Fault, false, Fault)]
    [TestCase(Closing, true, Fault)]
    [TestCase((RelayState)255, true, Fault)]
    public void A_value_that_is_no_state_becomes_a_fault(RelayState state, bool corrupt, RelayState after)
    {
        var machine = In(state);

        Assert.That((machine.RecoverFromCorruption(), machine.State), Is.EqualTo((corrupt, after)));
    }

    [Test]
    public void It_starts_open() => Assert.That(new RelayMachine(NewRegion()).Definition.CanFire(CloseRequested));

    private static IEnumerable<Relays> Patterns => Enumerable.Range(0, 8).Select(bits => (Relays)bits);

    private static RelayMachine In(RelayState state)
    {
        var region = NewRegion();
        var machine = new RelayMachine(region);
        region.Bytes[StateOffset] = (byte)state;
        return machine;
    }
}
