namespace Arcwise.Testing;

/// <summary>Slow, plain answers that share no code with the product.</summary>
internal static class Oracle
{
    public static IEnumerable<int[]> Permutations(int n) =>
        n == 0
            ?
            [
                [],
            ]
            : Permutations(n - 1)
                .SelectMany(p => Enumerable.Range(0, n).Select(i => (int[])[.. p[..i], n - 1, .. p[i..]]));

    /// <summary>The backward arcs of every order.</summary>
    public static IEnumerable<int[]> Cuts(Digraph graph) =>
        Permutations(graph.VertexCount)
            .Select(place =>
                Enumerable
                    .Range(0, graph.ArcCount)
                    .Where(a => place[graph.Sources[a]] >= place[graph.Targets[a]])
                    .ToArray());

    public static long Weight(Digraph graph, IEnumerable<int> arcs) => arcs.Sum(a => graph.Weights[a]);

    /// <summary>Smaller is better.</summary>
    public static (long, long) Rank(Digraph graph, IReadOnlyList<int> cut, Objective objective) =>
        objective == Objective.MinWeight ? (0, Weight(graph, cut)) : (cut.Count, -Weight(graph, cut));

    public static (long, long) Best(Digraph graph, Objective objective) =>
        Cuts(graph).Min(cut => Rank(graph, cut, objective));

    /// <summary>By the best last vertex of every subset, for graphs too large to permute.</summary>
    public static long LeastWeight(Digraph graph)
    {
        var leaving = Enumerable
            .Range(0, graph.ArcCount)
            .ToLookup(a => graph.Sources[a], a => (To: graph.Targets[a], Weight: graph.Weights[a]));
        var arcs = Enumerable.Range(0, graph.VertexCount).Select(v => leaving[v].ToArray()).ToArray();
        var best = new long[1 << graph.VertexCount];
        for (int set = 1; set < best.Length; set++)
        {
            best[set] = long.MaxValue;
            for (int last = 0; last < graph.VertexCount; last++)
            {
                if ((set >> last & 1) != 0)
                {
                    long cost = best[set ^ (1 << last)];
                    foreach (var (to, weight) in arcs[last])
                    {
                        cost += (set >> to & 1) * weight;
                    }

                    best[set] = Math.Min(best[set], cost);
                }
            }
        }

        return best[^1];
    }

    public static bool IsMinimal(Digraph graph, IReadOnlyList<int> cut)
    {
        var successors = Enumerable
            .Range(0, graph.ArcCount)
            .Except(cut)
            .ToLookup(a => graph.Sources[a], a => graph.Targets[a]);
        return cut.All(arc =>
        {
            var seen = new HashSet<int> { graph.Targets[arc] };
            for (var waiting = new Stack<int>(seen); waiting.Count > 0 && !seen.Contains(graph.Sources[arc]);)
            {
                successors[waiting.Pop()].Where(seen.Add).ToList().ForEach(waiting.Push);
            }

            return seen.Contains(graph.Sources[arc]);
        });
    }

    public static void AssertValid(Digraph graph, Solution solution)
    {
        Assert.Equal(Enumerable.Range(0, graph.VertexCount), solution.Order.Order());
        var place = solution.Order.Index().ToDictionary(p => p.Item, p => p.Index);
        Assert.Equal(
            Enumerable.Range(0, graph.ArcCount).Where(a => place[graph.Sources[a]] >= place[graph.Targets[a]]),
            solution.Removed);
        Assert.Equal(Weight(graph, solution.Removed), solution.Weight);
        Assert.True(
            solution.Objective == Objective.MinWeight
                ? solution.Bound <= solution.Weight
                : solution.Bound >= solution.Weight);
        Assert.True(
            solution.Objective == Objective.MinWeight
                ? solution.IsOptimal == (solution.Bound == solution.Weight)
                : !solution.IsOptimal || solution.Bound == solution.Weight);
        Assert.True(IsMinimal(graph, solution.Removed));
    }
}
