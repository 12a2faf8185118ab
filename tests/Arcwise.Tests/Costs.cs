using Arcwise.Graphs;

namespace Arcwise.Tests;

internal static class Costs
{
    public static CostGraph Of(Digraph graph, out long paid) =>
        CostGraph.Net(graph.VertexCount, graph.Tails, graph.Heads, graph.ArcWeights, out paid);

    public static CostGraph Of(Digraph graph) => Of(graph, out _);

    public static long Least(CostGraph graph) =>
        Oracle.LeastWeight(new Digraph(graph.VertexCount, graph.Tails, graph.Heads, graph.Costs));

    public static int[] Shuffled(Random random, int count) =>
        [.. Enumerable.Range(0, count).OrderBy(_ => random.Next())];
}
