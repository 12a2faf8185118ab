using Arcwise.Graphs;

namespace Arcwise.Layout.Ordering;

/// <summary>
/// Chooses the order of the fences, which the annealer's small moves cannot change. It moves or mirrors one fence with
/// all that it holds, lets the rest settle for a moment, and keeps the result if it is no worse.
/// </summary>
internal sealed class FenceSearch(FenceMap fences, SegmentSet[] channels, Rng rng)
{
    // One short cooling, in units of Tally's costs.
    private static readonly double[] Temperatures = [30, 20, 10, 0, 0];

    // Nominal nanoseconds to give an item a new key.
    private const int RekeyingWork = 400;
    private const int MostTriesPerFence = 40;

    private long work;

    public Arrangement Improve(Arrangement start, double budget, CancellationToken token)
    {
        Arrangement best = Settle(start.Copy());
        for (int tries = 0; tries < MostTriesPerFence * fences.Count && work < budget; tries++)
        {
            token.ThrowIfCancellationRequested();
            Arrangement next = best.Copy();
            FenceKeys.Assign(next, fences, Disturb(best));
            best = Settle(next).Cost <= best.Cost ? next : best;
        }

        return best;
    }

    private Arrangement Settle(Arrangement arrangement)
    {
        var mover = new Mover(arrangement, channels, rng);
        int[] items = Arrays.Identity(arrangement.Skeleton.ItemCount);
        mover.Tally.Recount();
        Array.ForEach(Temperatures, temperature => mover.Sweep(items, temperature));
        arrangement.Respread();
        mover.Tally.Recount();
        work += mover.Work + (RekeyingWork * items.Length);
        return arrangement;
    }

    private double[] Disturb(Arrangement arrangement)
    {
        int[] keys = arrangement.Keys;
        int moved = rng.Below(fences.Count), wall = fences.LeftWall(moved);
        var (left, right) = (keys[wall], keys[wall + 1]);
        double middle = (left + (double)right) / 2,
            target = rng.Below(3) == 0 ? middle : PlaceBeside(fences.Parents[moved], keys);
        int sign = target == middle || rng.Below(2) == 0 ? -1 : 1;
        double[] wishes = Array.ConvertAll(keys, key => (double)key);
        void Move(int item, int from) => wishes[item] = target + (sign * (keys[from] - middle));

        Skeleton skeleton = arrangement.Skeleton;
        bool IsMoved(int vertex) => fences.Holds(moved, fences.OfVertex[vertex]);
        foreach (int vertex in Enumerable.Range(0, skeleton.VertexCount).Where(IsMoved))
        {
            Move(vertex, vertex);
        }

        for (int item = skeleton.VertexCount; item < skeleton.ItemCount; item++)
        {
            Wire wire = skeleton.Wires[item - skeleton.VertexCount];
            if (left < keys[item] && keys[item] < right && (IsMoved(wire.Upper) || IsMoved(wire.Lower)))
            {
                Move(item, item);
            }
        }

        foreach (int inner in Enumerable
                .Range(0, fences.Count)
                .Where(fence => fences.Holds(moved, fence))
                .Select(fences.LeftWall))
        {
            Move(inner, sign > 0 ? inner : inner + 1);
            Move(inner + 1, sign > 0 ? inner + 1 : inner);
        }

        return wishes;
    }

    private double PlaceBeside(int parent, int[] keys) =>
        parent < 0
            ? rng.Below(Arrangement.KeyRange)
            : double.Lerp(keys[fences.LeftWall(parent)], keys[fences.LeftWall(parent) + 1], rng.Fraction());
}
