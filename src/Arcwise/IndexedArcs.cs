using Arcwise.Paper;

namespace Arcwise;

/// <summary>The caller's arcs, with their vertices numbered in the order of first mention.</summary>
internal sealed class IndexedArcs<TArc, TVertex>
    where TVertex : notnull
{
    private readonly ArcRules<TArc, TVertex> rules;
    private readonly Dictionary<TVertex, int> numbers;
    private readonly List<TVertex> vertices = [];
    private readonly int[] tails, heads;

    public IndexedArcs(IEnumerable<TArc> arcs, Func<TArc, TVertex> source, Func<TArc, TVertex> target, ArcRules<TArc, TVertex>? rules)
    {
        ArgumentNullException.ThrowIfNull(arcs);
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(target);
        this.rules = rules ?? new();
        (Arcs, numbers) = ([.. arcs], new Dictionary<TVertex, int>(this.rules.Comparer));
        (tails, heads) = (new int[Arcs.Length], new int[Arcs.Length]);
        foreach (TVertex vertex in this.rules.Vertices ?? [])
        {
            Number(vertex);
        }

        for (int arc = 0; arc < Arcs.Length; arc++)
        {
            (tails[arc], heads[arc]) = (Number(source(Arcs[arc])), Number(target(Arcs[arc])));
        }
    }

    public TArc[] Arcs { get; }

    public T[] Select<T>(Func<TArc, T> weight) => Array.ConvertAll(Arcs, (weight ?? throw new ArgumentNullException(nameof(weight))).Invoke);

    public Cut<TArc, TVertex, TWeight> Solve<TWeight>(long[] weights, SolveOptions options, Func<long, TWeight> unscale, CancellationToken token)
    {
        var graph = new Digraph(vertices.Count, tails, heads, weights, rules.Length is null ? [] : Select(rules.Length));
        try
        {
            return new Cut<TArc, TVertex, TWeight>(FeedbackArcSet.Solve(graph, options, token), Arcs, [.. vertices], unscale);
        }
        catch (MissingReverseException error)
        {
            throw new MissingReverseException(error.Arc, vertices[tails[error.Arc]], vertices[heads[error.Arc]]);
        }
    }

    private int Number(TVertex vertex)
    {
        if (numbers.TryAdd(vertex ?? throw new ArgumentException("A vertex is null."), vertices.Count))
        {
            vertices.Add(vertex);
        }

        return numbers[vertex];
    }
}
