using Arcwise.Formats.Text;
using Arcwise.Layout;
using static Arcwise.Formats.Drawings.Svg;

namespace Arcwise.Formats.Drawings;

/// <summary>Writes a drawing as SVG: clusters, edges, nodes and labels in that order, on a page of its own colour so that it reads on any other.</summary>
internal sealed class SvgWriter(TextWriter writer, DiagramFile file, Drawing drawing)
{
    private const double Border = 12, OutlineGap = 4, BendRadius = 5, DotRadius = 2.4;

    public void Write()
    {
        Size title = file.Page.Label?.Size ?? default;
        double band = title.IsEmpty ? 0 : title.Height + Border;
        Box all = drawing.Edges.SelectMany(edge => new[] { edge.SourceLabel, edge.TargetLabel }).OfType<Box>().Aggregate(new Box(0, 0, drawing.Size.Width, drawing.Size.Height), (a, b) => a.Union(b));
        double width = Math.Ceiling(Math.Max(all.Width, title.Width) + (2 * Border)), height = Math.Ceiling(all.Height + band + (2 * Border));
        writer.Write($"<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{N(width)}\" height=\"{N(height)}\" viewBox=\"0 0 {N(width)} {N(height)}\" ");
        writer.Write($"font-family=\"{WidthTables.CssFamilies("")}\" font-size=\"14\" stroke-linejoin=\"round\" xml:space=\"preserve\">\n");
        writer.Write($"{Rect(new Box(0, 0, width, height), 6)}{Paint("fill", file.Page.Background)}/>\n");
        var titleBox = new Box(Border + ((width - (2 * Border) - title.Width) * (file.Page.LabelAlignment + 1) / 2), file.Page.LabelIsOnTop ? Border : height - band, title.Width, title.Height);
        WriteContent(file.Page.Label, titleBox);
        writer.Write($"<g transform=\"translate({N(Math.Round(((width - all.Width) / 2) - all.X) + 0.5)} {N(Math.Round(Border - all.Y + (file.Page.LabelIsOnTop ? band : 0)) + 0.5)})\">\n");
        HashSet<int> clusters = [.. file.Index.Parents];
        file.Index.OutsideIn.Where(clusters.Contains).ToList().ForEach(node => WriteNode(node, isCluster: true));
        Enumerable.Range(0, drawing.Nodes.Count).Where(node => !clusters.Contains(node)).ToList().ForEach(node => WriteNode(node, isCluster: false));
        Enumerable.Range(0, drawing.Edges.Count).Where(edge => !file.Edges[edge].IsInvisible).ToList().ForEach(WriteEdge);
        writer.Write("</g>\n</svg>\n");
    }

    private static double Distance(Point a, Point b) => Math.Abs(a.X - b.X) + Math.Abs(a.Y - b.Y);

    private static Point Towards(Point from, Point to, double length) => new(from.X + (Math.Sign(to.X - from.X) * length), from.Y + (Math.Sign(to.Y - from.Y) * length));

