using Arcwise.Paper;

namespace Arcwise.Tests.Paper;

public class PaperTests
{
    [Fact]
    public void RecognisesCompositeGraphsAsTheDefinitionDoes()
    {
        var random = new Random(1);
        for (int i = 0; i < 1000; i++)
        {
            var arcs = Enumerable
                .Range(0, random.Next(12))
                .Select(_ => (U: random.Next(4), V: random.Next(4)))
                .Distinct()
                .ToList();
            Digraph graph = Make.Graph(4, arcs.Select(a => (a.U, a.V, 1L)));
            bool Fits(int second) =>
                arcs.All(a =>
                    (second >> a.U & 1) == (second >> a.V & 1) ? arcs.Contains((a.V, a.U)) : (second >> a.V & 1) == 1);
            Assert.Equal(Fits(0), Bidirected.IsBidirected(graph));
            Assert.Equal(Enumerable.Range(0, 16).Any(Fits), Bidirected.IsComposite(graph));
            Assert.True(
                !Bidirected.IsComposite(graph) || Fits(Bidirected.SplitComposite(graph).Second.Sum(v => 1 << v)));
        }
    }

    [Fact]
    public void NamesTheArcThatLacksItsReverse()
    {
        Digraph graph = Make.Graph(3, (0, 1, 1), (1, 0, 1), (1, 2, 1));
        Assert.Equal(2, Assert.Throws<MissingReverseException>(() => Bidirected.FindFas1(graph)).Arc);
        Assert.Equal(2, Assert.Throws<MissingReverseException>(() => Bidirected.SolveProblemB(graph)).Arc);
        Assert.Equal([1], Bidirected.FindFas2(graph).Removed);
    }

    [Fact]
    public void FindFasFollowsSectionThreeStepByStep()
    {
        var random = new Random(2);
        for (int i = 0; i < 300; i++)
        {
            int split = random.Next(10);
            Digraph graph = Make.Composite(random, 10, split, random.NextDouble());
            var left = Enumerable
                .Range(0, graph.ArcCount)
                .Where(a => graph.Tails[a] < split == graph.Heads[a] < split)
                .ToList();
            var cut = new List<int>();
            while (left.Count > 0)
            {
                int picked = left.Select(a => graph.Tails[a])
                    .Order()
                    .MaxBy(v =>
                        left.Sum(a =>
                            graph.Heads[a] == v ? graph.ArcWeights[a]
                            : graph.Tails[a] == v ? -graph.ArcWeights[a]
                            : 0));
                cut.AddRange(left.Where(a => graph.Heads[a] == picked));
                left.RemoveAll(a => graph.Heads[a] == picked || graph.Tails[a] == picked);
            }

            Solution solution = Bidirected.FindFas2(graph);
            Oracle.AssertValid(graph, solution);
            Assert.Equal(cut.Order(), solution.Removed);
            Assert.True(solution.Bound >= Bidirected.SolveProblemA(graph).Weight);
        }
    }

    [Fact]
    public void OptAndTheEngineAgreeWithBruteForce()
    {
        var random = new Random(3);
        for (int i = 0; i < 150; i++)
        {
            Digraph graph = Make.Composite(random, 7, i % 2 * random.Next(7));
            Assert.All(
                [Bidirected.Opt(graph), Bidirected.SolveProblemA(graph, new() { SmallShortcut = false })],
                solution =>
                {
                    Oracle.AssertValid(graph, solution);
                    Assert.True(solution.IsOptimal);
                    Assert.Equal(
                        Oracle.Best(graph, Objective.MaxWeightMinimum),
                        Oracle.Rank(graph, solution.Removed, Objective.MaxWeightMinimum));
                });
        }
    }

    [Fact]
    public void EquationSevenSubtractsTheOldLighterWeight()
    {
        // The differences are 1, 3 and 4. Read in its printed order, the equation would make them 11, 3 and 4, and give
        // up 3.
        Digraph graph = Make.Graph(3, (0, 1, 10), (1, 0, 11), (1, 2, 0), (2, 1, 3), (2, 0, 0), (0, 2, 4));
        Assert.Equal(17, Bidirected.Opt(graph).Weight);
    }

    [Fact]
    public void OptCanBeInterrupted()
    {
        Digraph graph = Make.Composite(new Random(4), 60, 0);
        Solution solution = Bidirected.Opt(graph, new() { TimeLimit = TimeSpan.FromMilliseconds(50) });
        Oracle.AssertValid(graph, solution);
        Assert.False(solution.IsOptimal);
        Assert.True(solution.Weight >= Bidirected.FindFas1(graph).Weight);
    }

    [Fact]
    public void FasIsYesExactlyWhenProblemBPrimeIs()
    {
        var random = new Random(5);
        for (int i = 0; i < 100; i++)
        {
            Digraph graph = Make.Graph(
                6,
                Enumerable
                    .Range(0, 16)
                    .Select(_ => (random.Next(6), random.Next(6), 1L))
                    .Where(a => a.Item1 != a.Item2)
                    .Distinct());
            int fewest = (int)Oracle.LeastWeight(graph);
            for (int k = Math.Max(0, fewest - 2); k <= fewest + 1; k++)
            {
                var reduction = new FasReduction(graph, k);
                Verdict expected = k >= fewest ? Verdict.Yes : Verdict.No;
                Assert.Equal(
                    (expected, expected),
                    (Bidirected.DecideFas(graph, k), Bidirected.DecideProblemBPrime(reduction.Graph, reduction.B)));
            }

            var exact = new FasReduction(graph, fewest);
            IReadOnlyList<int> back = exact.ToFas(Bidirected.Opt(exact.Graph).Removed),
                forth = exact.ToProblemBPrime(back);
            Assert.Equal(
                (fewest, exact.Graph.ArcCount / 2, exact.B),
                (back.Count, forth.Count, Oracle.Weight(exact.Graph, forth)));
            Assert.Contains(Oracle.Cuts(exact.Graph), cut => cut.SequenceEqual(forth));
            Assert.Equal(back, exact.ToFas(forth));
            Assert.Equal(exact.Graph.ArcCount / 2, exact.ToProblemBPrime(Enumerable.Range(0, graph.ArcCount)).Count);
        }
    }
}
