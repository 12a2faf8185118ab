using Arcwise.Exact;
using Arcwise.Graphs;
using Arcwise.Reductions;
using Arcwise.Running;

namespace Arcwise.Tests.Reductions;

public class ReductionTests
{
    private static IEnumerable<Digraph> Graphs()
    {
        var random = new Random(1);
        return Enumerable
            .Range(0, 600)
            .Select(i => Make.Random(random, 11, random.Next(10, 34), () => i % 2 == 0 ? 1 : random.Next(9)));
    }

    [Fact]
    public void CancellingKeepsTheOptimum()
    {
        Assert.All(
            Graphs(),
            graph => Assert.Equal(Oracle.LeastWeight(graph), Costs.Least(Costs.Of(graph, out long paid)) + paid));
    }

    [Fact]
    public void PeelingKeepsTheOptimumAndReachesAFixedPoint()
    {
        Assert.All(
            Graphs().Select(Costs.Of),
            graph =>
            {
                Peeling peeling = Peeler.Peel(graph, out CostGraph rest);
                Assert.Equal(Costs.Least(graph), Costs.Least(rest) + peeling.Paid);
                Assert.Equal(0, Peeler.CountRemovable(rest));
                int[] any = Costs.Shuffled(new Random(graph.ArcCount), rest.VertexCount);
                Assert.Equal(rest.CostOf(any) + peeling.Paid, graph.CostOf(peeling.Undo(any)));
            });
    }

    [Fact]
    public void SplittingKeepsTheOptimum()
    {
        Assert.All(
            Graphs().Select(Costs.Of),
            graph =>
            {
                if (Split.Of(graph, out CostGraph[] blocks) is { } split)
                {
                    Assert.Equal(Costs.Least(graph), blocks.Sum(Costs.Least));
                    Assert.Equal(
                        Costs.Least(graph),
                        graph.CostOf(split.Undo([.. blocks.Select(block => new SubsetOrders(block).BestOrder())])));
                }
            });
    }

    [Fact]
    public void TwoTanglesThatShareAVertexBecomeTwoKernels()
    {
        var arcs =
            from offset in new[] { 0, 4 }
            from v in Enumerable.Range(0, 5)
            from step in new[] { 1, 2 }
            select (offset + v, offset + ((v + step) % 5), 1L);
        Assert.Equal(
            [5, 5],
            new ReductionTree(Costs.Of(Make.Graph(9, arcs)), Budget.Unlimited()).Kernels.Select(kernel =>
                kernel.Graph.VertexCount));
    }
}
