namespace Arcwise;

/// <summary>The answer to "is there an answer at least this good?".</summary>
public enum Verdict
{
    /// <summary>The search stopped before it knew.</summary>
    Undecided,

    /// <summary>There is, and the solution is one.</summary>
    Yes,

    /// <summary>The bound proves that there is none.</summary>
    No,
}

/// <summary>The longest path that a feedback arc set leaves.</summary>
/// <param name="Length">The sum of the arc lengths along it.</param>
/// <param name="IsOptimal">Whether it is proved that no best set leaves a shorter one.</param>
public sealed record PathDepth(int Length, bool IsOptimal);

/// <summary>A feedback arc set of a <see cref="Digraph"/>, with a proved bound.</summary>
public sealed class Solution
{
    internal Solution(Objective objective, int[] order, int[] removed, long weight, long bound, bool isOptimal)
    {
        (Objective, OrderArray, RemovedArray, Weight, Bound, IsOptimal) = (objective, order, removed, weight, bound, isOptimal);
    }

    /// <summary>The objective that was optimised.</summary>
    public Objective Objective { get; }

    /// <summary>Every vertex once. Each kept arc runs forward in it.</summary>
    public IReadOnlyList<int> Order => Array.AsReadOnly(OrderArray);

    /// <summary>The indices of the arcs to cut, ascending.</summary>
    public IReadOnlyList<int> Removed => Array.AsReadOnly(RemovedArray);

    /// <summary>The total weight of <see cref="Removed"/>.</summary>
    public long Weight { get; }

    /// <summary>Proved: no answer is lighter or, under <see cref="Objective.MaxWeightMinimum"/>, heavier.</summary>
    public long Bound { get; }

    /// <summary>Whether it is proved that no answer is better.</summary>
    public bool IsOptimal { get; }

    /// <summary>
    /// Whether each removed arc is known to close a cycle when put back. It is false only when a very large
    /// graph was stopped before that check could finish.
    /// </summary>
    public bool IsMinimal { get; internal set; } = true;

    /// <summary>The answer to <see cref="SolveOptions.Threshold"/>, if one was asked.</summary>
    public Verdict? Verdict { get; internal set; }

    /// <summary>What is left of the longest path, if <see cref="SolveOptions.MinimizeDepth"/> was set.</summary>
    public PathDepth? Depth { get; internal set; }

    internal int[] OrderArray { get; }

    internal int[] RemovedArray { get; }
}
