using Arcwise.Graphs;
using Arcwise.Layout.Model;

namespace Arcwise.Layout.Layers;

/// <summary>
/// Reverses a minimum set of links, by the solver, and gives each vertex the layer that makes links shortest.
/// Ensures: rank groups hold, gates lie alone in the first and last layers, and links span at least their least length.
/// </summary>
internal static class Layering
{
    // For each layer that any link spans, for each unit of its weight too, and for each layer of a fence.
    private const long LooseCost = 2, LengthCost = 32, FenceCost = 80;

    public static void Assign(Part part, Job job)
    {
        part.LayerStep = part.Links.Exists(link => !link.Label.IsEmpty || MayTurnInFence(link)) ? 2 : 1;
        long[] layers =
            job.Options.FixedLayers is { } given ? [.. given.Select(layer => (long)layer)]
            : part.Vertices.Count == 1 ? [0]
            : Solve(part, job);
        part.Vertices.ForEach(vertex => vertex.Layer = part.LayerStep * (int)layers[vertex.Number]);
        foreach (Link link in part.Links)
        {
            link.IsReversed = link.Source.Vertex.Layer > link.Target.Vertex.Layer;
            link.MinLength = link.IsFlat ? 0 : part.LayerStep * (link.IsConstraint ? Math.Max(1, link.MinLength) : 1);
        }
    }

    /// <summary>
    /// How far out a vertex must lie: negative towards the first layer, positive towards the last, and 0 if it is free.
    /// </summary>
    public static int Extremity(Vertex vertex) =>
        vertex.Gate is { } gate
            ? (gate.Face == Side.Bottom ? 3 : -3)
            : (vertex.RankLeader ?? vertex).Rank switch
            {
                RankKind.Source => -2,
                RankKind.Min => -1,
                RankKind.Max => 1,
                RankKind.Sink => 2,
                _ => 0,
            };

    // Such a link may need a channel beyond the last of its fence's nodes, and the wall must pass outside that.
    private static bool MayTurnInFence(Link link) =>
        link.Fence is not null
        && (
            !link.IsConstraint
            || link.MinLength == 0
            || (link.Source.Vertex.RankLeader ?? link.Target.Vertex.RankLeader) is not null
            || (link.Source.Dock ?? link.Target.Dock) is not null);

    // Each fence has a variable for its first layer, and the next for its last.
    private static void KeepFencesShort(Part part, int[] variable, DifferenceProgram program)
    {
        int FirstOf(Fence fence) => variable.Length + (2 * fence.Number);
        void KeepIn(Fence? fence, int first, int last)
        {
            if (fence is not null)
            {
                program.AtLeast(FirstOf(fence), first, 0);
                program.AtLeast(last, FirstOf(fence) + 1, 0);
            }
        }

        part.Vertices.ForEach(vertex => KeepIn(vertex.Fence, variable[vertex.Number], variable[vertex.Number]));
        foreach (Fence fence in part.Fences)
        {
            KeepIn(fence.Parent, FirstOf(fence), FirstOf(fence) + 1);
            program.AtLeast(FirstOf(fence), FirstOf(fence) + 1, 0, FenceCost);
        }
    }

    // A vertex that only its fence ties to the part goes to the narrowest of the layers that its fellows use.
    private static void SpreadUnlinked(Part part, long[] layers)
    {
        foreach (var fellows in part
                .Vertices.Where(vertex => vertex.Fence is not null && Extremity(vertex) == 0)
                .GroupBy(vertex => vertex.Fence))
        {
            ILookup<bool, Vertex> isFree = fellows.ToLookup(vertex =>
                vertex.Ends.Count == 0 && vertex.RankLeader is null);
            var widths = isFree[false]
                .GroupBy(vertex => layers[vertex.Number])
                .ToDictionary(row => row.Key, row => row.Sum(vertex => vertex.Width));
            foreach (Vertex vertex in widths.Count > 0 ? isFree[true] : [])
            {
                widths[layers[vertex.Number] = widths.MinBy(row => row.Value).Key] += vertex.Width;
            }
        }
    }

    private static long[] Solve(Part part, Job job)
    {
        // Vertices that must share a layer share a variable.
        var leaders = part.Vertices.GroupBy(Extremity).ToDictionary(group => group.Key, group => group.First());
        Vertex LeaderOf(Vertex vertex) =>
            Extremity(vertex) != 0 ? leaders[Extremity(vertex)] : vertex.RankLeader ?? vertex;
        int[] variable = [.. part.Vertices.Select(vertex => LeaderOf(vertex).Number)];
        var program = new DifferenceProgram(variable.Length + (2 * part.Fences.Count));
        KeepFencesShort(part, variable, program);
        KeepLinksShort(part, CycleBreaking.Orient(part, Precedences(part, variable, leaders), job), program);
        foreach (Link link in part.Links.Where(link => !link.IsConstraint))
        {
            program.Near(variable[link.Source.Vertex.Number], variable[link.Target.Vertex.Number], 0, LooseCost);
        }

        long[] layers = Arrays.Pick(program.Solve(job.Token), variable);
        SpreadUnlinked(part, layers);
        long first = layers.Min();
        return Array.ConvertAll(layers, layer => layer - first);
    }

    private static List<Precedence> Precedences(Part part, int[] variable, Dictionary<int, Vertex> leaders)
    {
        int Of(End end) => variable[end.Vertex.Number];
        List<Precedence> demands = part.Links.FindAll(link => link.IsConstraint)
            .ConvertAll(link => new Precedence(Of(link.Source), Of(link.Target), link.MinLength, link.Weight));
        List<Vertex> distinct = part.Vertices.FindAll(vertex => variable[vertex.Number] == vertex.Number);
        foreach (var (extremity, leader) in leaders.Where(pair => pair.Key != 0))
        {
            int sign = Math.Sign(extremity), gap = Math.Abs(extremity) > 1 ? 1 : 0;
            foreach (Vertex other in distinct.Where(other => sign * Extremity(other) < sign * extremity))
            {
                var (before, after) = sign < 0 ? (leader, other) : (other, leader);
                demands.Add(new(before.Number, after.Number, gap, Weight: 0, IsPinned: true));
            }
        }

        return demands.FindAll(demand => demand.Before != demand.After);
    }

    // A vertex that is pulled equally both ways goes up, next to what leads to it.
    private static void KeepLinksShort(Part part, List<Precedence> demands, DifferenceProgram program)
    {
        var pull = new long[part.Vertices.Count];
        foreach (Precedence demand in demands)
        {
            pull[demand.Before] += demand.Weight;
            pull[demand.After] -= demand.Weight;
        }

        foreach (var (before, after, least, weight, isPinned) in demands)
        {
            long cost = LooseCost + (LengthCost * weight) + (pull[after] == 0 ? 1 : 0);
            program.AtLeast(before, after, least, isPinned ? 0 : cost);
        }
    }
}
