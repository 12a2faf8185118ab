using Arcwise.Layout.Model;

namespace Arcwise.Layout.Channels;

/// <summary>
/// A net's trunk, or with a dogleg one of its two: that for the pins above, or that for the pins below.
/// </summary>
internal readonly record struct NetTrunk(Net Net, Trunk Trunk, bool TakesAbove = true, bool TakesBelow = true);

/// <summary>The trunks below one row that need a track.</summary>
internal sealed class Channel(Row row, double edgeSpacing)
{
    /// <summary>Stubs nearer than this would look like one line.</summary>
    public const double Clearance = 3;

    public Row Row => row;

    public List<NetTrunk> Trunks { get; } =
    [
        .. row
            .Nets.Where(net => net.Hops.Exists(hop => hop.From.Column != hop.To.Column || hop.From.End is not null))
            .Select(net => new NetTrunk(net, Trunk.Of(net.Hops)))
            .Where(entry => !entry.Trunk.IsStraight),
    ];

    /// <summary>The least gap between two trunks on one track.</summary>
    public double Gap => Math.Max(Clearance, 0.6 * edgeSpacing);

    public IEnumerable<(int First, int Second)> OverlappingPairs()
    {
        int[] byLeft = [.. Enumerable.Range(0, Trunks.Count).OrderBy(i => Trunks[i].Trunk.Left)];
        for (int i = 0; i < byLeft.Length; i++)
        {
            for (int j = i + 1;
                j < byLeft.Length && Trunks[byLeft[j]].Trunk.Left < Trunks[byLeft[i]].Trunk.Right + Gap;
                j++)
            {
                yield return (byLeft[i], byLeft[j]);
            }
        }
    }

    public int MostSideBySide()
    {
        int open = 0;
        return Trunks
            .SelectMany(entry => new[] { (entry.Trunk.Left, 1), (entry.Trunk.Right + Gap, -1) })
            .Order()
            .Max(step => open += step.Item2);
    }

    public void Put(int trunk, int track)
    {
        var (net, _, takesAbove, takesBelow) = Trunks[trunk];
        (net.UpperTrack, net.LowerTrack) = (takesAbove ? track : net.UpperTrack, takesBelow ? track : net.LowerTrack);
        row.TrackCount = Math.Max(row.TrackCount, track + 1);
    }
}
