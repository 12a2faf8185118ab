using Arcwise.Graphs;
using Arcwise.Layout.Model;

namespace Arcwise.Layout.Layers;

/// <summary>
/// That one vertex should lie at least so many layers before another. A pinned one is never turned around.
/// </summary>
internal readonly record struct Precedence(int Before, int After, int Least, int Weight, bool IsPinned = false);

/// <summary>Orders a part's vertices so that the least weight runs backwards.</summary>
internal static class CycleBreaking
{
    // Nominal seconds for proving the order, at normal effort.
    private const double Effort = 0.25;

    /// <summary>The demands, with those that ran backwards turned around.</summary>
    public static List<Precedence> Orient(Part part, List<Precedence> demands, Job job)
    {
        int[] position = Arrays.Inverse(Order(part, demands, job));
        return demands.ConvertAll(demand => position[demand.Before] < position[demand.After]
            ? demand
            : demand with { Before = demand.After, After = demand.Before });
    }

    private static int[] Order(Part part, List<Precedence> demands, Job job)
    {
        int count = part.Vertices.Count;
        int[] tails = [.. demands.Select(demand => demand.Before)], heads = [.. demands.Select(demand => demand.After)];
        if (Orders.Topological(count, tails, heads) is { } order)
        {
            return order;
        }

        // Among equal choices, a reader expects the links that return to where a cycle was entered to be the reversed
        // ones.
        bool[] returns = Returning(count, tails, heads);
        long[] weights =
        [
            .. demands.Select((demand, arc) => (demand.Weight * (demands.Count + 1L)) + (returns[arc] ? 0 : 1)),
        ];
        var graph = new Digraph(count, tails, heads, weights, null, [.. demands.Select(demand => demand.IsPinned)]);
        var options = new SolveOptions
        {
            Seed = job.Options.Seed,
            Threads = job.Options.Threads,
            Effort = Effort * job.EffortScale * Math.Max(0.1, job.ShareOf(part)),
        };
        return FeedbackArcSet.Solve(graph, options, job.Token).OrderArray;
    }

    // The back arcs of a depth-first search that starts at the sources.
    private static bool[] Returning(int count, int[] tails, int[] heads)
    {
        var outgoing = new Groups(count, tails);
        var (isSeen, isOpen, returns) = (new bool[count], new bool[count], new bool[tails.Length]);
        HashSet<int> entered = [.. heads];
        var path = new Stack<(int Vertex, int Next)>();
        foreach (int root in Enumerable.Range(0, count).OrderBy(entered.Contains).Where(root => !isSeen[root]))
        {
            for (path.Push((root, 0)); path.TryPop(out var top);)
            {
                isSeen[top.Vertex] = true;
                isOpen[top.Vertex] = top.Next < outgoing.SizeOf(top.Vertex);
                if (isOpen[top.Vertex])
                {
                    int arc = outgoing[top.Vertex][top.Next];
                    returns[arc] = isOpen[heads[arc]];
                    path.Push((top.Vertex, top.Next + 1));
                    if (!isSeen[heads[arc]])
                    {
                        path.Push((heads[arc], 0));
                    }
                }
            }
        }

        return returns;
    }
}
