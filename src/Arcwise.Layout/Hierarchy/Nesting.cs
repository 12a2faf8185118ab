using Arcwise.Graphs;
using Arcwise.Layout.Model;

namespace Arcwise.Layout.Hierarchy;

/// <summary>Takes a diagram apart into <see cref="Level"/>s, and cuts each edge into a link for each level that it passes through.</summary>
internal sealed class Nesting
{
    // Heavier edges gain nothing more, and would drown the crossings in the search.
    private const int HeaviestLink = 16;

    private readonly Job job;
    private readonly DiagramIndex index;
    private readonly Dictionary<(Terminus End, bool IsSource, int Style), int> fanSizes = [];
    private readonly Dictionary<(int Cluster, Terminus End, bool IsSource, int Style), (Dock Dock, Link Link)> sharedExits = [];

    // For each node, the closed cluster whose level it is in, or -1.
    private readonly int[] holders;

    public Nesting(Job job, bool[] isOpen)
    {
        (this.job, index, holders) = (job, job.Index, Openings.Holders(job.Index, isOpen));
        Vertices = [.. job.Diagram.Nodes.Select(MakeVertex)];
        MakeLevels(isOpen);
        foreach (Dock dock in Vertices.Where(vertex => vertex.Inner is not null).SelectMany(vertex => vertex.Docks))
        {
            Open(dock);
        }

        JoinRanks();
        for (int edge = 0; edge < index.Styles.Length; edge++)
        {
            Array.ForEach([FanOf(edge, true), FanOf(edge, false)], fan => fanSizes[fan] = fanSizes.GetValueOrDefault(fan) + 1);
        }

        Chains = [.. Enumerable.Range(0, index.Styles.Length).Select(Cut)];
    }

    /// <summary>Each after the one that holds it.</summary>
    public List<Level> Levels { get; } = [];

    /// <summary>For each node of the diagram.</summary>
    public Vertex[] Vertices { get; }

    /// <summary>For each edge of the diagram, its links from the source to the target, with their levels.</summary>
    public List<(Link Link, Level Level)>[] Chains { get; }

    public Level LevelOf(int node) => holders[node] < 0 ? Levels[0] : Vertices[holders[node]].Inner!;

    private static Vertex Open(Dock dock)
    {
        dock.Region = null;
        return dock.Gate = dock.Owner.Inner!.Add(new Vertex { Gate = dock });
    }

    private static Dock NewGate(Vertex cluster)
    {
        var dock = new Dock(cluster);
        cluster.Docks.Add(dock);
        Open(dock);
        return dock;
    }

    private void MakeLevels(bool[] isOpen)
    {
        Levels.Add(new Level(null));
        var fences = new Fence?[Vertices.Length];
        foreach (int node in index.OutsideIn)
        {
            if (index.Parents[node] is >= 0 and int parent)
            {
                Vertices[node].Fence = fences[parent];
                if (!isOpen[parent] && Vertices[parent].Inner is null)
                {
                    Levels.Add(Vertices[parent].Inner = new Level(Vertices[parent]));
                }
            }

            if (isOpen[node])
            {
                LevelOf(node).Fences.Add(fences[node] = new Fence(Vertices[node], Vertices[node].Fence));
            }
        }

        foreach (Vertex vertex in Vertices.Where(vertex => !isOpen[vertex.Node]))
        {
            LevelOf(vertex.Node).Add(vertex);
        }
    }

    private Vertex MakeVertex(DiagramNode node, int number)
    {
        Frame frame = job.Frame;
        var (width, height) = frame.In(new Size(node.Width, node.Height));
        var vertex = new Vertex { Node = number, Width = width, Height = height, Margin = frame.In(node.Margin), EdgeShare = node.EdgeShare, Title = Title.Of(node, frame) };
        foreach (DiagramPort port in node.Ports)
        {
            Side? face = port.Side is { } side ? frame.In(side) : null;
            Box? box = port.Position is { } at ? frame.In(new Box(at.X, at.Y, port.Size.Width, port.Size.Height), height) : null;
            vertex.Docks.Add(new Dock(vertex)
            {
                Port = vertex.Docks.Count,
                Face = face,
                Size = frame.In(port.Size),
                Region = port.Region is { } region ? frame.In(region, height) : null,
                Position = box is { } place ? new Point(place.X, place.Y) : null,
                Order = face is null ? null : box is { Center: var middle } ? (face is Side.Top or Side.Bottom ? middle.X : middle.Y)
                    : (frame.ClockwiseAscends(port.Side!.Value) ? 1.0 : -1.0) * port.Order,
            });
        }

        return vertex;
    }

    private void JoinRanks()
    {
        var sets = new DisjointSets(Vertices.Length);
        var groups = job.Diagram.Ranks.SelectMany(group => group.Nodes.Select(index.NodeOf).GroupBy(node => holders[node]).Select(nodes => (group.Kind, Nodes: nodes.ToList()))).ToList();
        groups.ForEach(group => group.Nodes.ForEach(node => sets.Join(node, group.Nodes[0])));
        foreach (var (kind, nodes) in groups)
        {
            Vertex leader = Vertices[sets.Find(nodes[0])];
            leader.Rank = (RankKind)Math.Max((int)leader.Rank, (int)kind);
            nodes.ForEach(node => Vertices[node].RankLeader = leader);
        }
    }

