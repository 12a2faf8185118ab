using System.Runtime.CompilerServices;
using Arcwise.Graphs;

namespace Arcwise.Layout.Ordering;

/// <summary>
/// The annealer's moves: shift a vertex, perhaps to another layer or with its long links; shift a long link or a whole
/// shared line; let a link join another's line. It reads and writes only what lies within its band of channels, so
/// bands can run side by side.
/// </summary>
internal sealed class Mover(Arrangement arrangement, SegmentSet[] channels, Rng rng)
{
    // In sixteenths: how often a vertex changes layer or drags its lines along, and how often a link tries to join
    // another.
    private const int LayerShare = 6, DragShare = 3, JoinShare = 5;

    // Half of all moves aim near a neighbour.
    private const int NearShare = 8;

    // How often the range of keys is halved for the longest step: from a neighbour, on changing layer, and for a
    // dragged line.
    private const int Short = 3, Slight = 8, Tiny = 10;

    // A vertex with many links seldom gains from a move, and each costs much, so it is tried less often.
    private const int BusyDegree = 4;

    // For each layer that a vertex lies from where it began, so that siblings stay level unless moving gains something.
    private const int StrayingCost = 3;

    private readonly Skeleton skeleton = arrangement.Skeleton;
    private readonly FenceMap? fences = arrangement.Skeleton.Fences;
    private readonly Wire[] wires = arrangement.Skeleton.Wires;
    private readonly int[] keys = arrangement.Keys, layers = arrangement.Layers;
    private readonly int firstLink = arrangement.Skeleton.VertexCount;
    private readonly KeyPicker picker = new(arrangement.Keys, rng);
    private readonly Tally tally = new(arrangement, channels);
    private readonly List<(int Link, int OldKey, int NewKey)> moving = [];
    private int firstChannel, lastChannel = int.MaxValue;
    private double temperature;
    private long tries;

    public long Work => tally.Work + (40 * tries);

    public Tally Tally => tally;

    public bool MayChangeLayers { get; init; } = true;

    public void KeepTo(int first, int last) => (firstChannel, lastChannel) = (first, last);

    /// <summary>Tries a move for each of the items. At temperature 0 only improvements are taken.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Sweep(ReadOnlySpan<int> items, double temperature)
    {
        this.temperature = temperature;
        tries += 1 + (items.Length / 4);
        foreach (int item in items)
        {
            if (item >= firstLink)
            {
                MoveLink(item - firstLink);
            }
            else if (!skeleton.KeepsKey[item]
                && skeleton.EndsAt.SizeOf(item) is > 0 and int degree
                && (degree <= BusyDegree || rng.Below(degree) < BusyDegree))
            {
                MoveVertex(item);
            }
        }
    }

    /// <summary>Swaps the keys of two vertices of a layer, unless that costs anything.</summary>
    public bool TrySwap(int first, int second)
    {
        if (fences is not null && fences.OfVertex[first] != fences.OfVertex[second])
        {
            return false;
        }

        int[] links =
        [
            .. skeleton
                .EndsAt[first]
                .ToArray()
                .Concat(skeleton.EndsAt[second].ToArray())
                .Select(end => end >> 1)
                .Distinct(),
        ];
        Array.ForEach(links, link => tally.Apply(link, layers[first] - 1, layers[first], -1));
        (keys[first], keys[second]) = (keys[second], keys[first]);
        Array.ForEach(links, link => tally.Apply(link, layers[first] - 1, layers[first], +1));
        bool isFree = Settle(allowance: 0);
        (keys[first], keys[second]) = isFree ? (keys[first], keys[second]) : (keys[second], keys[first]);
        return isFree;
    }

    private long Allowance() => temperature == 0 ? -1 : (long)(-temperature * Math.Log(1e-12 + rng.Fraction()));

    private bool Settle(long allowance)
    {
        bool isTaken = tally.Delta <= allowance;
        if (isTaken)
        {
            tally.Commit();
        }
        else
        {
            tally.Undo();
        }

        tries++;
        return isTaken;
    }

    private bool IsInBand(in Wire wire) =>
        arrangement.UpperChannel(wire) >= firstChannel && arrangement.LowerChannel(wire) <= lastChannel;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MoveVertex(int v)
    {
        ReadOnlySpan<int> ends = skeleton.EndsAt[v];
        int oldKey = keys[v], oldLayer = layers[v],
            layer = MayChangeLayers && !skeleton.KeepsLayer[v] && rng.Below(16) < LayerShare ? OtherLayer(v) : oldLayer;
        int from = Math.Min(layer, oldLayer) - 1, to = Math.Max(layer, oldLayer);
        if (from < firstChannel || to > lastChannel)
        {
            return;
        }

        int guide = ends[rng.Below(ends.Length)];
        ref Wire guiding = ref wires[guide >> 1];
        int neighbour =
            arrangement.IsLong(guiding) ? firstLink + (guide >> 1)
            : (guide & 1) == 0 ? guiding.Lower
            : guiding.Upper;
        int key =
            layer != oldLayer && rng.Below(4) == 0 ? picker.Near(oldKey, Slight)
            : rng.Below(16) < NearShare ? picker.Near(keys[neighbour], Short)
            : picker.Near(oldKey);
        if (fences is not null
            && !fences.AdmitsVertex(keys, v, layer, key)
            && !fences.AdmitsVertex(keys, v, layer, key = picker.Around(fences, fences.OfVertex[v])))
        {
            return;
        }

        bool drags = rng.Below(16) < DragShare;
        moving.Clear();
        foreach (int end in ends)
        {
            // A link that becomes long needs a line: where the vertex was, or beside either end.
            int link = end >> 1, line = keys[firstLink + link];
            ref Wire wire = ref wires[link];
            bool isLong = arrangement.IsLong(wire), isDragged = isLong && drags && IsInBand(wire) && rng.Below(4) > 0;
            int pick = isDragged || isLong || layer == oldLayer ? 0 : rng.Below(3);
            int newLine =
                isDragged || (!isLong && layer != oldLayer)
                    ? picker.Near(pick == 0 ? key : keys[pick == 1 ? wire.Upper : wire.Lower], Tiny)
                    : line;
            moving.Add((link, line, newLine));
            tally.Apply(link, newLine != line ? 0 : from, newLine != line ? int.MaxValue : to, -1);
        }

        (keys[v], layers[v]) = (key, layer);
        int home = skeleton.StartLayers[v];
        if (!PutBack(from, to, StrayingCost * (Math.Abs(layer - home) - Math.Abs(oldLayer - home)) / skeleton.LayerStep)
        )
        {
            (keys[v], layers[v]) = (oldKey, oldLayer);
        }
    }

