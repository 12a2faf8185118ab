using Arcwise.Graphs;

namespace Arcwise;

/// <summary>A feedback arc set in the caller's own objects.</summary>
/// <typeparam name="TArc">The caller's arcs.</typeparam>
/// <typeparam name="TVertex">The caller's vertices.</typeparam>
/// <typeparam name="TWeight">The type of the weights.</typeparam>
public sealed class Cut<TArc, TVertex, TWeight>
{
    private readonly Solution solution;

    internal Cut(Solution solution, TArc[] arcs, TVertex[] vertices, Func<long, TWeight> unscale)
    {
        this.solution = solution;
        (Removed, Order) = (Arrays.Pick(arcs, solution.RemovedArray), Arrays.Pick(vertices, solution.OrderArray));
        (Weight, Bound) = (unscale(solution.Weight), unscale(solution.Bound));
    }

    /// <summary>The arcs to cut, in input order.</summary>
    public IReadOnlyList<TArc> Removed { get; }

    /// <inheritdoc cref="Solution.Order"/>
    public IReadOnlyList<TVertex> Order { get; }

    /// <inheritdoc cref="Solution.Weight"/>
    public TWeight Weight { get; }

    /// <inheritdoc cref="Solution.Bound"/>
    public TWeight Bound { get; }

    /// <inheritdoc cref="Solution.IsOptimal"/>
    public bool IsOptimal => solution.IsOptimal;

    /// <inheritdoc cref="Solution.IsMinimal"/>
    public bool IsMinimal => solution.IsMinimal;

    /// <inheritdoc cref="Solution.Verdict"/>
    public Verdict? Verdict => solution.Verdict;

    /// <inheritdoc cref="Solution.Depth"/>
    public PathDepth? Depth => solution.Depth;
}
