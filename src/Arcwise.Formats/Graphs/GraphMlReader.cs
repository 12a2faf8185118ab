using System.Text;
using System.Xml;
using Arcwise.Formats.Input;

namespace Arcwise.Formats.Graphs;

/// <summary>
/// Reads GraphML as a stream. A DOCTYPE is passed over: no DTD is read, and no entity of it is known.
/// </summary>
internal sealed class GraphMlReader(Source source)
{
    private readonly GraphBuilder builder = new(source);
    private readonly Dictionary<string, string> keyNames = [], defaults = [], fields = [];
    private (int Tail, int Head, int Line, int Depth)? edge;

    // The key whose default is being read, and where the text that comes next belongs.
    private string? edgeKey;
    private (Dictionary<string, string> Values, string Name, int Depth)? pending;

    public GraphFile Read()
    {
        try
        {
            using var xml = XmlReader.Create(
                new StringReader(Encoding.UTF8.GetString(source.Text.Span)),
                new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null });
            if (xml.MoveToContent() != XmlNodeType.Element || xml.LocalName != "graphml")
            {
                throw source.Error(LineOf(xml), "this XML is not GraphML: its root is not <graphml>");
            }

            while (xml.Read())
            {
                Visit(xml);
            }

            return builder.Build();
        }
        catch (XmlException error)
        {
            throw source.Error(
                error.LineNumber,
                $"this is not valid XML: {Printable.Of(error.Message.Split(" Line ")[0].TrimEnd('.'))}");
        }
    }

    private static int LineOf(XmlReader xml) => ((IXmlLineInfo)xml).LineNumber;

    private string Required(XmlReader xml, string name) =>
        xml.GetAttribute(name) ?? throw source.Error(LineOf(xml), $"<{xml.LocalName}> lacks the attribute '{name}'");

    private void Visit(XmlReader xml)
    {
        if (xml.Depth > Limits.Nesting)
        {
            throw source.Error(LineOf(xml), $"elements are nested deeper than the limit of {Limits.Nesting} levels");
        }

        pending = xml.Depth <= pending?.Depth ? null : pending;
        if (edge is var (tail, head, line, depth) && xml.Depth <= depth)
        {
            ExactNumber weight = fields.Remove("weight", out string? text)
                ? builder.Weight(text, line)
                : ExactNumber.One;
            builder.Add(tail, head, weight, line, ArcNote.From(fields, source, line));
            edge = null;
        }

        if (xml.NodeType is XmlNodeType.Text or XmlNodeType.CDATA && pending is var (values, name, _))
        {
            values[name] = xml.Value.Trim();
        }
        else if (xml.NodeType == XmlNodeType.Element && pending is null)
        {
            Enter(xml);
        }
    }

    private void Enter(XmlReader xml)
    {
        int line = LineOf(xml);
        switch (xml.LocalName)
        {
            case "key":
                string name = xml.GetAttribute("attr.name") ?? Required(xml, "id");
                keyNames[Required(xml, "id")] = name = name.Equals("weight", StringComparison.OrdinalIgnoreCase)
                    ? "weight"
                    : name;
                edgeKey = xml.GetAttribute("for") is null or "edge" or "all" && defaults.Count < 200 ? name : null;
                break;
            case "default" when edgeKey is not null:
                pending = (defaults, edgeKey, xml.Depth);
                break;
            case "data":
                pending = (
                    edge is null ? [] : fields,
                    keyNames.GetValueOrDefault(Required(xml, "key"), Required(xml, "key")),
                    xml.Depth);
                break;
            case "graph" when xml.GetAttribute("edgedefault") == "undirected":
                builder.WarnUndirected(line);
                break;
            case "node":
                builder.Vertex(Required(xml, "id"), line);
                break;
            case "edge" when edge is null:
                edge = (
                    builder.Vertex(Required(xml, "source"), line),
                    builder.Vertex(Required(xml, "target"), line),
                    line,
                    xml.Depth);
                fields.Clear();
                foreach (var pair in defaults)
                {
                    fields[pair.Key] = pair.Value;
                }

                break;
            case "edge" or "hyperedge":
                throw source.Error(line, "hyperedges, and edges within edges, are not supported");
        }
    }
}
