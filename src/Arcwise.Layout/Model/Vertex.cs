namespace Arcwise.Layout.Model;

/// <summary>
/// A node of one <see cref="Level"/>, or a gate: the point where edges pass through the wall of that level's cluster.
/// </summary>
internal sealed class Vertex
{
    /// <summary>The least gap between a cluster's wall and anything else.</summary>
    public const double WallGap = 12;

    /// <summary>The diagram's node, or -1 for a gate.</summary>
    public int Node { get; init; } = -1;

    /// <summary>For a gate, the same point as the cluster's dock.</summary>
    public Dock? Gate { get; init; }

    /// <summary>For a closed cluster, what it holds.</summary>
    public Level? Inner { get; set; }

    /// <summary>The innermost open cluster around it, within its level.</summary>
    public Fence? Fence { get; set; }

    public double Width { get; set; }

    public double Height { get; set; }

    /// <summary>Room around the box: the caller's, and later that of ports, loops and lines from the sides.</summary>
    public Insets Margin { get; set; }

    public double EdgeShare { get; init; } = 1;

    public List<Dock> Docks { get; } = [];

    public List<End> Ends { get; } = [];

    /// <summary>Loops with no port, or only a side. They lie beside the node, and play no part in ordering.</summary>
    public List<Link> Loops { get; } = [];

    /// <summary>The vertex that stands for its rank group, and where that lies.</summary>
    public Vertex? RankLeader { get; set; }

    public RankKind Rank { get; set; }

    /// <summary>Its place in its level, and later in its part.</summary>
    public int Number { get; set; }

    public int Layer { get; set; }

    /// <summary>Ascends from left to right, over all layers and long links.</summary>
    public int Key { get; set; }

    /// <summary>The top left corner, within its part and later its level.</summary>
    public double X { get; set; }

    public double Y { get; set; }

    public Box Box => new(X, Y, Width, Height);

    public Title? Title { get; init; }

    /// <summary>Where a cluster's title lies, from its top left corner.</summary>
    public Box? TitleBox { get; set; }

    /// <summary>From a cluster's walls to what they hold.</summary>
    public Insets Padding =>
        new Insets(WallGap, WallGap, WallGap, WallGap).Plus(Title?.Face ?? Side.Top, Title?.Depth ?? 0);

    public static Vertex Of(DiagramNode node, int number, Frame frame)
    {
        var (width, height) = frame.In(new Size(node.Width, node.Height));
        var vertex = new Vertex
        {
            Node = number,
            Width = width,
            Height = height,
            Margin = frame.In(node.Margin),
            EdgeShare = node.EdgeShare,
            Title = Title.Of(node, frame),
        };
        vertex.Docks.AddRange(node.Ports.Select((port, i) => Dock.Of(port, i, vertex, frame)));
        return vertex;
    }
}
