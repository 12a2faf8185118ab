using Arcwise.Formats.Dot;
using Arcwise.Formats.Elk;
using Arcwise.Formats.Input;

namespace Arcwise.Formats;

/// <summary>
/// Reads a diagram in any <see cref="GraphFormat"/>. DOT and ELK JSON bring their own styles. Files and addresses that
/// they name are never opened.
/// </summary>
public static class DiagramReader
{
    /// <summary>Reads a file, in time linear in it.</summary>
    /// <exception cref="InputException">
    /// The file is missing, unreadable, malformed, ambiguous or past a limit.
    /// </exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static DiagramFile Read(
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
    public static DiagramFile Read(
        Stream stream,
        string name,
        ReadOptions? options = null,
        CancellationToken cancellationToken = default
    ) => Read(Source.Read(stream, name, options, cancellationToken));

    internal static DiagramFile Read(Source source) =>
        FormatSniffer.Detect(source) switch
        {
            GraphFormat.ElkJson => ElkReader.Read(source.Json),
            GraphFormat.Dot => DotDiagram.Build(DotParser.Parse(source), source),
            _ => DotDiagram.Build(DotGraph.From(GraphReader.Read(source), forDrawing: true), source),
        };
}
