using Arcwise.Graphs;

namespace Arcwise;

/// <summary>Ranks things so that as little of the evidence as possible is contradicted.</summary>
/// <remarks>This is the problem of <see cref="FeedbackArcSet"/>, with the same options, cost and behaviour when cancelled.</remarks>
public static class Ranking
{
    /// <summary>Ranks from pairwise results. A result with a negative count is evidence for its loser; one against itself is none.</summary>
    /// <exception cref="ArgumentException">An item is null, or an option is out of range.</exception>
    /// <exception cref="OverflowException">The total, counted in the last decimal place that is used, exceeds 2⁶³ − 1.</exception>
    public static Ranking<TItem> FromResults<TResult, TItem>(
        IEnumerable<TResult> results,
        Func<TResult, TItem> winner,
        Func<TResult, TItem> loser,
        Func<TResult, decimal>? count = null,
        SolveOptions? options = null,
        CancellationToken cancellationToken = default)
        where TItem : notnull
    {
        var indexed = new IndexedArcs<TResult, TItem>(results, winner, loser, null);
        decimal[] counts = indexed.Select(count ?? (_ => 1));
        long[] weights = WeightScale.Exact(Array.ConvertAll(counts, Math.Abs), out WeightScale scale);
        int[] Ends(int[] usual, int[] opposite) => [.. counts.Select((value, arc) => (value < 0 ? opposite : usual)[arc])];
        var graph = new Digraph(indexed.Vertices.Count, Ends(indexed.Tails, indexed.Heads), Ends(indexed.Heads, indexed.Tails), weights);
        return Solve(graph, indexed.Vertices, scale, options, cancellationToken);
    }

    /// <summary>
    /// The Kemeny ranking of ballots. A ballot is a list of places, best first, each with the items that tie for it. It says nothing
    /// about items that tie, or that it leaves out. Counting takes time quadratic in each ballot.
    /// </summary>
    /// <exception cref="ArgumentException">An item is null or twice on one ballot, or an option is out of range.</exception>
    public static Ranking<TItem> FromBallots<TItem>(IEnumerable<IEnumerable<IEnumerable<TItem>>> ballots, SolveOptions? options = null, CancellationToken cancellationToken = default)
        where TItem : notnull
    {
        var votes = new Dictionary<(TItem Winner, TItem Loser), long>();
        foreach (var ballot in ballots)
        {
            var above = new HashSet<TItem>();
            foreach (List<TItem> place in ballot.Select(items => items.ToList()))
            {
                // An item is also counted against itself, which is no evidence but gets it ranked.
                foreach (var pair in place.SelectMany(item => above.Append(item).Select(better => (better, item))))
                {
                    votes[pair] = votes.GetValueOrDefault(pair) + 1;
                }

                _ = place.TrueForAll(above.Add) ? 0 : throw new ArgumentException("A ballot names an item twice.", nameof(ballots));
            }
        }

        return FromResults(votes, vote => vote.Key.Winner, vote => vote.Key.Loser, vote => vote.Value, options, cancellationToken);
    }

    internal static Ranking<TItem> Solve<TItem>(Digraph graph, IReadOnlyList<TItem> items, WeightScale scale, SolveOptions? options, CancellationToken token)
    {
        options ??= new SolveOptions();
        if (options is not { Objective: Objective.MinWeight, Method: SolveMethod.Auto or SolveMethod.Fast or SolveMethod.Exact })
        {
            throw new ArgumentException("A ranking takes the objective min-weight, and the methods auto, fast and exact.");
        }

        // The solver breaks ties by number, so items are numbered by wins less losses, not by their luck in the input.
        var balance = new long[graph.VertexCount];
        int[] real = [.. Enumerable.Range(0, graph.ArcCount).Where(arc => graph.Tails[arc] != graph.Heads[arc] && graph.ArcWeights[arc] > 0 && !graph.IsIgnored(arc))];
        foreach (int arc in real)
        {
            balance[graph.Tails[arc]] += graph.ArcWeights[arc];
            balance[graph.Heads[arc]] -= graph.ArcWeights[arc];
        }

        int[] seeded = [.. Enumerable.Range(0, balance.Length).OrderByDescending(item => balance[item])], number = Arrays.Inverse(seeded);
        var evidence = new Digraph(
            number.Length, Arrays.Pick(number, Arrays.Pick(graph.Tails, real)), Arrays.Pick(number, Arrays.Pick(graph.Heads, real)), Arrays.Pick(graph.ArcWeights, real), null, graph.Pinned is null ? null : Arrays.Pick(graph.Pinned, real));
        return new Ranking<TItem>(evidence, FeedbackArcSet.Solve(evidence, scale.Apply(options), token), item => items[seeded[item]], scale);
    }
}