    private int OtherLayer(int v)
    {
        int step = skeleton.LayerStep, lowest = Math.Max(skeleton.FirstLayer, layers[v] - (3 * step)),
            highest = Math.Min(skeleton.LastLayer, layers[v] + (3 * step));
        foreach (int end in skeleton.EndsAt[v])
        {
            // A neighbour outside the band may be moving, and is further off than the band's edge anyway.
            ref Wire wire = ref wires[end >> 1];
            if (wire.Upper != wire.Lower)
            {
                lowest =
                    (end & 1) == 1
                        ? Math.Max(lowest, Math.Max(layers[wire.Upper], firstChannel) + wire.MinLength)
                        : lowest;
                highest =
                    (end & 1) == 0
                        ? Math.Min(highest, Math.Min(layers[wire.Lower] - 1, lastChannel) + 1 - wire.MinLength)
                        : highest;
            }
        }

        int up = Math.Max(0, layers[v] - lowest) / step, down = Math.Max(0, highest - layers[v]) / step,
            pick = rng.Below(up + down) - up;
        return up + down == 0 ? layers[v] : layers[v] + (step * (pick < 0 ? pick : pick + 1));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MoveLink(int link)
    {
        ref Wire wire = ref wires[link];
        if (!IsInBand(wire) || !arrangement.IsLong(wire))
        {
            return;
        }

        int old = keys[firstLink + link], end = (2 * link) + rng.Below(2), group = skeleton.GroupOf[end];
        int key =
            rng.Below(16) < NearShare
                ? picker.Near(keys[(end & 1) == 0 ? wire.Upper : wire.Lower], Short)
                : picker.Near(old);
        key =
            fences is not null && rng.Below(2) == 0
                ? picker.AroundAny(fences, (end & 1) == 0 ? wire.Upper : wire.Lower, fences.OfLink[link])
                : key;
        bool hasMates = group >= 0 && skeleton.EndsIn.SizeOf(group) > 1, joins = hasMates && rng.Below(16) < JoinShare;
        if (joins)
        {
            int mate = skeleton.EndsIn[group][rng.Below(skeleton.EndsIn.SizeOf(group))];
            if ((key = keys[firstLink + (mate >> 1)]) == old
                || !arrangement.IsLong(wires[mate >> 1])
                || SharesAt(mate ^ 1))
            {
                return;
            }
        }

        moving.Clear();
        moving.Add((link, old, key));
        foreach (int mate in hasMates && rng.Below(2) == 0 ? skeleton.EndsIn[group] : [])
        {
            if (mate != end && keys[firstLink + (mate >> 1)] == old && IsInBand(wires[mate >> 1]))
            {
                moving.Add((mate >> 1, old, key));
            }
        }

        foreach (var (member, _, _) in moving)
        {
            tally.Apply(member, 0, int.MaxValue, -1);
        }

        PutBack(0, int.MaxValue, 0);
    }

    // Whether the link shares its line with another of the same end. A line belongs to a common source or a common
    // target, never both.
    private bool SharesAt(int end)
    {
        if (!IsInBand(wires[end >> 1]))
        {
            return true;
        }

        foreach (int mate in skeleton.GroupOf[end] < 0 ? [] : skeleton.EndsIn[skeleton.GroupOf[end]])
        {
            if (mate != end && keys[firstLink + (mate >> 1)] == keys[firstLink + (end >> 1)])
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool PutBack(int from, int to, int extraCost)
    {
        long allowance = Allowance() - extraCost;
        int count = 0;
        for (; count < moving.Count && tally.Delta <= allowance; count++)
        {
            var (link, oldKey, newKey) = moving[count];
            keys[firstLink + link] = newKey;
            allowance = fences is null || fences.AdmitsLink(arrangement, link) ? allowance : long.MinValue;
            tally.Apply(link, newKey != oldKey ? 0 : from, newKey != oldKey ? int.MaxValue : to, +1);
        }

        bool isTaken = Settle(allowance);
        for (int i = 0; i < count && !isTaken; i++)
        {
            keys[firstLink + moving[i].Link] = moving[i].OldKey;
        }

        return isTaken;
    }
}
