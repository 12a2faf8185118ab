using Arcwise.Graphs;

namespace Arcwise.Layout.Model;

/// <summary>One end of a diagram's edge: a node, and a port of it or -1.</summary>
internal readonly record struct Terminus(int Node, int Port);

/// <summary>A diagram that has been checked, with its ids turned into numbers.</summary>
internal sealed class DiagramIndex
{
    // Coordinates are solved for in thousandths, in 64 bits.
    private const double LargestLength = 1e7;
    private const int LongestEdge = 1000;

    private readonly Dictionary<string, int> nodes = [];
    private readonly Dictionary<(int Node, string Id), int> ports = [];
    private readonly Dictionary<Terminus, int> wireCounts = [];
    private readonly HashSet<(Terminus, Terminus)> arcs = [];

    public DiagramIndex(Diagram diagram)
    {
        Diagram = diagram ?? throw new ArgumentNullException(nameof(diagram));
        Require(
            diagram.Direction is >= 0 and <= Direction.Left
                && Fit(diagram.NodeSpacing, diagram.LayerSpacing, diagram.EdgeSpacing),
            "The direction or a spacing is out of range.");
        foreach (DiagramNode node in diagram.Nodes)
        {
            AddNode(node);
        }

        Parents = [.. diagram.Nodes.Select(node => node.Parent is null ? -1 : NodeOf(node.Parent))];
        int[] children = [.. Enumerable.Range(0, Parents.Length).Where(node => Parents[node] >= 0)];
        OutsideIn =
            Orders.Topological(Parents.Length, Arrays.Pick(Parents, children), children)
            ?? throw new ArgumentException("Some clusters hold each other.");
        Depths = new int[Parents.Length];
        Array.ForEach(OutsideIn, node => Depths[node] = Parents[node] < 0 ? 0 : Depths[Parents[node]] + 1);
        Sources = [.. diagram.Edges.Select(edge => EndOf(edge.Source, edge.SourcePort))];
        Targets = [.. diagram.Edges.Select(edge => EndOf(edge.Target, edge.TargetPort))];
        var styles = new Dictionary<string, int>();
        Styles = [.. diagram.Edges.Select((edge, number) => StyleOf(edge, number, styles))];
    }

    public Diagram Diagram { get; }

    public int[] Parents { get; }

    public int[] Depths { get; }

    /// <summary>The nodes, each after its parent.</summary>
    public int[] OutsideIn { get; }

    public Terminus[] Sources { get; }

    public Terminus[] Targets { get; }

    /// <summary>
    /// Equal for edges that may be bundled, and -1 for one that must be seen on its own: it has a label, or repeats
    /// another.
    /// </summary>
    public int[] Styles { get; }

    public bool HasNode(string id) => nodes.ContainsKey(id);

    public int NodeOf(string id) =>
        nodes.TryGetValue(id, out int node) ? node : throw new ArgumentException($"There is no node '{id}'.");

    /// <summary>
    /// The innermost node that is or holds both nodes, with -1 for the whole diagram. It reports each node on the way
    /// there, which is or holds just one of them.
    /// </summary>
    public int CommonAncestor(int first, int second, Action<int>? passed = null)
    {
        while (first != second)
        {
            if (first < 0 || (second >= 0 && Depths[second] > Depths[first]))
            {
                (first, second) = (second, first);
            }

            passed?.Invoke(first);
            first = Parents[first];
        }

        return first;
    }

    /// <summary>Whether the end is on a port that makes one net of its edges.</summary>
    public bool IsWired(Terminus end) => end.Port >= 0 && Diagram.Nodes[end.Node].Ports[end.Port].Region is null;

    public bool IsWiredToOthers(Terminus end) => wireCounts.GetValueOrDefault(end) > 1;

    public bool HasEdge(Terminus source, Terminus target) => arcs.Contains((source, target));

    private static bool Fit(params ReadOnlySpan<double> lengths)
    {
        foreach (double length in lengths)
        {
            if (length is not (>= 0 and <= LargestLength))
            {
                return false;
            }
        }

        return true;
    }

    private static void Require(bool holds, string message, string? id = null)
    {
        if (!holds)
        {
            throw new ArgumentException(message.Replace("{id}", id, StringComparison.Ordinal));
        }
    }

    private void AddNode(DiagramNode node)
    {
        var (left, top, right, bottom) = node.Margin;
        Require(nodes.TryAdd(node.Id, nodes.Count), "The id '{id}' is used twice.", node.Id);
        Require(
            Fit(
                node.Width,
                node.Height,
                node.Title.Width,
                node.Title.Height,
                left,
                top,
                right,
                bottom,
                node.EdgeShare,
                1 - node.EdgeShare),
            "A size of '{id}' is out of range.",
            node.Id);
        for (int i = 0; i < node.Ports.Count; i++)
        {
            DiagramPort port = node.Ports[i];
            var (at, region) = (port.Position ?? default, port.Region ?? default);
            Require(ports.TryAdd((nodes.Count - 1, port.Id), i), "The port id '{id}' is used twice.", port.Id);
            Require(
                Fit(
                    port.Size.Width,
                    port.Size.Height,
                    Math.Abs(at.X),
                    Math.Abs(at.Y),
                    Math.Abs(region.X),
                    Math.Abs(region.Y),
                    region.Width,
                    region.Height)
                    && port.Side is null or (>= 0 and <= Side.Left)
                    && (port.Position is null || port.Side is not null),
                "The port '{id}' has a size, side or position out of range, or a position without a side.",
                port.Id);
        }
    }

    private Terminus EndOf(string nodeId, string? portId)
    {
        int node = NodeOf(nodeId), port = -1;
        Require(
            portId is null || ports.TryGetValue((node, portId), out port),
            "There is no port '{id}' on the node that an edge names.",
            portId);
        var end = new Terminus(node, port);
        if (IsWired(end))
        {
            wireCounts[end] = wireCounts.GetValueOrDefault(end) + 1;
        }

        return end;
    }

    private int StyleOf(DiagramEdge edge, int number, Dictionary<string, int> styles)
    {
        Require(
            Fit(
                edge.Label.Width,
                edge.Label.Height,
                edge.SourceLabel.Width,
                edge.SourceLabel.Height,
                edge.TargetLabel.Width,
                edge.TargetLabel.Height
            ) && edge is { Weight: >= 0, MinLength: >= 0 and <= LongestEdge },
            "An edge from '{id}' has a label size, weight or least length out of range.",
            edge.Source);
        styles.TryAdd(edge.Style, styles.Count);
        bool isFirst = arcs.Add((Sources[number], Targets[number]));
        return isFirst && edge.Label.IsEmpty && edge.SourceLabel.IsEmpty && edge.TargetLabel.IsEmpty
            ? styles[edge.Style]
            : -1;
    }
}
