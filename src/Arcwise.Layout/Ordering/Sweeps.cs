using Arcwise.Graphs;
using Arcwise.Layout.Model;

namespace Arcwise.Layout.Ordering;

/// <summary>
/// The search's start: a depth-first order, which draws a tree without crossings, improved by barycentre sweeps over
/// the layers.
/// </summary>
internal static class Sweeps
{
    // The annealer that follows gains more from the time than further sweeps would.
    private const int Count = 8;

    public static Arrangement Start(Part part, Skeleton skeleton, SegmentSet[] channels)
    {
        Arrangement best = FromValues(part, skeleton, DepthFirst(part, skeleton), channels), current = best;
        for (int sweep = 0; sweep < Count && best.Crossings > 0; sweep++)
        {
            current = FromValues(part, skeleton, Sweep(current, downwards: sweep % 2 == 0), channels);
            best = current.Crossings < best.Crossings ? current : best;
        }

        return best;
    }

    private static Arrangement FromValues(Part part, Skeleton skeleton, double[] values, SegmentSet[] channels)
    {
        // Gates whose order is given from outside take that order. Those that tie there may tie here.
        var rows = part.Vertices.Where(vertex => skeleton.KeepsKey[vertex.Number]).GroupBy(vertex => vertex.Layer);
        foreach (var row in rows)
        {
            var ties = row.GroupBy(GateRank).OrderBy(tie => tie.Key).ToList();
            for (int i = 0; i < ties.Count; i++)
            {
                foreach (var gate in ties[i])
                {
                    values[gate.Number] = (i + 0.5) / ties.Count * Arrangement.KeyRange;
                }
            }
        }

        var arrangement = new Arrangement(skeleton, [.. skeleton.StartLayers], new int[values.Length]);
        if (skeleton.Fences is { } fences)
        {
            FenceKeys.WrapWalls(fences, values);
            FenceKeys.Assign(arrangement, fences, values);
        }
        else
        {
            long[] places = Array.ConvertAll(values, value => (long)(value * 1e6));
            Arrangement
                .Spread(places, item => item < skeleton.VertexCount && skeleton.KeepsKey[item])
                .CopyTo(arrangement.Keys, 0);
        }

        new Tally(arrangement, channels).Recount();
        return arrangement;
    }

    private static (int, double) GateRank(Vertex gate) =>
        gate.Gate! switch
        {
            { Face: Side.Left } dock => (0, -dock.Order ?? 0),
            { Face: Side.Right } dock => (3, dock.Order ?? 0),
            { Order: { } order } => (1, order),
            var dock => (2, dock.Pull),
        };

    private static double[] DepthFirst(Part part, Skeleton skeleton)
    {
        var values = Arrays.Filled(skeleton.KeyCount, -1.0);
        var stack = new Stack<int>(
            part.Vertices.OrderBy(vertex => vertex.Layer).Select(vertex => vertex.Number).Reverse());
        for (int count = 0; stack.TryPop(out int item);)
        {
            if (values[item] >= 0)
            {
                continue;
            }

            values[item] = (double)++count / (values.Length + 1) * Arrangement.KeyRange;
            if (item >= skeleton.VertexCount)
            {
                stack.Push(skeleton.Wires[item - skeleton.VertexCount].Lower);
                continue;
            }

            foreach (int end in skeleton
                    .EndsAt[item]
                    .ToArray()
                    .Where(end => end % 2 == 0)
                    .OrderBy(end => (skeleton.Wires[end / 2].UpperOffset, skeleton.Wires[end / 2].Lower))
                    .Reverse())
            {
                stack.Push(skeleton.VertexCount + (end / 2));
            }
        }

        return values;
    }

    // Layer by layer, what starts there is sorted by the mean of what leads to it, and spread between the lines that
    // pass through.
    private static double[] Sweep(Arrangement arrangement, bool downwards)
    {
        Skeleton skeleton = arrangement.Skeleton;
        double[] values = Array.ConvertAll(arrangement.Keys, key => (double)key);
        int FirstLayerOf(Wire wire) =>
            !arrangement.IsLong(wire) ? -1
            : downwards ? arrangement.UpperChannel(wire) + 1
            : arrangement.LowerChannel(wire);
        int[] firstLayers = [.. arrangement.Layers, .. skeleton.Wires.Select(FirstLayerOf)];
        var starting = new Groups(skeleton.LayerCount, firstLayers);
        var passing = new List<int>();
        for (int i = 0; i < skeleton.LayerCount; i++)
        {
            int layer = downwards ? i : skeleton.LayerCount - 1 - i;
            passing.RemoveAll(item =>
                skeleton.Wires[item - skeleton.VertexCount] is var wire
                && (layer <= arrangement.UpperChannel(wire) || layer > arrangement.LowerChannel(wire)));
            int[] fresh = starting[layer].ToArray();
            var row = passing
                .Select(item => (Wish: values[item], Old: values[item], Item: -1))
                .Concat(
                    fresh.Select(item =>
                        (Wish: Barycentre(arrangement, values, item, downwards), Old: values[item], Item: item)))
                .Order()
                .ToList();
            SpreadBetweenLines(row, values, skeleton);
            passing.AddRange(fresh.Where(item => item >= skeleton.VertexCount));
        }

        return values;
    }

    // In the sorted row, an item of -1 is a line that passes through, and stays where it is.
    private static void SpreadBetweenLines(
        List<(double Wish, double Old, int Item)> row,
        double[] values,
        Skeleton skeleton)
    {
        row.Add((Arrangement.KeyRange, 0, -1));
        var (left, start) = (0.0, 0);
        foreach (int end in Enumerable.Range(0, row.Count).Where(end => row[end].Item < 0))
        {
            for (int i = start; i < end; i++)
            {
                double even = left + ((row[end].Wish - left) * (i - start + 1) / (end - start + 1));
                values[row[i].Item] = skeleton.KeepsKey.ElementAtOrDefault(row[i].Item) ? row[i].Old : even;
            }

            (left, start) = (row[end].Wish, end + 1);
        }
    }

    private static double Barycentre(Arrangement arrangement, double[] values, int item, bool downwards)
    {
        Skeleton skeleton = arrangement.Skeleton;
        double Behind(Wire wire) =>
            downwards ? values[wire.Upper] + wire.UpperOffset : values[wire.Lower] + wire.LowerOffset;
        if (item >= skeleton.VertexCount)
        {
            return Behind(skeleton.Wires[item - skeleton.VertexCount]);
        }

        double sum = 0, count = 0;
        foreach (int end in skeleton.EndsAt[item])
        {
            Wire wire = skeleton.Wires[end / 2];
            if (end % 2 == (downwards ? 1 : 0) && wire.MinLength > 0)
            {
                (sum, count) = (
                    sum + (arrangement.IsLong(wire) ? values[skeleton.VertexCount + (end / 2)] : Behind(wire)),
                    count + 1);
            }
        }

        return count == 0 ? values[item] : sum / count;
    }
}
