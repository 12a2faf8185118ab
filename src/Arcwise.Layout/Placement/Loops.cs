using Arcwise.Layout.Model;

namespace Arcwise.Layout.Placement;

/// <summary>
/// Nests a vertex's loops beside it, each around the one before and its label, and widens its margin to hold them.
/// They go on the right, unless their port is on the left.
/// </summary>
internal static class Loops
{
    private const double Stub = Surroundings.Stub;

    public static void Place(Vertex vertex, Job job)
    {
        foreach (var side in vertex.Loops.GroupBy(loop => loop.Source.Dock?.Face ?? Side.Right))
        {
            Nest(vertex, [.. side], side.Key, job);
        }
    }

    // Distances count outwards from the side, and up from its middle.
    private static void Nest(Vertex vertex, List<Link> loops, Side face, Job job)
    {
        double margin = face == Side.Left ? vertex.Margin.Left : vertex.Margin.Right, middle = vertex.Height / 2;
        double room = middle * Math.Min(0.8, vertex.EdgeShare);
        double step = Math.Max(2, Math.Min(job.EdgeSpacing, room / loops.Count));
        double far = margin + Stub + 2, half = 0, reach = 0;
        Point At(double outwards, double up) =>
            new(face == Side.Left ? -outwards : vertex.Width + outwards, middle - up);
        foreach (var (i, loop) in loops.Index())
        {
            // If an inner label is taller than this loop's ends are apart, it steps out of the way close to the node.
            double end = ClearOfDocks(vertex, face, Math.Min(middle, step * (i + 1)));
            bool stepsOut = half > end - 2;
            double turn = margin + 2 + (Stub * (1 - ((i + 0.5) / loops.Count)));
            half = stepsOut ? half + Job.LabelGap : end;
            Point[] upper = stepsOut
                ? [At(0, end), At(turn, end), At(turn, half), At(far, half)]
                : [At(0, end), At(far, end)];
            loop.Points.AddRange(upper);
            loop.Points.AddRange(Enumerable.Reverse(upper).Select(point => point with { Y = vertex.Height - point.Y }));

            var (width, height) = loop.Label;
            reach = loop.Label.IsEmpty ? far : far + Job.LabelGap + width;
            loop.LabelBox = loop.Label.IsEmpty
                ? null
                : Box.Between(At(reach - width, height / 2), At(reach, -height / 2));
            (far, half) = (reach + job.EdgeSpacing, Math.Max(half, height / 2));
        }

        var (left, top, right, bottom) = vertex.Margin;
        vertex.Margin = new Insets(left, Math.Max(top, half - middle), right, Math.Max(bottom, half - middle))
            .Plus(face, reach - margin);
    }

    private static double ClearOfDocks(Vertex vertex, Side face, double fromMiddle)
    {
        bool IsNear(Dock dock) => Math.Abs(Math.Abs(dock.Along - (vertex.Height / 2)) - fromMiddle) < 1.5;
        while (fromMiddle > 0 && vertex.Docks.Exists(dock => dock.Face == face && IsNear(dock)))
        {
            fromMiddle -= 0.5;
        }

        return fromMiddle;
    }
}
