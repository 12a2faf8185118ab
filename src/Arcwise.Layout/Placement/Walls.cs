using Arcwise.Layout.Model;

namespace Arcwise.Layout.Placement;

/// <summary>Makes each fence large enough for its least size and its title, and gives its cluster a box.</summary>
internal static class Walls
{
    // Covers the rounding of coordinates, so that room which was made for a title is found again.
    private const double Slack = 0.02;

    // About a line of text.
    private const double Nearly = 24;

    /// <summary>
    /// Needs a first pass of columns, and pins. Ensures: each title across the flow has two pins or walls to lie
    /// between.
    /// </summary>
    public static void ReserveWidths(Grid grid)
    {
        var growth = new double[grid.Yards.Count];
        foreach (Yard yard in Enumerable.Reverse(grid.Yards))
        {
            Fence fence = yard.Fence;
            double least = fence.Cluster.Width;
            if (fence.Cluster.Title is { IsLateral: false } title)
            {
                List<Pin> stops = PinsThrough(yard, title, grid);
                yard.TitleRoom = ChooseGap(
                    title,
                    stops,
                    isOnLeftHalf: yard.Left.X + yard.Right.X <= grid.Part.Size.Width);
                least = Math.Max(least, stops.Count == 2 ? title.Reach : 0);
            }

            // Equal padding on both sides keeps a few nodes in the middle of a long title.
            double lack = Math.Max(0, least - (yard.Right.X - yard.Left.X) - growth[fence.Number]);
            fence.Padding = fence.Padding.Plus(Side.Left, lack / 2).Plus(Side.Right, lack / 2);
            if (fence.Parent is { } parent)
            {
                growth[parent.Number] += growth[fence.Number] + lack;
            }
        }
    }

    /// <summary>Needs rows. Pads the fences that are too short, and says whether there were any.</summary>
    public static bool ReserveHeights(Grid grid, Job job)
    {
        bool hasGrown = false;
        foreach (Yard yard in grid.Yards)
        {
            Fence fence = yard.Fence;
            double lack = fence.Cluster.Height - (yard.Bottom - yard.Top), topShare = 0.5;
            if (fence.Cluster.Title is { IsLateral: true } title
                && Stops(yard, title, grid, job) is var stops
                && !Fits(title, stops))
            {
                (lack, topShare) = (
                    Math.Max(lack, title.Reach + (2 * Slack) - (stops[1] - stops[0])),
                    stops.Count == 2 ? 0.5 : 1);
            }

            if (lack > 0)
            {
                fence.Padding = fence.Padding.Plus(Side.Top, lack * topShare).Plus(Side.Bottom, lack * (1 - topShare));
                hasGrown = true;
            }
        }

        return hasGrown;
    }

    /// <summary>Siblings that begin or end in one row, at nearly the same height, do so at the same.</summary>
    public static void LineUp(Grid grid)
    {
        var tops = grid.Yards.ToLookup(yard => (yard.Fence.Parent, yard.Left.FirstRow), yard => yard.Top);
        var bottoms = grid.Yards.ToLookup(yard => (yard.Fence.Parent, yard.Left.LastRow), yard => yard.Bottom);
        foreach (Yard yard in grid.Yards)
        {
            yard.Top = tops[(yard.Fence.Parent, yard.Left.FirstRow)].Where(y => y > yard.Top - Nearly).Min();
            yard.Bottom = bottoms[(yard.Fence.Parent, yard.Left.LastRow)].Where(y => y < yard.Bottom + Nearly).Max();
        }
    }

    /// <summary>Needs final columns and rows.</summary>
    public static void Finish(Grid grid, Job job)
    {
        foreach (Yard yard in grid.Yards)
        {
            Vertex cluster = yard.Fence.Cluster;
            (cluster.X, cluster.Y, cluster.Width, cluster.Height) = (
                yard.Left.X,
                yard.Top,
                yard.Right.X - yard.Left.X,
                yard.Bottom - yard.Top);
            cluster.TitleBox = cluster.Title?.Place(cluster, Stops(yard, cluster.Title, grid, job));
        }
    }

    private static bool Fits(Title title, List<double> stops) =>
        stops.Zip(stops.Skip(1)).Any(gap => gap.Second - gap.First >= title.Reach + Slack);

    // If no gap is wide enough, one at a side wall is widened: between two pins of a vertex there may be no way to.
    private static (Pin Before, Pin After, double Width) ChooseGap(Title title, List<Pin> stops, bool isOnLeftHalf)
    {
        double[] xs = [.. stops.Select(pin => pin.X)];
        int gap = (title with { Size = title.Size with { Width = title.Size.Width + (2 * Slack) } }).BestGap(xs);
        if (gap < 0)
        {
            double leftLead = xs[1] - xs[0] - (xs[^1] - xs[^2]);
            bool isLeft =
                title.Share != 0.5 ? title.Share < 0.5
                : Math.Abs(leftLead) > 1 ? leftLead > 0
                : isOnLeftHalf;
            gap = isLeft ? 0 : xs.Length - 2;
        }

        foreach (Pin pin in stops.Where(pin => pin.End is not null && (pin.X == xs[gap] || pin.X == xs[gap + 1])))
        {
            pin.End!.IsHeld = true;
        }

        return (stops[gap], stops[gap + 1], title.Reach + Slack);
    }

    private static List<Pin> PinsThrough(Yard yard, Title title, Grid grid)
    {
        bool isBottom = title.Face == Side.Bottom;
        IEnumerable<Pin> pins = grid.Rows[isBottom ? yard.Left.LastRow : yard.Left.FirstRow - 1]
            .Hops.SelectMany(hop => new[] { hop.From, hop.To })
            .Where(pin => pin.IsAbove == isBottom && pin.Column.Key > yard.Left.Key && pin.Column.Key < yard.Right.Key);
        return [new Pin(yard.Left, isBottom), .. pins.OrderBy(pin => pin.X), new Pin(yard.Right, isBottom)];
    }

    private static List<double> Stops(Yard yard, Title title, Grid grid, Job job)
    {
        if (!title.IsLateral)
        {
            return PinsThrough(yard, title, grid).ConvertAll(pin => pin.X);
        }

        double depth = title.Depth + (2 * Job.LabelGap),
            left = title.Face == Side.Left ? yard.Left.X : yard.Right.X - depth;
        bool Meets(IEnumerable<double> xs) => xs.Min() < left + depth && xs.Max() > left;
        IEnumerable<double> trunks =
            from row in grid.Rows[yard.Left.FirstRow..yard.Left.LastRow]
            from net in row.Nets
            where net.UpperTrack >= 0 && Meets(net.Stubs)
            from track in Enumerable.Range(net.UpperTrack, net.LowerTrack - net.UpperTrack + 1)
            select row.FirstTrack + (track * job.EdgeSpacing);
        IEnumerable<double> straights =
            from straight in grid.Straight
            where
                Meets([straight.Left.Box.Right, straight.Right.X]) && straight.Y > yard.Top && straight.Y < yard.Bottom
            select straight.Y;
        return [yard.Top, .. trunks.Concat(straights).Order(), yard.Bottom];
    }
}
