using Arcwise.Formats.Graphs;
using Arcwise.Formats.Input;
using Arcwise.Formats.Tables;

namespace Arcwise.Formats;

/// <summary>Reads a graph in any <see cref="GraphFormat"/>, gzipped or not, in time linear in the file.</summary>
public static class GraphReader
{
    /// <summary>Reads a file.</summary>
    /// <exception cref="InputException">The file is missing, unreadable, malformed, ambiguous or past a limit.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static GraphFile Read(string path, ReadOptions? options = null, CancellationToken cancellationToken = default) =>
        Read(Source.Open(path, options, cancellationToken));

    /// <summary>Reads a stream to its end. The name appears in errors, and its extension hints at the format.</summary>
    /// <exception cref="InputException">The content is malformed, ambiguous or past a limit.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static GraphFile Read(Stream stream, string name, ReadOptions? options = null, CancellationToken cancellationToken = default) =>
        Read(Source.Read(stream, name, options, cancellationToken));

    internal static GraphFile Read(Source source)
    {
        char separator = Separators.Detect(source);
        return (separator == Separators.Blanks ? EdgeListReader.TryRead(source) : null) ?? ArcTable.Read(TextTable.Read(source, separator));
    }
}
