using System.Text.Json;
using Arcwise.Formats.Drawings;
using Arcwise.Formats.Input;
using Arcwise.Formats.Text;
using Arcwise.Layout;

namespace Arcwise.Formats.Elk;

/// <summary>The labels of a node (port -1) or of one of its ports, and where they go once it is placed.</summary>
internal sealed record ElkCaption(int Port, ElkLabels Labels, Func<NodePlace, Box> Place);

/// <summary>What is needed to give an ELK file back with coordinates.</summary>
internal sealed record ElkOrigin(ElkTree Tree, List<ElkCaption>[] NodeLabels, List<ElkLabels>[] EdgeLabels);

/// <summary>Turns ELK JSON into a diagram.</summary>
internal sealed class ElkReader(ElkTree tree)
{
    // Options that are honoured, or that say what this layout does anyway.
    private static readonly HashSet<string> Understood = [
        "direction", "spacing.nodeNode", "spacing.edgeEdge", "spacing.nodeNodeBetweenLayers", "spacing.edgeEdgeBetweenLayers", "spacing.baseValue", "portConstraints",
        "port.side", "port.index", "nodeLabels.placement", "portLabels.placement", "edgeLabels.placement", "layering.layerConstraint", "hierarchyHandling"];

    private readonly ITextMeasurer measurer = tree.Input.Source.Options.TextMeasurer ?? new WidthTables();
    private readonly HashSet<int> clusters = [.. tree.Nodes.Select(node => node.Parent)];

    public static DiagramFile Read(JsonInput json) => new ElkReader(new ElkTree(json)).Build();

    private static Side? SideNamed(string? name) => name switch { "NORTH" => Side.Top, "EAST" => Side.Right, "SOUTH" => Side.Bottom, "WEST" => Side.Left, _ => null };

    private DiagramFile Build()
    {
        var (root, source) = (tree.Input.Root, tree.Input.Source);
        WarnAboutOptions(root);
        List<ElkCaption>[] captions = [.. tree.Nodes.Select(Captions)];
        var nodes = tree.Nodes.Select((node, i) => Node(node, clusters.Contains(i), captions[i])).ToList();
        List<ElkLabels>[] edgeLabels = [.. tree.Edges.Select(edge =>
            ElkLabels.Of(tree, edge.Json, label => ElkTree.Option(label, "edgeLabels.placement") is ("HEAD" or "TAIL") and string end ? end : "", measurer))];
        EdgeLook[] looks = [.. edgeLabels.Select(labels => new EdgeLook
        {
            Label = labels.Find(stack => stack.Placement == "")?.Content,
            SourceLabel = labels.Find(stack => stack.Placement == "TAIL")?.Content,
            TargetLabel = labels.Find(stack => stack.Placement == "HEAD")?.Content,
        })];
        tree.Edges.ForEach(edge => WarnAboutOptions(edge.Json));
        var diagram = new Diagram(
            [.. nodes.Select(node => node.Node)],
            [.. tree.Edges.Select((edge, i) => looks[i].ApplyTo(new DiagramEdge(tree.Nodes[edge.Source.Node].Id, tree.Nodes[edge.Target.Node].Id) { SourcePort = edge.Source.Port, TargetPort = edge.Target.Port }))]);
        double? Spacing(params ReadOnlySpan<string> names) => tree.NumberOption(root, names) is { } value ? Math.Max(0, value) : null;
        diagram = diagram with
        {
            Direction = source.Options.Direction ?? ElkTree.Option(root, "direction") switch { "DOWN" => Direction.Down, "UP" => Direction.Up, "LEFT" => Direction.Left, _ => Direction.Right },
            NodeSpacing = Spacing("spacing.nodeNode", "spacing.baseValue") ?? diagram.NodeSpacing,
            LayerSpacing = Spacing("spacing.nodeNodeBetweenLayers", "spacing.baseValue") ?? diagram.LayerSpacing,
            EdgeSpacing = Spacing("spacing.edgeEdge", "spacing.edgeEdgeBetweenLayers") ?? diagram.EdgeSpacing,
            Ranks = [.. tree.Nodes.Select(RankOf).OfType<RankGroup>()],
        };
        return DiagramFile.Checked(source, diagram, [.. nodes.Select(node => node.Look)], looks, new PageLook(), new ElkOrigin(tree, captions, edgeLabels));
    }

    private static RankGroup? RankOf(ElkNode node) => ElkTree.Option(node.Json, "layering.layerConstraint", "layerConstraint") switch
    {
        "FIRST" => new RankGroup(RankKind.Min, [node.Id]),
        "FIRST_SEPARATE" => new RankGroup(RankKind.Source, [node.Id]),
        "LAST" => new RankGroup(RankKind.Max, [node.Id]),
        "LAST_SEPARATE" => new RankGroup(RankKind.Sink, [node.Id]),
        _ => null,
    };

    private static string PlacementOf(JsonElement label, ElkNode node) =>
        ElkTree.Option(label, "nodeLabels.placement") ?? ElkTree.Option(node.Json, "nodeLabels.placement") ?? "";

    private void WarnAboutOptions(JsonElement owner)
    {
        foreach (var (key, value) in ElkTree.Options(owner))
        {
            string name = key.StartsWith("layered.", StringComparison.Ordinal) ? key[8..] : key, text = value.ToString().ToUpperInvariant();
            if (!Understood.Contains(name) && name != "layerConstraint" && (name, text.Split('.')[^1]) is not (("algorithm", "LAYERED") or ("edgeRouting", "ORTHOGONAL")))
            {
                tree.Input.Source.Warn(tree.Input.LineOf(value), $"the option {Source.Quote(key)} is not supported, and has no effect");
            }
        }
    }

