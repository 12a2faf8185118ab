using Arcwise.Graphs;

namespace Arcwise.Layout.Model;

/// <summary>What one cluster holds directly, or the whole diagram's top. Each is laid out as a flat graph.</summary>
internal sealed class Level(Vertex? cluster)
{
    public Vertex? Cluster => cluster;

    public List<Vertex> Vertices { get; } = [];

    public List<Link> Links { get; } = [];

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

/// <summary>A piece of a level that no link, rank group or wall ties to the rest.</summary>
internal sealed class Part
{
    public List<Vertex> Vertices { get; } = [];

    public List<Link> Links { get; } = [];

    /// <summary>2 if links have labels: nodes then keep to the even layers, and labels get the odd ones.</summary>
    public int LayerStep { get; set; } = 1;

    public bool HasGates { get; private set; }

    public Size Size { get; set; }

    public static IEnumerable<Part> Split(Level level, Job job)
    {
        var sets = new DisjointSets(level.Vertices.Count);
        level.Links.ForEach(link => sets.Join(link.Source.Vertex.Number, link.Target.Vertex.Number));
        Vertex? gate = level.Vertices.Find(vertex => vertex.Gate is not null);
        bool isWhole = job.Options.FixedLayers is not null || level.Vertices.Exists(vertex => vertex.Rank != RankKind.Same);
        foreach (Vertex vertex in level.Vertices)
        {
            sets.Join(vertex.Number, isWhole ? 0 : ((vertex.Gate is null ? vertex.RankLeader : gate) ?? vertex).Number);
        }

        int[] partOf = sets.Number(out int count);
        Part[] parts = [.. Enumerable.Range(0, count).Select(_ => new Part())];
        level.Links.ForEach(link => parts[partOf[link.Source.Vertex.Number]].Links.Add(link));
        foreach (Vertex vertex in level.Vertices)
        {
            Part part = parts[partOf[vertex.Number]];
            vertex.Number = part.Vertices.Count;
            part.Vertices.Add(vertex);
            part.HasGates |= vertex.Gate is not null;
        }

        return parts.OrderBy(part => !part.HasGates);
    }

    public void Move(double dx, double dy)
    {
        foreach (Vertex vertex in Vertices)
        {
            (vertex.X, vertex.Y) = (vertex.X + dx, vertex.Y + dy);
        }

        Links.ForEach(link => link.Move(dx, dy));
        Vertices.ForEach(vertex => vertex.Loops.ForEach(loop => loop.Move(dx, dy)));
    }
}
