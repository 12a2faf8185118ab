using System.Globalization;
using Arcwise.Formats.Graphs;
using Arcwise.Formats.Input;

namespace Arcwise.Formats.Tables;

/// <summary>
/// Reads the benchmark formats whose vertices are the numbers from 1: LOLIB matrices and DIMACS graphs.
/// </summary>
internal static class NumberFiles
{
    // A short file may announce this many more vertices than it has bytes.
    private const int FreeVertices = 1_000_000;

    /// <summary>An optional title, the size, and then the entries row by row, on any number of lines.</summary>
    public static GraphFile ReadLolib(Source source, bool isEvidence)
    {
        var lines = BlankFields
            .Lines(source, int.MaxValue)
            .SkipWhile((line, i) => i == 0 && !line.Words[0].All(char.IsAsciiDigit));
        using IEnumerator<(int Line, string Text)> words = lines
            .SelectMany(line => line.Words.Select(word => (line.Line, word)))
            .GetEnumerator();
        int line = words.MoveNext() ? words.Current.Line : 1,
            size = Count(source, words.Current.Text ?? "", line, "rows", Limits.MatrixRows);
        var entries = new List<(ExactNumber Value, int Line)>();
        while (words.MoveNext())
        {
            (line, string? word) = words.Current;
            if (entries.Count == size * size)
            {
                throw source.Error(line, $"there are more entries than the {size} x {size} that were announced");
            }

            if (!ExactNumber.TryParse(word!, out ExactNumber value))
            {
                throw source.Error(line, $"the entry {Source.Quote(word!)} is not a number");
            }

            entries.Add((value, line));
        }

        return entries.Count < size * size
            ? throw source.Error(line, $"the matrix ends after {entries.Count} of its {size} x {size} entries")
            : MatrixTable.Build(
                source,
                [.. Enumerable.Range(1, size).Select(Name)],
                entries,
                isEvidence,
                isBidirected: !isEvidence);
    }

    /// <summary>A line "p name vertices arcs", and then lines "a source target [weight ...]".</summary>
    public static GraphFile ReadDimacs(Source source)
    {
        var builder = new GraphBuilder(source);
        int vertices = -1, announced = 0, arcs = 0, last = 1;
        var lines = BlankFields.Lines(source, int.MaxValue).Where(line => line.Words[0] is not ("c" or "n"));
        foreach (var (line, words) in lines)
        {
            int Vertex(string word) =>
                int.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
                && number >= 1
                && number <= vertices
                    ? number - 1
                    : throw source.Error(line, $"the vertex {Source.Quote(word)} is not a number from 1 to {vertices}");
            if (vertices < 0 && words is ["p", _, string vertexCount, string arcCount])
            {
                vertices = Count(
                    source,
                    vertexCount,
                    line,
                    "vertices",
                    Math.Min(Limits.Vertices, FreeVertices + source.Text.Length));
                announced = Count(source, arcCount, line, "arcs", Limits.Arcs);
                foreach (var number in Enumerable.Range(1, vertices))
                {
                    builder.Vertex(Name(number), line);
                }
            }
            else if (vertices >= 0 && words is ["a" or "e", _, _, ..])
            {
                builder.Add(
                    Vertex(words[1]),
                    Vertex(words[2]),
                    words.Count > 3 ? builder.Weight(words[3], line) : ExactNumber.One,
                    line);
                arcs++;
            }
            else
            {
                throw source.Error(
                    line,
                    vertices < 0 ? "expected 'p name vertices arcs'" : "expected 'a source target [weight]'");
            }

            last = line;
        }

        return arcs == announced
            ? builder.Build()
            : throw source.Error(last, $"the file has {arcs} arcs, but announces {announced}");
    }

    private static string Name(int number) => number.ToString(CultureInfo.InvariantCulture);

    private static int Count(Source source, string word, int line, string what, int limit) =>
        word.Length == 0 || !word.All(char.IsAsciiDigit)
            ? throw source.Error(line, $"expected the number of {what}, but found {Source.Quote(word)}")
        : int.TryParse(word, CultureInfo.InvariantCulture, out int count) && count <= limit ? count
        : throw source.Error(line, $"{Source.Quote(word)} {what} are more than the limit of {limit}");
}
