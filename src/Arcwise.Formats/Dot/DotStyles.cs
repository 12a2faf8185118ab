using Arcwise.Formats.Drawings;
using Arcwise.Formats.Input;
using Arcwise.Formats.Text;
using Arcwise.Layout;

namespace Arcwise.Formats.Dot;

/// <summary>Turns DOT's attributes into looks and sizes, and warns once about each that has no effect.</summary>
internal sealed class DotStyles(DotGraph graph, Source source, Direction direction)
{
    private const double Inch = 72, OutlineGap = 4, SmallestLabelScale = 0.6;

    // These would change Graphviz's picture. Hints for other engines, and the coordinates of an earlier layout, would not.
    private static readonly HashSet<string> Unsupported = [
        "image", "imagepos", "imagescale", "shapefile", "size", "ratio", "page", "rotate", "landscape", "ordering", "group", "gradientangle", "samehead", "sametail",
        "labelangle", "labeldistance", "labelfloat", "decorate", "headclip", "tailclip", "layer", "layers", "stylesheet", "dpi", "pad", "nojustify", "clusterrank",
        "edgeURL", "headURL", "tailURL", "labelURL", "target", "class"];

    private readonly ITextMeasurer measurer = source.Options.TextMeasurer ?? new WidthTables();
    private readonly Dictionary<string, Shape?> shapes = [];

    public void WarnAboutUnsupported(Attributes attributes)
    {
        foreach (var (name, value) in attributes.All.Where(pair => pair.Value.Text.Length > 0))
        {
            if (Unsupported.Contains(name) || (name == "splines" && value.Text != "ortho") || (name == "layout" && value.Text != "dot"))
            {
                source.Warn(value.Line, $"the attribute '{name}' is not supported, and has no effect");
            }
        }
    }

    public PageLook Page()
    {
        Attributes root = graph.Root.Attributes;
        return new PageLook(Color(root, "bgcolor") ?? Colors.Paper, Label(root, "label", GraphName), root["labelloc"] is ['t', ..], root["labeljust"] switch { ['l', ..] => -1, ['r', ..] => 1, _ => 0 });
    }

    public NodeLook Cluster(DotScope scope)
    {
        Attributes given = scope.Attributes;
        string? NameOf(char escape) => escape == 'G' ? scope.Name : null;
        string[] style = Style(given);
        return Common(new NodeLook { Stroke = Colors.ClusterLine, StrokeWidth = 1 }, given, NameOf) with
        {
            Label = Label(given, "label", NameOf),
            Fill = (style.Contains("filled") ? Color(given, "fillcolor") ?? Color(given, "color") ?? Color(given, "bgcolor") ?? "#d3d3d3" : Color(given, "bgcolor")) ?? Colors.None,
            CornerRadius = style.Contains("rounded") ? 10 : 2,
            Outlines = (int)(given.Number("peripheries", 0, 1) ?? 1),
        };
    }

    public (NodeLook Look, Size Size) Node(DotNode node)
    {
        Attributes given = node.Attributes;
        string? NameOf(char escape) => escape == 'N' ? node.Name : GraphName(escape);
        string name = given["shape"]?.ToLowerInvariant() ?? (graph.IsPlain ? "box" : "ellipse");
        string[] style = Style(given);
        Shape shape = ShapeOf(name, given);
        var look = Common(new NodeLook(), given, NameOf) with
        {
            Shape = shape,
            Outlines = (int)(given.Number("peripheries", 0, 10) ?? shape.Outlines),
            CornerRadius = style.Contains("rounded") || name == "mrecord" ? 8 : graph.IsPlain ? 4 : 0,
            Fill = style.Contains("filled") || name == "point" ? Color(given, "fillcolor") ?? Color(given, "color") ?? (name == "point" ? Colors.Line : "#d3d3d3")
                : graph.IsPlain ? Colors.Tint : Colors.None,
        };
        double? width = given.Number("width", 0.01, 1000) * Inch, height = given.Number("height", 0.01, 1000) * Inch;
        Size least = name == "plain" ? default : shape.IsRegular ? new Size(width ?? height ?? (name == "point" ? 6 : 36), height ?? 0) : new Size(width ?? 54, height ?? 36);
        DotValue text = given.Find("label") ?? new DotValue("\\N", node.Line);
        Content? record = name is "record" or "mrecord" && !text.IsHtml ? RecordOf(text, NameOf, least, PenOf(given, "font")) : null;
        return record is not null ? (look with { Label = record }, record.Size)
            : Fit(look with { Label = name == "point" ? null : Measure(text, NameOf, PenOf(given, "font")) }, given, least, text.IsHtml);
    }

