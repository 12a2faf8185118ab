using Arcwise.Layout.Model;

namespace Arcwise.Layout.Hierarchy;

/// <summary>
/// Packs a level's parts on shelves, aiming at the shape of a screen. The part with the gates keeps the full height to
/// itself.
/// </summary>
internal static class Packing
{
    private const double WantedAspect = 1.5;
    private const int WidthsTried = 12;

    public static void Pack(Level level, Job job)
    {
        Part? gated = level.Parts.Find(part => part.HasGates);
        double gap = job.NodeSpacing, left = gated is null ? 0 : gated.Size.Width + gap,
            height = gated?.Size.Height ?? 0;

        // Tallest first, but parts of about the same height keep their order.
        Part[] loose =
        [
            .. level
                .Parts.Where(part => part != gated)
                .OrderByDescending(part => Math.Floor(Math.Log2(Math.Max(1, part.Size.Height / 60)))),
        ];
        if (loose.Length == 0)
        {
            level.Size = gated?.Size ?? default;
            return;
        }

        double aspect = job.Frame.IsTransposed ? 1 / WantedAspect : WantedAspect;
        double narrowest = loose.Max(part => part.Size.Width) + gap, widest = loose.Sum(part => part.Size.Width + gap);

        // A few parts read best side by side, so only a shape that is off by half counts, and less than empty area
        // does.
        double Cost(double limit)
        {
            Size size = Shelve(loose, limit, gap, null);
            double across = left + size.Width + gap, down = Math.Max(height, size.Height) + gap,
                shape = across / down / aspect;
            return across * down * Math.Sqrt(Math.Max(1, Math.Max(shape, 1 / shape) / 2));
        }

        double best = Enumerable
            .Range(0, WidthsTried + 1)
            .Select(i => narrowest * Math.Pow(widest / narrowest, 1 - ((double)i / WidthsTried)))
            .MinBy(Cost);
        Size packed = Shelve(loose, best, gap, (part, x, y) => part.Move(left + x, y));
        level.Size = new Size(left + packed.Width, Math.Max(height, packed.Height));
    }

    // A short part goes under the one before it while the shelf has the height.
    private static Size Shelve(Part[] parts, double limit, double gap, Action<Part, double, double>? place)
    {
        double top = 0, bottom = 0, x = 0, y = 0, right = -gap, width = 0;
        foreach (Part part in parts)
        {
            var (w, h) = part.Size;
            if (y + h > bottom || x + w > limit)
            {
                bool fits = right + gap + w <= limit;
                (top, right) = fits ? (top, right) : (bottom + gap, -gap);
                (x, y) = (right + gap, top);
            }

            place?.Invoke(part, x, y);
            (right, bottom, y) = (Math.Max(right, x + w), Math.Max(bottom, y + h), y + h + gap);
            width = Math.Max(width, right);
        }

        return new Size(width, bottom);
    }
}
