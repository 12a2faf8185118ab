using Arcwise.Formats.Graphs;
using Arcwise.Formats.Input;
using Arcwise.Paper;

namespace Arcwise.Formats;

/// <summary>A graph as it was read, with its names and the line of each arc.</summary>
public sealed class GraphFile
{
    private readonly string[] names;
    private readonly int[] lines;
    private readonly ArcNote?[]? notes;

    internal GraphFile(string name, Digraph graph, string[] names, int decimals, int[] lines, ArcNote?[]? notes)
    {
        (Name, Graph, this.names, Decimals, this.lines, this.notes) = (name, graph, names, decimals, lines, notes);
    }

    /// <summary>The name of the file.</summary>
    public string Name { get; }

    /// <summary>The graph, with vertices in the order of first mention and arcs in the order of the file.</summary>
    public Digraph Graph { get; }

    /// <summary>Each vertex's name.</summary>
    public IReadOnlyList<string> Names => Array.AsReadOnly(names);

    /// <summary>The graph's weights count units of ten to the minus this: with 1, a weight of 0.3 is stored as 3.</summary>
    public int Decimals { get; }

    /// <summary>The line on which an arc stands, counted from 1.</summary>
    public int LineOf(int arc) => lines[arc];

    /// <summary>Solves the graph. The threshold and the progress reports are in the file's own units, not the scaled ones.</summary>
    /// <exception cref="InputException">The method or the objective cannot work on this graph.</exception>
    public Solution Solve(SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        try
        {
            return FeedbackArcSet.Solve(Graph, new WeightScale(Decimals).Apply(options ?? new SolveOptions()), cancellationToken);
        }
        catch (MissingReverseException error)
        {
            throw new InputException(
                Name,
                lines[error.Arc],
                $"the arc {Describe(error.Arc)} has no reverse arc {Printable.Of(TargetOf(error.Arc))} -> {Printable.Of(SourceOf(error.Arc))}; "
                + "the paper's methods need a bidirected or composite bidirected graph, while --method auto takes any");
        }
        catch (OverflowException error)
        {
            throw new InputException(Name, 0, error.Message);
        }
    }

    internal string NameOf(int vertex) => names[vertex];

    internal string SourceOf(int arc) => names[Graph.Tails[arc]];

    internal string TargetOf(int arc) => names[Graph.Heads[arc]];

    internal string Describe(int arc) => $"{Printable.Of(SourceOf(arc))} -> {Printable.Of(TargetOf(arc))}";

    internal IReadOnlyList<KeyValuePair<string, string>> DetailsOf(int arc) => notes?[arc]?.Details ?? [];

    internal string Format(long units) => ExactNumber.Format(units, Decimals);
}
