using SafeBms.SecondMechanism;

namespace SafeBms.UnitTests.Second;

[Verifies("TSR-10", "TSR-11")]
internal sealed class ReadBackUnitTests
{
    // The link must have fallen by over 3600 mV, and the poles differ by half of its fall.
    [TestCase(3600, 3600, Poles.LinkCharged)]
    [TestCase(3601, 0, Poles.BothOpen)]
    [TestCase(10_000, 4999, Poles.BothOpen)]
    [TestCase(10_000, -4999, Poles.BothOpen)]
    [TestCase(10_000, 5000, Poles.PositiveConducts)]
    [TestCase(10_000, -5000, Poles.NegativeConducts)]
    public void The_voltages_tell_which_pole_conducts(int fall, int imbalance, Poles poles) =>
        Assert.That(PoleCheck.Read(Volts(PackMv - fall, 15_000 + imbalance, 15_000)), Is.EqualTo(poles));

    [TestCase(PackMv, 0, Relays.Negative, Either.PositiveOrPrecharge)]
    [TestCase(PackMv, 0, Relays.Positive, null)]
    [TestCase(PackMv, 0, Relays.Precharge, null)]
    [TestCase(0, PackMv, Relays.Positive | Relays.Precharge, (int)Relay.Negative)]
    [TestCase(0, PackMv, Relays.Negative, null)]
    [TestCase(12_000, 12_000, Relays.None, null)]
    public void A_pole_that_conducts_undriven_is_welded(int positive, int negative, Relays driven, int? welded) =>
        Assert.That(PoleCheck.Welds(Volts(0, positive, negative), driven), Is.EqualTo(BadAt(welded)));

    // The tolerance is 5 % of the cells' 20 V.
    [TestCase(1000, 1000, true, false)]
    [TestCase(-1000, -1000, true, false)]
    [TestCase(1001, 0, false, true)]
    [TestCase(-1001, 0, true, true)]
    [TestCase(0, 1001, true, true)]
    [TestCase(0, -1001, true, true)]
    [TestCase(0, 9000, false, false)]
    public void The_pack_is_the_sum_of_its_cells_and_the_loop_adds_up(int packError, int loopError, bool hasPoles, bool bad)
    {
        var voltages = new PackVoltages(new(20_000 + packError), new(6000), new(15_000 + packError), new(11_000 + loopError));

        Assert.That(PoleCheck.Plausibility(voltages, new(new(20_000)), hasPoles), Is.EqualTo(Finding.BadIf(bad)));
        Assert.That(PoleCheck.Plausibility(voltages, default, hasPoles), Is.EqualTo(Finding.Unchecked));
    }

    [Test]
    public void Every_fitted_coil_needs_its_supply_from_the_precharge_to_the_stop()
    {
        IEnumerable<RelayState> Lost(Relays fitted) => Enum.GetValues<RelayState>()
            .Where(state => RelayReadBack.Supply(new(Relays.Mains, default, default), state, fitted).IsBad);

        Assert.That(
            Lost(Relays.All), Is.EqualTo([RelayState.Precharge, RelayState.Handover, RelayState.Closed, RelayState.Stopping]));
        Assert.That(Lost(Relays.Mains), Is.Empty);
    }

    [TestCase(Relays.All, Relays.Mains, Relays.Precharge, null)]
    [TestCase(Relays.None, Relays.Mains, Relays.None, null)]
    [TestCase(Relays.All, Relays.None, Relays.None, Relay.Positive)]
    [TestCase(Relays.All, Relays.Negative, Relays.All, Relay.Negative)]
    [TestCase(Relays.All, Relays.None, Relays.Mains, Relay.Precharge)]
    public void A_coil_is_high_when_it_is_supplied_and_not_driven(Relays supplied, Relays driven, Relays high, Relay? faulty) =>
        Assert.That(RelayReadBack.Drivers(new(supplied, high, default), driven), Is.EqualTo(BadAt((int?)faulty)));

    [TestCase(Relays.All, Relays.All, Relays.Mains, null, null)]
    [TestCase(Relays.All, Relays.None, Relays.None, null, null)]
    [TestCase(Relays.All, Relays.Positive, Relays.Negative, Relay.Negative, Relay.Positive)]
    [TestCase(Relays.None, Relays.Negative, Relays.Positive, Relay.Positive, null)]
    public void A_contact_follows_its_drive_while_there_is_supply(
        Relays supplied, Relays driven, Relays closed, Relay? welded, Relay? stuckOpen)
    {
        var feedback = new RelayFeedback(supplied, default, closed);

        Assert.That(RelayReadBack.Welds(feedback, driven), Is.EqualTo(BadAt((int?)welded)));
        Assert.That(RelayReadBack.Closure(feedback, driven), Is.EqualTo(BadAt((int?)stuckOpen)));
    }
}
