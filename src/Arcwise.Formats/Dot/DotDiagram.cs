using Arcwise.Formats.Drawings;
using Arcwise.Formats.Input;
using Arcwise.Formats.Text;
using Arcwise.Layout;

namespace Arcwise.Formats.Dot;

/// <summary>Turns a DOT graph into a diagram: its clusters, ports, ranks and spacing. The nodes keep their numbers, and the clusters follow them.</summary>
internal sealed class DotDiagram
{
    private const double Inch = 72;

    private readonly DotGraph graph;
    private readonly Source source;
    private readonly Direction direction;
    private readonly DotStyles styles;
    private readonly List<DiagramNode> nodes = [];
    private readonly List<NodeLook> looks = [];
    private readonly Dictionary<DotScope, string> clusterIds = [];
    private readonly Dictionary<(int Node, string Name), DiagramPort?> ports = [];

    private DotDiagram(DotGraph graph, Source source)
    {
        (this.graph, this.source) = (graph, source);
        direction = source.Options.Direction ?? graph.Root.Attributes["rankdir"]?.ToUpperInvariant() switch { "LR" => Direction.Right, "RL" => Direction.Left, "BT" => Direction.Up, _ => Direction.Down };
        styles = new DotStyles(graph, source, direction);
    }

    public static DiagramFile Build(DotGraph graph, Source source) => new DotDiagram(graph, source).Build();

    private DiagramFile Build()
    {
        Attributes root = graph.Root.Attributes;
        styles.WarnAboutUnsupported(root);
        DotScope?[] homes = FindHomes();
        graph.Nodes.ForEach(node => AddNode(node, homes[node.Number]));
        AddClusters(homes);
        EdgeLook[] edgeLooks = [.. graph.Edges.Select(styles.Edge)];
        ILookup<string?, DotScope> named = clusterIds.Keys.ToLookup(scope => scope.Name);
        DiagramEdge[] edges = [.. graph.Edges.Select((edge, i) => edgeLooks[i].ApplyTo(Edge(edge, named)))];
        foreach (var used in ports.Where(pair => pair.Value is not null).GroupBy(pair => pair.Key.Node, pair => pair.Value!))
        {
            nodes[used.Key] = nodes[used.Key] with { Ports = [.. used] };
        }

        var diagram = new Diagram(nodes, edges) { Direction = direction, Ranks = [.. graph.Scopes.Skip(1).Select(scope => RankOf(scope, homes)).OfType<RankGroup>()] };
        diagram = diagram with
        {
            NodeSpacing = root.Number("nodesep", 0.02, 100) * Inch ?? diagram.NodeSpacing,
            LayerSpacing = root.Number("ranksep", 0.02, 100) * Inch ?? diagram.LayerSpacing,
        };
        return new DiagramFile(source.Name, diagram, [.. looks], edgeLooks, styles.Page(), source.Options.TextMeasurer is not null);
    }

    private static DotScope? ClusterAround(DotScope? scope)
    {
        do
        {
            scope = scope?.Parent;
        }
        while (scope is { IsCluster: false });
        return scope;
    }

    // A node belongs to the first cluster that names it, and then to the first within that, and so on.
    private DotScope?[] FindHomes()
    {
        var homes = new DotScope?[graph.Nodes.Count];
        HashSet<string> taken = ["root", .. graph.Nodes.Select(node => node.Name)];
        foreach (DotScope cluster in graph.Scopes.Where(scope => scope.IsCluster))
        {
            string id = cluster.Name ?? "cluster";
            while (!taken.Add(id))
            {
                id += $"#{clusterIds.Count}";
            }

            clusterIds[cluster] = id;
            DotScope? around = ClusterAround(cluster);
            foreach (DotNode node in cluster.Nodes)
            {
                if (homes[node.Number] == around)
                {
                    homes[node.Number] = cluster;
                }
                else
                {
                    source.Warn(node.Line, "a node that is named in two clusters is drawn in the first");
                }
            }
        }

        return homes;
    }

    private void AddNode(DotNode node, DotScope? home)
    {
        var (look, size) = styles.Node(node);
        bool isPlain = look.Label?.Marks.Exists(mark => mark is FrameMark) != true;
        Content? aside = styles.Label(node.Attributes, "xlabel", escape => escape == 'N' ? node.Name : null);

        // An outside label goes on a side that edges do not use.
        bool isAbove = direction is Direction.Left or Direction.Right;
        var (width, height) = aside?.Size ?? default;
        double overhang = Math.Max(0, isAbove ? width - size.Width : height - size.Height) / 2;
        Box Place(NodePlace at) => isAbove ? new Box(at.Box.X, at.Box.Y - height - 2, at.Box.Width, height) : new Box(at.Box.X - width - 4, at.Box.Y, width, at.Box.Height);
        looks.Add(aside is null ? look : look with { Captions = [(aside, Place)] });
        nodes.Add(new DiagramNode(node.Name, size.Width, size.Height)
        {
            Parent = home is null ? null : clusterIds[home],
            EdgeShare = !look.Shape.IsBox ? 0.7 : look.CornerRadius > 4 ? 0.85 : 1,
            CanGrow = isPlain && !look.Shape.IsRegular && node.Attributes.Flag("fixedsize") != true,
            Margin = aside is null ? default : isAbove ? new Insets(overhang, height + 2, overhang, 0) : new Insets(width + 4, overhang, 0, overhang),
        });
    }

