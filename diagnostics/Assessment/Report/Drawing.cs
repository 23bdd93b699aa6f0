using SafeBms.Fmeda;

namespace SafeBms.Assessment;

internal readonly record struct Box(double X, double Y, double Width, double Height)
{
    public double Right => X + Width;

    public double Bottom => Y + Height;

    public double MiddleX => X + Width / 2;

    public double MiddleY => Y + Height / 2;
}

/// <summary>Boxes, arrows and labels, as an SVG picture that takes its colours from the page.</summary>
internal sealed class Drawing(string id, string title)
{
    private const double LineHeight = 14, LetterWidth = 6.6;

    private readonly List<Html> _shapes = [];

    /// <summary>The text is broken into lines, and cut where the box is full.</summary>
    public void Add(Box box, string text, string kind = "", string? link = null, double corner = 3)
    {
        var lines = Lines(text, (int)((box.Width - 10) / LetterWidth), Math.Max((int)(box.Height / LineHeight), 1));
        var top = box.MiddleY - (lines.Count - 1) * LineHeight / 2 + 4;
        var shape = Html.Of($"""
            <g class="{kind}"><title>{text}</title>
            <rect x="{box.X:0}" y="{box.Y:0}" width="{box.Width:0}" height="{box.Height:0}" rx="{corner:0}"/>
            {lines.Select((line, row) => Html.Of(
                $"""<text x="{box.MiddleX:0}" y="{top + row * LineHeight:0}" text-anchor="middle">{line}</text>"""))}</g>
            """);
        _shapes.Add(link is null ? shape : Html.Of($"""<a href="#{link}">{shape}</a>"""));
    }

    public void Arrow(params (double X, double Y)[] points) => _shapes.Add(Html.Of($"""
        <path d="M{points.Select(point => Html.Of($"{point.X:0} {point.Y:0}"))}" marker-end="url(#{id})"/>
        """));

    /// <summary>From one box's right side to another's left, with two corners half way.</summary>
    public void Arrow(Box from, Box to)
    {
        var middle = (from.Right + to.X) / 2;
        Arrow((from.Right, from.MiddleY), (middle, from.MiddleY), (middle, to.MiddleY), (to.X, to.MiddleY));
    }

    public void Label(double x, double y, string text, string anchor = "middle") =>
        _shapes.Add(Html.Of($"""<text class="label" x="{x:0}" y="{y:0}" text-anchor="{anchor}">{text}</text>"""));

    public Html Render(double width, double height) => Html.Of($"""
        <svg class="diagram" viewBox="0 0 {width:0} {height:0}" role="img" aria-label="{title}">
        <marker id="{id}" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="7" markerHeight="7" orient="auto">
        <path d="M0 0L8 4L0 8z"/></marker>{_shapes}</svg>
        """);

    private static List<string> Lines(string text, int letters, int most)
    {
        var lines = new List<string>();
        foreach (var word in text.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (lines.Count > 0 && lines[^1].Length + 1 + word.Length <= letters)
                lines[^1] += $" {word}";
            else
                lines.Add(word);
        }

        return lines.Count <= most ? lines : [.. lines[..(most - 1)], $"{lines[most - 1]}…"];
    }
}