    public EdgeLook Edge(DotEdge edge)
    {
        Attributes given = edge.Attributes;
        string? NameOf(char escape) => escape switch
        {
            'T' => edge.Tail.Name,
            'H' => edge.Head.Name,
            'E' => edge.Tail.Name + (graph.IsDirected ? "->" : "--") + edge.Head.Name,
            _ => GraphName(escape),
        };
        string way = given["dir"] ?? (graph.IsDirected ? "forward" : "none");
        return Common(new EdgeLook(), given, NameOf) with
        {
            Label = Label(given, "label", NameOf) ?? Label(given, "xlabel", NameOf),
            SourceLabel = Label(given, "taillabel", NameOf, "labelfont"),
            TargetLabel = Label(given, "headlabel", NameOf, "labelfont"),
            SourceArrow = way is "back" or "both" ? Known(given, "arrowtail", Arrows.Normalize) ?? "normal" : "none",
            TargetArrow = way is "forward" or "both" ? Known(given, "arrowhead", Arrows.Normalize) ?? "normal" : "none",
            ArrowScale = given.Number("arrowsize", 0.1, 10) ?? 1,
        };
    }

    public Content? Label(Attributes given, string name, Func<char, string?> nameOf, string font = "font") =>
        given[name] is null ? null : Measure(given.Find(name)!.Value, nameOf, PenOf(given, font));

    // A size that is fixed holds, and the text shrinks, as long as it stays readable.
    private static (NodeLook, Size) Fit(NodeLook look, Attributes given, Size least, bool isHtml)
    {
        Size text = look.Label?.Size ?? default;
        bool isTable = look.Label?.Marks.Exists(mark => mark is FrameMark) == true, isBare = look.Shape.Name == "plain" || (isTable && look.Outlines == 0) || text.Width == 0;
        double share = look.Shape.IsBox ? 1 : 0.5;
        double marginX = isBare ? 0 : given.Number("margin", 0, 100) * Inch ?? (9 * share), marginY = isBare ? 0 : (given.Number("margin", 0, 100, 1) ?? given.Number("margin", 0, 100)) * Inch ?? (5 * share);
        var (needed, drop) = look.Shape.Around(text.Width == 0 ? default : new Size(text.Width + (2 * marginX), text.Height + (2 * marginY)));
        least = isTable && isBare ? default : look.Shape.IsRegular ? new Size(Math.Max(least.Width, least.Height), Math.Max(least.Width, least.Height)) : least;
        double scale = given.Flag("fixedsize") == true && !isTable && text.Width > 0 ? Math.Clamp(Math.Min(least.Width / needed.Width, least.Height / needed.Height), SmallestLabelScale, 1) : 1;
        double rings = 2 * OutlineGap * Math.Max(0, look.Outlines - 1);
        var size = new Size(Math.Ceiling(Math.Max(least.Width, needed.Width * scale) + rings - 1e-6), Math.Ceiling(Math.Max(least.Height, needed.Height * scale) + rings - 1e-6));
        Content? label = look.Shape.IsBox && !isHtml && scale == 1 ? look.Label?.Widened(size.Width - rings - (2 * marginX)) : look.Label;
        return (look with { Label = label, LabelScale = Math.Floor(100 * scale) / 100, LabelDrop = drop }, size);
    }

    private string? GraphName(char escape) => escape == 'G' ? graph.Root.Name ?? "" : null;

    private T? Known<T>(Attributes given, string name, Func<string, T?> parse)
        where T : class
    {
        T? value = given[name] is { } text ? parse(text) : null;
        if (value is null && given[name] is { } unknown)
        {
            source.Warn(given.Find(name)!.Value.Line, $"the {name} {Source.Quote(unknown)} is not supported, and has no effect");
        }

        return value;
    }

