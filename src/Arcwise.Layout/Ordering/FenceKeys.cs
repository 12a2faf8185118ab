using Arcwise.Graphs;

namespace Arcwise.Layout.Ordering;

/// <summary>
/// Turns wished places, which may put things in the wrong fences, into keys that <see cref="FenceMap"/> admits. What
/// each fence holds is sorted by its wishes, with an inner fence as one item. Only the order within each layer is kept
/// of that, so fences in different layers may still lie over one another.
/// </summary>
internal static class FenceKeys
{
    /// <summary>Sets each wall's wish just outside those of its vertices.</summary>
    public static void WrapWalls(FenceMap fences, double[] wishes)
    {
        void Wrap(int fence, double left, double right)
        {
            if (fence >= 0)
            {
                int wall = fences.LeftWall(fence);
                (wishes[wall], wishes[wall + 1]) = (
                    Math.Min(wishes[wall], left - 1),
                    Math.Max(wishes[wall + 1], right + 1));
            }
        }

        for (int fence = 0; fence < fences.Count; fence++)
        {
            (wishes[fences.LeftWall(fence)], wishes[fences.LeftWall(fence) + 1]) = (double.MaxValue, double.MinValue);
        }

        for (int vertex = 0; vertex < fences.OfVertex.Length; vertex++)
        {
            Wrap(fences.OfVertex[vertex], wishes[vertex], wishes[vertex]);
        }

        for (int fence = fences.Count - 1; fence >= 0; fence--)
        {
            Wrap(fences.Parents[fence], wishes[fences.LeftWall(fence)], wishes[fences.LeftWall(fence) + 1]);
        }
    }

    /// <summary>Overwrites the arrangement's keys. O(n log n) in the lengths of all lines and walls.</summary>
    public static void Assign(Arrangement arrangement, FenceMap fences, double[] wishes)
    {
        int[] lastIn = Arrays.Filled(arrangement.Skeleton.LayerCount, -1);
        List<int> lefts = [], rights = [];
        foreach (int item in NestedOrder(arrangement, fences, wishes))
        {
            var (first, last) = LayersOf(item, arrangement, fences);
            for (int layer = first; layer <= last; lastIn[layer++] = item)
            {
                if (lastIn[layer] >= 0)
                {
                    lefts.Add(lastIn[layer]);
                    rights.Add(item);
                }
            }
        }

        int[] byWish = [.. Enumerable.Range(0, wishes.Length).OrderBy(item => wishes[item])];
        int[] order = Orders.Topological(wishes.Length, [.. lefts], [.. rights], null, Arrays.Inverse(byWish))!;
        Arrangement
            .Spread(Array.ConvertAll(Arrays.Inverse(order), place => (long)place), _ => false)
            .CopyTo(arrangement.Keys, 0);
    }

    private static (int First, int Last) LayersOf(int item, Arrangement arrangement, FenceMap fences)
    {
        Skeleton skeleton = arrangement.Skeleton;
        if (item < skeleton.VertexCount)
        {
            return (arrangement.Layers[item], arrangement.Layers[item]);
        }

        if (item < skeleton.ItemCount)
        {
            ref Wire wire = ref skeleton.Wires[item - skeleton.VertexCount];
            return (arrangement.UpperChannel(wire) + 1, arrangement.LowerChannel(wire));
        }

        int fence = (item - skeleton.ItemCount) / 2;
        return (fences.FirstLayers[fence], fences.LastLayers[fence]);
    }

    private static IEnumerable<int> NestedOrder(Arrangement arrangement, FenceMap fences, double[] wishes)
    {
        Skeleton skeleton = arrangement.Skeleton;
        int[] owners =
        [
            .. fences.OfVertex,
            .. Enumerable
                .Range(0, skeleton.Wires.Length)
                .Select(link => OwnerOfLine(link, arrangement, fences, wishes)),
        ];
        ILookup<int, int> contents = owners
            .Select((owner, item) => (Owner: owner, Item: item, Wish: wishes[item]))
            .Concat(
                fences.Parents.Select(
                    (parent, fence) => (Owner: parent, Item: fences.LeftWall(fence), Wish: Middle(fence))))
            .OrderBy(entry => entry.Wish)
            .ToLookup(entry => entry.Owner, entry => entry.Item);
        for (var open = new Stack<int>(contents[-1].Reverse()); open.TryPop(out int item);)
        {
            yield return item;
            if (item >= skeleton.ItemCount && (item - skeleton.ItemCount) % 2 == 0)
            {
                foreach (int inner in contents[(item - skeleton.ItemCount) / 2].Append(item + 1).Reverse())
                {
                    open.Push(inner);
                }
            }
        }

        double Middle(int fence) => (wishes[fences.LeftWall(fence)] + wishes[fences.LeftWall(fence) + 1]) / 2;
    }

    // Of the fences around either end that the line wishes to be in, the innermost on the side where it passes most
    // layers.
    private static int OwnerOfLine(int link, Arrangement arrangement, FenceMap fences, double[] wishes)
    {
        int item = arrangement.Skeleton.VertexCount + link, around = fences.OfLink[link];
        var (first, last) = LayersOf(item, arrangement, fences);
        (int Fence, int Layers) Within(int vertex)
        {
            var (owner, most) = (around, 0);
            for (int fence = fences.OfVertex[vertex]; fence != around; fence = fences.Parents[fence])
            {
                int layers = Math.Min(last, fences.LastLayers[fence]) - Math.Max(first, fences.FirstLayers[fence]) + 1;
                if (layers > 0
                    && wishes[fences.LeftWall(fence)] < wishes[item]
                    && wishes[item] < wishes[fences.LeftWall(fence) + 1])
                {
                    (owner, most) = (owner == around ? fence : owner, layers);
                }
            }

            return (owner, most);
        }

        Wire wire = arrangement.Skeleton.Wires[link];
        var (upper, lower) = (Within(wire.Upper), Within(wire.Lower));
        return upper.Layers > lower.Layers ? upper.Fence : lower.Fence;
    }
}
