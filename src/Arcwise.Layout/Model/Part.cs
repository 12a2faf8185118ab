using Arcwise.Graphs;

namespace Arcwise.Layout.Model;

/// <summary>A piece of a level that no link, rank group, fence or wall ties to the rest.</summary>
internal sealed class Part
{
    public List<Vertex> Vertices { get; } = [];

    public List<Link> Links { get; } = [];

    /// <summary>Each after the one that holds it.</summary>
    public List<Fence> Fences { get; } = [];

    /// <summary>
    /// 2 if labels or walls need layers of their own: they get the odd ones, and nodes keep to the even ones.
    /// </summary>
    public int LayerStep { get; set; } = 1;

    public bool HasGates { get; private set; }

    public Size Size { get; set; }

    public static IEnumerable<Part> Split(Level level, Job job)
    {
        var sets = new DisjointSets(level.Vertices.Count);
        level.Links.ForEach(link => sets.Join(link.Source.Vertex.Number, link.Target.Vertex.Number));
        Vertex? gate = level.Vertices.Find(vertex => vertex.Gate is not null);
        bool isWhole =
            job.Options.FixedLayers is not null || level.Vertices.Exists(vertex => vertex.Rank != RankKind.Same);
        foreach (Vertex vertex in level.Vertices)
        {
            sets.Join(vertex.Number, isWhole ? 0 : ((vertex.Gate is null ? vertex.RankLeader : gate) ?? vertex).Number);
        }

        Dictionary<Fence, Vertex> members = JoinFenced(level, sets);
        int[] partOf = sets.Number(out int count);
        Part[] parts = [.. Enumerable.Range(0, count).Select(_ => new Part())];
        level.Links.ForEach(link => parts[partOf[link.Source.Vertex.Number]].Links.Add(link));
        foreach (Fence fence in level.Fences)
        {
            List<Fence> fences = parts[partOf[members[fence].Number]].Fences;
            fence.Number = fences.Count;
            fences.Add(fence);
        }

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
        foreach (Vertex vertex in Vertices.Concat(Fences.Select(fence => fence.Cluster)))
        {
            (vertex.X, vertex.Y) = (vertex.X + dx, vertex.Y + dy);
        }

        Links.ForEach(link => link.Move(dx, dy));
        Vertices.ForEach(vertex => vertex.Loops.ForEach(loop => loop.Move(dx, dy)));
    }

    // Returns a vertex within each fence.
    private static Dictionary<Fence, Vertex> JoinFenced(Level level, DisjointSets sets)
    {
        var members = new Dictionary<Fence, Vertex>();
        void Join(Fence? fence, Vertex vertex)
        {
            if (fence is not null && !members.TryAdd(fence, vertex))
            {
                sets.Join(members[fence].Number, vertex.Number);
            }
        }

        level.Vertices.ForEach(vertex => Join(vertex.Fence, vertex));
        foreach (Fence fence in Enumerable.Reverse(level.Fences))
        {
            Join(fence.Parent, members[fence]);
        }

        return members;
    }
}
