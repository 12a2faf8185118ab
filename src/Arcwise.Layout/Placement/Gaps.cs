using Arcwise.Layout.Model;

namespace Arcwise.Layout.Placement;

/// <summary>The least gap between two neighbours in a row.</summary>
internal static class Gaps
{
    /// <summary>Null stands for the edge of the part.</summary>
    public static double Between(Column? first, Column? second, Job job) =>
        (first?.Vertex, second?.Vertex) switch
        {
            _ when first is null || second is null => 0,
            _ when first.Fence is not null || second.Fence is not null => AtWall(first, second, job),
            ({ Gate: null }, { Gate: null }) => job.NodeSpacing,
            ({ Gate: { } one }, { Gate: { } other }) => job.EdgeSpacing + ((one.Size.Width + other.Size.Width) / 2),
            ({ Gate: null }, _) or (_, { Gate: null }) => (
                job.EdgeSpacing + Math.Min(job.NodeSpacing, 1.4 * job.EdgeSpacing)
            ) / 2,
            _ => job.EdgeSpacing,
        };

    private static double AtWall(Column first, Column second, Job job) =>
        (first.IsLeftWall, second.IsRightWall) switch
        {
            (true, _) => first.Fence!.Padding.Left,
            (_, true) => second.Fence!.Padding.Right,
            _ => Math.Max(
                Vertex.WallGap,
                first.Fence is null || second.Fence is null ? job.EdgeSpacing : job.NodeSpacing),
        };
}
