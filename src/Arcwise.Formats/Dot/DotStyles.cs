using Arcwise.Formats.Drawings;
using Arcwise.Formats.Resources;

namespace Arcwise.Formats.Dot;

/// <summary>Gives a DOT graph's page, clusters and edges their looks.</summary>
internal sealed class DotStyles(DotGraph graph, DotValues values)
{
    public PageLook Page()
    {
        Attributes root = graph.Root.Attributes;
        values.WarnAbout(root, "margin");
        return new PageLook(
            values.Color(root, "bgcolor") ?? Colors.Paper,
            values.Label(root, "label", graph.NameFor),
            root["labelloc"] is ['t', ..],
            root["labeljust"] switch
            {
                ['l', ..] => -1,
                ['r', ..] => 1,
                _ => 0,
            });
    }

    public NodeLook Cluster(DotScope scope)
    {
        Attributes given = scope.Attributes;
        string? NameOf(char escape) => escape == 'G' ? scope.Name : null;
        string[] style = values.Style(given);
        values.WarnAbout(given, "margin");
        string? Color(string name) => values.Color(given, name);
        string? fill = style.Contains("filled")
            ? Color("fillcolor") ?? Color("color") ?? Color("bgcolor") ?? Colors.Filled
            : Color("bgcolor");
        return values.Common(new NodeLook { Stroke = Colors.ClusterLine, StrokeWidth = 1 }, given, NameOf) with
        {
            Label = values.Label(given, "label", NameOf),
            Fill = fill ?? Colors.None,
            CornerRadius = style.Contains("rounded") ? 10 : 2,
            Outlines = (int)(given.Number("peripheries", 0, 1) ?? 1),
        };
    }

    public EdgeLook Edge(DotEdge edge)
    {
        Attributes given = edge.Attributes;
        string? NameOf(char escape) =>
            escape switch
            {
                'T' => edge.Tail.Name,
                'H' => edge.Head.Name,
                'E' => edge.Tail.Name + (graph.IsDirected ? "->" : "--") + edge.Head.Name,
                _ => graph.NameFor(escape),
            };
        string way = given["dir"] ?? (graph.IsDirected ? "forward" : "none");
        return values.Common(new EdgeLook(), given, NameOf) with
        {
            Label = values.Label(given, "label", NameOf) ?? values.Label(given, "xlabel", NameOf),
            SourceLabel = values.Label(given, "taillabel", NameOf, "labelfont"),
            TargetLabel = values.Label(given, "headlabel", NameOf, "labelfont"),
            SourceArrow = way is "back" or "both"
                ? values.Known(given, "arrowtail", Arrows.Normalize) ?? "normal"
                : "none",
            TargetArrow = way is "forward" or "both"
                ? values.Known(given, "arrowhead", Arrows.Normalize) ?? "normal"
                : "none",
            ArrowFill = values.Color(given, "fillcolor"),
            ArrowScale = given.Number("arrowsize", 0.1, 10) ?? 1,
        };
    }
}
