using Arcwise.Graphs;
using Arcwise.Layout.Layers;

namespace Arcwise.Layout.Ordering;

/// <summary>Proposes random keys for the annealer's moves.</summary>
internal sealed class KeyPicker(int[] keys, Rng rng)
{
    // A step's reach spans this many halvings.
    private const int Octaves = 6;

    /// <summary>Steps of every scale are tried, since the right one depends on how crowded the layer is.</summary>
    /// <param name="key">Where the step starts.</param>
    /// <param name="coarsest">How often the whole range is halved for the longest step.</param>
    public int Near(int key, int coarsest = 1)
    {
        int reach = Arrangement.KeyRange >> (coarsest + rng.Below(Octaves)), moved = key + rng.Below(2 * reach) - reach;
        moved =
            moved < 0 ? -moved
            : moved > Arrangement.KeyRange ? Arrangement.KeyRange - (moved - Arrangement.KeyRange)
            : moved;
        return OnStep(moved);
    }

    /// <summary>Anywhere in the fence, or just outside it. Most steps would overshoot a small one.</summary>
    public int Around(FenceMap fences, int fence)
    {
        int margin = Arrangement.KeyRange / keys.Length;
        var (left, right) =
            fence < 0
                ? (0, Arrangement.KeyRange)
                : (keys[fences.LeftWall(fence)] - margin, keys[fences.LeftWall(fence) + 1] + margin);
        return OnStep(left + rng.Below(right - left));
    }

    /// <summary>Around one of the vertex's fences, up to the given one.</summary>
    public int AroundAny(FenceMap fences, int vertex, int outermost)
    {
        int fence = fences.OfVertex[vertex];
        while (fence != outermost && rng.Below(3) == 0)
        {
            fence = fences.Parents[fence];
        }

        return Around(fences, fence);
    }

    private static int OnStep(int key) =>
        Math.Clamp(key, Docking.KeyStep, Arrangement.KeyRange - Docking.KeyStep) & -Docking.KeyStep;
}
