namespace Arcwise.Layout.Model;

/// <summary>A flat link between neighbours, which is one horizontal line and has no hops.</summary>
/// <param name="Link">The link.</param>
/// <param name="Left">Its end on the left.</param>
/// <param name="Right">Its end on the right.</param>
/// <param name="Drop">How far below their middles it runs.</param>
internal sealed record StraightLink(Link Link, Vertex Left, Vertex Right, double Drop)
{
    private const double Gap = 10;

    public double Y => Left.Box.Center.Y + Drop;

    /// <summary>
    /// Needs keys. As many are taken between two neighbours as their sides have room for, or one if there is a label.
    /// </summary>
    public static List<StraightLink> FindAll(Part part, Job job)
    {
        static bool IsPlain(End end) => end is { IsFree: true, Dock: null };
        List<Link> flat = part.Links.FindAll(link => link.IsFlat && IsPlain(link.Source) && IsPlain(link.Target));
        var keysIn = flat.Select(link => link.Source.Vertex.Layer)
            .Distinct()
            .ToDictionary(layer => layer, layer => KeysIn(part, layer));
        List<StraightLink> found = [];
        foreach (var pair in flat.GroupBy(Sides))
        {
            var (left, right) = pair.Key;
            List<int> keys = keysIn[left.Layer];
            bool areNeighbours =
                left.Key < right.Key && keys.BinarySearch(right.Key) == keys.BinarySearch(left.Key) + 1;
            if (areNeighbours && left.Margin.Right == 0 && right.Margin.Left == 0)
            {
                int room = (int)(Math.Min(left.Height * left.EdgeShare, right.Height * right.EdgeShare) / Gap);
                Link[] links = [.. pair.Take(pair.Any(link => !link.Label.IsEmpty) ? 1 : Math.Max(1, room))];
                double step = Math.Min(Gap, job.EdgeSpacing);
                found.AddRange(
                    links.Select(
                        (link, i) => new StraightLink(link, left, right, step * (i - ((links.Length - 1) / 2.0)))));
            }
        }

        return found;
    }

    private static List<int> KeysIn(Part part, int layer)
    {
        IEnumerable<Link> passing = part.Links.Where(link => link.Upper.Channel < layer && layer <= link.Lower.Channel);
        return
        [
            .. part
                .Vertices.Where(vertex => vertex.Layer == layer)
                .Select(vertex => vertex.Key)
                .Concat(passing.Select(link => link.Key))
                .Order(),
        ];
    }

    private static (Vertex Left, Vertex Right) Sides(Link link) =>
        link.Source.Vertex.Key < link.Target.Vertex.Key
            ? (link.Source.Vertex, link.Target.Vertex)
            : (link.Target.Vertex, link.Source.Vertex);
}
