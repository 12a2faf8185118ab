using Arcwise.Formats.Dot;
using Arcwise.Formats.Graphs;
using Arcwise.Formats.Input;
using Arcwise.Formats.Rankings;
using Arcwise.Formats.Tables;

namespace Arcwise.Formats;

/// <summary>Reads a graph in any <see cref="GraphFormat"/>, gzipped or not.</summary>
public static class GraphReader
{
    /// <summary>Reads a file, in time linear in it.</summary>
    /// <exception cref="InputException">
    /// The file is missing, unreadable, malformed, ambiguous or past a limit.
    /// </exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static GraphFile Read(
        string path,
        ReadOptions? options = null,
        CancellationToken cancellationToken = default
    ) => Read(Source.Open(path, options, cancellationToken));

    /// <summary>
    /// Reads a stream to its end, in time linear in it. The name appears in errors, and its extension hints at the
    /// format.
    /// </summary>
    /// <exception cref="InputException">The content is malformed, ambiguous or past a limit.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static GraphFile Read(
        Stream stream,
        string name,
        ReadOptions? options = null,
        CancellationToken cancellationToken = default
    ) => Read(Source.Read(stream, name, options, cancellationToken));

    /// <summary>
    /// Reads a file of results or ballots, for <see cref="GraphFile.Rank"/>. Beyond any graph, that may be matches with
    /// scores, or a matrix with negative entries. The time is linear in the file, and for ballots quadratic in each.
    /// </summary>
    /// <exception cref="InputException">
    /// The file is missing, unreadable, malformed, ambiguous or past a limit.
    /// </exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static GraphFile ReadEvidence(
        string path,
        ReadOptions? options = null,
        CancellationToken cancellationToken = default
    ) => Read(Source.Open(path, options, cancellationToken), isEvidence: true);

    /// <summary>
    /// Reads a stream of results or ballots to its end, in time linear in it. The name appears in errors.
    /// </summary>
    /// <exception cref="InputException">The content is malformed, ambiguous or past a limit.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static GraphFile ReadEvidence(
        Stream stream,
        string name,
        ReadOptions? options = null,
        CancellationToken cancellationToken = default
    ) => Read(Source.Read(stream, name, options, cancellationToken), isEvidence: true);

    internal static GraphFile Read(Source source, bool isEvidence = false) =>
        FormatSniffer.Detect(source) switch
        {
            null or GraphFormat.Edges or GraphFormat.Csv or GraphFormat.Tsv or GraphFormat.Matrix => ReadText(
                source,
                isEvidence),
            GraphFormat other => ReadOther(source, other, isEvidence),
        };

    // Kept apart so that a plain edge list loads none of their libraries.
    private static GraphFile ReadOther(Source source, GraphFormat format, bool isEvidence) =>
        format switch
        {
            GraphFormat.Xlsx => ReadTable(SheetTable.Read(source), isEvidence),
            GraphFormat.Dot => ReadDot(source),
            GraphFormat.Json => new JsonGraphReader(source.Json).Read(),
            GraphFormat.ElkJson => new JsonGraphReader(source.Json).ReadElk(),
            GraphFormat.GraphMl => new GraphMlReader(source).Read(),
            GraphFormat.Lolib => NumberFiles.ReadLolib(source, isEvidence),
            GraphFormat.Dimacs => NumberFiles.ReadDimacs(source),
            _ => PrefLibReader.Read(source),
        };

    private static GraphFile ReadText(Source source, bool isEvidence)
    {
        char separator = Separators.Detect(source);
        bool mayBePlain = separator == Separators.Blanks && source.Options.Format != GraphFormat.Matrix;
        return (mayBePlain ? EdgeListReader.TryRead(source) : null)
            ?? ReadTable(TextTable.Read(source, separator), isEvidence);
    }

    private static GraphFile ReadTable(Table table, bool isEvidence) =>
        MatrixTable.TryRead(table, isEvidence)
        ?? (isEvidence ? WarnOfTwins(MatchTable.Read(table), table.Source) : ArcTable.Read(table));

    // Typed by hand, one team easily gets two spellings, and would be ranked twice.
    private static GraphFile WarnOfTwins(GraphFile file, Source source)
    {
        foreach (var twins in file
                .Names.GroupBy(name => name.TrimEnd('.'), StringComparer.OrdinalIgnoreCase)
                .Where(twins => twins.Count() > 1))
        {
            source.Warn(0, $"{string.Join(" and ", twins.Take(3).Select(Source.Quote))} are ranked as different items");
        }

        return file;
    }

    private static GraphFile ReadDot(Source source)
    {
        DotGraph dot = DotParser.Parse(source);
        var builder = new GraphBuilder(source, dot.Edges.Count);
        dot.Nodes.ForEach(node => builder.Vertex(node.Name, node.Line));
        foreach (var (tail, head, line, attributes) in dot.Edges)
        {
            var fields = attributes
                .All.Where(field =>
                    field.Key is "keep" or "ignore" or "length" or "label" or "tooltip" or "file" or "line")
                .Select(field => KeyValuePair.Create(field.Key, field.Value.Text));
            builder.Add(
                tail.Number,
                head.Number,
                attributes["weight"] is { } weight ? builder.Weight(weight, line) : ExactNumber.One,
                line,
                ArcNote.From(fields, source, line));
        }

        if (!dot.IsDirected && dot.Edges.Count > 0)
        {
            builder.WarnUndirected(dot.Edges[0].Line);
        }

        return builder.Build(dot);
    }
}
