using Arcwise.Graphs;

namespace Arcwise.Heuristics;

/// <summary>Each vertex's neighbours in both directions, with what it costs the vertex to move from before one to after it.</summary>
internal sealed class Neighbourhoods
{
    public Neighbourhoods(CostGraph graph)
    {
        int n = graph.VertexCount;
        (Graph, Start, Others, PassCosts) = (graph, new int[n + 1], new int[2 * graph.ArcCount], new float[2 * graph.ArcCount]);
        for (int v = 0; v < n; v++)
        {
            int degree = graph.Out.SizeOf(v) + graph.In.SizeOf(v);
            Start[v + 1] = Start[v] + degree;
            MaxDegree = Math.Max(MaxDegree, degree);
        }

        int[] next = (int[])Start.Clone();
        for (int arc = 0; arc < graph.ArcCount; arc++)
        {
            int tail = graph.Tails[arc], head = graph.Heads[arc];
            (Others[next[tail]], PassCosts[next[tail]++]) = (head, graph.Costs[arc]);
            (Others[next[head]], PassCosts[next[head]++]) = (tail, -graph.Costs[arc]);
        }
    }

    public CostGraph Graph { get; }

    public int[] Start { get; }

    public int[] Others { get; }

    public float[] PassCosts { get; }

    public int MaxDegree { get; }

    /// <summary>The cost below which the given share of the arcs lies, from a sample.</summary>
    public double CostQuantile(double share)
    {
        int count = Math.Min(Graph.ArcCount, 1024);
        var sample = new int[count];
        for (int i = 0; i < count; i++)
        {
            sample[i] = (int)((long)i * Graph.ArcCount / count);
        }

        return Graph.Costs[Arrays.SortedBy(sample, Graph.Costs)[(int)(share * (count - 1))]];
    }
}
