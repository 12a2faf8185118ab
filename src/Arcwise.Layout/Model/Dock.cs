namespace Arcwise.Layout.Model;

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

    /// <summary>Whether it stands for most of the left or right side, as a compass point does.</summary>
    public bool IsWholeSide => IsLateral && Region?.Height > 0.6 * owner.Height;

    /// <summary>Its box, from the owner's top left corner.</summary>
    public Box Box =>
        Region
        ?? (
            Position is { } at && owner.Inner is null
                ? new Box(at.X, at.Y, Size.Width, Size.Height)
                : Face switch
                {
                    Side.Left => new Box(-Size.Width, Along - (Size.Height / 2), Size.Width, Size.Height),
                    Side.Right => new Box(owner.Width, Along - (Size.Height / 2), Size.Width, Size.Height),
                    Side.Bottom => new Box(Along - (Size.Width / 2), owner.Height, Size.Width, Size.Height),
                    _ => new Box(Along - (Size.Width / 2), -Size.Height, Size.Width, Size.Height),
                });

    public static Dock Of(DiagramPort port, int number, Vertex owner, Frame frame)
    {
        Side? face = port.Side is { } side ? frame.In(side) : null;
        Box? box = port.Position is { } at
            ? frame.In(new Box(at.X, at.Y, port.Size.Width, port.Size.Height), owner.Height)
            : null;
        double? along = face is Side.Top or Side.Bottom ? box?.Center.X : box?.Center.Y;
        return new Dock(owner)
        {
            Port = number,
            Face = face,
            Size = frame.In(port.Size),
            Region = port.Region is { } region ? frame.In(region, owner.Height) : null,
            Position = box is { } place ? new Point(place.X, place.Y) : null,
            Order = face is null
                ? null
                : along ?? ((frame.ClockwiseAscends(port.Side!.Value) ? 1.0 : -1.0) * port.Order),
        };
    }
}
