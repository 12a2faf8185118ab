namespace Arcwise.Tests;

public class RankingTests
{
    [Fact]
    public void AgreesWithBruteForceAndMarksExactlyTheFreeSwaps()
    {
        var random = new Random(1);
        for (int i = 0; i < 150; i++)
        {
            var results = Enumerable
                .Range(0, 14)
                .Select(r => (Winner: r < 6 ? r : random.Next(6), Loser: random.Next(6), Count: random.Next(-2, 4)))
                .ToList();
            int Contradicted(IList<int> order) =>
                results.Sum(r => Math.Max(0, r.Count * Math.Sign(order.IndexOf(r.Winner) - order.IndexOf(r.Loser))));
            Ranking<int> ranking = Ranking.FromResults(results, r => r.Winner, r => r.Loser, r => r.Count);
            int[] order = [.. ranking.Order];
            Assert.Equal((Oracle.Permutations(6).Min(Contradicted), true), (Contradicted(order), ranking.IsOptimal));
            Assert.Equal(
                (Contradicted(order), Contradicted(order)),
                (ranking.Weight, ranking.Upsets.Sum(upset => upset.Weight)));
            Assert.Equal(
                Enumerable
                    .Range(0, 5)
                    .Select(p =>
                        Contradicted([.. order[..p], order[p + 1], order[p], .. order[(p + 2)..]]) == ranking.Weight)
                    .Append(false),
                ranking.TiesWithNext);
        }
    }

    [Fact]
    public void BallotsSayNothingOfTiesOrOfTheUnranked()
    {
        string[][][] ballots =
        [
            [
                ["a"],
                ["b", "c"],
            ],
            [
                ["c"],
                ["b"],
            ],
            [
                ["b"],
                ["a"],
            ],
            [
                ["a"],
                ["b"],
            ],
            [
                ["d"],
            ],
        ];
        Ranking<string> ranking = Ranking.FromBallots(ballots);
        Assert.Equal(["a", "c", "b"], ranking.Order.Except(["d"]));
        Assert.Equal((4, 5, 0.8), (ranking.Order.Count, ranking.Total, ranking.Agreement));
        Assert.Equal(new Upset<string>("b", "a", 1, 2), Assert.Single(ranking.Upsets));
        Assert.Throws<ArgumentException>(() =>
            Ranking.FromBallots<int>([
                [
                    [1],
                    [1],
                ],
            ]));
    }
}
