using Arcwise.Graphs;
using Arcwise.Layout.Model;
using Arcwise.Layout.Placement;

namespace Arcwise.Layout.Channels;

/// <summary>
/// Puts each net's trunk on a track, by the method of Araki, Masuda, Saitoh and Yamaguchi. Trunks that overlap form a bidirected
/// graph whose arc u → v weighs the crossings when u lies above v. Its maximum-weight minimum feedback arc set leaves the order
/// that crosses least, and of those orders the shallowest needs the fewest tracks.
/// </summary>
internal sealed class Tracks
{
    // Stubs nearer than this would look like one line.
    private const double Clearance = 3;

    // Nominal seconds for one channel at normal effort, and the sizes past which it only gets the fast method, or a rule of thumb.
    private const double ChannelEffort = 0.004;
    private const int MostPairsForSearch = 1500, MostPairs = 200_000;

    private readonly Row row;
    private readonly Job job;
    private readonly List<(Net Net, Trunk Trunk, bool TakesAbove, bool TakesBelow)> trunks = [];
    private List<(int Upper, int Lower)> forced = [];

    private Tracks(Row row, Job job)
    {
        (this.row, this.job) = (row, job);
        foreach (Net net in row.Nets.Where(net => net.Hops.Exists(hop => hop.From.Column != hop.To.Column || hop.From.End is not null)))
        {
            trunks.Add((net, Trunk.Of(net.Hops), true, true));
        }

        trunks.RemoveAll(entry => entry.Trunk.IsStraight);
    }

    private double Gap => Math.Max(Clearance, 0.6 * job.EdgeSpacing);

    public static void Assign(Grid grid, Job job)
    {
        Tracks[] channels = [.. grid.Rows.Select(row => new Tracks(row, job)).Where(channel => channel.trunks.Count > 0)];
        Array.ForEach(channels, channel => channel.BreakForcedCycles());
        var isProved = new bool[channels.Length];
        (job.Options.ChannelObserver is null && channels.Length > 1 ? job.Crew : Engine.Crew.Solo).Run(channels.Length, i => isProved[i] = channels[i].Order());
        job.Channels += channels.Length;
        job.ProvedChannels += isProved.Count(proved => proved);
    }

    private IEnumerable<(int First, int Second)> OverlappingPairs()
    {
        int[] byLeft = [.. Enumerable.Range(0, trunks.Count).OrderBy(i => trunks[i].Trunk.Left)];
        for (int i = 0; i < byLeft.Length; i++)
        {
            for (int j = i + 1; j < byLeft.Length && trunks[byLeft[j]].Trunk.Left < trunks[byLeft[i]].Trunk.Right + Gap; j++)
            {
                yield return (byLeft[i], byLeft[j]);
            }
        }
    }

    // A stub that comes down to one trunk would run into a nearby stub that goes down from another, unless the first lies above.
    // The two halves of a dogleg meet on purpose, and its own stub was put clear of all others.
    private List<(int Upper, int Lower)> ForcedOrders()
    {
        var below = trunks.SelectMany((entry, i) => entry.TakesBelow ? entry.Trunk.Below.Select(x => (X: x, Trunk: i)) : []).Order().ToList();
        var orders = trunks.Index().Where(entry => entry.Item.Net.Dogleg is not null).GroupBy(entry => entry.Item.Net, entry => entry.Index).Select(halves => (halves.First(), halves.Last())).ToList();
        foreach (var (x, upper) in trunks.SelectMany((entry, i) => entry.TakesAbove ? entry.Trunk.Above.Select(x => (x, i)) : []))
        {
            for (int i = ~below.BinarySearch((x - Clearance, int.MaxValue)); i < below.Count && below[i].X < x + Clearance; i++)
            {
                orders.AddRange(below[i].Trunk == upper ? [] : [(upper, below[i].Trunk)]);
            }
        }

        return orders;
    }

    // A cycle of forced orders is broken by sliding a pin aside or, failing that, with a dogleg.
    private void BreakForcedCycles()
    {
        for (int round = 0; trunks.Count > 1; round++)
        {
            forced = ForcedOrders();
            int[] uppers = [.. forced.Select(pair => pair.Upper)], lowers = [.. forced.Select(pair => pair.Lower)];
            if (Orders.Topological(trunks.Count, uppers, lowers) is not null)
            {
                return;
            }

            // No cycle passes through half a dogleg: nothing is forced above the upper half, nor below the lower.
            Solution cut = FeedbackArcSet.Solve(new Digraph(trunks.Count, uppers, lowers), new SolveOptions { Method = SolveMethod.Fast });
            foreach (int arc in cut.RemovedArray.DistinctBy(arc => uppers[arc]))
            {
                if (round > 1 || !(TrySlide(uppers[arc], lowers[arc], isAbove: true) || TrySlide(lowers[arc], uppers[arc], isAbove: false)))
                {
                    Split(uppers[arc]);
                }
            }
        }
    }

    private bool TrySlide(int moved, int other, bool isAbove)
    {
        var (net, _, _, _) = trunks[moved];
        double[] obstacles = isAbove ? trunks[other].Trunk.Below : trunks[other].Trunk.Above;
        foreach (var (ends, hops) in net.Dogleg is null ? Pins.FreePins(net).Where(pin => pin.Ends[0].GoesBelow == isAbove) : [])
        {
            Pin pin = hops[0].From.End == ends[0] ? hops[0].From : hops[0].To;
            double shift = 2 * Clearance * (pin.X < (trunks[moved].Trunk.Left + trunks[moved].Trunk.Right) / 2 ? 1 : -1);
            if (obstacles.Any(x => Math.Abs(x - pin.X) < Clearance) && (Pins.TrySlide(ends, pin.Offset + shift, Clearance) || Pins.TrySlide(ends, pin.Offset - shift, Clearance)))
            {
                trunks[moved] = (net, Trunk.Of(net.Hops), true, true);
                return true;
            }
        }

        return false;
    }

