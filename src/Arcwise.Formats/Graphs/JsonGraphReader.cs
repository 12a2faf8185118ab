using System.Text.Json;
using Arcwise.Formats.Elk;
using Arcwise.Formats.Input;

namespace Arcwise.Formats.Graphs;

/// <summary>
/// Reads the graphs that come as JSON: a map of lists, node-link data as networkx and D3 write it, a list of arcs, and
/// ELK's.
/// </summary>
internal sealed class JsonGraphReader(JsonInput json)
{
    private readonly GraphBuilder builder = new(json.Source);

    public GraphFile Read()
    {
        JsonElement root = json.Root;
        string links = JsonInput.Optional(root, "links") is null ? "edges" : "links";
        bool isNodeLink =
            JsonInput.ListsObjects(root, links, orLists: true)
            || JsonInput.ListsObjects(root, "nodes", orLists: true)
            || JsonInput.Optional(root, "directed")?.ValueKind is JsonValueKind.True or JsonValueKind.False;
        if (root.ValueKind == JsonValueKind.Array || isNodeLink)
        {
            ReadNodeLink(isNodeLink ? json.Required(root, links) : root);
        }
        else
        {
            ReadMap(
                root.ValueKind == JsonValueKind.Object
                    ? root
                    : throw json.Error(root, "expected a graph, such as {\"a\": [\"b\", \"c\"]}"));
        }

        return builder.Build();
    }

    public GraphFile ReadElk()
    {
        var tree = new ElkTree(json);
        tree.Nodes.ForEach(node => builder.Vertex(node.Id, json.LineOf(node.Json)));
        tree.Edges.ForEach(edge => Add(edge.Source.Node, edge.Target.Node, edge.Json));
        return builder.Build();
    }

    private int Vertex(JsonElement name) => builder.Vertex(json.Name(name, "a vertex"), json.LineOf(name));

    private void Add(int tail, int head, JsonElement arc)
    {
        var fields = arc.EnumerateObject()
            .Where(field =>
                field.Value.ValueKind is not (JsonValueKind.Object or JsonValueKind.Array or JsonValueKind.Null)
                && field.Name is not ("source" or "target" or "from" or "to" or "weight"));
        ExactNumber weight = JsonInput.Optional(arc, "weight") is { } given
            ? json.Number(given, "the weight")
            : ExactNumber.One;
        int line = json.LineOf(arc);
        builder.Add(
            tail,
            head,
            weight,
            line,
            ArcNote.From(
                fields.Select(field => KeyValuePair.Create(field.Name, field.Value.ToString())),
                json.Source,
                line));
    }

    private void ReadMap(JsonElement root)
    {
        foreach (JsonProperty entry in root.EnumerateObject())
        {
            int tail = builder.Vertex(entry.Name, json.LineOf(entry.Value));
            if (entry.Value.ValueKind != JsonValueKind.Object)
            {
                foreach (JsonElement target in json.Items(
                        JsonInput.Optional(entry.Value),
                        $"the value of {Source.Quote(entry.Name)}"))
                {
                    builder.Add(tail, Vertex(target), ExactNumber.One, json.LineOf(target));
                }

                continue;
            }

            // {"a": {"b": 3}}, or {"a": {"b": {"weight": 3}}}.
            foreach (JsonProperty arc in entry.Value.EnumerateObject())
            {
                int line = json.LineOf(arc.Value), head = builder.Vertex(arc.Name, line);
                if (arc.Value.ValueKind == JsonValueKind.Object)
                {
                    Add(tail, head, arc.Value);
                }
                else
                {
                    builder.Add(tail, head, json.Number(arc.Value, "the weight"), line);
                }
            }
        }
    }

    private void ReadNodeLink(JsonElement links)
    {
        List<int> listed = [];
        bool allHaveIds = true;
        foreach (JsonElement node in json.Items(JsonInput.Optional(json.Root, "nodes"), "\"nodes\""))
        {
            allHaveIds &= node.ValueKind != JsonValueKind.Object || JsonInput.Optional(node, "id") is not null;
            listed.Add(
                Vertex(
                    node.ValueKind != JsonValueKind.Object
                        ? node
                        : JsonInput.Optional(node, "id")
                            ?? JsonInput.Optional(node, "name")
                            ?? json.Required(node, "id")));
        }

        if (JsonInput.Optional(json.Root, "directed") is { ValueKind: JsonValueKind.False } flag)
        {
            builder.WarnUndirected(json.LineOf(flag));
        }

        // Where nodes have no ids, a number counts along their list.
        int End(JsonElement end) =>
            allHaveIds || end.ValueKind != JsonValueKind.Number ? Vertex(end)
            : end.TryGetInt32(out int place) && place >= 0 && place < listed.Count ? listed[place]
            : throw json.Error(end, $"there is no node number {end}");
        foreach (JsonElement link in json.Items(links, "the edges"))
        {
            if (link.ValueKind == JsonValueKind.Array && link.GetArrayLength() is 2 or 3)
            {
                builder.Add(
                    End(link[0]),
                    End(link[1]),
                    link.GetArrayLength() == 3 ? json.Number(link[2], "the weight") : ExactNumber.One,
                    json.LineOf(link));
            }
            else
            {
                Add(
                    End(JsonInput.Optional(link, "from") ?? json.Required(link, "source")),
                    End(JsonInput.Optional(link, "to") ?? json.Required(link, "target")),
                    link);
            }
        }
    }
}
