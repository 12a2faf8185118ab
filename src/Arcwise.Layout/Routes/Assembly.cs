using Arcwise.Layout.Hierarchy;
using Arcwise.Layout.Model;

namespace Arcwise.Layout.Routes;

/// <summary>Joins the levels into one <see cref="Drawing"/>, in the caller's direction.</summary>
internal sealed class Assembly
{
    private const double Same = 0.02;

    private readonly Nesting nesting;
    private readonly Job job;
    private readonly Dictionary<Level, Point> origins = [];

    private Assembly(Nesting nesting, Job job)
    {
        (this.nesting, this.job) = (nesting, job);
        foreach (Level level in nesting.Levels)
        {
            Point outer = level.Cluster is null ? default : origins[nesting.LevelOf(level.Cluster.Node)];
            origins[level] = new Point(outer.X + (level.Cluster?.X ?? 0), outer.Y + (level.Cluster?.Y ?? 0));
        }
    }

    public static Drawing Build(Nesting nesting, Job job)
    {
        var assembly = new Assembly(nesting, job);
        Point[][] routes = [.. nesting.Chains.Select(assembly.Route)];
        HashSet<Point> junctions = Junctions.Of(routes);
        EdgeRoute RouteOf(Point[] points, int edge) =>
            new(points, Array.FindAll(points, junctions.Contains), assembly.Label(nesting.Chains[edge]));
        EdgeRoute[] edges = [.. routes.Select(RouteOf)];
        return new Drawing(
            job.Frame.In(nesting.Levels[0].Size),
            job.Diagram.Direction,
            [.. nesting.Vertices.Select(assembly.Place)],
            edges,
            job.Channels,
            job.ProvedChannels);
    }

    private Box Out(Box box, Level level)
    {
        box = job.Frame.Out(box.Moved(origins[level].X, origins[level].Y), nesting.Levels[0].Size.Height);
        return box with { X = Coordinate.Round(box.X), Y = Coordinate.Round(box.Y) };
    }

    private Box? Label(List<(Link Link, Level Level)> chain) =>
        chain.Find(step => step.Link.LabelBox is not null) is ({ LabelBox: { } box }, { } level)
            ? Out(box, level)
            : null;

    private NodePlace Place(Vertex vertex)
    {
        Level level = nesting.LevelOf(vertex.Node);
        Box Within(Box box) => Out(box.Moved(vertex.X, vertex.Y), level);
        return new NodePlace(
            Out(vertex.Box, level),
            [.. vertex.Docks.Where(dock => dock.Port >= 0).Select(dock => Within(dock.Box))],
            vertex.TitleBox is { } title ? Within(title) : null);
    }

    // Drops repeated points and those in the middle of a line, and makes what is straight within rounding exactly so.
    private Point[] Route(List<(Link Link, Level Level)> chain)
    {
        var points = new List<Point>();
        foreach (Point raw in chain.SelectMany(step =>
                step.Link.Points.Select(point => Out(new Box(point.X, point.Y, 0, 0), step.Level).Center)))
        {
            Point last = points.Count > 0 ? points[^1] : raw;
            var point = new Point(
                Math.Abs(raw.X - last.X) < Same ? last.X : raw.X,
                Math.Abs(raw.Y - last.Y) < Same ? last.Y : raw.Y);
            if (points.Count > 1
                && ((point.X - last.X) * (last.X - points[^2].X)) + ((point.Y - last.Y) * (last.Y - points[^2].Y)) > 0)
            {
                points[^1] = point;
            }
            else if (points.Count == 0 || point != last)
            {
                points.Add(point);
            }
        }

        return points.Count > 1 ? [.. points] : [points[0], points[0]];
    }
}