    private (Terminus End, bool IsSource, int Style) FanOf(int edge, bool isSource) => ((isSource ? index.Sources : index.Targets)[edge], isSource, index.Styles[edge]);

    // An edge may share its way through walls with the edges of one of its ends only; sharing at both would join strangers.
    private int FanSize(int edge, bool isSource)
    {
        var (own, other) = (FanOf(edge, isSource), FanOf(edge, !isSource));
        return own.Style >= 0 && (index.IsWired(own.End) || job.Bundles) && (index.IsWired(own.End) || !index.IsWiredToOthers(other.End)) ? fanSizes[own] : 0;
    }

    private List<(Link, Level)> Cut(int edge)
    {
        var (source, target) = (index.Sources[edge], index.Targets[edge]);
        var (from, to) = (Start(source), Start(target));
        List<(Link, Level)> leaving = [], entering = [];
        int sourceFan = FanSize(edge, true), targetFan = FanSize(edge, false);
        while (holders[from.Vertex.Node] != holders[to.Vertex.Node] && holders[from.Vertex.Node] != target.Node && holders[to.Vertex.Node] != source.Node)
        {
            if (DepthOfLevel(from.Vertex) >= DepthOfLevel(to.Vertex))
            {
                from = Climb(edge, from, isSource: true, sourceFan > targetFan, leaving);
            }
            else
            {
                to = Climb(edge, to, isSource: false, targetFan > 0 && targetFan >= sourceFan, entering);
            }
        }

        // An edge between a cluster and something in it, or straight through it, ends at the inside of the wall.
        bool passesThrough = source.Node == target.Node && from.Dock is { Gate: not null, Face: Side.Top } && to.Dock is { Face: Side.Bottom };
        bool startsAtWall = passesThrough || holders[to.Vertex.Node] == source.Node, endsAtWall = passesThrough || holders[from.Vertex.Node] == target.Node;
        Level level = startsAtWall ? from.Vertex.Inner! : endsAtWall ? to.Vertex.Inner! : LevelOf(from.Vertex.Node);
        from = startsAtWall ? ((from.Dock ?? NewGate(from.Vertex)).Gate!, null) : from;
        to = endsAtWall ? ((to.Dock ?? NewGate(to.Vertex)).Gate!, null) : to;
        Link middle = Connect(level, edge, from, to, isMiddle: true);
        entering.Reverse();
        return [.. leaving, (middle, level), .. entering];
    }

    private int DepthOfLevel(Vertex vertex) => holders[vertex.Node] < 0 ? -1 : index.Depths[holders[vertex.Node]];

    private (Vertex Vertex, Dock? Dock) Start(Terminus end) => (Vertices[end.Node], end.Port < 0 ? null : Vertices[end.Node].Docks[end.Port]);

    private (Vertex Vertex, Dock? Dock) Climb(int edge, (Vertex Vertex, Dock? Dock) inner, bool isSource, bool isShared, List<(Link, Level)> links)
    {
        Vertex cluster = Vertices[holders[inner.Vertex.Node]];
        var key = (cluster.Node, FanOf(edge, isSource).End, isSource, index.Styles[edge]);
        if (isShared && sharedExits.TryGetValue(key, out var exit))
        {
            exit.Link.Edges.Add(edge);
        }
        else
        {
            exit.Dock = NewGate(cluster);
            (Vertex, Dock?) gate = (exit.Dock.Gate!, null);
            exit.Link = Connect(cluster.Inner!, edge, isSource ? inner : gate, isSource ? gate : inner, isMiddle: false);
            if (isShared)
            {
                sharedExits[key] = exit;
            }
        }

        links.Add((exit.Link, cluster.Inner!));
        return (cluster, exit.Dock);
    }

    private Link Connect(Level level, int edge, (Vertex Vertex, Dock? Dock) from, (Vertex Vertex, Dock? Dock) to, bool isMiddle)
    {
        DiagramEdge given = job.Diagram.Edges[edge];
        var link = new Link(from.Vertex, from.Dock, to.Vertex, to.Dock)
        {
            Style = index.Styles[edge],
            Label = isMiddle ? job.Frame.In(given.Label) : default,
            MinLength = isMiddle ? given.MinLength : 1,
            IsConstraint = !isMiddle || given.IsConstraint,
            Weight = given.Weight == 0 ? 0 : (int)Math.Clamp(Math.Round(Math.Sqrt(given.Weight) + 0.1), 1, HeaviestLink),
            Edges = { edge },
        };
        if (from == to && from.Dock is null && from.Vertex.Gate is null)
        {
            from.Vertex.Loops.Add(link);
            return link;
        }

        level.Links.Add(link);
        foreach (End end in (End[])[link.Source, link.Target])
        {
            end.Vertex.Ends.Add(end);
            end.Dock?.Ends.Add(end);
        }

        return link;
    }
}
