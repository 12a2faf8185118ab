using Arcwise.Layout.Model;

namespace Arcwise.Layout.Placement;

/// <summary>Gives every row, track and vertex its Y. Needs: tracks. Ensures: the part's size.</summary>
internal static class Rows
{
    // The straight line before a node: enough to be seen, or for a bend and an arrowhead.
    private const double PlainStub = 10, ArrowStub = 16, PassingStub = 6;

    public static void Place(Grid grid, Job job)
    {
        ILookup<int, Link> straight = grid.Straight.Where(link => !link.Label.IsEmpty).ToLookup(link => grid.RowOf(link.Source.Vertex));
        double y = 0;
        for (int i = 0; i < grid.Rows.Length; i++)
        {
            Row row = grid.Rows[i];
            double above = straight[i].Select(link => link.Label.Height + Job.LabelGap).DefaultIfEmpty().Max(), below = 0;
            foreach (Column column in row.Columns)
            {
                double half = column.Vertex?.Height / 2 ?? (column.LabelRow == i ? (column.Labelled!.Label.Height / 2) + (column.IsTurn ? Job.LabelGap : 0) : 0);
                (above, below) = (Math.Max(above, half + (column.Vertex?.Margin.Top ?? 0)), Math.Max(below, half + (column.Vertex?.Margin.Bottom ?? 0)));
            }

            row.Middle = y + above;
            y = row.Middle + below;
            y += i + 1 < grid.Rows.Length ? PlaceChannel(row, grid.Rows[i + 1], y, job) : 0;
        }

        foreach (Vertex vertex in grid.Part.Vertices)
        {
            (vertex.X, vertex.Y) = (grid.Columns[vertex.Number].X, grid.Rows[grid.RowOf(vertex)].Middle - (vertex.Height / 2));
        }

        grid.Part.Size = grid.Part.Size with { Height = y };
    }

    private static double PlaceChannel(Row row, Row next, double top, Job job)
    {
        double upper = Stub(row, isAbove: true, job), lower = Stub(row, isAbove: false, job);
        double trunks = Math.Max(0, row.TrackCount - 1) * job.EdgeSpacing;
        bool isOutside = IsEmpty(row) || IsEmpty(next);
        double height = row.TrackCount > 0 ? upper + trunks + lower : Math.Max(upper, lower) - (isOutside ? PassingStub : 0);

        // A row of labels lies within the gap between two layers, and does not double it.
        double full = Math.Max(height, isOutside ? 0 : job.Diagram.LayerSpacing / (IsForLabels(row) || IsForLabels(next) ? 2 : 1));
        row.FirstTrack = top + upper + ((full - height) / 2);
        return full;
    }

    private static bool IsForLabels(Row row) => row.Columns.TrueForAll(column => column.Vertex is null) && row.Columns.Exists(column => column.Labelled is not null);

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
                    stub = Math.Max(stub, Math.Max(isTarget || edge.HasSourceArrow ? ArrowStub : PlainStub, label.IsEmpty ? 0 : label.Height + (2 * Job.LabelGap)));
                }
            }
        }

        return stub;
    }
}
