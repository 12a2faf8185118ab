namespace Arcwise.Layout.Model;

/// <summary>
/// An ordered part as rows of columns, with each link cut into a hop for each channel. Layers that hold nothing are
/// dropped. The first and last rows are empty, so that every real one has a channel on both sides.
/// </summary>
internal sealed class Grid
{
    private readonly int[] rowOf; // Of a layer, or of the last kept one before it.
    private readonly Dictionary<Link, int> labelLayers = [];
    private readonly Dictionary<(int Key, int Group), (Column Column, List<int> CommonGroups)> lines = [];

    public Grid(Part part, Job job)
    {
        Part = part;
        part.Vertices.ForEach(vertex => vertex.Layer += 2);
        Straight = StraightLink.FindAll(part, job);
        List<Link> bent = [.. part.Links.Except(Straight.Select(straight => straight.Link))];
        Fence.FitLayers(part, bent);
        bool[] isKept = ChooseLayers(bent);
        rowOf = new int[isKept.Length];
        for (int layer = 1; layer < isKept.Length; layer++)
        {
            rowOf[layer] = rowOf[layer - 1] + (isKept[layer] ? 1 : 0);
        }

        Rows = [.. Enumerable.Range(0, rowOf[^1] + 2).Select(_ => new Row())];
        part.Vertices.ForEach(vertex => Occupy(NewColumn(KeyOf(vertex), vertex), RowOf(vertex), RowOf(vertex)));
        bent.ForEach(link => Paths[link] = Cut(link));
        Yards = part.Fences.ConvertAll(fence => new Yard(
            fence,
            NewWall(fence, fence.LeftKey),
            NewWall(fence, fence.RightKey)));
        foreach (Column column in Columns.OrderBy(column => column.Key))
        {
            for (int row = column.FirstRow; row <= column.LastRow; row++)
            {
                Rows[row].Columns.Add(column);
            }
        }
    }

    public Part Part { get; }

    public Row[] Rows { get; }

    /// <summary>The vertices' come first, under the vertices' numbers.</summary>
    public List<Column> Columns { get; } = [];

    /// <summary>Each link's hops, from its upper end to its lower.</summary>
    public Dictionary<Link, List<Hop>> Paths { get; } = [];

    public List<StraightLink> Straight { get; }

    /// <summary>Under their fences' numbers.</summary>
    public List<Yard> Yards { get; }

    public int RowOf(Vertex vertex) => rowOf[vertex.Layer];

    /// <summary>The neighbours that a straight link's label lies between: its ends, or the walls around them.</summary>
    public (Column Left, Column Right) LabelRoom(StraightLink straight)
    {
        List<Column> row = Rows[RowOf(straight.Left)].Columns;
        int after = row.FindIndex(row.IndexOf(Columns[straight.Left.Number]) + 1, column => !column.IsRightWall);
        return (row[after - 1], row[after]);
    }

    // Gates may have equal keys; where their links lead then decides.
    private static double KeyOf(Vertex vertex) =>
        vertex.Key
        + (
            vertex.Gate is null || vertex.Ends.Count == 0
                ? 0.5
                : vertex.Ends.Average(end => end.KeyAhead) / int.MaxValue);

    // A label takes the odd layer nearest its link's middle, or rather one that has a label already.
    private bool[] ChooseLayers(List<Link> bent)
    {
        var isKept = new bool[Part.Vertices.Max(vertex => vertex.Layer) + 3];
        Part.Vertices.ForEach(vertex => isKept[vertex.Layer] = true);
        Part.Fences.ForEach(fence => isKept[fence.FirstLayer] = isKept[fence.LastLayer] = true);
        foreach (Link link in Part.Links.Where(link => link.MinLength > Part.LayerStep))
        {
            for (int step = 0; step < link.MinLength; step += Part.LayerStep)
            {
                isKept[link.Upper.Vertex.Layer + step] = true;
            }
        }

        foreach (Link link in bent.Where(link => !link.Label.IsEmpty)
                .OrderBy(link => link.Lower.Channel - link.Upper.Channel))
        {
            int first = link.Upper.Channel + 1, last = link.Lower.Channel;
            labelLayers[link] =
                first > last
                    ? (link.Upper.GoesBelow ? first : last)
                    : Enumerable
                        .Range(first, last - first + 1)
                        .MinBy(layer => (layer % 2 == 0, !isKept[layer], Math.Abs((2 * layer) - first - last)));
            isKept[labelLayers[link]] = true;
        }

        return isKept;
    }

