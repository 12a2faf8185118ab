using Arcwise.Formats.Drawings;
using Arcwise.Layout;

namespace Arcwise.Formats.Dot;

/// <summary>What the looks of a DOT graph's edges mean for their layout.</summary>
internal static class DotEdgeRules
{
    // An invisible edge is there only to line its ends up.
    private const double InvisibleFactor = 4;

    // One very thick line should not spread the whole picture.
    private const double LeastGap = 5, WidestSpacing = 18;

    public static void Apply(DiagramEdge[] edges, EdgeLook[] looks)
    {
        // A shared line with no direction would join its branches to each other. Only a tree of plain lines reads
        // right that way, as an organisation chart does.
        static bool IsPlain(EdgeLook look) => look is { SourceArrow: "none", TargetArrow: "none", IsInvisible: false };
        bool isTree = edges.Where((_, i) => IsPlain(looks[i])).CountBy(edge => edge.Target).All(end => end.Value == 1);
        foreach (var (i, look) in looks.Index())
        {
            if (look.IsInvisible)
            {
                edges[i] = edges[i] with { Weight = InvisibleFactor * edges[i].Weight };
            }
            else if (look.SourceArrow == look.TargetArrow && !(IsPlain(look) && isTree))
            {
                edges[i] = edges[i] with { Style = $"{edges[i].Style} {i}" };
            }
        }
    }

    public static double Spacing(EdgeLook[] looks, double usual) =>
        Math.Clamp(looks.Select(look => look.StrokeWidth).DefaultIfEmpty().Max() + LeastGap, usual, WidestSpacing);
}
