namespace Arcwise.Layout.Routes;

/// <summary>
/// Finds where shared lines part: the bends from which lines, of any edges, leave in three or four directions.
/// </summary>
internal static class Junctions
{
    public static HashSet<Point> Of(Point[][] routes)
    {
        Point[] bends = [.. routes.SelectMany(route => route[1..^1]).Distinct()];
        var directions = new int[bends.Length];
        Count(routes, bends, directions, point => point);
        Count(routes, bends, directions, point => new Point(point.Y, point.X));
        return [.. bends.Where((_, i) => directions[i] > 2)];
    }

    // Counts, for each bend, the ways that horizontal lines leave it.
    private static void Count(Point[][] routes, Point[] bends, int[] directions, Func<Point, Point> turn)
    {
        var spans = routes
            .SelectMany(route => route.Zip(route.Skip(1), (a, b) => Box.Between(turn(a), turn(b))))
            .Where(span => span.Width > 0)
            .ToLookup(span => span.Y);
        foreach (var line in Enumerable.Range(0, bends.Length).GroupBy(i => turn(bends[i]).Y))
        {
            Box[] sorted = [.. spans[line.Key].OrderBy(span => span.X)];
            double reach = double.MinValue;
            int next = 0;
            foreach (int bend in line.OrderBy(i => turn(bends[i]).X))
            {
                double x = turn(bends[bend]).X;
                for (; next < sorted.Length && sorted[next].X < x - 0.01; next++)
                {
                    reach = Math.Max(reach, sorted[next].Right);
                }

                directions[bend] +=
                    (reach > x - 0.01 ? 1 : 0)
                    + (reach > x + 0.01 || (next < sorted.Length && sorted[next].X < x + 0.01) ? 1 : 0);
            }
        }
    }
}
