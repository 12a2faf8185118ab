using Arcwise.Layout.Model;

namespace Arcwise.Layout.Hierarchy;

/// <summary>
/// Draws a closed cluster's wall around its packed level: its size, its title, and the points where links pass through
/// it.
/// </summary>
internal static class ClusterFrame
{
    public static void Fit(Level level, Job job)
    {
        if (level.Cluster is not { } cluster)
        {
            return;
        }

        // Gates for the side walls lie in the top layer; their links turn towards the wall in a band above it.
        List<Dock> lateral =
        [
            .. cluster
                .Docks.Where(dock => dock.IsLateral)
                .OrderBy(dock => dock.Face)
                .ThenBy(dock => (dock.Face == Side.Left ? -1 : 1) * dock.Gate!.X),
        ];
        double step = job.EdgeSpacing + lateral.Select(dock => dock.Size.Height).DefaultIfEmpty().Max();
        Insets padding = cluster.Padding.Plus(Side.Top, step * lateral.Count);
        double width = padding.Left + level.Size.Width + padding.Right,
            height = padding.Top + level.Size.Height + padding.Bottom;
        cluster.Width = Math.Max(
            Math.Max(width, cluster.Width),
            cluster.Title is { IsLateral: false } ? cluster.Title.Reach + Job.LabelGap : 0);
        cluster.Height = Math.Max(
            Math.Max(height, cluster.Height),
            cluster.Title is { IsLateral: true } ? cluster.Title.Reach + Job.LabelGap : 0);
        level.Parts.ForEach(part =>
            part.Move(padding.Left + ((cluster.Width - width) / 2), padding.Top + ((cluster.Height - height) / 2)));
        foreach (Dock dock in cluster.Docks)
        {
            dock.Along = dock.IsLateral ? cluster.Padding.Top + (step * lateral.IndexOf(dock)) : dock.Gate!.X;
        }

        cluster.TitleBox = cluster.Title is { } title ? PlaceTitle(cluster, title) : null;
        cluster.Docks.ForEach(ReachWall);
    }

    // If the links through its wall leave no gap, the cluster grows to make one.
    private static Box PlaceTitle(Vertex cluster, Title title)
    {
        IEnumerable<Dock> crossings = cluster.Docks.Where(dock => dock.Face == title.Face && dock.Gate!.Ends.Count > 0);
        double[] stops =
        [
            0,
            .. crossings.Select(dock => dock.Along).Order(),
            title.IsLateral ? cluster.Height : cluster.Width,
        ];
        if (title.BestGap(stops) < 0)
        {
            stops[^1] = Math.Ceiling(stops[^2] + title.Reach + 0.01);
            (cluster.Width, cluster.Height) = title.IsLateral
                ? (cluster.Width, stops[^1])
                : (stops[^1], cluster.Height);
        }

        return title.Place(cluster, stops);
    }

    private static void ReachWall(Dock dock)
    {
        Vertex cluster = dock.Owner, gate = dock.Gate!;
        Point[] inwards = dock.IsLateral
            ? [new(dock.Face == Side.Left ? 0 : cluster.Width, dock.Along), new(gate.X, dock.Along)]
            : [new(gate.X, dock.Face == Side.Top ? 0 : cluster.Height)];
        foreach (End end in gate.Ends)
        {
            bool isSource = end == end.Link.Source;
            end.Link.Points.InsertRange(
                isSource ? 0 : end.Link.Points.Count,
                isSource ? inwards : Enumerable.Reverse(inwards));
        }
    }
}
