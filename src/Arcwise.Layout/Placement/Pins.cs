using Arcwise.Layout.Model;

namespace Arcwise.Layout.Placement;

/// <summary>Places the free ends on their vertices' sides. The ends of one net on one side share a pin.</summary>
internal static class Pins
{
    public const double WantedGap = 7;
    private const double CornerGap = 5;

    // Straightening compares every pin of a net with every other.
    private const int MostHopsToStraighten = 300;

    /// <summary>Needs nets. Spreads the pins evenly, in the order of where they lead.</summary>
    public static void Spread(Grid grid)
    {
        foreach (Row row in grid.Rows)
        {
            // All pulls are read before any pin moves.
            var sides = FreePins(row)
                .Select(pin => (pin.Ends, Pull: PullOn(pin.Ends[0], pin.Hops)))
                .GroupBy(pin => (pin.Ends[0].Vertex, pin.Ends[0].GoesBelow))
                .ToList();
            foreach (var side in sides)
            {
                SpreadSide(
                    side.Key.Vertex,
                    side.Key.GoesBelow ? Side.Bottom : Side.Top,
                    side.OrderBy(pin => pin.Pull).Select(pin => pin.Ends));
            }
        }
    }

    /// <summary>Needs final columns. Slides a pin along its side where that takes the jog out of its link.</summary>
    public static void Straighten(Grid grid)
    {
        foreach (Net net in grid.Rows.SelectMany(row => row.Nets).Where(net => net.Hops.Count <= MostHopsToStraighten))
        {
            foreach (var (ends, hops) in FreePins(net).OrderBy(pin => pin.Hops.Count))
            {
                Pin own = hops[0].SeenFrom(ends[0]).Own;
                double[] across =
                [
                    .. net.Pins.Where(pin => pin.IsAbove != own.IsAbove).Select(pin => pin.X - own.Column.X),
                ];
                double nearest = across.DefaultIfEmpty(own.Offset).MinBy(x => Math.Abs(x - own.Offset));
                if (Math.Abs(nearest - own.Offset) < WantedGap
                    || (across.Length > 0 && across.Min() == across.Max() && hops.Count == net.Hops.Count))
                {
                    TrySlide(ends, nearest, WantedGap);
                }
            }
        }
    }

    /// <summary>Moves a pin, if it stays on its side, in its order, and that far from its neighbours.</summary>
    public static bool TrySlide(List<End> ends, double x, double gap)
    {
        End end = ends[0];
        var (low, high) = SlidingRange(end);
        double from = Math.Min(x, end.X), to = Math.Max(x, end.X);
        bool IsInTheWay(End other) =>
            other.GoesBelow == end.GoesBelow && (Math.Abs(other.X - x) < gap || (other.X >= from && other.X <= to));
        bool fits =
            x >= low
            && x <= high
            && from < to
            && !ends.Exists(member => member.IsHeld)
            && !end.Vertex.Ends.Exists(other => IsInTheWay(other) && !ends.Contains(other))
            && !end.Vertex.Docks.Exists(dock =>
                dock.Region is null && !dock.IsLateral && Math.Abs(dock.Along - x) < gap);
        ends.ForEach(member => member.X = fits ? x : member.X);
        return fits;
    }

    /// <summary>
    /// The pins that placement may slide: those that lead to one place only, on a vertex without docks, a tree's
    /// bundled branches aside.
    /// </summary>
    public static IEnumerable<List<End>> Sliders(Grid grid) =>
        from pin in grid.Rows.SelectMany(FreePins)
        let first = pin.Hops[0]
        where pin.Ends[0].Vertex.Docks.Count == 0 && !(pin.Ends[0].IsOnlyWayIn && first.Net.Hops.Count > 1)
        where
            pin.Hops.TrueForAll(hop =>
                hop.From.Column == first.From.Column && hop.To.Column == first.To.Column && !hop.Link.IsFlat)
        select pin.Ends;

    public static (double Low, double High) SlidingRange(End end)
    {
        var (low, high) = RangeOf(end);
        double inset = Math.Min(CornerGap, (high - low) / 2);
        return (low + inset, high - inset);
    }

    public static IEnumerable<(List<End> Ends, List<Hop> Hops)> FreePins(Net net) =>
        net.Hops.TrueForAll(hop => (hop.From.End ?? hop.To.End) is null)
            ? []
            : net
                .Hops.SelectMany(hop => new[] { (hop.From.End, Hop: hop), (hop.To.End, Hop: hop) })
                .Where(use => use.End is { IsFree: true })
                .GroupBy(use =>
                    (use.End!.Vertex, use.End.Dock, use.End.GoesBelow, Own: use.Hop.Link.IsFlat ? use.End : null))
                .Select(pin => (pin.Select(use => use.End!).ToList(), pin.Select(use => use.Hop).ToList()));

    private static IEnumerable<(List<End> Ends, List<Hop> Hops)> FreePins(Row row) => row.Nets.SelectMany(FreePins);

    // The pins of regions come first, and those that may lie anywhere keep clear of them and of ports.
    private static void SpreadSide(Vertex vertex, Side face, IEnumerable<List<End>> pins)
    {
        List<double> taken =
        [
            .. vertex.Docks.Where(dock => dock.Region is null && dock.Face == face).Select(dock => dock.Along),
        ];
        foreach (var zone in pins.GroupBy(ends => ends[0].Dock).OrderBy(zone => zone.Key is null))
        {
            // Crowded pins spill over their range, as far as the vertex reaches.
            var (low, high) = RangeOf(zone.First()[0]);
            int count = zone.Count();
            double widest = zone.Key is null
                ? vertex.Width
                : Math.Max(high - low, Math.Min(4 * WantedGap, vertex.Width));
            double step = Math.Max((high - low) / (count + 1), Math.Min(WantedGap, widest / (count + 0.2))),
                length = step * (count - 1);
            double first = Math.Max(0, Math.Min((low + high - length) / 2, vertex.Width - length));
            foreach (var (i, ends) in zone.Index())
            {
                double x =
                    vertex.Docks.Count == 0 ? first + (step * i) : Dodge(first + (step * i), taken, vertex.Width);
                ends.ForEach(end => end.X = x);
            }
        }
    }

    private static (double Low, double High) RangeOf(End end) =>
        end.Dock?.Region is { } region
            ? (region.X, region.Right)
            : (end.Vertex.Width * (1 - end.Vertex.EdgeShare) / 2, end.Vertex.Width * (1 + end.Vertex.EdgeShare) / 2);

    // Links that turn back take the outer places, the shortest outermost. Parallel links keep one order at both ends.
    private static (int, double, int) PullOn(End end, List<Hop> hops)
    {
        var (own, other) = hops[0].SeenFrom(end);
        int side = other.X < own.X || (other.X == own.X && end == end.Link.Source) ? -1 : 1;
        return own.IsAbove == other.IsAbove
            ? (side, -other.X, side * end.Link.Edges[0])
            : (0, hops.Average(hop => (hop.From.Column == own.Column ? hop.To : hop.From).X), end.Link.Edges[0]);
    }

    private static double Dodge(double x, List<double> taken, double width)
    {
        for (double gap = WantedGap; gap > 1; gap /= 2)
        {
            for (int i = 0; i < 2 * taken.Count + 1 && i < 40; i++)
            {
                double moved = x + ((i % 2 == 0 ? -1 : 1) * ((i + 1) / 2) * gap);
                if (moved >= 0 && moved <= width && taken.TrueForAll(other => Math.Abs(other - moved) >= gap * 0.7))
                {
                    taken.Add(moved);
                    return moved;
                }
            }
        }

        return x;
    }
}
