using Arcwise.Graphs;
using Arcwise.Layout.Layers;
using Arcwise.Layout.Model;

namespace Arcwise.Layout.Ordering;

/// <summary>What a search needs to know of a link, by its upper and lower ends.</summary>
internal readonly record struct Wire(
    int Upper,
    int Lower,
    int UpperOffset,
    int LowerOffset,
    bool UpperGoesBelow,
    bool LowerGoesBelow,
    int MinLength,
    int Weight,
    bool IsShared,
    bool EndsAtGate);

/// <summary>
/// The unchanging side of ordering a part, in flat arrays. Items are the vertices, and then the links. The keys of
/// walls follow theirs.
/// </summary>
internal sealed class Skeleton
{
    // Room for new layers at each end, where much of the gain is. More adds height and little else.
    private const int SpareLayers = 2;

    public Skeleton(Part part, Job job)
    {
        (VertexCount, LayerStep) = (part.Vertices.Count, part.LayerStep);
        Wires =
        [
            .. part.Links.Select(link => new Wire(
                link.Upper.Vertex.Number,
                link.Lower.Vertex.Number,
                link.Upper.KeyOffset,
                link.Lower.KeyOffset,
                link.Upper.GoesBelow,
                link.Lower.GoesBelow,
                link.MinLength,
                link.Weight,
                link.Upper.Group >= 0 || link.Lower.Group >= 0,
                (link.Upper.Vertex.Gate ?? link.Lower.Vertex.Gate) is not null)),
        ];
        EndsAt = new Groups(
            VertexCount,
            [.. Wires.SelectMany(wire => new[] { wire.Upper, wire.Lower == wire.Upper ? -1 : wire.Lower })]);
        GroupOf = [.. part.Links.SelectMany(link => new[] { link.Upper.LineGroup, link.Lower.LineGroup })];
        EndsIn = new Groups(GroupOf.DefaultIfEmpty().Max() + 1, GroupOf);
        KeepsLayer =
        [
            .. part.Vertices.Select(vertex =>
                job.Options.FixedLayers is not null
                || vertex.Gate is not null
                || vertex.RankLeader is not null
                || vertex.Ends.Exists(end => end.Link.IsFlat && end.Other.Vertex != vertex)),
        ];
        KeepsKey =
        [
            .. part.Vertices.Select(vertex =>
                vertex.Gate is { } gate && (gate.Order is not null || gate.IsLateral || !double.IsNaN(gate.Pull))),
        ];

        // Gates move out of the way of the spare layers; the caller's first and last layers stay first and last.
        int spare = LayerStep * SpareLayers, offset = (2 * LayerStep) + spare;
        StartLayers =
        [
            .. part.Vertices.Select(vertex =>
                offset + vertex.Layer + (vertex.Gate is null ? 0 : Math.Sign(Layering.Extremity(vertex)) * spare)),
        ];
        (FirstLayer, LastLayer) = (offset - spare, offset + spare + part.Vertices.Max(vertex => vertex.Layer));
        LayerCount = LastLayer + LayerStep + 1;
        foreach (Vertex vertex in part.Vertices)
        {
            int extremity = Layering.Extremity(vertex), gap = Math.Abs(extremity) > 1 ? LayerStep : 0;
            FirstLayer = extremity < 0 ? Math.Max(FirstLayer, StartLayers[vertex.Number] + gap) : FirstLayer;
            LastLayer = extremity > 0 ? Math.Min(LastLayer, StartLayers[vertex.Number] - gap) : LastLayer;
        }

        Fences = part.Fences.Count == 0 ? null : new FenceMap(part, offset, LayerCount);
    }

    public int VertexCount { get; }

    public int ItemCount => VertexCount + Wires.Length;

    public int KeyCount => ItemCount + (2 * (Fences?.Count ?? 0));

    public FenceMap? Fences { get; }

    public Wire[] Wires { get; }

    /// <summary>
    /// Each vertex's ends, numbered 2 × link for the upper and one more for the lower. A loop is listed once.
    /// </summary>
    public Groups EndsAt { get; }

    /// <summary>For each end, the set of ends whose links may share its link's straight line, or -1.</summary>
    public int[] GroupOf { get; }

    public Groups EndsIn { get; }

    public bool[] KeepsLayer { get; }

    public bool[] KeepsKey { get; }

    public int[] StartLayers { get; }

    /// <summary>The layers that a free vertex may take.</summary>
    public int FirstLayer { get; }

    public int LastLayer { get; }

    public int LayerCount { get; }

    public int LayerStep { get; }
}
