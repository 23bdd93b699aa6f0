namespace SafeBms.Core;

/// <summary>Straight lines between points whose x rises; flat beyond both ends.</summary>
internal sealed class Curve(IEnumerable<(int X, int Y)> points)
{
    private readonly (int X, int Y)[] _points = [.. points];

    public IReadOnlyList<(int X, int Y)> Points => _points;

    public int At(int x)
    {
        var points = _points;
        if (x <= points[0].X)
            return points[0].Y;

        for (var i = 1; i < points.Length; i++)
        {
            if (x > points[i].X)
                continue;
            var (from, to) = (points[i - 1], points[i]);
            return from.Y + (int)((long)(to.Y - from.Y) * (x - from.X) / (to.X - from.X));
        }

        return points[^1].Y;
    }
}
