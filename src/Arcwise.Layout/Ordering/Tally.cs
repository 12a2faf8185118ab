using System.Runtime.CompilerServices;

namespace Arcwise.Layout.Ordering;

/// <summary>
/// Keeps the cost of an arrangement as links are taken out and put back, and can undo that. Several tallies may share
/// the channels, as long as each keeps to its own.
/// </summary>
internal sealed class Tally(Arrangement arrangement, SegmentSet[] channels)
{
    /// <summary>The other costs are set against this.</summary>
    public const int CrossingCost = 100;

    // For each segment drawn, for each layer that a link spans, and for the extra bends of a long one.
    // Two long links cost less than a crossing, unless they are bundled: a shared trunk may hide that crossing anyway.
    private const int InkCost = 4, LengthCost = 6, BendsCost = 35, BundledBendsCost = 50;

    // A flat link should point to the right, and join neighbours.
    private const int BackwardFlatCost = 150, FlatSpanCost = 60;

    // For passing through the side of a fence that holds an end of the link, and of one that does not.
    private const int OwnWallCost = 20, StrangeWallCost = 80;

    private readonly FenceMap? fences = arrangement.Skeleton.Fences;
    private readonly Wire[] wires = arrangement.Skeleton.Wires;
    private readonly int[] keys = arrangement.Keys;
    private readonly int firstLink = arrangement.Skeleton.VertexCount;
    private Change[] journal = new Change[64];
    private int changeCount;

    /// <summary>The change in cost since the last commit or undo.</summary>
    public long Delta { get; private set; }

    public long CrossingsDelta { get; private set; }

    /// <summary>Roughly nanoseconds.</summary>
    public long Work { get; private set; }

    public static SegmentSet[] NewChannels(Skeleton skeleton) =>
        [.. Enumerable.Range(0, skeleton.LayerCount).Select(_ => new SegmentSet())];

    /// <summary>Fills the channels afresh, and sets the arrangement's cost.</summary>
    public void Recount()
    {
        Array.ForEach(channels, channel => channel.Clear());
        arrangement.Cost = arrangement.Crossings = 0;
        for (int link = 0; link < wires.Length; link++)
        {
            Apply(link, 0, int.MaxValue, +1);
            (arrangement.Cost, arrangement.Crossings) = (
                arrangement.Cost + Delta,
                arrangement.Crossings + CrossingsDelta);
            Commit();
        }
    }

    /// <summary>Adds (+1) or removes (-1) a link's segments within a range of channels, and its own costs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Apply(int link, int from, int to, int sign)
    {
        ref Wire wire = ref wires[link];
        int first = arrangement.UpperChannel(wire), last = arrangement.LowerChannel(wire),
            line = keys[firstLink + link];
        int upper = keys[wire.Upper] + wire.UpperOffset, lower = keys[wire.Lower] + wire.LowerOffset;
        long own =
            (LengthCost * wire.Weight * (last - first))
            + (
                first == last || wire.EndsAtGate ? 0
                : wire.IsShared ? BundledBendsCost
                : BendsCost);
        if (wire.MinLength == 0 && wire.Upper != wire.Lower)
        {
            own +=
                (upper > lower ? BackwardFlatCost : 0)
                + (FlatSpanCost * (long)Math.Abs(upper - lower) / Arrangement.KeyRange);
        }

        Delta += sign * own;
        if (first == last && wire.UpperGoesBelow != wire.LowerGoesBelow)
        {
            Slant(wire, first, upper, lower, sign);
            return;
        }

        // A U-turn counts as the two arms of a V that meet on the far side of the channel.
        line = first == last ? (upper + lower) / 2 : line;
        int firstStraight = first + (wire.UpperGoesBelow || first == last ? 1 : 0),
            lastStraight = last - (wire.LowerGoesBelow ? 0 : 1);
        if (first >= from)
        {
            Slant(wire, first, wire.UpperGoesBelow ? upper : line, wire.UpperGoesBelow ? line : upper, sign);
        }

        for (int channel = Math.Max(from, firstStraight); channel <= Math.Min(to, lastStraight); channel++)
        {
            Toggle(channel, line, line, wire.IsShared, sign);
        }

        if (last <= to)
        {
            Slant(wire, last, wire.LowerGoesBelow ? lower : line, wire.LowerGoesBelow ? line : lower, sign);
        }
    }

    public void Commit() => (changeCount, Delta, CrossingsDelta) = (0, 0, 0);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Undo()
    {
        while (changeCount > 0)
        {
            ref Change change = ref journal[--changeCount];
            SegmentSet set = channels[change.Channel];
            if (change.WasAdded)
            {
                set.Remove(change.Slot);
            }
            else if (change.IsGone)
            {
                set.Restore(change.Slot, change.Top, change.Bottom);
            }
            else
            {
                set.Add(change.Slot, change.Top, change.Bottom);
            }
        }

        Commit();
    }

    private void Slant(in Wire wire, int channel, int top, int bottom, int sign)
    {
        Toggle(channel, top, bottom, wire.IsShared, sign);
        if (fences is not null)
        {
            var (own, strange) = fences.WallsPassed(keys, wire, channel, top, bottom);
            Delta += sign * ((OwnWallCost * own) + (StrangeWallCost * strange));
            CrossingsDelta += sign * strange;
            Work += 20 + (4 * fences.CountIn(channel));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Toggle(int channel, int top, int bottom, bool isShared, int sign)
    {
        SegmentSet set = channels[channel];
        int crossings = set.Scan(top, bottom, out int slot);
        bool counts = sign > 0 ? slot < 0 || !isShared : set.Remove(slot);
        slot = sign > 0 ? set.Add(counts ? -1 : slot, top, bottom) : slot;
        if (counts)
        {
            CrossingsDelta += sign * crossings;
            Delta += sign * (((long)crossings * CrossingCost) + InkCost);
        }

        if (changeCount == journal.Length)
        {
            Array.Resize(ref journal, 2 * changeCount);
        }

        journal[changeCount++] = new Change(channel, slot, top, bottom, sign > 0, counts);
        Work += 24 + (set.Count >> 3);
    }

    private readonly record struct Change(int Channel, int Slot, int Top, int Bottom, bool WasAdded, bool IsGone);
}
