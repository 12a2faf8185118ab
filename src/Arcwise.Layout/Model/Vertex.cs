namespace Arcwise.Layout.Model;

/// <summary>A node of one <see cref="Level"/>, or a gate: the point where edges pass through the wall of that level's cluster.</summary>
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

    /// <summary>Loops with no port, which are drawn beside the node and play no part in ordering.</summary>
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
    public Insets Padding => new Insets(WallGap, WallGap, WallGap, WallGap).Plus(Title?.Face ?? Side.Top, Title?.Depth ?? 0);
}

/// <summary>A port, a region or a cluster's gate: a place on a vertex that some ends are bound to.</summary>
internal sealed class Dock(Vertex owner)
{
    public Vertex Owner => owner;

    public List<End> Ends { get; } = [];

    /// <summary>The diagram's port, or -1.</summary>
    public int Port { get; init; } = -1;

    public Side? Face { get; set; }

    /// <summary>If set, the ends spread over this part of the box; if not, they all meet in one point.</summary>
    public Box? Region { get; set; }

    public Size Size { get; init; }

    /// <summary>The caller's order along the face, ascending with the coordinate.</summary>
    public double? Order { get; init; }

    /// <summary>The caller's position of its box.</summary>
    public Point? Position { get; init; }

    /// <summary>Where its links lead, as a key. It orders the docks that the caller did not.</summary>
    public double Pull { get; set; }

    /// <summary>The coordinate of its middle along the face.</summary>
    public double Along { get; set; }

    /// <summary>Whether <see cref="Along"/> was known from the start.</summary>
    public bool IsPlaced { get; init; }

    /// <summary>Whether it may move to the opposite side, once it is known where its link leads.</summary>
    public bool EitherSide { get; init; }

    /// <summary>For a dock on the left or right, the X of the line that runs up or down from it.</summary>
    public double Lane { get; set; }

    /// <summary>For a cluster's dock, the same point seen from inside.</summary>
    public Vertex? Gate { get; set; }

    public bool IsLateral => Face is Side.Left or Side.Right;

    /// <summary>Its box, from the owner's top left corner.</summary>
    public Box Box => Region ?? (Position is { } at && owner.Inner is null ? new Box(at.X, at.Y, Size.Width, Size.Height) : Face switch
    {
        Side.Left => new Box(-Size.Width, Along - (Size.Height / 2), Size.Width, Size.Height),
        Side.Right => new Box(owner.Width, Along - (Size.Height / 2), Size.Width, Size.Height),
        Side.Bottom => new Box(Along - (Size.Width / 2), owner.Height, Size.Width, Size.Height),
        _ => new Box(Along - (Size.Width / 2), -Size.Height, Size.Width, Size.Height),
    });
}
