namespace Arcwise.Testing;

/// <summary>Graphs for tests.</summary>
internal static class Make
{
    public static Digraph Graph(int vertices, params IEnumerable<(int From, int To, long Weight)> arcs)
    {
        var list = arcs.ToList();
        return new Digraph(
            vertices,
            [.. list.Select(a => a.From)],
            [.. list.Select(a => a.To)],
            [.. list.Select(a => a.Weight)]);
    }

    /// <summary>With loops, parallel arcs and isolated vertices, as they come.</summary>
    public static Digraph Random(Random random, int vertices, int arcs, Func<long> weight) =>
        Graph(
            vertices,
            Enumerable.Range(0, arcs).Select(_ => (random.Next(vertices), random.Next(vertices), weight())));

    public static Digraph Small(Random random, int mostVertices = 7)
    {
        int vertices = random.Next(1, mostVertices + 1), least = random.Next(2), most = random.Next(3) == 0 ? 1 : 9;
        return Random(random, vertices, random.Next(4 * vertices), () => random.Next(least, most + 1));
    }

    public static Digraph Tournament(Random random, int vertices, Func<long> weight) =>
        Graph(vertices, Pairs(vertices).Select(p => random.Next(2) == 0 ? (p.U, p.V, weight()) : (p.V, p.U, weight())));

    /// <summary>
    /// Two bidirected graphs, the first on the vertices below the split, and some arcs from the first to the second.
    /// </summary>
    public static Digraph Composite(Random random, int vertices, int split, double density = 0.6) =>
        Graph(
            vertices,
            Pairs(vertices)
                .Where(_ => random.NextDouble() < density)
                .SelectMany(p => p.U < split == p.V < split ? new[] { (p.U, p.V), (p.V, p.U) } : [(p.U, p.V)])
                .Select(a => (a.Item1, a.Item2, (long)random.Next(6)))
                .OrderBy(_ => random.Next()));

    public static Digraph DeBruijn(int n, int d) =>
        Graph(
            n,
            from u in Enumerable.Range(0, n)
            from r in Enumerable.Range(0, d)
            let v = ((u * d) + r) % n
            where u != v
            select (u, v, 1L));

    private static IEnumerable<(int U, int V)> Pairs(int n) =>
        from u in Enumerable.Range(0, n)
        from v in Enumerable.Range(0, n)
        where u < v
        select (u, v);
}