    private Column NewColumn(double key, Vertex? vertex, bool isTurn = false)
    {
        Columns.Add(new Column(Columns.Count, key, vertex) { IsTurn = isTurn });
        return Columns[^1];
    }

    private Column NewWall(Fence fence, int key)
    {
        Columns.Add(
            new Column(Columns.Count, key, null)
            {
                Fence = fence,
                FirstRow = rowOf[fence.FirstLayer],
                LastRow = rowOf[fence.LastLayer],
            });
        return Columns[^1];
    }

    private static void Occupy(Column column, int first, int last) =>
        (column.FirstRow, column.LastRow) = (Math.Min(column.FirstRow, first), Math.Max(column.LastRow, last));

    private List<Hop> Cut(Link link)
    {
        int first = RowOf(link.Upper.Vertex) - (link.Upper.GoesBelow ? 0 : 1),
            last = RowOf(link.Lower.Vertex) - (link.Lower.GoesBelow ? 0 : 1);
        Pin start = new(Columns[link.Upper.Vertex.Number], link.Upper.GoesBelow, link.Upper),
            finish = new(Columns[link.Lower.Vertex.Number], link.Lower.GoesBelow, link.Lower);
        var hops = new List<Hop>();

        Column? line = first < last ? LineOf(link) : null;
        if (line is not null)
        {
            (line.Labelled, line.LabelRow) = link.Label.IsEmpty ? (null, -1) : (link, rowOf[labelLayers[link]]);
            Occupy(line, first + 1, last);
        }
        else if (!link.Label.IsEmpty)
        {
            var (near, far) = NewTurn(link, start, finish);
            hops.Add(new Hop(link, start, new Pin(near, !start.IsAbove), first));
            start = new Pin(far, !start.IsAbove);
        }

        for (int channel = first; channel < last; channel++)
        {
            hops.Add(new Hop(link, start, new Pin(line!, false), channel));
            start = new Pin(line!, true);
        }

        hops.Add(new Hop(link, start, finish, last));
        hops.ForEach(hop => Rows[hop.Channel].Hops.Add(hop));
        return hops;
    }

    // A labelled link within one channel leaves it, runs along its label, and comes back. No wall's key has a fraction.
    private (Column Near, Column Far) NewTurn(Link link, Pin start, Pin finish)
    {
        double key = ((start.Column.Key + finish.Column.Key) / 2) + 0.25;
        Column left = NewColumn(key, null, isTurn: true), right = NewColumn(key, null, isTurn: true);
        (left.Labelled, left.LabelRow) = (link, rowOf[labelLayers[link]]);
        Occupy(left, left.LabelRow, left.LabelRow);
        Occupy(right, left.LabelRow, left.LabelRow);
        bool goesRight = (start.Column.Key, start.Offset).CompareTo((finish.Column.Key, finish.Offset)) <= 0;
        return goesRight ? (left, right) : (right, left);
    }

    // Equal keys mean a shared line only if the links have an end in common; the search may also have hit the same key
    // by chance.
    private Column LineOf(Link link)
    {
        int[] groups = [.. ((int[])[link.Upper.LineGroup, link.Lower.LineGroup]).Where(group => group >= 0)];
        foreach (int group in groups)
        {
            if (lines.TryGetValue((link.Key, group), out var shared) && shared.CommonGroups.Contains(group))
            {
                shared.CommonGroups.RemoveAll(other => other != group);
                return shared.Column;
            }
        }

        var line = (NewColumn(link.Key, null), groups.ToList());
        Array.ForEach(groups, group => lines[(link.Key, group)] = line);
        return Columns[^1];
    }
}
