using Arcwise.Layout.Layers;
using Arcwise.Layout.Model;

namespace Arcwise.Layout.Placement;

/// <summary>
/// Gives every column its X: the order and spacing of each row hold, and links are as short and the whole as narrow as
/// they can be. Later passes start from the one before. They centre each parent over its children, let pins slide along
/// their sides, and give a hop more weight the nearer it is to straight, which turns "short" into "few bends".
/// </summary>
internal sealed class Columns
{
    private const double Scale = 1000, ShortestStraight = 30;

    // A jog in a long line is worse than one between neighbours. Centring rules where the graph is a tree, and
    // elsewhere breaks ties.
    private const int HopWeight = 160, LineWeight = 200, WidthWeight = 40, FenceWeight = 40, ParentWeight = 16,
        TreeWeight = 200;

    // A pin that is alone on its side looks wrong off the middle, and does not leave it just to save width.
    private const int HomeWeight = 30, LoneHomeWeight = 90;

    // A hop this far from straight has half its weight, and none has less than the share.
    private const double HalvingJog = 20, LeastShare = 0.1;

    // Past this many links a pass takes seconds, and only one is made.
    private const int Passes = 2, MostLinksToRefine = 2000;

    private readonly Grid grid;
    private readonly List<List<End>> sliders;
    private readonly Dictionary<End, int> variableOf = [];
    private readonly DifferenceProgram program;
    private readonly int left, right;

    private Columns(Grid grid, Job job, List<List<End>> sliders)
    {
        (this.grid, this.sliders, left, right) = (
            grid,
            sliders,
            grid.Columns.Count + sliders.Count,
            grid.Columns.Count + sliders.Count + 1);
        program = new DifferenceProgram(right + 1);
        foreach (var (i, ends) in sliders.Index())
        {
            ends.ForEach(end => variableOf[end] = grid.Columns.Count + i);
        }

        KeepRows(job);
    }

    /// <summary>The first pass, with each free end in the middle of its range.</summary>
    public static void Place(Grid grid, Job job)
    {
        var columns = new Columns(grid, job, []);
        columns.KeepFences(isFirstPass: true);
        Array.ForEach(grid.Rows, row => columns.Pull(Distinct(row), _ => 1));
        columns.Solve(job);
    }

    /// <summary>Needs: a first pass, and pins.</summary>
    public static void Refine(Grid grid, Job job)
    {
        bool isSmall = grid.Part.Links.Count <= MostLinksToRefine;
        List<List<End>> sliders = isSmall ? [.. Pins.Sliders(grid)] : [];
        double[] homes = [.. sliders.Select(ends => ends[0].X)];
        for (int pass = 0; pass < (isSmall ? Passes : 1) && grid.Columns.Count > 1; pass++)
        {
            var columns = new Columns(grid, job, sliders);
            columns.KeepFences(isFirstPass: false);
            columns.KeepPins(homes);
            foreach (List<Hop> hops in grid.Rows.Select(Distinct))
            {
                columns.Pull(
                    hops,
                    hop =>
                        pass == 0
                            ? 1
                            : Math.Max(LeastShare, HalvingJog / (HalvingJog + Math.Abs(hop.From.X - hop.To.X))));
                hops.RemoveAll(hop => !hop.From.IsAbove || hop.To.IsAbove);
                foreach (var fan in hops.Where(hop => hop.From.End is { Dock: null })
                        .GroupBy(hop => hop.From.Column, hop => hop.To))
                {
                    columns.Centre(fan, fan.All(pin => pin.End?.IsOnlyWayIn == true) ? TreeWeight : ParentWeight);
                }
            }

            columns.Solve(job);
        }

        SendHome(grid, sliders, homes);
    }

    // A pin that has slid without making its line straight looks better back in its place.
    private static void SendHome(Grid grid, List<List<End>> sliders, double[] homes)
    {
        HashSet<End?> straight =
        [
            .. grid
                .Rows.SelectMany(row => row.Hops)
                .Where(hop => Units(hop.From.X) == Units(hop.To.X))
                .SelectMany(hop => new[] { hop.From.End, hop.To.End }),
        ];
        foreach (int i in Enumerable
                .Range(0, sliders.Count)
                .Where(i => !straight.Contains(sliders[i][0]))
                .OrderBy(i => Math.Abs(homes[i] - sliders[i][0].X)))
        {
            Pins.TrySlide(sliders[i], homes[i], Pins.WantedGap - 0.01);
        }
    }

    private static long Units(double length) => (long)Math.Round(length * Scale);

    private static List<Hop> Distinct(Row row) =>
        [
            .. row
                .Hops.Where(hop => hop.From.Column != hop.To.Column)
                .DistinctBy(hop => new Stroke(
                    hop.From.Column.Number,
                    hop.From.Offset,
                    hop.To.Column.Number,
                    hop.To.Offset)),
        ];

    // A pin is a variable and a distance from it.
    private (int Variable, long Offset) Locate(Pin pin) =>
        pin.End is { } end && variableOf.TryGetValue(end, out int variable)
            ? (variable, 0)
            : (pin.Column.Number, Units(pin.Offset));

