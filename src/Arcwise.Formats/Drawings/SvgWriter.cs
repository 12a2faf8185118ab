using Arcwise.Formats.Resources;
using Arcwise.Formats.Text;
using Arcwise.Layout;
using static Arcwise.Formats.Drawings.Svg;

namespace Arcwise.Formats.Drawings;

/// <summary>
/// Writes a drawing as SVG: clusters, nodes and edges in that order, on a page of its own colour so that it reads on
/// any other.
/// </summary>
internal sealed class SvgWriter(TextWriter writer, DiagramFile file, Drawing drawing)
{
    private const double Border = 12;

    private readonly SvgLabels labels = new(writer, file.UsesOwnFonts);
    private readonly SvgEdges edges = new(writer, file, drawing);

    public void Write()
    {
        IEnumerable<Box> endLabels = drawing
            .Edges.SelectMany(edge => new[] { edge.SourceLabel, edge.TargetLabel })
            .OfType<Box>();
        OpenPage(
            endLabels.Aggregate(
                new Box(0, 0, drawing.Size.Width, drawing.Size.Height),
                (all, label) => all.Union(label)));
        HashSet<int> clusters = [.. file.Index.Parents];
        foreach (int node in file
                .Index.OutsideIn.Where(clusters.Contains)
                .Concat(Enumerable.Range(0, drawing.Nodes.Count).Except(clusters)))
        {
            WriteNode(node, clusters.Contains(node));
        }

        foreach (var edge in Enumerable.Range(0, drawing.Edges.Count).Where(edge => !file.Edges[edge].IsInvisible))
        {
            WriteEdge(edge);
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

    private void Group(string attributes, Look look, Action write)
    {
        bool links = look.Link is { } link && IsSafeLink(link);
        string tooltip = look.Tooltip is null ? "" : $"<title>{Escape(look.Tooltip)}</title>";
        writer.Write($"<g {attributes}>{tooltip}" + (links ? $"<a href=\"{Escape(look.Link!)}\">" : ""));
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

        Group(
            $"class=\"{(isCluster ? "cluster" : "node")}\" data-node=\"{node}\" data-name=\"{Escape(given.Id)}\"",
            look,
            () =>
            {
                int count = Math.Max(1, look.Outlines);
                for (int i = 0; i < count; i++)
                {
                    string paint =
                        Paint("fill", i == count - 1 ? look.Fill : Colors.None)
                        + (look.Outlines > 0 ? Stroke(look) : "");
                    writer.Write($"{Outlines.Element(look, place.Box.Grown(-NodeLook.OutlineGap * i))}{paint}/>");
                }

                writer.Write(
                    Outlines.Decoration(look.Shape.Name, place.Box) is { } lines
                        ? $"<path d=\"{lines}\" fill=\"none\"{Stroke(look)}/>"
                        : "");
                foreach (Box port in place.Ports.Where((box, i) => given.Ports[i].Region is null && box.Width > 0))
                {
                    writer.Write($"{Rect(port, 1)}{Paint("fill", look.Stroke)}/>");
                }

                labels.Write(
                    look.Label,
                    place.Title ?? place.Box.Moved(0, look.LabelDrop * place.Box.Height / 2),
                    look,
                    look.LabelScale);
                foreach (var caption in look.Captions)
                {
                    labels.Write(caption.Content, caption.Place(place));
                }
            });
    }

    private void WriteEdge(int edge)
    {
        var (look, route) = (file.Edges[edge], drawing.Edges[edge]);
        var (source, target) = (file.Index.Sources[edge].Node, file.Index.Targets[edge].Node);
        Group(
            $"class=\"edge\" data-source=\"{source}\" data-target=\"{target}\"",
            look,
            () =>
            {
                edges.Write(edge);
                labels.Write(look.Label, route.Label, look);
                labels.Write(look.SourceLabel, route.SourceLabel, look);
                labels.Write(look.TargetLabel, route.TargetLabel, look);
            });
    }
}
