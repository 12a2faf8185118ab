using Arcwise.Formats.Resources;
using Arcwise.Formats.Text;
using Arcwise.Layout;
using static Arcwise.Formats.Drawings.Svg;

namespace Arcwise.Formats.Drawings;

/// <summary>
/// Writes a drawing as SVG: clusters, nodes and edges in that order, on a page of its own colour so that it reads on
/// any other.
/// </summary>
internal sealed class SvgWriter
{
    private const double Border = 12;

    private readonly TextWriter writer;
    private readonly DiagramFile file;
    private readonly Drawing drawing;
    private readonly Grounds grounds;
    private readonly SvgLabels labels;
    private readonly SvgEdges edges;

    public SvgWriter(TextWriter writer, DiagramFile file, Drawing drawing)
    {
        (this.writer, this.file, this.drawing, grounds) = (writer, file, drawing, new Grounds(file.Page.Background));
        (labels, edges) = (new SvgLabels(writer, file.UsesOwnFonts, grounds), new SvgEdges(writer, file, drawing));
    }

    public void Write()
    {
        var endLabels = drawing.Edges.SelectMany(edge => new[] { edge.SourceLabel, edge.TargetLabel }).OfType<Box>();
        var laidOut = new Box(0, 0, drawing.Size.Width, drawing.Size.Height);
        OpenPage(endLabels.Aggregate(laidOut, (all, label) => all.Union(label)));
        grounds.Forget(0);
        HashSet<int> clusters = [.. file.Index.Parents];
        foreach (int cluster in file.Index.OutsideIn.Where(clusters.Contains))
        {
            WriteNode(cluster, "cluster");
        }

        // Nothing else is drawn on a node or a label, so only the clusters' grounds are kept.
        int kept = grounds.Count;
        foreach (int node in Enumerable.Range(0, drawing.Nodes.Count).Except(clusters))
        {
            WriteNode(node, "node");
            grounds.Forget(kept);
        }

        foreach (int edge in Enumerable.Range(0, drawing.Edges.Count).Where(edge => !file.Edges[edge].IsInvisible))
        {
            WriteEdge(edge);
            grounds.Forget(kept);
        }

        writer.Write("</g>\n</svg>\n");
    }

    // The paper and its title, and a group that moves the content to its place there.
    private void OpenPage(Box content)
    {
        PageLook page = file.Page;
        Size title = page.Label?.Size ?? default;
        double band = title.IsEmpty ? 0 : title.Height + Border;
        double width = Math.Ceiling(Math.Max(content.Width, title.Width) + (2 * Border)),
            height = Math.Ceiling(content.Height + band + (2 * Border));
        writer.Write($"<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{N(width)}\" height=\"{N(height)}\" ");
        writer.Write($"viewBox=\"0 0 {N(width)} {N(height)}\" font-family=\"{WidthTables.CssFamilies("")}\" ");
        writer.Write("font-size=\"14\" stroke-linejoin=\"round\" xml:space=\"preserve\">\n");
        writer.Write($"{Rect(new Box(0, 0, width, height), 6)}{Paint("fill", page.Background)}/>\n");
        double titleX = Border + ((width - (2 * Border) - title.Width) * (page.LabelAlignment + 1) / 2);
        labels.Write(
            page.Label,
            new Box(titleX, page.LabelIsOnTop ? Border : height - band, title.Width, title.Height));

        // Half a unit puts thin lines on whole pixels.
        double x = Math.Round(((width - content.Width) / 2) - content.X) + 0.5,
            y = Math.Round(Border - content.Y + (page.LabelIsOnTop ? band : 0)) + 0.5;
        writer.Write($"<g transform=\"translate({N(x)} {N(y)})\">\n");
    }

    // Returns the tags that close it.
    private string OpenGroup(string attributes, Look look)
    {
        bool links = look.Link is { } link && IsSafeLink(link);
        string tooltip = look.Tooltip is null ? "" : $"<title>{Escape(look.Tooltip)}</title>";
        writer.Write($"<g {attributes}>{tooltip}" + (links ? $"<a href=\"{Escape(look.Link!)}\">" : ""));
        return links ? "</a></g>\n" : "</g>\n";
    }

    private void WriteNode(int node, string kind)
    {
        var (look, place, given) = (file.Nodes[node], drawing.Nodes[node], file.Diagram.Nodes[node]);
        if (look.IsInvisible)
        {
            return;
        }

        string closing = OpenGroup($"class=\"{kind}\" data-node=\"{node}\" data-name=\"{Escape(given.Id)}\"", look);
        WriteShape(look, place.Box);
        foreach (Box port in place.Ports.Where((box, i) => given.Ports[i].Region is null && box.Width > 0))
        {
            writer.Write($"{Rect(port, 1)}{Paint("fill", look.Stroke)}/>");
        }

        Box room = place.Title ?? place.Box.Moved(0, look.LabelDrop * place.Box.Height / 2);
        labels.Write(look.Label, room, look, look.LabelScale);
        foreach (var caption in look.Captions)
        {
            labels.Write(caption.Content, caption.Place(place));
        }

        writer.Write(closing);
    }

    private void WriteShape(NodeLook look, Box box)
    {
        int count = Math.Max(1, look.Outlines);
        string stroke = look.Outlines > 0 ? Stroke(look) : "";
        for (int i = 0; i < count; i++)
        {
            string fill = Paint("fill", i == count - 1 ? look.Fill : Colors.None);
            writer.Write($"{Outlines.Element(look, box.Grown(-NodeLook.OutlineGap * i))}{fill}{stroke}/>");
        }

        if (Outlines.Decoration(look.Shape, box) is { } lines)
        {
            writer.Write($"<path d=\"{lines}\" fill=\"none\"{Stroke(look)}/>");
        }

        grounds.Paint(box, look.Fill);
    }

    private void WriteEdge(int edge)
    {
        var (look, route) = (file.Edges[edge], drawing.Edges[edge]);
        var (source, target) = (file.Index.Sources[edge].Node, file.Index.Targets[edge].Node);
        string closing = OpenGroup($"class=\"edge\" data-source=\"{source}\" data-target=\"{target}\"", look);
        edges.Write(edge);
        labels.Write(look.Label, route.Label, look);
        labels.Write(look.SourceLabel, route.SourceLabel, look);
        labels.Write(look.TargetLabel, route.TargetLabel, look);
        writer.Write(closing);
    }
}
