using SafeBms.Fmeda;

namespace SafeBms.Injection;

/// <summary>The page of one run: its outcome, its plots and its timeline.</summary>
internal static class RunPage
{
    private const int MostLines = 500;

    public static string Render(RunResult result)
    {
        var (run, lines) = (result.Run, result.Timeline.ToList());
        var rows = lines.Take(MostLines).Select(line => Html.Of($"""
            <tr><td class="num">{line.AtS:F3}</td><td class="muted">{line.Who}</td><td>{line.What}</td></tr>
            """));
        var figures = result.Extremes.Select(figure => Html.Of($"""
            <tr><td class="muted">{figure.Name}</td><td>{figure.Value}</td></tr>
            """));
        var more = lines.Count > MostLines ? $"And {lines.Count - MostLines} more, which --json lists." : "";
        return Page.Render(run.Name, $"{result.Setting}: {run.Purpose}. A simulated circuit; no board was run.",
        [
            Html.Of($"""<h2 class="{(result.Misses.Count == 0 ? "good" : "bad")}">{result.Outcome}</h2>"""),
            .. result.Misses.Select(miss => Html.Of($"""<p class="bad">{miss}</p>""")),
            WarningList.Section(result.Warnings),
            Html.Of($"""<table class="timeline"><tbody>{figures}</tbody></table>"""),
            Plots(result),
            Html.Of($"""
                <h3>Timeline</h3>
                <table class="timeline"><thead><tr><th class="num">s</th><th>From</th><th>What</th></tr></thead>
                <tbody>{rows}</tbody></table>
                <p class="muted small">{more}</p>
                """),
        ]);
    }

    private static Html Plots(RunResult result)
    {
        var (design, recording) = (result.Run.Design, result.Recording);
        var endS = recording.Bench.Seconds;
        double[] marks = [.. result.Timeline.Where(line => line.Who != "firmware").Select(line => line.AtS).Take(MostLines)];
        var estimates = recording.Estimates;
        Series[] inner = estimates.Inner.Points.Count > 0 ? [new("inside the hottest, estimated", estimates.Inner.Points)] : [];
        return Html.Join(
        [
            LinePlot.Render(
                "Highest cell, V",
                endS,
                [new("true", recording.HighestCell.Points)],
                [("trip", design.Profile.Cell.Trip.Value / 1000.0), ("damage", design.Plant.DamageV)],
                marks),
            LinePlot.Render(
                "Lowest cell, V",
                endS,
                [new("true", recording.LowestCell.Points)],
                design.Profile.Undervoltage is { } low && recording.Bench.World.Judge.LowestCellV < low.Trip.Value / 1000.0 + 0.5
                    ? [("trip", low.Trip.Value / 1000.0), ("damage", low.Damage.Value / 1000.0)]
                    : [],
                marks),
            LinePlot.Render(
                "Cell temperature, °C",
                endS,
                [new("hottest", recording.Hottest.Points), new("coldest", recording.Coldest.Points), .. inner],
                [],
                marks),
            LinePlot.Render(
                "Current, A (charging is positive)",
                endS,
                [new("true", recording.Current.Points), new("charge limit last heard", recording.ChargeLimit.Points)],
                [],
                marks),
            LinePlot.Render(
                "State of charge, %",
                endS,
                [
                    new("true", [.. estimates.TrueSoc.Points, (endS, 100 * recording.Bench.World.Cells.MeanSoc)]),
                    new("reported", estimates.ReportedSoc.Points),
                ],
                [],
                marks),
            LinePlot.Render(
                "Spread of charge, from the lowest cell to the highest, %",
                endS,
                [new("true", [.. recording.Balance.SpreadPct.Points, (endS, 100 * recording.Balance.End.Spread)])],
                [],
                marks),
        ]);
    }
}
