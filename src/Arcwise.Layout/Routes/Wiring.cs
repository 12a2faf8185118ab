using Arcwise.Layout.Model;

namespace Arcwise.Layout.Routes;

/// <summary>Turns hops and tracks into each link's points and label. Needs: every X and Y.</summary>
internal static class Wiring
{
    // Short of any track.
    private const double LoopStub = 4;

    public static void Trace(Grid grid, Job job)
    {
        foreach (var (link, hops) in grid.Paths)
        {
            link.Points.AddRange(Exit(link.Upper));
            hops.ForEach(hop => Cross(hop, grid, job));
            link.Points.AddRange(Enumerable.Reverse(Exit(link.Lower)));
            if (link.IsReversed)
            {
                link.Points.Reverse();
            }
        }

        foreach (Column column in grid.Columns.Where(column => column.Labelled is not null))
        {
            var (width, height) = column.Labelled!.Label;
            double x = column.IsTurn
                ? (column.X + grid.Columns[column.Number + 1].X - width) / 2
                : column.X + Job.LabelGap;
            column.Labelled.LabelBox = new Box(x, grid.Rows[column.LabelRow].Middle - (height / 2), width, height);
        }

        grid.Straight.ForEach(straight => TraceStraight(straight, grid));
        grid.Part.Vertices.ForEach(vertex => vertex.Loops.ForEach(loop => loop.Move(vertex.X, vertex.Y)));
    }

    // From the vertex to where the link runs vertically.
    private static Point[] Exit(End end)
    {
        Vertex vertex = end.Vertex;
        if (end.Dock is not { Region: null } dock)
        {
            return [new(vertex.X + end.X, vertex.Y + (end.GoesBelow ? vertex.Height : 0))];
        }

        Box box = dock.Box.Moved(vertex.X, vertex.Y);
        return dock.IsLateral
            ? [new(dock.Face == Side.Left ? box.X : box.Right, box.Center.Y), new(vertex.X + end.X, box.Center.Y)]
            : [new(vertex.X + end.X, end.GoesBelow ? box.Bottom : box.Y)];
    }

    private static void Cross(Hop hop, Grid grid, Job job)
    {
        List<Point> points = hop.Link.Points;
        if (hop.From.Column is { IsTurn: true } turn)
        {
            double y =
                grid.Rows[turn.FirstRow].Middle
                + ((hop.From.IsAbove ? 1 : -1) * ((hop.Link.Label.Height / 2) + Job.LabelGap));
            points.AddRange([new(points[^1].X, y), new(hop.From.X, y)]);
        }

        if (hop.Net.UpperTrack < 0)
        {
            // A loop on a port whose net is one straight line goes a little way along it, and back.
            if (hop.From.IsAbove == hop.To.IsAbove)
            {
                points.Add(points[^1] with { Y = points[^1].Y + (hop.From.IsAbove ? LoopStub : -LoopStub) });
            }

            return;
        }

        double TrackOf(Pin pin) =>
            grid.Rows[hop.Channel].FirstTrack
            + (job.EdgeSpacing * (pin.IsAbove ? hop.Net.UpperTrack : hop.Net.LowerTrack));
        points.Add(new Point(hop.From.X, TrackOf(hop.From)));
        if (hop.Net.Dogleg is { } x && hop.From.IsAbove != hop.To.IsAbove)
        {
            points.AddRange([new(x, TrackOf(hop.From)), new(x, TrackOf(hop.To))]);
        }

        points.Add(new Point(hop.To.X, TrackOf(hop.To)));
    }

    private static void TraceStraight(StraightLink straight, Grid grid)
    {
        Link link = straight.Link;
        Point from = new(straight.Left.Box.Right, straight.Y), to = new(straight.Right.X, straight.Y);
        link.Points.AddRange(link.Source.Vertex == straight.Left ? [from, to] : [to, from]);
        if (link.Label is { IsEmpty: false, Width: var width, Height: var height })
        {
            var (left, right) = grid.LabelRoom(straight);
            link.LabelBox = new Box(
                (left.X + left.Width + right.X - width) / 2,
                straight.Y - Job.LabelGap - height,
                width,
                height);
        }
    }
}