    private void Group(string attributes, Look look, Action write)
    {
        bool links = look.Link is { } link && IsSafeLink(link);
        writer.Write($"<g {attributes}>{(look.Tooltip is null ? "" : $"<title>{Escape(look.Tooltip)}</title>")}{(links ? $"<a href=\"{Escape(look.Link!)}\">" : "")}");
        write();
        writer.Write(links ? "</a></g>\n" : "</g>\n");
    }

    private void WriteNode(int node, bool isCluster)
    {
        var (look, place, given) = (file.Nodes[node], drawing.Nodes[node], file.Diagram.Nodes[node]);
        if (look.IsInvisible)
        {
            return;
        }

        Group($"class=\"{(isCluster ? "cluster" : "node")}\" data-node=\"{node}\" data-name=\"{Escape(given.Id)}\"", look, () =>
        {
            int count = Math.Max(1, look.Outlines);
            for (int i = 0; i < count; i++)
            {
                string paint = Paint("fill", i == count - 1 ? look.Fill : Colors.None) + (look.Outlines > 0 ? Stroke(look) : "");
                writer.Write($"{Outlines.Element(look, place.Box.Grown(-OutlineGap * i))}{paint}/>");
            }

            writer.Write(Outlines.Decoration(look.Shape.Name, place.Box) is { } lines ? $"<path d=\"{lines}\" fill=\"none\"{Stroke(look)}/>" : "");
            foreach (Box port in place.Ports.Where((box, i) => given.Ports[i].Region is null && box.Width > 0))
            {
                writer.Write($"{Rect(port, 1)}{Paint("fill", look.Stroke)}/>");
            }

            WriteContent(look.Label, place.Title ?? place.Box.Moved(0, look.LabelDrop * place.Box.Height / 2), look, look.LabelScale);
            look.Captions.ToList().ForEach(caption => WriteContent(caption.Content, caption.Place(place)));
        });
    }

    private void WriteEdge(int edge)
    {
        var (look, route, source, target) = (file.Edges[edge], drawing.Edges[edge], file.Index.Sources[edge].Node, file.Index.Targets[edge].Node);
        Point[] points = [.. route.Points];
        Group($"class=\"edge\" data-source=\"{source}\" data-target=\"{target}\"", look, () =>
        {
            string arrows = FinishEnd(points, ^1, ^2, target, look.TargetArrow, look) + FinishEnd(points, 0, 1, source, look.SourceArrow, look);
            writer.Write($"<path d=\"M{At(points[0])}");
            for (int i = 1; i < points.Length - 1; i++)
            {
                double radius = route.Junctions.Contains(points[i]) ? 0 : Math.Min(BendRadius, Math.Min(Distance(points[i - 1], points[i]), Distance(points[i], points[i + 1])) / 2);
                writer.Write($"L{At(Towards(points[i], points[i - 1], radius))}{(radius > 0 ? $"Q{At(points[i])} {At(Towards(points[i], points[i + 1], radius))}" : "")}");
            }

            writer.Write($"L{At(points[^1])}\" fill=\"none\"{Stroke(look)}/>{arrows}");
            foreach (Point dot in route.Junctions)
            {
                writer.Write($"<circle cx=\"{N(dot.X)}\" cy=\"{N(dot.Y)}\" r=\"{N(DotRadius + (look.StrokeWidth / 4))}\"{Paint("fill", look.Stroke)}/>");
            }

            WriteContent(look.Label, route.Label, look);
            WriteContent(look.SourceLabel, route.SourceLabel, look);
            WriteContent(look.TargetLabel, route.TargetLabel, look);
        });
    }

    // Carries the end on to the node's outline, then draws it back to make room for the arrowhead, which is returned.
    private string FinishEnd(Point[] points, Index end, Index before, int node, string arrow, EdgeLook look)
    {
        NodeLook owner = file.Nodes[node];
        Point from = points[before], tip = owner.Shape.IsBox ? points[end] : owner.Shape.Meet(drawing.Nodes[node].Box, from, points[end]);
        var (parts, length) = Arrows.Draw(arrow);
        double room = Math.Max(1, (Distance(from, tip) - 2) / (points.Length == 2 && look.SourceArrow != "none" && end.IsFromEnd ? 2 : 1));
        double scale = Math.Min(look.ArrowScale * Math.Max(1, 0.8 + (look.StrokeWidth / 6)), room / Math.Max(1, length));
        tip = parts.Count == 0 ? tip : Towards(tip, from, (owner.StrokeWidth / 2) + 0.3);
        points[end] = Towards(tip, from, length * scale);
        int degrees = tip.Y > from.Y ? 90 : tip.Y < from.Y ? 270 : tip.X < from.X ? 180 : 0;
        return string.Concat(parts.Select(part =>
            $"<path transform=\"translate({At(Towards(tip, from, -part.X * scale))}) rotate({degrees}){(scale == 1 ? "" : $" scale({N(scale)})")}\" d=\"{part.Path}\""
            + $"{Paint("fill", part.IsHollow ? Colors.Paper : look.Stroke)}{Paint("stroke", look.Stroke)}/>"));
    }

    private void WriteContent(Content? content, Box? room, Look? owner = null, double scale = 1)
    {
        if (content is null || room is not { Center: var middle })
        {
            return;
        }

        var (x, y) = scale == 1 ? (middle.X - (content.Size.Width / 2), middle.Y - (content.Size.Height / 2)) : (-content.Size.Width / 2, -content.Size.Height / 2);
        writer.Write(scale == 1 ? "" : $"<g transform=\"translate({At(middle)}) scale({N(scale)})\">");
        foreach (Mark mark in content.Marks)
        {
            Box box = mark.Box.Moved(x, y);
            if (mark is TextMark { Text.Length: > 0 } text)
            {
                WriteText(text, box);
            }
            else if (mark is FrameMark frame)
            {
                writer.Write(box.Width == 0 || box.Height == 0 ? $"<path d=\"M{N(box.X)} {N(box.Y)}L{N(box.Right)} {N(box.Bottom)}\"" : Rect(box, frame.IsRounded ? 6 : 0));
                writer.Write(Paint("fill", frame.Fill ?? Colors.None));
                writer.Write(frame.StrokeWidth > 0 ? $"{Paint("stroke", frame.Stroke ?? owner?.Stroke ?? Colors.Line)} stroke-width=\"{N(frame.StrokeWidth)}\"/>" : "/>");
            }
        }

        writer.Write(scale == 1 ? "" : "</g>");
    }

    private void WriteText(TextMark text, Box box)
    {
        TextFont font = text.Pen.Font;
        string families = (file.UsesOwnFonts ? $"'{Escape(string.Concat(font.Family.Where(c => char.IsLetterOrDigit(c) || c is ' ' or '-')))}', " : "") + WidthTables.CssFamilies(font.Family);
        writer.Write($"<text x=\"{N(box.X + (box.Width * (text.Alignment + 1) / 2))}\" y=\"{N(box.Bottom)}\"{Paint("fill", text.Pen.Color)}");
        writer.Write(text.Alignment < 0 ? "" : text.Alignment == 0 ? " text-anchor=\"middle\"" : " text-anchor=\"end\"");
        writer.Write(families == WidthTables.CssFamilies("") ? "" : $" font-family=\"{families}\"");
        writer.Write(font.Size == 14 ? "" : $" font-size=\"{N(font.Size)}\"");
        writer.Write((font.IsBold ? " font-weight=\"bold\"" : "") + (font.IsItalic ? " font-style=\"italic\"" : ""));
        writer.Write($"{(text.Pen.Decoration is null ? "" : $" text-decoration=\"{text.Pen.Decoration}\"")}>{Escape(text.Text)}</text>");
    }
}