    // A cluster's labels are one title, inside its wall.
    private List<ElkCaption> Captions(ElkNode node, int number)
    {
        string Placement(JsonElement label) => clusters.Contains(number) ? "" : PlacementOf(label, node);
        List<ElkCaption> captions = [.. ElkLabels.Of(tree, node.Json, Placement, measurer).Select(labels => new ElkCaption(-1, labels, at => at.Title ?? labels.OnNode(at.Box)))];
        foreach (var (i, port) in tree.List(node.Json, "ports").Index())
        {
            captions.AddRange(ElkLabels.Of(tree, port, _ => ElkTree.Option(node.Json, "portLabels.placement") ?? "OUTSIDE", measurer)
                .Select(labels => new ElkCaption(i, labels, at => labels.OnPort(at.Ports[i], at.Box))));
        }

        return captions;
    }

    private (DiagramNode Node, NodeLook Look) Node(ElkNode node, bool isCluster, List<ElkCaption> captions)
    {
        WarnAboutOptions(node.Json);
        Content? inside = captions.Find(caption => caption.Port < 0 && !caption.Labels.IsOutside)?.Labels.Content;
        bool showsId = !isCluster && !captions.Exists(caption => caption.Port < 0);
        Size text = inside?.Size ?? (showsId ? ElkLabels.Fit(node.Id, null, null, measurer).Size : default);
        double width = tree.Length(node.Json, "width") ?? (isCluster ? 0 : Math.Max(30, text.Width + 16)), height = tree.Length(node.Json, "height") ?? (isCluster ? 0 : Math.Max(30, text.Height + 10));
        DiagramPort[] ports = [.. tree.List(node.Json, "ports").Select((port, i) => Port(port, i, ElkTree.Option(node.Json, "portConstraints"), new Size(width, height)))];

        // A port's label is given room on its port's side, or on all if that is not known yet.
        var box = new Box(0, 0, width, height);
        Box all = captions.Where(caption => caption.Labels.IsOutside).SelectMany(caption => caption.Port < 0 ? [caption.Labels.OnNode(box)]
            : (ports[caption.Port].Side is { } side ? [side] : Enum.GetValues<Side>()).Select(side => caption.Labels.OnPort(PortAtCorner(ports[caption.Port].Size, side, box), box)))
            .Aggregate(box, (union, label) => union.Union(label));
        string titlePlacement = isCluster ? tree.List(node.Json, "labels").Select(label => PlacementOf(label, node)).FirstOrDefault("") : "";
        bool spills = !isCluster && (text.Width > width || text.Height > height);
        var look = new NodeLook
        {
            Fill = isCluster ? Colors.None : Colors.Tint,
            Stroke = isCluster ? Colors.ClusterLine : Colors.Line,
            CornerRadius = 3,
            Label = showsId ? ElkLabels.Fit(node.Id, Math.Max(0, width - 4), height, measurer) : spills ? inside : null,
            LabelScale = spills && !showsId ? Math.Floor(100 * Math.Min(width / Math.Max(1, text.Width), height / Math.Max(1, text.Height))) / 100 : 1,
            Captions = [.. captions.Where(caption => !spills || caption.Labels.Content != inside).Select(caption => (caption.Labels.Content, caption.Place))],
        };
        return (new DiagramNode(node.Id, width, height)
        {
            Parent = node.Parent < 0 ? null : tree.Nodes[node.Parent].Id,
            Ports = ports,
            Title = isCluster ? text : default,
            TitleAlignment = titlePlacement.Contains("H_LEFT", StringComparison.Ordinal) ? Alignment.Left : titlePlacement.Contains("H_RIGHT", StringComparison.Ordinal) ? Alignment.Right : Alignment.Center,
            IsTitleAtBottom = titlePlacement.Contains("V_BOTTOM", StringComparison.Ordinal),
            Margin = new Insets(-all.X, -all.Y, all.Right - width, all.Bottom - height),
        }, look);
    }

    private static Box PortAtCorner(Size size, Side side, Box node) => new(
        side == Side.Left ? -size.Width : side == Side.Right ? node.Width : 0.75 * node.Width,
        side == Side.Top ? -size.Height : side == Side.Bottom ? node.Height : 0.75 * node.Height,
        size.Width,
        size.Height);

    // Without constraints ELK is free to choose; a side that the file names is kept all the same.
    private DiagramPort Port(JsonElement port, int place, string? constraints, Size node)
    {
        WarnAboutOptions(port);
        var size = new Size(tree.Length(port, "width") ?? 0, tree.Length(port, "height") ?? 0);
        Side? side = SideNamed(ElkTree.Option(port, "port.side", "side"));
        Point? position = constraints is "FIXED_POS" or "FIXED_RATIO" ? new Point(tree.Length(port, "x", -1e7) ?? 0, tree.Length(port, "y", -1e7) ?? 0) : null;
        if (position is var (x, y))
        {
            double[] depths = [y + (size.Height / 2), node.Width - x - (size.Width / 2), node.Height - y - (size.Height / 2), x + (size.Width / 2)];
            side ??= (Side)Array.IndexOf(depths, depths.Min());

            // As in ELK, the position along the side is kept, and a port that does not touch its side moves out to it.
            Box onSide = PortAtCorner(size, side.Value, new Box(0, 0, node.Width, node.Height));
            bool touches = Math.Abs(depths[(int)side]) <= (side is Side.Top or Side.Bottom ? size.Height : size.Width) / 2;
            position = touches ? position : side is Side.Top or Side.Bottom ? new Point(x, onSide.Y) : new Point(onSide.X, y);
        }

        return new DiagramPort(tree.IdOf(port)) { Size = size, Side = side, Position = position, Order = constraints == "FIXED_ORDER" ? (int?)tree.NumberOption(port, "port.index", "index") ?? place : null };
    }
}
