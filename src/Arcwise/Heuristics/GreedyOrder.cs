using Arcwise.Graphs;

namespace Arcwise.Heuristics;

/// <summary>
/// Eades, Lin and Smyth's greedy order with weights, in O((V + E) log V): sinks go last, sources first, and otherwise
/// the vertex whose outgoing cost most exceeds its incoming cost comes next.
/// </summary>
internal static class GreedyOrder
{
    public static int[] Of(CostGraph graph)
    {
        int n = graph.VertexCount, front = 0, back = n;
        long[] incoming = new long[n], outgoing = new long[n];
        for (int arc = 0; arc < graph.ArcCount; arc++)
        {
            outgoing[graph.Tails[arc]] += graph.Costs[arc];
            incoming[graph.Heads[arc]] += graph.Costs[arc];
        }

        var heap = new MinHeap(n);
        for (int v = 0; v < n; v++)
        {
            heap.Set(v, Urgency(incoming[v], outgoing[v]));
        }

        var order = new int[n];
        while (heap.Count > 0)
        {
            int v = heap.Pop();
            order[outgoing[v] == 0 ? --back : front++] = v;
            Detach(graph.Out[v], graph.Heads, incoming);
            Detach(graph.In[v], graph.Tails, outgoing);
        }

        return order;

        void Detach(ReadOnlySpan<int> arcs, int[] otherEnd, long[] totals)
        {
            foreach (int arc in arcs)
            {
                int w = otherEnd[arc];
                if (heap.Contains(w))
                {
                    totals[w] -= graph.Costs[arc];
                    heap.Set(w, Urgency(incoming[w], outgoing[w]));
                }
            }
        }
    }

    private static long Urgency(long incoming, long outgoing) => incoming == 0 || outgoing == 0 ? long.MinValue : incoming - outgoing;
}
