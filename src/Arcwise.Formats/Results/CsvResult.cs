namespace Arcwise.Formats.Results;

/// <summary>Writes the removed arcs as CSV.</summary>
internal static class CsvResult
{
    public static void Write(TextWriter writer, GraphFile file, Solution solution)
    {
        writer.Write("index,source,target,weight\n");
        foreach (int arc in solution.RemovedArray)
        {
            writer.Write($"{arc},{Cell(file.SourceOf(arc))},{Cell(file.TargetOf(arc))},{file.Format(file.Graph.ArcWeights[arc])}\n");
        }
    }

    /// <summary>Quotes where needed. An apostrophe goes before what a spreadsheet would take for a formula.</summary>
    public static string Cell(string text)
    {
        text = text.AsSpan().TrimStart(' ') is ['=' or '+' or '-' or '@' or '\t' or '\r', ..] ? "'" + text : text;
        return text.Any(c => c is ',' or ';' or '"' or < ' ') || text != text.Trim() ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }
}
