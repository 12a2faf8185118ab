namespace Arcwise.Layout.Model;

/// <summary>What one closed cluster holds, or the whole diagram's top. Each is laid out on its own.</summary>
internal sealed class Level(Vertex? cluster)
{
    public Vertex? Cluster => cluster;

    public List<Vertex> Vertices { get; } = [];

    public List<Link> Links { get; } = [];

    /// <summary>Each after the one that holds it.</summary>
    public List<Fence> Fences { get; } = [];

    /// <summary>The part with the gates, if there are any, comes first.</summary>
    public List<Part> Parts { get; } = [];

    public Size Size { get; set; }

    public Vertex Add(Vertex vertex)
    {
        vertex.Number = Vertices.Count;
        Vertices.Add(vertex);
        return vertex;
    }
}
