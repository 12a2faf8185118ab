using Arcwise.Graphs;

namespace Arcwise.Layout.Ordering;

/// <summary>Puts the children of a vertex in their input order, where that costs nothing.</summary>
internal static class SiblingOrder
{
    private const int MostPasses = 12;

    public static void Restore(Arrangement arrangement, SegmentSet[] channels)
    {
        Skeleton skeleton = arrangement.Skeleton;
        int[] keys = arrangement.Keys;
        List<int[]> families = [.. Families(arrangement)];
        var mover = new Mover(arrangement, channels, new Rng(0));
        mover.Tally.Recount();
        int Disorder(int[] family) =>
            family.Zip(family.Skip(1)).Sum(pair => Math.Sign(keys[pair.First] - keys[pair.Second]));
        if (families.Sum(Disorder) > 0 && !skeleton.KeepsKey.Contains(true))
        {
            MirrorIfFree(arrangement, mover.Tally);
        }

        bool hasMoved = true;
        for (int pass = 0; pass < MostPasses && hasMoved; pass++)
        {
            hasMoved = false;
            foreach (int[] family in families)
            {
                // A shrinking stride, as in Shell's sort, carries a far-off sibling home in few passes.
                int stride = Math.Max(1, family.Length >> (pass + 1));
                hasMoved |= stride > 1;
                for (int i = stride; i < family.Length; i++)
                {
                    hasMoved |=
                        keys[family[i - stride]] > keys[family[i]] && mover.TrySwap(family[i - stride], family[i]);
                }
            }
        }
    }

    private static IEnumerable<int[]> Families(Arrangement arrangement) =>
        from wire in arrangement.Skeleton.Wires
        where wire.MinLength > 0 && !arrangement.Skeleton.KeepsKey[wire.Lower]
        group wire.Lower by (wire.Upper, arrangement.Layers[wire.Lower]) into children
        select children.Distinct().Order().ToArray() into family
        where family.Length > 1
        select family;

    private static void MirrorIfFree(Arrangement arrangement, Tally tally)
    {
        long before = arrangement.Cost;
        for (int turn = 0; turn < 2 && (turn == 0 || arrangement.Cost > before); turn++)
        {
            arrangement.Mirror();
            tally.Recount();
        }
    }
}
