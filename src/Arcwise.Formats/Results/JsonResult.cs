using System.Text.Encodings.Web;
using Arcwise.Formats.Input;
using Arcwise.Graphs;

namespace Arcwise.Formats.Results;

/// <summary>Writes the result JSON, an arc to a line so that stored results compare well.</summary>
internal static class JsonResult
{
    public const int Version = 1;
    public const string MinWeight = "min-weight", MaxWeightMinimum = "max-weight-minimum";

    public static void Write(TextWriter writer, GraphFile file, Solution solution, bool explain)
    {
        writer.Write($"{{\n  \"formatVersion\": {Version},\n");
        writer.Write(
            $"  \"objective\": \"{(solution.Objective == Objective.MinWeight ? MinWeight : MaxWeightMinimum)}\",\n");
        WriteStanding(
            writer,
            solution.IsOptimal,
            file.Format(solution.Weight),
            file.Format(solution.Bound),
            solution.Verdict);
        if (solution.Depth is { } depth)
        {
            writer.Write($"  \"depth\": {depth.Length},\n  \"depthStatus\": {Status(depth.IsOptimal)},\n");
        }

        writer.Write(solution.IsMinimal ? "" : "  \"minimal\": false,\n");
        writer.Write("  \"order\": ");
        WriteNames(writer, solution.OrderArray.Select(file.NameOf));
        writer.Write(
            file.Graph.Ignored is { } ignored
                ? $",\n  \"ignored\": [{string.Join(", ", Arrays.IndicesOf(ignored))}]"
                : "");
        writer.Write(",\n  \"removed\": [");
        for (int i = 0; i < solution.RemovedArray.Length; i++)
        {
            int arc = solution.RemovedArray[i];
            writer.Write(i == 0 ? "\n    { \"index\": " : ",\n    { \"index\": ");
            writer.Write(ExactNumber.Format(arc, 0));
            WriteString(writer, ", \"source\": ", file.SourceOf(arc));
            WriteString(writer, ", \"target\": ", file.TargetOf(arc));
            writer.Write(", \"weight\": ");
            writer.Write(file.Format(file.Graph.ArcWeights[arc]));
            WriteOrigin(writer, file, arc, explain ? solution.CycleBrokenBy(arc) : null);
        }

        writer.Write(solution.RemovedArray.Length == 0 ? "]\n}\n" : "\n  ]\n}\n");
    }

    public static void WriteStanding(TextWriter writer, bool isOptimal, string weight, string bound, Verdict? verdict)
    {
        writer.Write($"  \"status\": {Status(isOptimal)},\n  \"weight\": {weight},\n  \"bound\": {bound},\n");
        writer.Write(
            verdict is null
                ? ""
                : "  \"verdict\": \""
                    + $"{(verdict == Verdict.Yes ? "yes" : verdict == Verdict.No ? "no" : "undecided")}\",\n");
    }

    public static void WriteNames(TextWriter writer, IEnumerable<string> names)
    {
        string before = "";
        writer.Write('[');
        foreach (string name in names)
        {
            WriteString(writer, before, name);
            before = ", ";
        }

        writer.Write(']');
    }

    public static void WriteString(TextWriter writer, string before, string text)
    {
        bool isPlain = true;
        foreach (char c in text)
        {
            isPlain &= c is >= ' ' and <= '~' and not ('"' or '\\');
        }

        writer.Write(before);
        writer.Write('"');
        writer.Write(isPlain ? text : Escape(text));
        writer.Write('"');
    }

    private static void WriteOrigin(TextWriter writer, GraphFile file, int arc, IReadOnlyList<int>? cycle)
    {
        writer.Write(", \"line\": ");
        writer.Write(ExactNumber.Format(file.LineOf(arc), 0));
        if (file.DetailsOf(arc) is { Count: > 0 } details)
        {
            foreach (var (i, (name, value)) in details.DistinctBy(detail => detail.Key).Index())
            {
                WriteString(writer, i == 0 ? ", \"columns\": { " : ", ", name);
                WriteString(writer, ": ", value);
            }

            writer.Write(" }");
        }

        if (cycle is not null)
        {
            writer.Write(", \"cycle\": ");
            WriteNames(writer, cycle.Select(file.SourceOf));
        }

        writer.Write(" }");
    }

    private static string Escape(string text) => JavaScriptEncoder.UnsafeRelaxedJsonEscaping.Encode(text);

    private static string Status(bool isOptimal) => isOptimal ? "\"optimal\"" : "\"feasible\"";
}