    // An empty cluster is drawn only if it has something to say.
    private void AddClusters(DotScope?[] homes)
    {
        HashSet<DotScope?> shown = [.. homes];
        foreach (DotScope cluster in clusterIds.Keys.Reverse().ToList())
        {
            _ = shown.Contains(cluster) || cluster.Attributes["label"] is not null ? shown.Add(ClusterAround(cluster)) : clusterIds.Remove(cluster);
        }

        foreach (var (cluster, id) in clusterIds)
        {
            NodeLook look = styles.Cluster(cluster);
            Size title = look.Label?.Size ?? default;
            looks.Add(look);
            nodes.Add(new DiagramNode(id, title.Width + 20, title.Height + 20) { Parent = ClusterAround(cluster) is { } around ? clusterIds[around] : null, Title = title });
            if (cluster.Attributes["label"] is not null && (cluster.Attributes["labelloc"] is ['b', ..] || cluster.Attributes["labeljust"] is ['l' or 'r', ..]))
            {
                source.Warn(cluster.Attributes.Find("label")!.Value.Line, "a cluster's label always goes at the top, near the middle");
            }
        }
    }

    private DiagramEdge Edge(DotEdge edge, ILookup<string?, DotScope> clusters)
    {
        Attributes given = edge.Attributes;
        (string Id, string? Port) End(DotNode node, DotNode other, string side) =>
            given["l" + side] is { } name && clusters[name].FirstOrDefault(cluster => cluster.Nodes.Contains(node) && !cluster.Nodes.Contains(other)) is { } cluster
                ? (clusterIds[cluster], null) : (node.Name, given[side + "port"] is { } port ? PortOf(node, port, edge.Line)?.Id : null);
        var (tail, head) = (End(edge.Tail, edge.Head, "tail"), End(edge.Head, edge.Tail, "head"));
        return new DiagramEdge(tail.Id, head.Id)
        {
            SourcePort = tail.Port,
            TargetPort = head.Port,
            MinLength = (int)(given.Number("minlen", 0, 1000) ?? 1),
            Weight = given.Number("weight", 0, 1e9) ?? 1,
            IsConstraint = given.Flag("constraint") ?? true,
        };
    }

    private DiagramPort? PortOf(DotNode node, string name, int line)
    {
        if (ports.TryGetValue((node.Number, name), out DiagramPort? known))
        {
            return known;
        }

        var (size, look) = (nodes[node.Number], looks[node.Number]);
        Dictionary<string, Box> fields = look.Label?.Ports ?? [];
        var (field, compass) = fields.ContainsKey(name) ? (name, "") : name.LastIndexOf(':') is >= 0 and int colon ? (name[..colon], name[(colon + 1)..]) : ("", name);
        bool hasField = field.Length > 0 && fields.ContainsKey(field), hasCompass = compass is "n" or "ne" or "e" or "se" or "s" or "sw" or "w" or "nw";
        if ((field.Length > 0 && !hasField) || !(hasCompass || compass is "" or "c" or "_"))
        {
            source.Warn(line, $"the node {Source.Quote(node.Name)} has no port {Source.Quote(name)}");
        }

        Box box = hasField ? fields[field].Moved((size.Width - look.Label!.Size.Width) / 2, (size.Height - look.Label.Size.Height) / 2)
            : new Box(size.Width * (1 - size.EdgeShare) / 2, size.Height * (1 - size.EdgeShare) / 2, size.Width * size.EdgeShare, size.Height * size.EdgeShare);
        Side? side = null;
        if (hasCompass)
        {
            // A corner is left along the flow, from the outer part of that side.
            bool isUpright = compass.Length == 1 ? compass is "n" or "s" : direction is Direction.Down or Direction.Up;
            side = isUpright ? (compass[0] == 'n' ? Side.Top : Side.Bottom) : compass[^1] == 'w' ? Side.Left : Side.Right;
            box = compass.Length == 1 ? box : new Box(box.X + (compass[1] == 'e' ? 0.75 * box.Width : 0), box.Y + (compass[0] == 's' ? 0.75 * box.Height : 0), box.Width / 4, box.Height / 4);
        }

        return ports[(node.Number, name)] = hasField || hasCompass ? new DiagramPort(name) { Region = box, Side = side } : null;
    }

    private RankGroup? RankOf(DotScope scope, DotScope?[] homes)
    {
        RankKind? kind = scope.Attributes["rank"] switch { "same" => RankKind.Same, "min" => RankKind.Min, "max" => RankKind.Max, "source" => RankKind.Source, "sink" => RankKind.Sink, _ => null };
        if (kind is not null && scope.Nodes.DistinctBy(node => homes[node.Number]).Count() > 1)
        {
            source.Warn(scope.Attributes.Find("rank")!.Value.Line, "a rank that spans clusters holds only within each of them");
        }

        return kind is null ? null : new RankGroup(kind.Value, [.. scope.Nodes.OrderBy(node => node.Number).Select(node => node.Name)]);
    }
}
