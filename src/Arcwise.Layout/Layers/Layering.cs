using Arcwise.Graphs;
using Arcwise.Layout.Model;

namespace Arcwise.Layout.Layers;

/// <summary>
/// Reverses a minimum set of links, by the solver, and gives each vertex the layer that makes links shortest.
/// Ensures: rank groups hold, gates lie alone in the first and last layers, and links span at least their least length.
/// </summary>
internal static class Layering
{
    // Nominal seconds for proving the set of reversed links, at normal effort.
    private const double CycleEffort = 0.25;

    public static void Assign(Part part, Job job)
    {
        part.LayerStep = part.Links.Exists(link => !link.Label.IsEmpty) ? 2 : 1;
        long[] layers = job.Options.FixedLayers is { } given ? [.. given.Select(layer => (long)layer)] : part.Vertices.Count == 1 ? [0] : Solve(part, job);
        part.Vertices.ForEach(vertex => vertex.Layer = part.LayerStep * (int)layers[vertex.Number]);
        foreach (Link link in part.Links)
        {
            link.IsReversed = link.Source.Vertex.Layer > link.Target.Vertex.Layer;
            link.MinLength = link.IsFlat ? 0 : part.LayerStep * (link.IsConstraint ? Math.Max(1, link.MinLength) : 1);
        }
    }

    /// <summary>How far out a vertex must lie: negative towards the first layer, positive towards the last, and 0 if it is free.</summary>
    public static int Extremity(Vertex vertex) => vertex.Gate is { } gate ? (gate.Face == Side.Bottom ? 3 : -3) : (vertex.RankLeader ?? vertex).Rank switch
    {
        RankKind.Source => -2,
        RankKind.Min => -1,
        RankKind.Max => 1,
        RankKind.Sink => 2,
        _ => 0,
    };

    private static long[] Solve(Part part, Job job)
    {
        // Vertices that must share a layer share a variable.
        var leaders = part.Vertices.GroupBy(Extremity).ToDictionary(group => group.Key, group => group.First());
        int[] variable = [.. part.Vertices.Select(vertex => (Extremity(vertex) is not 0 and int extremity ? leaders[extremity] : vertex.RankLeader ?? vertex).Number)];
        var demands = new List<(int Before, int After, int Least, int Weight, bool IsPinned)>();
        foreach (Link link in part.Links.Where(link => link.IsConstraint))
        {
            demands.Add((variable[link.Source.Vertex.Number], variable[link.Target.Vertex.Number], link.MinLength, link.Weight, false));
        }

        foreach (var (extremity, leader) in leaders.Where(pair => pair.Key != 0))
        {
            int sign = Math.Sign(extremity), gap = Math.Abs(extremity) > 1 ? 1 : 0;
            foreach (Vertex other in part.Vertices.Where(other => variable[other.Number] == other.Number && sign * Extremity(other) < sign * extremity))
            {
                demands.Add(sign < 0 ? (leader.Number, other.Number, gap, 0, true) : (other.Number, leader.Number, gap, 0, true));
            }
        }

        demands.RemoveAll(demand => demand.Before == demand.After);
        int[] position = Arrays.Inverse(BreakCycles(part, demands, job));
        var program = new DifferenceProgram(variable.Length);
        foreach (var (before, after, least, weight, isPinned) in demands)
        {
            bool isKept = position[before] < position[after];
            program.AtLeast(isKept ? before : after, isKept ? after : before, least, isPinned ? 0 : 1 + (16L * weight));
        }

        foreach (Link link in part.Links.Where(link => !link.IsConstraint))
        {
            program.Near(variable[link.Source.Vertex.Number], variable[link.Target.Vertex.Number], 0, 1);
        }

        long[] layers = Arrays.Pick(program.Solve(job.Token), variable);
        long first = layers.Min();
        return Array.ConvertAll(layers, layer => layer - first);
    }

    private static int[] BreakCycles(Part part, List<(int Before, int After, int Least, int Weight, bool IsPinned)> demands, Job job)
    {
        int[] tails = [.. demands.Select(demand => demand.Before)], heads = [.. demands.Select(demand => demand.After)];
        if (Orders.Topological(part.Vertices.Count, tails, heads) is { } order)
        {
            return order;
        }

        var graph = new Digraph(part.Vertices.Count, tails, heads, [.. demands.Select(demand => (long)demand.Weight)], null, [.. demands.Select(demand => demand.IsPinned)]);
        var options = new SolveOptions { Seed = job.Options.Seed, Threads = job.Options.Threads, Effort = CycleEffort * job.EffortScale * Math.Max(0.1, job.ShareOf(part)) };
        return FeedbackArcSet.Solve(graph, options, job.Token).OrderArray;
    }
}
