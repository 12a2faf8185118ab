namespace Arcwise;

/// <summary>What else there is to say about the caller's arcs and vertices.</summary>
/// <typeparam name="TArc">The caller's arcs.</typeparam>
/// <typeparam name="TVertex">The caller's vertices.</typeparam>
public sealed record ArcRules<TArc, TVertex>
{
    /// <summary>
    /// Vertices to list first, in this order. Those on no arc appear in the result only if they are given here.
    /// </summary>
    public IEnumerable<TVertex>? Vertices { get; init; }

    /// <summary>Says which vertices are the same. The default is their own equality.</summary>
    public IEqualityComparer<TVertex>? Comparer { get; init; }

    /// <summary>Whether an arc must not be cut.</summary>
    public Func<TArc, bool>? Keep { get; init; }

    /// <summary>Whether an arc is left out. This wins over <see cref="Keep"/>.</summary>
    public Func<TArc, bool>? Ignore { get; init; }

    /// <summary>An arc's length, 0 or 1, for <see cref="SolveOptions.MinimizeDepth"/>. The default is 1.</summary>
    public Func<TArc, int>? Length { get; init; }
}