    // The dogleg goes in the widest gap between stubs along the trunk or, if all are too narrow, the nearest wide enough.
    private void Split(int number)
    {
        var (net, trunk, _, _) = trunks[number];
        List<double> stubs = [.. row.Nets.SelectMany(other => other.Stubs).Concat(row.Columns.Where(column => column.Fence is not null).Select(wall => wall.X)).Order()];
        stubs = [stubs[0] - (2 * Gap), .. stubs, stubs[^1] + (2 * Gap)];
        double x = stubs.Zip(stubs.Skip(1)).Where(gap => gap.Second - gap.First >= 2 * Clearance).Select(gap => (Middle: (gap.First + gap.Second) / 2, Width: gap.Second - gap.First))
            .MinBy(gap => (Math.Max(0, Math.Max(trunk.Left - gap.Middle, gap.Middle - trunk.Right)), -gap.Width)).Middle;
        net.Dogleg = x;
        trunks[number] = (net, new Trunk(trunk.Above, [x]), true, false);
        trunks.Add((net, new Trunk([x], trunk.Below), false, true));
    }

    private bool Order()
    {
        List<(int First, int Second)> pairs = [.. OverlappingPairs().Take(MostPairs + 1)];
        if (pairs.Count > MostPairs)
        {
            StackByRule();
            return false;
        }

        HashSet<(int, int)> orders = [.. forced];
        int[] tails = [.. pairs.SelectMany(pair => new[] { pair.First, pair.Second })], heads = [.. tails.Select((_, arc) => tails[arc ^ 1])];
        long[] weights = [.. tails.Select((tail, arc) => (long)trunks[tail].Trunk.CrossingsOver(trunks[heads[arc]].Trunk))];
        bool[] pinned = [.. tails.Select((tail, arc) => orders.Contains((tail, heads[arc])))];
        var graph = new Digraph(trunks.Count, tails, heads, weights, null, pinned.Contains(true) ? pinned : null);
        job.Options.ChannelObserver?.Invoke(graph);
        bool isSmall = pairs.Count <= MostPairsForSearch;
        var options = new SolveOptions
        {
            Objective = Objective.MaxWeightMinimum,
            Method = isSmall ? SolveMethod.Auto : SolveMethod.Fast,
            MinimizeDepth = isSmall,
            DepthFloor = MostSideBySide() - 1,
            Effort = ChannelEffort * job.EffortScale,
            Threads = 1,
        };
        Solution? solution = pairs.Count == 0 ? null : FeedbackArcSet.Solve(graph, options, job.Token);
        job.Token.ThrowIfCancellationRequested();
        Stack(graph, solution?.OrderArray ?? Arrays.Identity(trunks.Count));
        return solution?.IsOptimal ?? true;
    }

    private int MostSideBySide()
    {
        int open = 0;
        return trunks.SelectMany(entry => new[] { (entry.Trunk.Left, 1), (entry.Trunk.Right + Gap, -1) }).Order().Max(step => open += step.Item2);
    }

    // Each trunk takes the highest free track below those that it is better or forced to lie below.
    private void Stack(Digraph graph, int[] order)
    {
        int[] track = Arrays.Filled(trunks.Count, -1), usedBy = Arrays.Filled(trunks.Count + 1, -1);
        var incoming = new Groups(trunks.Count, graph.Heads);
        foreach (int trunk in order)
        {
            int lowest = 0;
            foreach (int arc in incoming[trunk])
            {
                if (track[graph.Tails[arc]] is >= 0 and int other)
                {
                    usedBy[other] = trunk;
                    lowest = graph.IsPinned(arc) || graph.ArcWeights[arc] < graph.ArcWeights[arc ^ 1] ? Math.Max(lowest, other + 1) : lowest;
                }
            }

            while (usedBy[lowest] == trunk)
            {
                lowest++;
            }

            Put(trunk, track[trunk] = lowest);
        }
    }

    // Of trunks that lead the same way, the one that starts furthest that way lies on top. That is best for plain edges.
    private void StackByRule()
    {
        int[] wanted = [.. Enumerable.Range(0, trunks.Count).OrderBy(i => trunks[i].Trunk is { Above: [double start, ..] } trunk && start == trunk.Left ? -start : trunks[i].Trunk.Right)];
        double[] stops = [.. trunks.SelectMany(entry => new[] { entry.Trunk.Left, entry.Trunk.Right + Gap }).Distinct().Order()];
        var skyline = new int[stops.Length];
        foreach (int trunk in Orders.Topological(trunks.Count, [.. forced.Select(pair => pair.Upper)], [.. forced.Select(pair => pair.Lower)], null, Arrays.Inverse(wanted))!)
        {
            var span = new ArraySegment<int>(skyline)[Array.BinarySearch(stops, trunks[trunk].Trunk.Left)..Array.BinarySearch(stops, trunks[trunk].Trunk.Right + Gap)];
            int track = span.ToArray().Max();
            span.AsSpan().Fill(track + 1);
            Put(trunk, track);
        }
    }

    private void Put(int trunk, int track)
    {
        var (net, _, takesAbove, takesBelow) = trunks[trunk];
        (net.UpperTrack, net.LowerTrack) = (takesAbove ? track : net.UpperTrack, takesBelow ? track : net.LowerTrack);
        row.TrackCount = Math.Max(row.TrackCount, track + 1);
    }
}
