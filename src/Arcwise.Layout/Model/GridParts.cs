namespace Arcwise.Layout.Model;

/// <summary>
/// Something with one X: a vertex, the straight line of one or more long links, the label of a link that turns back, or
/// a wall.
/// </summary>
internal sealed class Column(int number, double key, Vertex? vertex)
{
    public int Number => number;

    public double Key => key;

    public Vertex? Vertex => vertex;

    public int FirstRow { get; set; } = int.MaxValue;

    public int LastRow { get; set; } = -1;

    /// <summary>The link whose label it carries, and in which row.</summary>
    public Link? Labelled { get; set; }

    public int LabelRow { get; set; } = -1;

    /// <summary>Whether a link turns here. Two such columns come in a row, and the first has the label.</summary>
    public bool IsTurn { get; init; }

    /// <summary>A vertex's left side, or the line.</summary>
    public double X { get; set; }

    /// <summary>The fence whose wall it is.</summary>
    public Fence? Fence { get; init; }

    public bool IsLeftWall => Fence?.LeftKey == key;

    public bool IsRightWall => Fence?.RightKey == key;

    public double Width => vertex?.Width ?? 0;

    /// <summary>From its X to its middle.</summary>
    public double Middle => Width / 2;

    public double Left => vertex?.Margin.Left ?? 0;

    public double Right(int row) =>
        vertex is not null ? vertex.Width + vertex.Margin.Right
        : row == LabelRow ? Labelled!.Label.Width + (2 * Job.LabelGap)
        : 0;
}

/// <summary>A fence on the grid.</summary>
internal sealed class Yard(Fence fence, Column left, Column right)
{
    public Fence Fence => fence;

    public Column Left => left;

    public Column Right => right;

    public double Top { get; set; }

    public double Bottom { get; set; }

    /// <summary>Two things that must stay apart, for the title to lie between them.</summary>
    public (Pin Before, Pin After, double Width)? TitleRoom { get; set; }
}

/// <summary>Where a hop meets the row above or below its channel.</summary>
/// <param name="Column">What it meets.</param>
/// <param name="IsAbove">Whether that is in the row above.</param>
/// <param name="End">The link's end, if it meets a vertex.</param>
internal readonly record struct Pin(Column Column, bool IsAbove, End? End = null)
{
    public double Offset => End?.X ?? 0;

    public double X => Column.X + Offset;
}

/// <summary>A link's way through one channel.</summary>
internal sealed class Hop(Link link, Pin from, Pin to, int channel)
{
    public Link Link => link;

    public Pin From => from;

    public Pin To => to;

    public int Channel => channel;

    public Net Net { get; set; } = null!;

    public (Pin Own, Pin Other) SeenFrom(End end) => from.End == end ? (from, to) : (to, from);
}

/// <summary>Hops that share one trunk.</summary>
internal sealed class Net(List<Hop> hops)
{
    public List<Hop> Hops => hops;

    /// <summary>
    /// The trunk's track, counted from the top, for the pins above and for the pins below. They differ if it has a
    /// dogleg.
    /// </summary>
    public int UpperTrack { get; set; } = -1;

    public int LowerTrack { get; set; } = -1;

    public double? Dogleg { get; set; }

    public IEnumerable<Pin> Pins => Hops.SelectMany(hop => new[] { hop.From, hop.To });

    /// <summary>The X of each of its vertical lines.</summary>
    public IEnumerable<double> Stubs => Pins.Select(pin => pin.X).Concat(Dogleg is { } x ? [x] : []);
}

/// <summary>A row of the grid and the channel below it.</summary>
internal sealed class Row
{
    /// <summary>From left to right.</summary>
    public List<Column> Columns { get; } = [];

    public List<Hop> Hops { get; } = [];

    public List<Net> Nets { get; } = [];

    public int TrackCount { get; set; }

    /// <summary>The Y that everything in the row is centred on.</summary>
    public double Middle { get; set; }

    public double FirstTrack { get; set; }
}
