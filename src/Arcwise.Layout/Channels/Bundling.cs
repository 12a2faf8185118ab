using Arcwise.Graphs;
using Arcwise.Layout.Model;

namespace Arcwise.Layout.Channels;

/// <summary>
/// Groups each channel's hops into nets. Hops that meet at a port or on a shared line must be one net. With bundling, such a
/// piece then joins the fan of its upper or its lower vertex, whichever is drawn with fewer crossings, and fans that make a
/// complete biclique merge. Ensures: any source of a net has an edge to any target of it, or ports wire them together.
/// </summary>
internal sealed class Bundling
{
    // A trunk saved is worth this share of a crossing.
    private const double NetCost = 0.3;
    private const int MostPasses = 3, MostComparisons = 3_000_000;

    private readonly List<List<Hop>> pieces;

    // For each piece the two fans that it may join (its own number if there is none) and the one it has; for each fan, its pieces and trunk.
    private readonly int[] firstChoice, secondChoice, chosen;
    private readonly Dictionary<int, List<int>> members = [];
    private readonly Dictionary<int, Trunk> trunks = [];

    private Bundling(List<List<Hop>> pieces)
    {
        this.pieces = pieces;
        firstChoice = [.. pieces.Select((piece, i) => CommonFan(piece, hop => hop.From) ?? CommonFan(piece, hop => hop.To) ?? ~i)];
        secondChoice = [.. pieces.Select((piece, i) => CommonFan(piece, hop => hop.To) ?? firstChoice[i])];
        var sizes = firstChoice.Concat(secondChoice.Where((fan, i) => fan != firstChoice[i])).CountBy(fan => fan).ToDictionary();
        chosen = [.. firstChoice.Select((fan, i) => sizes[secondChoice[i]] > sizes[fan] ? secondChoice[i] : fan)];
        foreach (int fan in sizes.Keys)
        {
            members[fan] = [];
        }

        for (int i = 0; i < pieces.Count; i++)
        {
            members[chosen[i]].Add(i);
        }
    }

    public static void FormNets(Grid grid, Job job) => job.Crew.Run(grid.Rows.Length > 20 ? job.Crew.Lanes : 1, lane =>
    {
        for (int i = lane; i < grid.Rows.Length; i += grid.Rows.Length > 20 ? job.Crew.Lanes : 1)
        {
            job.Token.ThrowIfCancellationRequested();
            Row row = grid.Rows[i];
            List<List<Hop>> pieces = Pieces(row.Hops);
            foreach (List<Hop> hops in job.Bundles && pieces.Count > 1 ? new Bundling(pieces).Nets(job.Index) : pieces)
            {
                var net = new Net();
                net.Hops.AddRange(hops);
                hops.ForEach(hop => hop.Net = net);
                row.Nets.Add(net);
            }
        }
    });

    private static List<List<Hop>> Pieces(List<Hop> hops)
    {
        var sets = new DisjointSets(hops.Count);
        var firstAt = new Dictionary<(object Place, bool IsAbove), int>();
        for (int i = 0; i < hops.Count; i++)
        {
            foreach (Pin pin in (ReadOnlySpan<Pin>)[hops[i].From, hops[i].To])
            {
                var place = ((object?)pin.End?.Dock ?? pin.Column, pin.IsAbove);
                if (pin.End is not { IsFree: true } && !pin.Column.IsTurn && !firstAt.TryAdd(place, i))
                {
                    sets.Join(i, firstAt[place]);
                }
            }
        }

        int[] number = sets.Number(out int count);
        List<List<Hop>> pieces = [.. Enumerable.Range(0, count).Select(_ => new List<Hop>())];
        for (int i = 0; i < hops.Count; i++)
        {
            pieces[number[i]].Add(hops[i]);
        }

        return pieces;
    }

    private static int? CommonFan(List<Hop> piece, Func<Hop, Pin> pinOf) =>
        pinOf(piece[0]).End is { IsFree: true, Group: >= 0 and int group } && piece.TrueForAll(hop => pinOf(hop).End?.Group == group) ? group : null;

    private static bool IsBiclique(List<Hop> hops, DiagramIndex index)
    {
        List<int> edges = [.. hops.SelectMany(hop => hop.Link.Edges)];
        HashSet<Terminus> sources = [.. edges.Select(edge => index.Sources[edge])], targets = [.. edges.Select(edge => index.Targets[edge])];
        return sources.Count * (long)targets.Count == edges.Count && sources.All(source => targets.All(target => index.HasEdge(source, target)));
    }

    private List<List<Hop>> Nets(DiagramIndex index)
    {
        int[] undecided = [.. Enumerable.Range(0, pieces.Count).Where(i => firstChoice[i] != secondChoice[i] && members[firstChoice[i]].Count + members[secondChoice[i]].Count > 1)];
        if (undecided.Length > 0)
        {
            members.Keys.ToList().ForEach(Refresh);
            bool hasMoved = true;
            for (int pass = 0; pass < MostPasses && hasMoved && (pass + 1L) * undecided.Length * trunks.Count < MostComparisons; pass++)
            {
                hasMoved = undecided.Aggregate(false, (moved, piece) => TryOtherFan(piece) || moved);
            }
        }

        // Fans that lead to the same places may be one biclique.
        List<List<Hop>> nets = [];
        foreach (var twins in members.Where(fan => fan.Value.Count > 0).GroupBy(fan => FarEnds(fan.Key), fan => HopsOf(fan.Key).ToList()))
        {
            List<Hop> all = [.. twins.SelectMany(hops => hops)];
            nets.AddRange(twins.Key.Length > 0 && twins.Count() > 1 && IsBiclique(all, index) ? [all] : twins);
        }

        return nets;
    }

    private string FarEnds(int fan) => members[fan].Count > 1 && members[fan].TrueForAll(i => firstChoice[i] != secondChoice[i])
        ? string.Join(' ', members[fan].Select(i => firstChoice[i] + secondChoice[i] - fan).Order()) : "";

    private IEnumerable<Hop> HopsOf(int fan) => members[fan].SelectMany(i => pieces[i]);

    private void Refresh(int fan)
    {
        if (members[fan].Count == 0)
        {
            trunks.Remove(fan);
        }
        else
        {
            trunks[fan] = Trunk.Of(HopsOf(fan));
        }
    }

    private bool TryOtherFan(int piece)
    {
        int from = chosen[piece], to = firstChoice[piece] + secondChoice[piece] - from;
        double before = CostOf(from, -1) + CostOf(to, from);
        Transfer(piece, from, to);
        bool isBetter = CostOf(from, -1) + CostOf(to, from) < before - 1e-9;
        if (!isBetter)
        {
            Transfer(piece, to, from);
        }

        return isBetter;
    }

    private void Transfer(int piece, int from, int to)
    {
        members[from].Remove(piece);
        members[chosen[piece] = to].Add(piece);
        Refresh(from);
        Refresh(to);
    }

    // Each pair is counted in the better of its two orders. Fans with a choice have no negative number, so -1 skips none of them.
    private double CostOf(int fan, int skipped)
    {
        if (!trunks.TryGetValue(fan, out Trunk? trunk))
        {
            return 0;
        }

        double cost = NetCost;
        foreach (var (other, rival) in trunks)
        {
            if (other != fan && (other != skipped || skipped < 0) && rival.Left < trunk.Right && trunk.Left < rival.Right)
            {
                cost += Math.Min(trunk.CrossingsOver(rival), rival.CrossingsOver(trunk));
            }
        }

        return cost;
    }
}
