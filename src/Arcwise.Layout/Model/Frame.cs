namespace Arcwise.Layout.Model;

/// <summary>
/// Every phase works as if edges ran down. This turns the caller's picture into that frame, and back.
/// </summary>
internal readonly record struct Frame(Direction Direction)
{
    public bool IsTransposed => Direction is Direction.Right or Direction.Left;

    public bool IsFlipped => Direction is Direction.Up or Direction.Left;

    public Size In(Size size) => IsTransposed ? new(size.Height, size.Width) : size;

    public Side In(Side side)
    {
        side = IsTransposed ? (Side)(3 - (int)side) : side;
        return IsFlipped && side is Side.Top or Side.Bottom ? (Side)(2 - (int)side) : side;
    }

    public Insets In(Insets insets)
    {
        insets = IsTransposed ? new(insets.Top, insets.Left, insets.Bottom, insets.Right) : insets;
        return IsFlipped ? insets with { Top = insets.Bottom, Bottom = insets.Top } : insets;
    }

    /// <summary>A box within an owner that is, in this frame, of the given height.</summary>
    public Box In(Box box, double height)
    {
        box = IsTransposed ? new(box.Y, box.X, box.Height, box.Width) : box;
        return IsFlipped ? box with { Y = height - box.Bottom } : box;
    }

    /// <summary>The inverse of <see cref="In(Box, double)"/>.</summary>
    public Box Out(Box box, double height)
    {
        box = IsFlipped ? box with { Y = height - box.Bottom } : box;
        return IsTransposed ? new(box.Y, box.X, box.Height, box.Width) : box;
    }

    /// <summary>
    /// Whether going clockwise along the caller's side goes towards larger coordinates in this frame.
    /// </summary>
    public bool ClockwiseAscends(Side side) =>
        (side is Side.Top or Side.Right) != (IsFlipped && In(side) is Side.Left or Side.Right);
}
