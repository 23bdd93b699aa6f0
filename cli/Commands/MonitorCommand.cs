using System.CommandLine;
using System.Globalization;
using System.Runtime.InteropServices;
using System.Text.Json.Nodes;

namespace SafeBms.Cli.Commands;

/// <summary><c>safebms monitor</c>: a pack's state, from its CAN frames.</summary>
internal sealed class MonitorCommand(MonitorFlags flags, ParseResult parsed, Terminal terminal, CancellationToken cancellation)
{
    private bool IsJson => parsed.GetValue(flags.Json);

    private bool HasScreen => !IsJson && terminal.IsScreen;

    public static Command Create(Terminal terminal, CancellationToken cancellation)
    {
        var (command, flags) = (new Command("monitor", "Show a pack live from its CAN bus, or from a log"), new MonitorFlags());
        flags.AddTo(command);
        command.SetAction(parsed =>
        {
            // A terminal that is closed must not cost the recording.
            using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
            using var hangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, signal =>
            {
                signal.Cancel = true;
                stop.Cancel();
            });
            var monitor = new MonitorCommand(flags, parsed, terminal, stop.Token);
            return parsed.GetValue(flags.Log) is { } log ? monitor.PlayLog(log) : monitor.WatchBus();
        });
        return command;
    }

    private int PlayLog(string path)
    {
        var pace = HasScreen ? (new WallClock(), parsed.GetValue(flags.Speed)) : ((IWallClock, double)?)null;
        using var player = new LogPlayer(path, parsed.GetValue(flags.Interface), pace, cancellation);
        var view = new PackView(Titled(Path.GetFileName(path)), "The log holds no valid frame of it here.");
        var watch = new Watch(player, flags.ForS(parsed), flags.StringIndex(parsed));
        Follow(watch, view, new(bus: null));
        terminal.Warnings(player.Warnings);
        return Finish(watch.Report, watch.NowS, view, request: null);
    }

    private int WatchBus()
    {
        var (device, folder) = (parsed.GetValue(flags.Slcan), parsed.GetValue(flags.Out));
        var name = device ?? parsed.GetRequiredValue(flags.SocketCan);
        var bitRate = int.Parse(parsed.GetRequiredValue(flags.BitRate), CultureInfo.InvariantCulture);
        ICanLink Open() => device is null
            ? SocketCanLink.Open(name)
            : new SlcanLink(SerialLine.Open(device, parsed.GetValue(flags.Baud), discardOld: true), bitRate);

        var link = Open();
        var canComeBack = device is null || !SerialLine.IsPseudoTerminal(device);
        using var bus = new LiveBus(link, canComeBack ? Open : null, new WallClock());
        bus.Request = flags.RequestIn(parsed);
        var keys = new RequestKeys(bus);
        var rate = device is null ? "bit rate" : $"--bit-rate ({bitRate})";
        var view = new PackView(Titled(name), $"Check the board's supply, the wiring, the termination and the {rate}.");
        var watch = new Watch(bus, flags.ForS(parsed), flags.StringIndex(parsed));
        if (folder is null)
            Follow(watch, view, keys);
        else
        {
            folder.Check(BusRecording.FileName);
            terminal.Wrote(BusRecording.During(() => Follow(watch, view, keys), bus, folder));
        }

        return Finish(watch.Report, watch.NowS, view, keys.Wanted);
    }

    private string Titled(string source) => flags.StringIndex(parsed) is { } index ? $"{source}, string {index + 1}" : source;

    private void Follow(Watch watch, PackView view, RequestKeys keys)
    {
        if (HasScreen)
        {
            new MonitorScreen(terminal, view, keys).Show(watch, cancellation);
            return;
        }

        // With nobody to see the loss, a script would wait for ever.
        var (changes, hasEnd) = (new ChangeLines(terminal), double.IsFinite(flags.ForS(parsed)));
        for (var goesOn = true; goesOn && !cancellation.IsCancellationRequested;)
        {
            goesOn = watch.Advance() && (hasEnd || !watch.IsAdapterLost);
            if (!IsJson)
                changes.Print(watch.Report, watch.NowS);
        }
    }

    private int Finish(PackReport report, double atS, PackView view, Request? request)
    {
        if (IsJson)
        {
            var json = report.Json();
            json["timing"] = new JsonObject { ["watched_s"] = Math.Round(atS, 3) };
            terminal.Json(json);
        }
        else
        {
            var screen = terminal.Console.Profile;
            var (width, height) = HasScreen ? (screen.Width - 1, screen.Height - 2) : (PackView.UsualWidth, int.MaxValue);
            foreach (var line in view.Lines(report, $"ended at {atS:F1} s", width, height))
                terminal.Line([.. line.Pieces]);
        }

        var isMet = report.Fulfils(request);
        if (!isMet && (IsJson || report.HasLimits))
        {
            terminal.Warnings([report.HasLimits
                ? $"the request was {Wording.Of(request!)}, but the state is {report.State}"
                    + (report.Protocol == Protocol.Vehicle ? "" : "; only the vehicle protocol has requests")
                : view.Trouble(report)]);
        }

        return cancellation.IsCancellationRequested ? ExitCode.Interrupted : ExitCode.For(isMet);
    }
}
