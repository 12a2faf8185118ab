using System.Text.Json;
using Arcwise.Formats.Input;
using Arcwise.Formats.Results;
using Arcwise.Graphs;

namespace Arcwise.Formats;

/// <summary>
/// Checks a stored result against its input, without searching: that the order has every vertex, that the kept arcs
/// follow it, and that the figures add up. A result holds no certificate of its bound, so that is checked only for
/// consistency.
/// </summary>
public sealed class ResultVerifier
{
    private readonly GraphFile file;
    private readonly JsonInput json;
    private readonly List<string> faults = [];

    private ResultVerifier(GraphFile file, JsonInput json) => (this.file, this.json) = (file, json);

    private Digraph Graph => file.Graph;

    /// <summary>The faults of a result file; none if it is right. O(V + E).</summary>
    /// <exception cref="InputException">The file is missing, or is not a result.</exception>
    public static IReadOnlyList<string> Check(GraphFile file, string resultPath) =>
        Check(file, Source.Open(resultPath, null, default));

    /// <summary>The faults of a result; none if it is right. O(V + E).</summary>
    /// <exception cref="InputException">The content is not a result.</exception>
    public static IReadOnlyList<string> Check(GraphFile file, Stream result, string name) =>
        Check(file, Source.Read(result, name, null, default));

    internal static IReadOnlyList<string> Check(GraphFile file, Source result)
    {
        var verifier = new ResultVerifier(file, new JsonInput(result));
        verifier.CheckVersion();
        int[]? order = verifier.CheckOrder();
        bool[] removed = verifier.CheckRemoved();
        verifier.CheckFigures(removed);
        verifier.AddIgnored(removed);
        if (order is not null)
        {
            verifier.CheckKeptArcs(order, removed);
        }

        return verifier.faults;
    }

    private JsonElement Field(string name) => json.Required(json.Root, name);

    private void Expect(bool holds, string fault)
    {
        if (!holds)
        {
            faults.Add(fault);
        }
    }

    private long? Units(JsonElement value, string what) =>
        json.Number(value, what).TryScale(file.Decimals, out long units) ? units : null;

    private void CheckVersion()
    {
        if (JsonInput.Optional(json.Root, "formatVersion") is { } version
            && json.Number(version, "the format version").Digits > JsonResult.Version)
        {
            throw json.Error(version, "a later release of Arcwise wrote this result");
        }
    }

    private int[]? CheckOrder()
    {
        Dictionary<string, int> unlisted = Enumerable.Range(0, Graph.VertexCount).ToDictionary(file.NameOf);
        var order = new List<int>();
        foreach (string name in json.Items(Field("order"), "the order").Select(item => json.Name(item, "a vertex")))
        {
            Expect(
                unlisted.Remove(name, out int vertex),
                $"the order has {Source.Quote(name)} twice, or it is no vertex of the input");
            order.Add(vertex);
        }

        faults.AddRange(unlisted.Keys.Select(name => $"the order lacks the vertex {Source.Quote(name)}"));
        return faults.Count == 0 ? [.. order] : null;
    }

    private bool[] CheckRemoved()
    {
        var removed = new bool[Graph.ArcCount];
        foreach (JsonElement item in json.Items(Field("removed"), "the removed arcs"))
        {
            if (!json.Number(json.Required(item, "index"), "an index").TryScale(0, out long index)
                || index < 0
                || index >= removed.Length
                || removed[index])
            {
                faults.Add(
                    $"the removed index {json.Required(item, "index")} is listed twice, or is no arc of the input");
                continue;
            }

            int arc = (int)index;
            removed[arc] = true;
            Expect(
                !Graph.IsPinned(arc),
                $"the arc {file.Describe(arc)} (line {file.LineOf(arc)}) must be kept, but is removed");
            Expect(
                json.Name(json.Required(item, "source"), "a source") == file.SourceOf(arc)
                    && json.Name(json.Required(item, "target"), "a target") == file.TargetOf(arc)
                    && Units(json.Required(item, "weight"), "a weight") == Graph.ArcWeights[arc],
                $"removed arc {arc} does not match the input, where it is {file.Describe(arc)} with weight "
                    + $"{file.Format(Graph.ArcWeights[arc])} (line {file.LineOf(arc)})");
        }

        return removed;
    }

    private void CheckFigures(bool[] removed)
    {
        string objective = json.Name(Field("objective"), "the objective"),
            status = json.Name(Field("status"), "the status");
        long weight = Graph.WeightOf(Arrays.IndicesOf(removed));
        long? bound = Units(Field("bound"), "the bound");
        bool minimizes = objective == JsonResult.MinWeight;
        Expect(
            minimizes || objective == JsonResult.MaxWeightMinimum,
            $"the objective {Source.Quote(objective)} is unknown");
        Expect(status is "optimal" or "feasible", $"the status {Source.Quote(status)} is unknown");
        Expect(
            Units(Field("weight"), "the weight") == weight,
            $"the weight is given as {Field("weight")}, but the removed arcs weigh {file.Format(weight)}");
        Expect(
            minimizes ? bound <= weight : bound >= weight,
            $"the bound {Field("bound")} cannot hold, since this answer weighs {file.Format(weight)}");
        Expect(
            status == "optimal" ? bound == weight : !minimizes || bound != weight,
            $"the status '{status}' does not agree with the bound and the weight");
    }

    // Arcs that the search was told to leave out need not follow the order.
    private void AddIgnored(bool[] leftOut)
    {
        List<int> listed =
        [
            .. json.Items(JsonInput.Optional(json.Root, "ignored"), "the ignored arcs")
                .Select(item =>
                    json.Number(item, "an index").TryScale(0, out long index) && index >= 0 && index < leftOut.Length
                        ? (int)index
                        : throw json.Error(item, $"the ignored index {item} is no arc of the input")),
        ];
        if (listed.Count(arc => !Graph.IsIgnored(arc)) is > 0 and int count)
        {
            json.Source.Warn(0, $"the result ignores {TextResult.Count(count, "arc")}, which may still close cycles");
        }

        foreach (var arc in listed.Concat(Arrays.IndicesOf(Graph.Ignored ?? [])))
        {
            leftOut[arc] = true;
        }
    }

    private void CheckKeptArcs(int[] order, bool[] removed)
    {
        int[] position = Arrays.Inverse(order), longest = new int[order.Length];
        var kept = new Groups(order.Length, Arrays.Pick(position, Graph.Tails)).Items.Where(arc => !removed[arc]);
        foreach (int arc in kept)
        {
            int tail = Graph.Tails[arc], head = Graph.Heads[arc];
            longest[head] = Math.Max(longest[head], longest[tail] + Graph.LengthOf(arc));
            if (position[tail] >= position[head])
            {
                faults.Add($"the kept arc {file.Describe(arc)} (line {file.LineOf(arc)}) runs against the order");
            }
        }

        if (JsonInput.Optional(json.Root, "depth") is { } depth)
        {
            int actual = longest.DefaultIfEmpty().Max();
            Expect(
                json.Number(depth, "the depth").TryScale(0, out long stated) && stated == actual,
                $"the depth is given as {depth}, but the longest path left has length {actual}");
        }
    }
}
