using System.CommandLine;
using System.CommandLine.Parsing;

namespace SafeBms.Cli.Commands;

/// <summary>The options of <c>safebms monitor</c>, and which of them go together.</summary>
internal sealed class MonitorFlags
{
    private const double YearS = 366 * 86_400;

    private readonly Option<string> _request = Text("--request", "close|open|reset", "Keep asking the pack for this")
        .AcceptOnlyFromAmong("close", "open", "reset");

    private readonly Option<double> _forS = SharedOptions.Number("--for-s", "End after this many seconds", 0, 0.001, YearS);

    private readonly Option<int> _string = SharedOptions.Whole(
        "--string", "Show this string of a bank, with its cells and diagnoses", 1, 1, ParallelProfile.MaxStrings);

    public MonitorFlags()
    {
        (_string.DefaultValueFactory, _string.HelpName) = (null, "N");
        (_forS.DefaultValueFactory, _forS.HelpName) = (null, "S");
        BitRate.AcceptOnlyFromAmong("250000", "500000").DefaultValueFactory = _ => "500000";
    }

    public Option<string> Slcan { get; } = Text("--slcan", "DEVICE", "An SLCAN adapter's serial device, or a pseudo-terminal");

    public Option<string> SocketCan { get; } = Text("--socketcan", "NAME", "A CAN interface of Linux, such as can0");

    public Option<string> Log { get; } = Text("--log", "CAN.LOG", "A log of candump, or of --out");

    public Option<string> BitRate { get; } = Text("--bit-rate", "250000|500000", "For --slcan: the profile's can.bit_rate");

    public Option<int> Baud { get; } = BaudOption();

    public Option<string> Interface { get; } = Text("--interface", "NAME", "For --log: the bus to show, if several have a pack");

    public Option<double> Speed { get; } =
        SharedOptions.Number("--speed", "For --log on a terminal: times real time", 1, 0.01, 100_000);

    public Option<OutputFolder?> Out { get; } = SharedOptions.Out($"every frame as {BusRecording.FileName}");

    public Option<bool> Json { get; } = SharedOptions.Json();

    public static Option<int> BaudOption() => SharedOptions.Whole(
        "--baud", "The serial line's speed, which most USB adapters ignore", SerialLine.DefaultBaud, 9600, 4_000_000);

    public static void RequireWith(CommandResult result, Option option, params Option[] oneOf)
    {
        if (IsGiven(result, option) && !oneOf.Any(other => IsGiven(result, other)))
            result.AddError($"{option.Name} goes only with {string.Join(" or ", oneOf.Select(other => other.Name))}.");
    }

    public void AddTo(Command command)
    {
        Option[] options = [Slcan, SocketCan, Log, _request, _string, _forS, BitRate, Baud, Interface, Speed, Out, Json];
        Array.ForEach(options, command.Add);
        command.Validators.Add(Validate);
    }

    public Request? RequestIn(ParseResult parsed) =>
        parsed.GetValue(_request) is { } name ? Enum.Parse<Request>(name, ignoreCase: true) : null;

    public int? StringIndex(ParseResult parsed) => IsGiven(parsed.CommandResult, _string) ? parsed.GetValue(_string) - 1 : null;

    public double ForS(ParseResult parsed) =>
        IsGiven(parsed.CommandResult, _forS) ? parsed.GetValue(_forS) : double.PositiveInfinity;

    private static bool IsGiven(CommandResult result, Option option) => result.GetResult(option) is { Implicit: false };

    private static Option<string> Text(string name, string value, string description) =>
        new(name) { Description = description, HelpName = value };

    private void Validate(CommandResult result)
    {
        if (new[] { Slcan, SocketCan, Log }.Count(source => IsGiven(result, source)) != 1)
        {
            result.AddError("Give one of --slcan DEVICE, --socketcan NAME and --log CAN.LOG.");
            return;
        }

        RequireWith(result, _request, Slcan, SocketCan);
        RequireWith(result, Out, Slcan, SocketCan);
        RequireWith(result, BitRate, Slcan);
        RequireWith(result, Baud, Slcan);
        RequireWith(result, Interface, Log);
        RequireWith(result, Speed, Log);
    }
}
