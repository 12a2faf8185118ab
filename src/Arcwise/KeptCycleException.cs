namespace Arcwise;

/// <summary>The arcs that must be kept form a cycle, so no cut exists.</summary>
public sealed class KeptCycleException : ArgumentException
{
    internal KeptCycleException(int[] cycle, Func<int, object> sourceOf)
        : base($"The kept arcs form a cycle: {string.Join(" -> ", cycle.Append(cycle[0]).Select(sourceOf))}.")
    {
        Cycle = cycle;
    }

    /// <summary>The indices of the cycle's arcs, in order along it.</summary>
    public IReadOnlyList<int> Cycle { get; }
}
