using SafeBms.FirstMechanism;
using static SafeBms.Core.Diagnosis;

namespace SafeBms.UnitTests.First;

[Verifies("TSR-22", "TSR-23")]
internal sealed class PortAndInterlockUnitTests
{
    // Each of the two poles and the plug: y where both inputs say yes, n for no, and H or L where both are high or low.
    [TestCase("nnn", false)]
    [TestCase("ynn", true)]
    [TestCase("nyn", true)]
    [TestCase("Hnn", true)]
    [TestCase("nLn", true)]
    [TestCase("yyy", false)]
    [TestCase("yyH", true)]
    [TestCase("yyL", true)]
    public void A_port_is_live_unless_it_is_surely_dead_or_surely_plugged(string levels, bool live) =>
        Assert.That(ChargePortCheck.Live(Port(levels)), Is.EqualTo(Finding.BadIf(live)));

    [TestCase("ynn", RelayState.Open, false)]
    [TestCase("nnH", RelayState.Open, true)]
    [TestCase("Hnn", RelayState.Open, true)]
    [TestCase("nLn", RelayState.Closed, true)]
    [TestCase("yyy", RelayState.Closed, false)]
    [TestCase("Hyy", RelayState.Closed, true)]
    [TestCase("Hyy", RelayState.Open, null)]
    public void Inputs_that_disagree_are_faulty_unless_the_link_may_be_falling(string levels, RelayState state, bool? faulty) =>
        Assert.That(ChargePortCheck.Sensing(Port(levels), state), Is.EqualTo(faulty is { } bad ? Finding.BadIf(bad) : default));

    [TestCase(false, false)]
    [TestCase(true, false, ChargePortLive, ChargePortSensingFaulty)]
    [TestCase(false, true, InterlockOpen)]
    public void Only_what_is_fitted_is_checked(bool port, bool interlock, params Diagnosis[] found)
    {
        var (shock, diagnoses) = (Protection(port, interlock), new Debouncer(NewRegion()));
        var outputs = default(ShockOutputs);

        Repeat(6, () => outputs = shock.Step(AtRest, RelayState.Open, diagnoses));

        Assert.That((diagnoses.Confirmed, outputs), Is.EqualTo((SetOf(found), default(ShockOutputs))));
    }

    [TestCase(false)]
    [TestCase(true, InterlockFaulty)]
    public void The_loop_is_broken_in_every_fifth_cycle_and_must_then_be_open(bool bridged, params Diagnosis[] found)
    {
        var (shock, diagnoses) = (Protection(port: false, interlock: true), new Debouncer(NewRegion()));
        var tests = "";

        Repeat(15, () =>
        {
            var inputs = AtRest with { Shock = new(default, default, LoopClosed: bridged || !tests.EndsWith('T')) };
            tests += shock.Step(inputs, RelayState.Closed, diagnoses).InterlockTest ? 'T' : '.';
        });

        Assert.That((tests, diagnoses.Confirmed), Is.EqualTo(("...T....T....T.", SetOf(found))));
    }

    private static ShockProtection Protection(bool port, bool interlock) =>
        new(Pack with { Shock = new(null, port, interlock) }, NewRegion());

    private static PortLevels Port(string levels) => new(Pair(levels[0]), Pair(levels[1]), Pair(levels[2]));

    private static OppositePair Pair(char level) => new(level is 'y' or 'H', level is 'n' or 'H');
}
