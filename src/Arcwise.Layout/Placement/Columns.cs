using Arcwise.Layout.Layers;
using Arcwise.Layout.Model;

namespace Arcwise.Layout.Placement;

/// <summary>
/// Gives every column its X: the order and spacing of each row hold, and links are as short and the whole as narrow as they can be.
/// The final pass knows the pins, and centres each parent over its children as the first pass left them.
/// </summary>
internal static class Columns
{
    private const double Scale = 1000;

    // A jog in a long line is worse than one between neighbours. Centring mostly breaks ties.
    private static readonly int HopWeight = (int)Tune.D("HW", 16), LineWeight = (int)Tune.D("LW", 20), WidthWeight = (int)Tune.D("WW", 24), ParentWeight = (int)Tune.D("PW", 2), ChildWeight = (int)Tune.D("CW", 1);

    public static void Place(Grid grid, Job job, bool final)
    {
        int count = grid.Columns.Count, left = count, right = count + 1;
        var program = new DifferenceProgram(count + 2);
        program.AtLeast(left, right, 0, WidthWeight);
        var gaps = new Dictionary<(int, int), double>();
        for (int row = 0; row < grid.Rows.Length; row++)
        {
            Column? before = null;
            foreach (Column? column in grid.Rows[row].Columns.Append(null))
            {
                var pair = (before?.Number ?? left, column?.Number ?? right);
                gaps[pair] = Math.Max(gaps.GetValueOrDefault(pair), (before?.Right(row) ?? 0) + Gap(before, column, job) + (column?.Left ?? 0));
                before = column;
            }
        }

        foreach (var ((first, second), gap) in gaps)
        {
            program.AtLeast(first, second, Units(gap));
        }

        grid.Straight.ForEach(link => program.Near(Grid.Sides(link).Left.Number, Grid.Sides(link).Right.Number, 0, HopWeight));
        foreach (Row row in grid.Rows)
        {
            Pull(program, row, final);
        }

        long[] x = program.Solve(job.Token);
        grid.Columns.ForEach(column => column.X = (x[column.Number] - x[left]) / Scale);
        grid.Part.Size = new Size((x[right] - x[left]) / Scale, 0);
    }

    private static long Units(double length) => (long)Math.Round(length * Scale);

    private static double Gap(Column? first, Column? second, Job job) => (first?.Vertex, second?.Vertex) switch
    {
        _ when first is null || second is null => 0,
        ({ Gate: null }, { Gate: null }) => Math.Max(job.NodeSpacing, first.GapAfter),
        ({ Gate: { } one }, { Gate: { } other }) => job.EdgeSpacing + ((one.Size.Width + other.Size.Width) / 2),
        ({ Gate: null }, _) or (_, { Gate: null }) => (job.EdgeSpacing + Math.Min(job.NodeSpacing, 2 * job.EdgeSpacing)) / 2,
        _ => job.EdgeSpacing,
    };

    private static void Pull(DifferenceProgram program, Row row, bool final)
    {
        List<Hop> hops = [.. row.Hops.Where(hop => hop.From.Column != hop.To.Column).DistinctBy(hop => (hop.From.Column, hop.From.Offset, hop.To.Column, hop.To.Offset))];
        foreach (Hop hop in hops)
        {
            long weight = (hop.From.End is null || hop.To.End is null ? LineWeight : HopWeight) * hop.Link.Weight;
            program.Near(hop.From.Column.Number, hop.To.Column.Number, Units(hop.From.Offset) - Units(hop.To.Offset), Math.Max(1, weight));
        }

        if (final)
        {
            hops.RemoveAll(hop => !hop.From.IsAbove || hop.To.IsAbove);
            Centre(program, hops.Where(hop => hop.From.End is { Dock: null }).GroupBy(hop => hop.From.Column, hop => hop.To), ParentWeight);
            Centre(program, hops.Where(hop => hop.To.End is { Dock: null }).GroupBy(hop => hop.To.Column, hop => hop.From), ChildWeight);
        }
    }

    // The middle of two variables is no difference, so it is asked for as half their last distance from each.
    private static void Centre(DifferenceProgram program, IEnumerable<IGrouping<Column, Pin>> fans, int weight)
    {
        foreach (var fan in fans.Where(fan => fan.Count() % 2 == 0))
        {
            Pin first = fan.MinBy(pin => pin.X), last = fan.MaxBy(pin => pin.X);
            double middle = fan.Key.Vertex!.Width / 2, half = (last.X - first.X) / 2;
            program.Near(first.Column.Number, fan.Key.Number, Units(first.Offset + half - middle), weight);
            program.Near(last.Column.Number, fan.Key.Number, Units(last.Offset - half - middle), weight);
        }
    }
}
