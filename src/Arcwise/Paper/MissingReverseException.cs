namespace Arcwise.Paper;

/// <summary>A method that needs a bidirected or composite bidirected graph was given another.</summary>
public sealed class MissingReverseException : ArgumentException
{
    internal MissingReverseException(int arc, object source, object target)
        : base(
            $"The arc {source} -> {target} (index {arc}) has no reverse arc {target} -> {source}, "
                + "and this method needs one.")
    {
        Arc = arc;
    }

    /// <summary>The index of an arc that lacks its reverse.</summary>
    public int Arc { get; }
}
