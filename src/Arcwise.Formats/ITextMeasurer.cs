namespace Arcwise.Formats;

/// <summary>A font, as a diagram names it.</summary>
/// <param name="Family">Its name.</param>
/// <param name="Size">Its size, in the diagram's units.</param>
/// <param name="IsBold">Whether it is bold.</param>
/// <param name="IsItalic">Whether it is italic.</param>
public sealed record TextFont(string Family, double Size, bool IsBold = false, bool IsItalic = false);

/// <summary>
/// Measures text in place of the built-in width tables. Pictures then name the diagram's own fonts first.
/// </summary>
public interface ITextMeasurer
{
    /// <summary>The width of one line of text, in the units of the font's size.</summary>
    double Width(string text, TextFont font);
}
