using Arcwise.Graphs;
using Arcwise.Heuristics;
using Arcwise.Running;

namespace Arcwise.Paper;

/// <summary>
/// The reduction of section 2, which shows Problem B' NP-complete: a digraph has a feedback arc set of at most K arcs
/// exactly when <see cref="Graph"/> has a minimum feedback arc set that weighs at least <see cref="B"/>.
/// </summary>
public sealed class FasReduction
{
    private readonly Digraph original;

    /// <summary>Builds the instance of Problem B', in O(V + E). The given weights play no part.</summary>
    /// <exception cref="ArgumentException">
    /// The graph has a loop or parallel arcs, which the paper's graphs do not.
    /// </exception>
    public FasReduction(Digraph graph, int k)
    {
        var arcs = new HashSet<(int, int)>();
        for (int arc = 0; arc < graph.ArcCount; arc++)
        {
            if (graph.Tails[arc] == graph.Heads[arc] || !arcs.Add((graph.Tails[arc], graph.Heads[arc])))
            {
                throw new ArgumentException(
                    $"Arc {arc} is a loop or repeats an earlier arc; the reduction needs a simple digraph.",
                    nameof(graph));
            }
        }

        int[] lonely = [.. new Halves(graph).Unpaired];
        original = graph;
        Graph = new Digraph(
            graph.VertexCount,
            [.. graph.Tails, .. Arrays.Pick(graph.Heads, lonely)],
            [.. graph.Heads, .. Arrays.Pick(graph.Tails, lonely)],
            [.. new long[graph.ArcCount], .. Arrays.Filled(lonely.Length, 1L)]);
        B = (Graph.ArcCount / 2) - k;
    }

    /// <summary>
    /// Equations 1 to 3: the given arcs, at the same indices and with weight 0, and then each missing reverse, with
    /// weight 1.
    /// </summary>
    public Digraph Graph { get; }

    /// <summary>Equation 4: half of <see cref="Graph"/>'s arcs, less K.</summary>
    public long B { get; }

    /// <summary>
    /// From a minimum feedback arc set of <see cref="Graph"/> to a feedback arc set of the digraph: X ∩ E_fas. O(E).
    /// </summary>
    public IReadOnlyList<int> ToFas(IEnumerable<int> removed) =>
        [.. removed.Where(arc => arc < original.ArcCount).Order()];

    /// <summary>
    /// From a feedback arc set of the digraph to a minimum one of <see cref="Graph"/>, by equation 6. That needs a
    /// minimal set, so arcs that need not be cut are first put back. O(E²) at worst.
    /// </summary>
    /// <exception cref="ArgumentException">The arcs are not a feedback arc set of the digraph.</exception>
    public IReadOnlyList<int> ToProblemBPrime(IEnumerable<int> removed)
    {
        var cut = new bool[original.ArcCount];
        foreach (int arc in removed)
        {
            cut[
                arc >= 0 && arc < cut.Length
                    ? arc
                    : throw new ArgumentException($"There is no arc {arc}.", nameof(removed))
            ] = true;
        }

        int[] order =
            Orders.Topological(original.VertexCount, original.Tails, original.Heads, cut)
            ?? throw new ArgumentException("The arcs that are left still have a cycle.", nameof(removed));
        ArcRestorer.Restore(original.Tails, original.Heads, ref order, cut, Arrays.IndicesOf(cut), Budget.Unlimited());
        return Arrays.IndicesOf(Orders.BackwardArcs(order, Graph.Tails, Graph.Heads));
    }
}
