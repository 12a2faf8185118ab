using Arcwise.Layout.Model;

namespace Arcwise.Layout.Hierarchy;

/// <summary>Draws a cluster's wall around its packed level: its size, its title, and the points where links pass through it.</summary>
internal static class ClusterFrame
{
    private const double Padding = 12;

    public static void Fit(Level level, Job job)
    {
        if (level.Cluster is not { } cluster)
        {
            return;
        }

        // Gates for the side walls lie in the top layer; their links turn towards the wall in a band above it.
        List<Dock> lateral = [.. cluster.Docks.Where(dock => dock.IsLateral).OrderBy(dock => dock.Face).ThenBy(dock => (dock.Face == Side.Left ? -1 : 1) * dock.Gate!.X)];
        double step = job.EdgeSpacing + lateral.Select(dock => dock.Size.Height).DefaultIfEmpty().Max();
        Size title = job.Frame.In(job.Diagram.Nodes[cluster.Node].Title);
        Insets room = job.Frame.In(new Insets(0, job.Diagram.Nodes[cluster.Node].Title.Height, 0, 0));
        double left = Padding + room.Left, top = Padding + room.Top + (step * lateral.Count);
        double width = left + level.Size.Width + Padding, height = top + level.Size.Height + Padding + room.Bottom;
        double fullWidth = Math.Max(Math.Max(width, cluster.Width), title.Width + (job.Frame.IsTransposed ? 0 : Padding));
        double fullHeight = Math.Max(Math.Max(height, cluster.Height), title.Height + (job.Frame.IsTransposed ? Padding : 0));
        level.Parts.ForEach(part => part.Move(left + ((fullWidth - width) / 2), top + ((fullHeight - height) / 2)));
        (cluster.Width, cluster.Height) = (fullWidth, fullHeight);
        foreach (Dock dock in cluster.Docks)
        {
            dock.Along = dock.IsLateral ? room.Top + Padding + (step * lateral.IndexOf(dock)) : dock.Gate!.X;
        }

        cluster.Title = title.IsEmpty ? null : PlaceTitle(cluster, title, job.Frame);
        cluster.Docks.ForEach(ReachWall);
    }

    // As near the middle as the links through that wall allow. If they leave no gap, the cluster grows to make one.
    private static Box PlaceTitle(Vertex cluster, Size title, Frame frame)
    {
        const double Gap = Job.LabelGap;
        Side face = frame.In(Side.Top);
        double length = frame.IsTransposed ? title.Height : title.Width, wall = frame.IsTransposed ? cluster.Height : cluster.Width, middle = (wall - length) / 2;
        double[] stops = [0, .. cluster.Docks.Where(dock => dock.Face == face && dock.Gate!.Ends.Count > 0).Select(dock => dock.Along).Order(), wall];
        double start = stops.Zip(stops.Skip(1)).Where(gap => gap.Second - gap.First >= length + (2 * Gap) + 0.01)
            .Select(gap => Math.Clamp(middle, gap.First + Gap, gap.Second - Gap - length)).DefaultIfEmpty(stops[^2] + Gap).MinBy(at => Math.Abs(at - middle));
        wall = Math.Max(wall, start + length + Gap);
        (cluster.Width, cluster.Height) = frame.IsTransposed ? (cluster.Width, wall) : (wall, cluster.Height);
        return frame.IsTransposed ? new Box(Gap, start, title.Width, title.Height)
            : new Box(start, face == Side.Top ? Gap : cluster.Height - Gap - title.Height, title.Width, title.Height);
    }

    private static void ReachWall(Dock dock)
    {
        Vertex cluster = dock.Owner, gate = dock.Gate!;
        Point[] inwards = dock.IsLateral ? [new(dock.Face == Side.Left ? 0 : cluster.Width, dock.Along), new(gate.X, dock.Along)]
            : [new(gate.X, dock.Face == Side.Top ? 0 : cluster.Height)];
        foreach (End end in gate.Ends)
        {
            bool isSource = end == end.Link.Source;
            end.Link.Points.InsertRange(isSource ? 0 : end.Link.Points.Count, isSource ? inwards : Enumerable.Reverse(inwards));
        }
    }
}
