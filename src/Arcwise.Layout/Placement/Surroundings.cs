using Arcwise.Layout.Layers;
using Arcwise.Layout.Model;

namespace Arcwise.Layout.Placement;

/// <summary>
/// Lays out what belongs to a single vertex: its docks, the lanes from its sides, and its loops. Ensures: every dock is
/// placed, every end has an X (a free one, the middle of its range), and the margin covers all of it.
/// </summary>
internal static class Surroundings
{
    /// <summary>Room for a bend and an arrowhead.</summary>
    public const double Stub = 16;

    public static void Reserve(Part part, Job job)
    {
        foreach (Vertex vertex in part.Vertices)
        {
            if (vertex.Docks.Count == 0
                && vertex.Ends.Count > 1
                && vertex.Node >= 0
                && job.Diagram.Nodes[vertex.Node].CanGrow)
            {
                int pins = vertex
                    .Ends.GroupBy(end => end.GoesBelow)
                    .Max(side =>
                        side.Count(end => end.Group < 0)
                        + side.Where(end => end.Group >= 0).DistinctBy(end => end.Group).Count());
                vertex.Width = Math.Max(
                    vertex.Width,
                    Math.Ceiling(job.EdgeSpacing * pins / Math.Max(0.5, vertex.EdgeShare)));
            }

            if (vertex.Docks.Count > 0)
            {
                PlaceDocks(vertex);
                PlaceLanes(vertex, job);
            }

            Loops.Place(vertex, job);
            vertex.Ends.ForEach(end =>
                end.X = end.Dock is not { } dock
                    ? vertex.Width / 2
                    : dock.Region?.Center.X ?? (dock.IsLateral ? dock.Lane : dock.Along));
        }
    }

    private static void PlaceDocks(Vertex vertex)
    {
        foreach (var face in vertex
                .Docks.Where(dock => dock.Region is null && !dock.IsPlaced && vertex.Inner is null)
                .GroupBy(dock => dock.Face))
        {
            Dock[] docks = [.. face.OrderBy(dock => dock.Order ?? (dock.IsLateral ? FreeHeight(dock) : dock.Pull))];
            double length = docks[0].IsLateral ? vertex.Height : vertex.Width;
            double Extent(Dock dock) => dock.IsLateral ? dock.Size.Height : dock.Size.Width;

            // Equal gaps between the boxes and the corners, or if they do not fit, equal shares of the side.
            double gap = (length - docks.Sum(Extent)) / (docks.Length + 1), next = gap;
            for (int i = 0; i < docks.Length; next += Extent(docks[i++]) + gap)
            {
                Dock dock = docks[i];
                dock.Along =
                    dock.Position is not null ? (dock.IsLateral ? dock.Box.Center.Y : dock.Box.Center.X)
                    : gap >= 0 ? next + (Extent(dock) / 2)
                    : length * (i + 0.5) / docks.Length;
            }
        }

        Box all = vertex.Docks.Aggregate(
            new Box(0, 0, vertex.Width, vertex.Height),
            (union, dock) => union.Union(dock.Box));
        var (left, top, right, bottom) = vertex.Margin;
        vertex.Margin = new Insets(
            Math.Max(left, -all.X),
            Math.Max(top, -all.Y),
            Math.Max(right, all.Right - vertex.Width),
            Math.Max(bottom, all.Bottom - vertex.Height));
    }

    // Lines that go up leave above those that go down, and the one that leads furthest out is nearest the middle.
    private static double FreeHeight(Dock dock) =>
        dock.Ends.Count == 0
            ? 0
            : (dock.Ends[0].GoesBelow ? 1 : -1) * (int.MaxValue + ((dock.Face == Side.Left ? 1 : -1) * dock.Pull));

    private static void PlaceLanes(Vertex vertex, Job job)
    {
        var (left, top, right, bottom) = vertex.Margin;
        foreach (var face in vertex.Docks.Where(dock => dock.IsLateral).GroupBy(dock => dock.Face))
        {
            ref double reach = ref face.Key == Side.Left ? ref left : ref right;
            double step = Stub;
            foreach (Dock dock in Docking.InsideOut(face, dock => dock.Along))
            {
                (reach, step) = (reach + step, job.EdgeSpacing);
                dock.Lane = face.Key == Side.Left ? -reach : vertex.Width + reach;
            }
        }

        vertex.Margin = new Insets(left, top, right, bottom);
    }
}
