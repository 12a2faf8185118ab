using Arcwise.Layout.Model;

namespace Arcwise.Layout.Placement;

/// <summary>Gives every row, track and vertex its Y. Needs: tracks. Ensures: the part's size.</summary>
internal static class Rows
{
    // The straight line before a node: enough to be seen, or for a bend and an arrowhead.
    private const double PlainStub = 10, ArrowStub = 16, PassingStub = 6;

    public static void Place(Grid grid, Job job)
    {
        Stack(grid, job);
        if (Walls.ReserveHeights(grid, job))
        {
            Stack(grid, job);
        }

        Walls.LineUp(grid);
    }

    private static void Stack(Grid grid, Job job)
    {
        ILookup<Vertex, double> labels = grid.Straight.ToLookup(
            straight => straight.Left,
            straight => straight.Link.Label.Height);
        double y = 0;
        for (int i = 0; i < grid.Rows.Length; i++)
        {
            Row row = grid.Rows[i];
            var (above, below) = Extent(grid, i, labels);
            row.Middle = y + above;
            y = row.Middle + below;
            y += i + 1 < grid.Rows.Length ? PlaceChannel(row, grid.Rows[i + 1], y, job) : 0;
        }

        foreach (Yard yard in grid.Yards)
        {
            (yard.Top, yard.Bottom) = (
                grid.Rows[yard.Left.FirstRow].Middle + yard.Top,
                grid.Rows[yard.Left.LastRow].Middle + yard.Bottom);
        }

        foreach (Vertex vertex in grid.Part.Vertices)
        {
            (vertex.X, vertex.Y) = (
                grid.Columns[vertex.Number].X,
                grid.Rows[grid.RowOf(vertex)].Middle - (vertex.Height / 2));
        }

        grid.Part.Size = grid.Part.Size with { Height = y };
    }

    // How far the row reaches from its middle. A fence that begins or ends here gets that wall's distance from the
    // middle.
    private static (double Above, double Below) Extent(Grid grid, int row, ILookup<Vertex, double> straightLabels)
    {
        var outside = new Stack<(double Above, double Below)>();
        double above = 0, below = 0;
        foreach (Column column in grid.Rows[row].Columns)
        {
            if (column.IsLeftWall)
            {
                outside.Push((above, below));
                (above, below) = (0, 0);
            }
            else if (column.Fence is { } fence)
            {
                Yard yard = grid.Yards[fence.Number];
                yard.Top = row == column.FirstRow ? -(above += fence.Padding.Top) : yard.Top;
                yard.Bottom = row == column.LastRow ? below += fence.Padding.Bottom : yard.Bottom;
                (above, below) = (Math.Max(above, outside.Peek().Above), Math.Max(below, outside.Pop().Below));
            }
            else if (column.Vertex is { } vertex)
            {
                above = Math.Max(above, (vertex.Height / 2) + vertex.Margin.Top);
                above = straightLabels[vertex]
                    .Where(height => height > 0)
                    .Select(height => height + Job.LabelGap)
                    .Append(above)
                    .Max();
                below = Math.Max(below, (vertex.Height / 2) + vertex.Margin.Bottom);
            }
            else if (column.LabelRow == row)
            {
                double half = (column.Labelled!.Label.Height / 2) + (column.IsTurn ? Job.LabelGap : 0);
                (above, below) = (Math.Max(above, half), Math.Max(below, half));
            }
        }

        return (above, below);
    }

    private static double PlaceChannel(Row row, Row next, double top, Job job)
    {
        double upper = Stub(row, isAbove: true, job), lower = Stub(row, isAbove: false, job);
        double trunks = Math.Max(0, row.TrackCount - 1) * job.EdgeSpacing;
        bool isOutside = IsEmpty(row) || IsEmpty(next);
        double height =
            row.TrackCount > 0 ? upper + trunks + lower : Math.Max(upper, lower) - (isOutside ? PassingStub : 0);

        // A row of labels or walls lies within the gap between two layers, and does not double it.
        double full = Math.Max(
            height,
            isOutside ? 0 : job.Diagram.LayerSpacing / (IsBetweenLayers(row) || IsBetweenLayers(next) ? 2 : 1));
        row.FirstTrack = top + upper + ((full - height) / 2);
        return full;
    }

    private static bool IsBetweenLayers(Row row) =>
        row.Columns.TrueForAll(column => column.Vertex is null)
        && row.Columns.Exists(column => column.Labelled is not null || column.Fence is not null);

    private static bool IsEmpty(Row row) => row.Columns.TrueForAll(column => column.Vertex?.Gate is not null);

    private static double Stub(Row row, bool isAbove, Job job)
    {
        double stub = row.Hops.Count == 0 ? 0 : PassingStub;
        foreach (Hop hop in row.Hops)
        {
            foreach (Pin pin in (ReadOnlySpan<Pin>)[hop.From, hop.To])
            {
                if (pin.IsAbove == isAbove && pin.End is { Vertex.Gate: null } end)
                {
                    DiagramEdge edge = job.Diagram.Edges[end.Link.Edges[0]];
                    bool isTarget = end == end.Link.Target;
                    Size label = job.Frame.In(isTarget ? edge.TargetLabel : edge.SourceLabel);
                    stub = Math.Max(
                        stub,
                        Math.Max(
                            isTarget || edge.HasSourceArrow ? ArrowStub : PlainStub,
                            label.IsEmpty ? 0 : label.Height + (2 * Job.LabelGap)));
                }
            }
        }

        return stub;
    }
}
