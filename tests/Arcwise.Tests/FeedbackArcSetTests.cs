using Arcwise.Paper;

namespace Arcwise.Tests;

public class FeedbackArcSetTests
{
    private sealed record Import(string From, string To, int Count);

    [Fact]
    public void GivesBackTheCallersObjects()
    {
        Import[] imports = [new("app", "db", 5), new("db", "log", 3), new("log", "app", 1)];
        var cut = FeedbackArcSet.Minimum(imports, i => i.From, i => i.To, i => i.Count);
        Assert.Same(imports[2], Assert.Single(cut.Removed));
        Assert.Equal(["app", "db", "log"], cut.Order);
        Assert.Equal((1, 1, true), (cut.Weight, cut.Bound, cut.IsOptimal));
    }

    [Fact]
    public void TakesAComparerAndIsolatedVertices()
    {
        var cut = FeedbackArcSet.Minimum(
            [("a", "B"), ("b", "A")],
            a => a.Item1,
            a => a.Item2,
            rules: new() { Comparer = StringComparer.OrdinalIgnoreCase, Vertices = ["z", "b"] });
        Assert.Equal(["z", "b", "a"], cut.Order);
    }

    [Fact]
    public void DecimalAndDoubleWeightsAddUpExactly()
    {
        (int From, int To, decimal Weight)[] arcs = [(0, 1, 0.1m), (0, 1, 0.2m), (1, 0, 7)];
        Assert.Equal(0.3m, FeedbackArcSet.Minimum(arcs, a => a.From, a => a.To, a => a.Weight).Weight);
        var cut = FeedbackArcSet.Minimum(
            arcs,
            a => a.From,
            a => a.To,
            a => (double)a.Weight,
            new() { Threshold = 0.3m });
        Assert.Equal((0.3, Verdict.Yes), (cut.Weight, cut.Verdict));
    }

    [Theory]
    [InlineData(1e-300)]
    [InlineData(1e300)]
    [InlineData(1.0 / 3)]
    public void DoublesOfAnyMagnitudeKeepTheirRatios(double unit)
    {
        var cut = FeedbackArcSet.Minimum(
            [(0, 1, 3), (1, 2, 2), (2, 0, 4)],
            a => a.Item1,
            a => a.Item2,
            a => a.Item3 * unit);
        Assert.Equal((1, 2, 2), Assert.Single(cut.Removed));
        Assert.Equal(2, cut.Weight / unit, 12);
    }

    [Fact]
    public void BadWeightsAreRefused()
    {
        int[] arcs = [0, 1];
        Assert.Contains(
            "negative",
            Assert.Throws<ArgumentException>(() => FeedbackArcSet.Minimum(arcs, a => a, a => 1 - a, a => -a)).Message);
        Assert.Throws<ArgumentException>(() => FeedbackArcSet.Minimum(arcs, a => a, a => 1 - a, a => -0.5m));
        Assert.Throws<ArgumentException>(() => FeedbackArcSet.Minimum(arcs, a => a, a => 1 - a, a => double.NaN));
        Assert.Throws<OverflowException>(() => FeedbackArcSet.Minimum(arcs, a => a, a => 1 - a, a => long.MaxValue));
        Assert.Throws<OverflowException>(() =>
            FeedbackArcSet.Minimum(arcs, a => a, a => 1 - a, a => a == 0 ? 1e15m : 1e-15m));
        Assert.Throws<ArgumentException>(() => new Digraph(2, [0], [2]));
    }

    [Fact]
    public void TheLargestTotalWeightWorks()
    {
        var solution = FeedbackArcSet.Solve(
            Make.Graph(3, (0, 1, long.MaxValue / 2), (1, 2, (long.MaxValue / 4) + 2), (2, 0, long.MaxValue / 4)));
        Assert.Equal((long.MaxValue / 4, true), (solution.Weight, solution.IsOptimal));
    }

    [Fact]
    public void TheEmptyGraphIsSolvedByEveryMethod()
    {
        Assert.All(
            Enum.GetValues<SolveMethod>(),
            method =>
                Assert.True(
                    FeedbackArcSet.Solve(Make.Graph(0), new() { Method = method, MinimizeDepth = true }).IsOptimal));
    }

    [Fact]
    public void AMissingReverseIsNamedInTheCallersTerms()
    {
        var error = Assert.Throws<MissingReverseException>(() =>
            FeedbackArcSet.Minimum(
                ["ab", "ba", "bc", "ca"],
                a => a[0],
                a => a[1],
                options: new() { Method = SolveMethod.Opt }));
        Assert.Contains("c -> a", error.Message);
    }
}
