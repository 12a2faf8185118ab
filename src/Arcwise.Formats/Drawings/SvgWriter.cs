using Arcwise.Formats.Text;
using Arcwise.Layout;
using static Arcwise.Formats.Drawings.Svg;

namespace Arcwise.Formats.Drawings;

/// <summary>Writes a drawing as SVG: clusters, nodes and edges in that order, on a page of its own colour so that it reads on any other.</summary>
internal sealed class SvgWriter(TextWriter writer, DiagramFile file, Drawing drawing)
{
    private const double Border = 12;

    private readonly SvgLabels labels = new(writer, file.UsesOwnFonts);
    private readonly SvgEdges edges = new(writer, file, drawing);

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
        labels.Write(file.Page.Label, titleBox);
        writer.Write($"<g transform=\"translate({N(Math.Round(((width - all.Width) / 2) - all.X) + 0.5)} {N(Math.Round(Border - all.Y + (file.Page.LabelIsOnTop ? band : 0)) + 0.5)})\">\n");
        HashSet<int> clusters = [.. file.Index.Parents];
        file.Index.OutsideIn.Where(clusters.Contains).ToList().ForEach(node => WriteNode(node, isCluster: true));
        Enumerable.Range(0, drawing.Nodes.Count).Where(node => !clusters.Contains(node)).ToList().ForEach(node => WriteNode(node, isCluster: false));
        Enumerable.Range(0, drawing.Edges.Count).Where(edge => !file.Edges[edge].IsInvisible).ToList().ForEach(WriteEdge);
        writer.Write("</g>\n</svg>\n");
    }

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
                writer.Write($"{Outlines.Element(look, place.Box.Grown(-NodeLook.OutlineGap * i))}{paint}/>");
            }

            writer.Write(Outlines.Decoration(look.Shape.Name, place.Box) is { } lines ? $"<path d=\"{lines}\" fill=\"none\"{Stroke(look)}/>" : "");
            foreach (Box port in place.Ports.Where((box, i) => given.Ports[i].Region is null && box.Width > 0))
            {
                writer.Write($"{Rect(port, 1)}{Paint("fill", look.Stroke)}/>");
            }

            labels.Write(look.Label, place.Title ?? place.Box.Moved(0, look.LabelDrop * place.Box.Height / 2), look, look.LabelScale);
            look.Captions.ToList().ForEach(caption => labels.Write(caption.Content, caption.Place(place)));
        });
    }

    private void WriteEdge(int edge)
    {
        var (look, route) = (file.Edges[edge], drawing.Edges[edge]);
        Group($"class=\"edge\" data-source=\"{file.Index.Sources[edge].Node}\" data-target=\"{file.Index.Targets[edge].Node}\"", look, () =>
        {
            edges.Write(edge);
            labels.Write(look.Label, route.Label, look);
            labels.Write(look.SourceLabel, route.SourceLabel, look);
            labels.Write(look.TargetLabel, route.TargetLabel, look);
        });
    }
}
