using Arcwise.Graphs;
using Arcwise.Layout.Layers;

namespace Arcwise.Layout.Ordering;

/// <summary>A layer for each vertex and a key for each item. A long link has one key, so it stays straight.</summary>
internal sealed class Arrangement(Skeleton skeleton, int[] layers, int[] keys)
{
    public const int KeyRange = 1 << 30;

    public Skeleton Skeleton => skeleton;

    public int[] Layers => layers;

    public int[] Keys => keys;

    /// <summary>What <see cref="Tally"/> makes of it, when that was last counted.</summary>
    public long Cost { get; set; }

    public long Crossings { get; set; }

    /// <summary>
    /// Evenly spaced keys in the order of the values. Equal values get equal keys if they may, and else follow their
    /// items' order.
    /// </summary>
    public static int[] Spread(long[] values, Func<int, bool> mayTie)
    {
        var keys = new int[values.Length];
        int step = Math.Max(1, KeyRange / Docking.KeyStep / (values.Length + 1)) * Docking.KeyStep, rank = 0, tied = -1;
        foreach (int item in Arrays.SortedBy(Arrays.Identity(values.Length), values))
        {
            bool canTie = mayTie(item);
            rank++;
            keys[item] = canTie && tied >= 0 && values[tied] == values[item] ? keys[tied] : rank * step;
            tied = canTie ? item : tied;
        }

        return keys;
    }

    public int UpperChannel(in Wire wire) => layers[wire.Upper] - (wire.UpperGoesBelow ? 0 : 1);

    public int LowerChannel(in Wire wire) => layers[wire.Lower] - (wire.LowerGoesBelow ? 0 : 1);

    public bool IsLong(in Wire wire) => UpperChannel(wire) < LowerChannel(wire);

    public Arrangement Copy() => new(skeleton, [.. layers], [.. keys]) { Cost = Cost, Crossings = Crossings };

    /// <summary>
    /// Moves crowd keys together; this spreads them out again, and keeps every order and shared line.
    /// </summary>
    public void Respread() => Spread(Array.ConvertAll(keys, key => (long)key), MayTie).CopyTo(keys, 0);

    public void Mirror()
    {
        Array.ConvertAll(keys, key => KeyRange - key).CopyTo(keys, 0);
        for (int wall = skeleton.ItemCount; wall < keys.Length; wall += 2)
        {
            (keys[wall], keys[wall + 1]) = (keys[wall + 1], keys[wall]);
        }
    }

    private bool MayTie(int item) =>
        item < skeleton.VertexCount
            ? skeleton.KeepsKey[item]
            : item < skeleton.ItemCount && skeleton.Wires[item - skeleton.VertexCount].IsShared;
}