    private void KeepRows(Job job)
    {
        program.AtLeast(left, right, 0, WidthWeight);
        var last = new (int After, double Gap)[right];
        for (int row = 0; row < grid.Rows.Length; row++)
        {
            Column? before = null;
            foreach (Column? column in grid.Rows[row].Columns.Append(null))
            {
                // Long lines run side by side through many rows, and need saying once.
                (int After, double Gap) rule = (
                    column?.Number ?? right,
                    (before?.Right(row) ?? 0) + Gaps.Between(before, column, job) + (column?.Left ?? 0));
                if (before is null || row == before.FirstRow || last[before.Number] != rule)
                {
                    // A vertex with no links keeps close to its neighbours.
                    bool isLoose = before?.Vertex is { Ends: [] } || column?.Vertex is { Ends: [] };
                    int weight = isLoose && before is not null && column is not null ? 1 : 0;
                    program.AtLeast(before?.Number ?? left, rule.After, Units(rule.Gap), weight);
                    last[before?.Number ?? left] = rule;
                }

                before = column;
            }
        }

        foreach (StraightLink straight in grid.Straight)
        {
            program.AtLeast(
                straight.Left.Number,
                straight.Right.Number,
                Units(straight.Left.Width + ShortestStraight),
                WidthWeight);
            if (!straight.Link.Label.IsEmpty)
            {
                var (first, second) = grid.LabelRoom(straight);
                program.AtLeast(
                    first.Number,
                    second.Number,
                    Units(first.Width + straight.Link.Label.Width + ShortestStraight));
            }
        }
    }

    // The first pass finds the width that a fence has of itself.
    private void KeepFences(bool isFirstPass)
    {
        foreach (Yard yard in grid.Yards)
        {
            program.AtLeast(
                yard.Left.Number,
                yard.Right.Number,
                isFirstPass ? 0 : Units(yard.Fence.Cluster.Width),
                FenceWeight);
            if (yard.TitleRoom is var (before, after, width))
            {
                var (from, to) = (Locate(before), Locate(after));
                program.AtLeast(from.Variable, to.Variable, Units(width) + from.Offset - to.Offset);
            }
        }
    }

    // Sliding pins stay on their side and in their order, and drift back to their even places.
    private void KeepPins(double[] homes)
    {
        var sides = Enumerable.Range(0, sliders.Count).GroupBy(i => (sliders[i][0].Vertex, sliders[i][0].GoesBelow));
        foreach (var side in sides)
        {
            Vertex vertex = side.Key.Vertex;
            var (low, high) = Pins.SlidingRange(sliders[side.First()][0]);
            var stops = side.Select(i => (Home: homes[i], Variable: variableOf[sliders[i][0]], Offset: 0L))
                .Concat(
                    vertex
                        .Ends.Where(end => end.GoesBelow == side.Key.GoesBelow && !variableOf.ContainsKey(end))
                        .Select(end => (Home: end.X, Variable: vertex.Number, Offset: Units(end.X))))
                .OrderBy(stop => stop.Home)
                .ToList();
            for (int i = 0; i < stops.Count; i++)
            {
                var (home, variable, offset) = stops[i];
                if (i > 0 && stops[i - 1].Variable != variable)
                {
                    program.AtLeast(
                        stops[i - 1].Variable,
                        variable,
                        Math.Min(Units(Pins.WantedGap), Units(home) - Units(stops[i - 1].Home))
                            + stops[i - 1].Offset
                            - offset);
                }

                if (variable != vertex.Number)
                {
                    program.AtLeast(vertex.Number, variable, Units(Math.Min(low, home)));
                    program.AtLeast(variable, vertex.Number, -Units(Math.Max(high, home)));
                    program.Near(
                        vertex.Number,
                        variable,
                        Units(home),
                        stops[0].Home == stops[^1].Home ? LoneHomeWeight : HomeWeight);
                }
            }
        }
    }

    private void Pull(List<Hop> hops, Func<Hop, double> shareOf)
    {
        foreach (Hop hop in hops)
        {
            var (from, to) = (Locate(hop.From), Locate(hop.To));
            double weight =
                (hop.From.End is null || hop.To.End is null ? LineWeight : HopWeight) * hop.Link.Weight * shareOf(hop);
            program.Near(from.Variable, to.Variable, from.Offset - to.Offset, Math.Max(1, (long)weight));

            // A heavy link lines up the middles of its ends too.
            if (hop.Link.Weight > 1 && (hop.From.End?.Dock ?? hop.To.End?.Dock) is null && !hop.Link.IsFlat)
            {
                var (first, second) = (hop.From.Column, hop.To.Column);
                long alignment = (hop.Link.Weight - 1) * 2 * HopWeight;
                program.Near(first.Number, second.Number, Units(first.Middle - second.Middle), alignment);
            }
        }
    }

    // The middle of two variables is no difference, so it is asked for as half their last distance from each.
    // With an odd number of children the middle one is in line already.
    private void Centre(IGrouping<Column, Pin> fan, int weight)
    {
        if (fan.Count() % 2 == 0)
        {
            Column first = fan.MinBy(pin => pin.X).Column, last = fan.MaxBy(pin => pin.X).Column;
            double half = (last.X + last.Middle - first.X - first.Middle) / 2;
            program.Near(first.Number, fan.Key.Number, Units(first.Middle + half - fan.Key.Middle), weight);
            program.Near(last.Number, fan.Key.Number, Units(last.Middle - half - fan.Key.Middle), weight);
        }
    }

    private void Solve(Job job)
    {
        long[] x = program.Solve(job.Token);
        grid.Columns.ForEach(column => column.X = (x[column.Number] - x[left]) / Scale);
        sliders.ForEach(ends => ends.ForEach(end => end.X = (x[variableOf[end]] - x[end.Vertex.Number]) / Scale));
        grid.Part.Size = new Size((x[right] - x[left]) / Scale, 0);
    }

    private sealed record Stroke(int From, double FromOffset, int To, double ToOffset);
}
