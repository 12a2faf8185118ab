namespace Arcwise.Layout.Model;

/// <summary>
/// An open cluster: a rectangle around vertices that share their layers with the rest of their level.
/// Its side walls have keys, as vertices and lines do.
/// </summary>
internal sealed class Fence(Vertex cluster, Fence? parent)
{
    /// <summary>The cluster's own box and title. It is no vertex of the level.</summary>
    public Vertex Cluster => cluster;

    public Fence? Parent => parent;

    public int Depth { get; } = parent is null ? 0 : parent.Depth + 1;

    /// <summary>Its place in its part, which is after its parent's.</summary>
    public int Number { get; set; }

    public int FirstLayer { get; private set; }

    public int LastLayer { get; private set; }

    public int LeftKey { get; set; }

    public int RightKey { get; set; }

    /// <summary>From the walls to what they hold.</summary>
    public Insets Padding { get; set; } = cluster.Padding;

    /// <summary>The innermost fence around both, if there is one.</summary>
    public static Fence? Around(Fence? first, Fence? second)
    {
        while (first is not null && second is not null && first != second)
        {
            if (first.Depth >= second.Depth)
            {
                first = first.Parent;
            }
            else
            {
                second = second.Parent;
            }
        }

        return first == second ? first : null;
    }

    /// <summary>
    /// Sets each fence's layers: those of its vertices, and both sides of any channel that these links use within it.
    /// </summary>
    public static void FitLayers(Part part, IEnumerable<Link> links)
    {
        part.Fences.ForEach(fence => (fence.FirstLayer, fence.LastLayer) = (int.MaxValue, int.MinValue));
        part.Vertices.ForEach(vertex => vertex.Fence?.Cover(vertex.Layer, vertex.Layer));
        foreach (Link link in links)
        {
            link.Fence?.Cover(link.Upper.Channel, link.Lower.Channel + 1);
        }

        foreach (Fence fence in Enumerable.Reverse(part.Fences))
        {
            fence.Parent?.Cover(fence.FirstLayer, fence.LastLayer);
        }
    }

    private void Cover(int first, int last) =>
        (FirstLayer, LastLayer) = (Math.Min(FirstLayer, first), Math.Max(LastLayer, last));
}
