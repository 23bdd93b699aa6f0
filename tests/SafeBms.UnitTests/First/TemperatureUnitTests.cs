using SafeBms.FirstMechanism;
using static SafeBms.Core.Diagnosis;

namespace SafeBms.UnitTests.First;

[Verifies("TSR-15", "TSR-16")]
internal sealed class TemperatureUnitTests
{
    // The shares at which the curve reads the trip temperatures. A higher share is colder.
    private const int Hot = 2000, Cold = 7500, Mild = 5000, Shorted = 0, Open = 10_000;

    [TestCase(Hot, Cold, 9000, null, null)]
    [TestCase(Hot - 5, Cold + 5, 1001, 1, 2)]
    [TestCase(Mild, Cold + 5, 1000, null, null)]
    [TestCase(Mild, Cold + 5, -9000, null, null)]
    public void A_cell_is_too_hot_at_any_current_and_too_cold_only_for_charging(
        int second, int third, int milliamps, int? tooHot, int? tooCold)
    {
        var diagnoses = Check(paired: false, [Mild, second, third, Mild], milliamps);

        Assert.That((diagnoses.At(CellTooHot), diagnoses.At(ChargedTooCold)), Is.EqualTo((tooHot, tooCold)));
        Assert.That(diagnoses.At(TemperatureUnknown), Is.Null);
    }

    [TestCase(1000, CellTooHot)]
    [TestCase(9000, ChargedTooCold)]
    public void Of_equal_thermistors_the_first_is_named(int share, Diagnosis diagnosis) =>
        Assert.That(Check(paired: false, [share, share, share, share]).At(diagnosis), Is.Zero);

    [TestCase(false, Shorted, Mild, 2)]
    [TestCase(false, Mild, Open, 3)]
    [TestCase(false, null, null, 2)]
    [TestCase(true, Shorted, Mild, null)]
    [TestCase(true, Mild, Open, null)]
    [TestCase(true, Open, Shorted, 2)]
    public void A_place_with_no_sound_thermistor_is_unknown_and_neither_hot_nor_cold(
        bool paired, int? third, int? last, int? place)
    {
        var diagnoses = Check(paired, [Mild, Mild, third, last]);

        Assert.That(diagnoses.At(TemperatureUnknown), Is.EqualTo(place));
        Assert.That(diagnoses.Confirmed.Without(TemperatureUnknown).Each(), Is.Empty);
    }

    [Test]
    public void With_no_sound_thermistor_at_all_the_temperature_is_only_unknown() =>
        Assert.That(Check(paired: true, [null, null, null, null]).Confirmed.Each(), Is.EqualTo([TemperatureUnknown]));

    [TestCase(Mild)]
    [TestCase(Open, CellTooHot, ChargedTooCold, TemperatureUnknown)]
    public void A_trip_clears_only_when_every_place_is_seen(int first, params Diagnosis[] left)
    {
        var diagnoses = Check(paired: false, [1000, 9000, Mild, Mild]);

        Assert.That(Check(paired: false, [first, Mild, Mild, Mild], diagnoses: diagnoses).Confirmed.Each(), Is.EqualTo(left));
    }

    [Test]
    public void Nothing_is_judged_while_the_monitors_start() =>
        Assert.That(Check(paired: false, [null, 1000, 9000, null], starting: true).Confirmed.Each(), Is.Empty);

    private static Debouncer Check(
        bool paired, int?[] shares, int milliamps = 9000, Debouncer? diagnoses = null, bool starting = false)
    {
        var curve = new ThermistorCurve(Pack.Sensing.ThermistorBeta);
        var trips = new TemperatureProfile(curve.At(Cold), curve.At(Hot), new(paired ? 50 : 0));
        var trip = new TemperatureTrip(Pack with { Temperature = trips }, trips);
        var inputs = AtRest with
        {
            Elapsed = new(5000),
            Cells = new Sample { Shares = shares },
            Current = Flowing(milliamps),
            StartUp = new(starting, AfterFailure: false),
        };
        diagnoses ??= new(NewRegion());
        Repeat(2, () => trip.Check(inputs, diagnoses));
        return diagnoses;
    }
}
