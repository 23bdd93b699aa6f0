namespace SafeBms.Core;

/// <summary>A <see cref="Curve"/> of real numbers: straight lines between points whose x rises, flat beyond both ends.</summary>
internal sealed class Table(IEnumerable<(double X, double Y)> points)
{
    private readonly (double X, double Y)[] _points = [.. points];

    public IReadOnlyList<(double X, double Y)> Points => _points;

    /// <summary>The same value at every SOC.</summary>
    public static Table Flat(double value) => new([(0, value), (1, value)]);

    public double At(double x)
    {
        var points = _points;
        var (low, high) = (0, points.Length - 1);
        if (x <= points[low].X)
            return points[low].Y;
        if (x >= points[high].X)
            return points[high].Y;

        while (high - low > 1)
        {
            var middle = (low + high) / 2;
            (low, high) = points[middle].X <= x ? (middle, high) : (low, middle);
        }

        var (from, to) = (points[low], points[high]);
        return from.Y + (to.Y - from.Y) * (x - from.X) / (to.X - from.X);
    }
}