/// <summary>Evidence that a ranking contradicts.</summary>
/// <typeparam name="TItem">What is ranked.</typeparam>
/// <param name="Winner">Won, but is ranked lower.</param>
/// <param name="Loser">Lost, but is ranked higher.</param>
/// <param name="Weight">All the evidence for the winner over the loser.</param>
/// <param name="Against">All the evidence the other way.</param>
public sealed record Upset<TItem>(TItem Winner, TItem Loser, decimal Weight, decimal Against);

/// <summary>A ranking, with how well it fits the evidence.</summary>
/// <typeparam name="TItem">What is ranked.</typeparam>
public sealed class Ranking<TItem>
{
    internal Ranking(Digraph evidence, Solution solution, Func<int, TItem> itemOf, WeightScale scale)
    {
        int[] order = solution.OrderArray, position = Arrays.Inverse(order);
        var sums = new Dictionary<(int Winner, int Loser), long>();
        for (int arc = 0; arc < evidence.ArcCount; arc++)
        {
            var pair = (evidence.Tails[arc], evidence.Heads[arc]);
            sums[pair] = sums.GetValueOrDefault(pair) + evidence.ArcWeights[arc];
        }

        long Against((int Winner, int Loser) pair) => sums.GetValueOrDefault((pair.Loser, pair.Winner));
        Order = [.. order.Select(itemOf)];
        TiesWithNext = [.. order.Select((item, i) => i + 1 < order.Length && sums.GetValueOrDefault((item, order[i + 1])) == Against((item, order[i + 1])))];
        Upsets = [.. sums.Where(sum => position[sum.Key.Winner] > position[sum.Key.Loser])
            .OrderByDescending(sum => (sum.Value - Against(sum.Key), position[sum.Key.Winner] - position[sum.Key.Loser]))
            .Select(sum => new Upset<TItem>(itemOf(sum.Key.Winner), itemOf(sum.Key.Loser), scale.ToDecimal(sum.Value), scale.ToDecimal(Against(sum.Key))))];
        (Weight, Bound, Total) = (scale.ToDecimal(solution.Weight), scale.ToDecimal(solution.Bound), scale.ToDecimal(evidence.TotalWeight));
        (IsOptimal, Verdict) = (solution.IsOptimal, solution.Verdict);
    }

    /// <summary>Best first.</summary>
    public IReadOnlyList<TItem> Order { get; }

    /// <summary>For each place, whether it could swap with the next at no cost.</summary>
    public IReadOnlyList<bool> TiesWithNext { get; }

    /// <summary>The pairs with evidence against their order, the clearest first.</summary>
    public IReadOnlyList<Upset<TItem>> Upsets { get; }

    /// <summary>The evidence that the ranking contradicts.</summary>
    public decimal Weight { get; }

    /// <summary>Proved: no ranking contradicts less.</summary>
    public decimal Bound { get; }

    /// <summary>All the evidence.</summary>
    public decimal Total { get; }

    /// <summary>The share of the evidence that agrees with the ranking, from 0 to 1.</summary>
    public double Agreement => Total == 0 ? 1 : (double)((Total - Weight) / Total);

    /// <inheritdoc cref="Solution.IsOptimal"/>
    public bool IsOptimal { get; }

    /// <inheritdoc cref="Solution.Verdict"/>
    public Verdict? Verdict { get; }
}
