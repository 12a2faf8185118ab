using System.Globalization;

namespace Arcwise.Formats.Results;

/// <summary>Writes a result for a person: the verdict first, then what to cut.</summary>
internal static class TextResult
{
    private const int WidestAligned = 70;

    public static void Write(TextWriter writer, GraphFile file, Solution solution)
    {
        int[] removed = solution.RemovedArray;
        WriteVerdict(writer, solution.Verdict);
        writer.Write(removed.Length == 0 ? "No cycles: nothing to cut.\n"
            : $"Cut {removed.Length} of {Count(file.Graph.ArcCount, "arc")}, weight {file.Format(solution.Weight)}. {Proof(file, solution)}\n");
        if (solution.Depth is { } depth)
        {
            writer.Write($"The longest path left has length {depth.Length} ({(depth.IsOptimal ? "proved shortest" : "by a heuristic, not proved shortest")}).\n");
        }

        int width = 0;
        foreach (int arc in removed)
        {
            width = Math.Max(width, Math.Min(WidestAligned, file.Describe(arc).Length));
        }

        writer.Write(removed.Length == 0 ? "" : "\n");
        foreach (int arc in removed)
        {
            writer.Write($"  {file.Describe(arc).PadRight(width)}  weight {file.Format(file.Graph.ArcWeights[arc])}, line {file.LineOf(arc)}\n");
        }
    }

    public static string Count(long count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    public static void WriteVerdict(TextWriter writer, Verdict? verdict) => writer.Write(verdict switch
    {
        Verdict.Yes => "Yes: this answer meets the threshold.\n",
        Verdict.No => "No: it is proved that no answer meets the threshold.\n",
        Verdict.Undecided => "Undecided: the search stopped before it knew whether the threshold can be met.\n",
        _ => "",
    });

    public static string Gap(long weight, long bound) =>
        (Math.Ceiling(1000.0 * Math.Abs(weight - bound) / Math.Max(1, Math.Max(weight, bound))) / 10).ToString("0.0", CultureInfo.InvariantCulture) + "%";

    private static string Proof(GraphFile file, Solution solution) =>
        solution.IsOptimal ? (solution.Objective == Objective.MinWeight ? "Proved optimal." : "Proved optimal: the heaviest of the smallest cuts.")
        : solution.Objective == Objective.MinWeight ? $"Not proved: no cut weighs less than {file.Format(solution.Bound)} (gap {Gap(solution.Weight, solution.Bound)})."
        : $"Not proved: no smallest cut weighs more than {file.Format(solution.Bound)}.";
}
