using Arcwise.Formats.Resources;
using Arcwise.Formats.Text;
using Arcwise.Layout;
using static Arcwise.Formats.Drawings.Svg;

namespace Arcwise.Formats.Drawings;

/// <summary>Writes measured labels as SVG.</summary>
internal sealed class SvgLabels(TextWriter writer, bool usesOwnFonts, Grounds grounds)
{
    /// <summary>In the middle of the room. Nothing is written if either is missing.</summary>
    public void Write(Content? content, Box? room, Look? owner = null, double scale = 1)
    {
        if (content is null || room is not { Center: var middle })
        {
            return;
        }

        var (x, y) =
            scale == 1
                ? (middle.X - (content.Size.Width / 2), middle.Y - (content.Size.Height / 2))
                : (-content.Size.Width / 2, -content.Size.Height / 2);
        writer.Write(scale == 1 ? "" : $"<g transform=\"translate({At(middle)}) scale({N(scale)})\">");
        foreach (Mark mark in content.Marks)
        {
            Box box = mark.Box.Moved(x, y);
            if (mark is TextMark { Text.Length: > 0 } text)
            {
                bool isLight = text.Pen.Color == Colors.Ink && grounds.IsDarkAt(scale == 1 ? box.Center : middle);
                WriteText(isLight ? text with { Pen = text.Pen with { Color = Colors.Paper } } : text, box);
            }
            else if (mark is FrameMark frame)
            {
                grounds.Paint(box, frame.Fill);
                writer.Write(
                    box.Width == 0 || box.Height == 0
                        ? $"<path d=\"M{N(box.X)} {N(box.Y)}L{N(box.Right)} {N(box.Bottom)}\""
                        : Rect(box, frame.IsRounded ? 6 : 0));
                writer.Write(Paint("fill", frame.Fill ?? Colors.None));
                writer.Write(
                    frame.StrokeWidth > 0
                        ? $"{Paint("stroke", frame.Stroke ?? owner?.Stroke ?? Colors.Line)} "
                            + $"stroke-width=\"{N(frame.StrokeWidth)}\"/>"
                        : "/>");
            }
        }

        writer.Write(scale == 1 ? "" : "</g>");
    }

    private void WriteText(TextMark text, Box box)
    {
        TextFont font = text.Pen.Font;
        string families =
            (
                usesOwnFonts
                    ? $"'{Escape(string.Concat(font.Family.Where(c => char.IsLetterOrDigit(c) || c is ' ' or '-')))}', "
                    : ""
            ) + WidthTables.CssFamilies(font.Family);
        writer.Write(
            $"<text x=\"{N(box.X + (box.Width * (text.Alignment + 1) / 2))}\" "
                + $"y=\"{N(box.Bottom)}\"{Paint("fill", text.Pen.Color)}");
        writer.Write(
            text.Alignment < 0 ? ""
            : text.Alignment == 0 ? " text-anchor=\"middle\""
            : " text-anchor=\"end\"");
        writer.Write(families == WidthTables.CssFamilies("") ? "" : $" font-family=\"{families}\"");
        writer.Write(font.Size == 14 ? "" : $" font-size=\"{N(font.Size)}\"");
        writer.Write((font.IsBold ? " font-weight=\"bold\"" : "") + (font.IsItalic ? " font-style=\"italic\"" : ""));
        writer.Write(
            $"{(text.Pen.Decoration is null ? "" : $" text-decoration=\"{text.Pen.Decoration}\"")}>"
                + $"{Escape(text.Text)}</text>");
    }
}