    private string? Color(Attributes given, string name)
    {
        if (given[name]?.Contains(':', StringComparison.Ordinal) == true)
        {
            source.Warn(given.Find(name)!.Value.Line, "of a list of colours, only the first is used");
        }

        return Known(given, name, text => Colors.Parse(text, given["colorscheme"]));
    }

    private string[] Style(Attributes given)
    {
        string[] words = given["style"]?.ToLowerInvariant().Split([',', ' '], StringSplitOptions.RemoveEmptyEntries) ?? [];
        foreach (string word in words.Where(word => word is not ("solid" or "dashed" or "dotted" or "bold" or "invis" or "invisible" or "filled" or "rounded")))
        {
            source.Warn(given.Find("style")!.Value.Line, $"the style {Source.Quote(word)} is not supported");
        }

        return [.. words.Select(word => word is "radial" or "striped" or "wedged" ? "filled" : word)];
    }

    private T Common<T>(T look, Attributes given, Func<char, string?> nameOf)
        where T : Look
    {
        string[] style = Style(given);
        WarnAboutUnsupported(given);
        return (T)((Look)look with
        {
            Stroke = Color(given, "pencolor") ?? Color(given, "color") ?? look.Stroke,
            StrokeWidth = given.Number("penwidth", 0, 100) ?? (style.Contains("bold") ? 2.2 : look.StrokeWidth),
            Dash = style.LastOrDefault(word => word is "dashed" or "dotted"),
            IsInvisible = style.Contains("invis") || style.Contains("invisible"),
            Tooltip = (given["tooltip"] ?? given["edgetooltip"] ?? given["labeltooltip"]) is { } tooltip ? PlainLabel.Words(PlainLabel.Expand(tooltip, nameOf)) : null,
            Link = (given["href"] ?? given["URL"]) is { } link ? PlainLabel.Expand(link, nameOf) : null,
        });
    }

    private Shape ShapeOf(string name, Attributes given)
    {
        int sides = (int)(given.Number("sides", 0, 100) ?? 4);
        Shape shape = name != "polygon" ? Known(given, "shape", _ => shapes.TryGetValue(name, out Shape? known) ? known : shapes[name] = Shape.Named(name)) ?? Shape.Named(name) ?? Shape.Rectangle
            : Shape.Polygon(sides < 3 ? 72 : sides, 0, given.Number("distortion", -1.2, 1.2) ?? 0, given.Number("skew", -4, 4) ?? 0);
        shape = name is "record" or "mrecord" ? shape : shape.Turned(given.Number("orientation", -360, 360) ?? 0);
        return given.Flag("regular") == true ? shape with { IsRegular = true } : shape;
    }

    private Pen PenOf(Attributes given, string prefix)
    {
        string family = given[prefix + "name"] ?? given["fontname"] ?? Pen.Default.Font.Family;
        bool Says(string word) => family.Contains(word, StringComparison.OrdinalIgnoreCase);
        double size = given.Number(prefix + "size", 1, 1000) ?? given.Number("fontsize", 1, 1000) ?? Pen.Default.Font.Size;
        return new Pen(new TextFont(family, size, Says("bold") || Says("demi"), Says("italic") || Says("oblique")), Color(given, prefix + "color") ?? Color(given, "fontcolor") ?? Colors.Ink);
    }

    private Content Measure(DotValue value, Func<char, string?> nameOf, Pen pen) =>
        (value.IsHtml ? new HtmlLabel(source, value.Line, measurer).Build(PlainLabel.Expand(value.Text, escape => nameOf(escape) is { } name ? Svg.Escape(name) : null), pen) : null)
        ?? Content.Of(PlainLabel.Lines(PlainLabel.Expand(value.Text, nameOf), pen), measurer);

    private Content? RecordOf(DotValue value, Func<char, string?> nameOf, Size least, Pen pen)
    {
        Content? record = RecordLabel.Build(PlainLabel.Expand(value.Text, nameOf), direction is Direction.Down or Direction.Up, least, pen, measurer);
        if (record is null)
        {
            source.Warn(value.Line, "a record's brackets do not match; it is shown as plain text");
        }

        return record;
    }
}
