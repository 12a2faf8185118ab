namespace Arcwise.Formats;

/// <summary>The kinds of file that hold a graph.</summary>
public enum GraphFormat
{
    /// <summary>Lines of <c>source target [weight]</c>, with <c>#</c> comments. SNAP files are of this kind.</summary>
    Edges,

    /// <summary>Rows separated by commas, semicolons, bars or tabs.</summary>
    Csv,

    /// <summary>Rows separated by tabs.</summary>
    Tsv,

    /// <summary>The first sheet of a spreadsheet.</summary>
    Xlsx,

    /// <summary>Graphviz's language.</summary>
    Dot,

    /// <summary>A map from each name to a list of names, node-link data, or a list of arcs.</summary>
    Json,

    /// <summary>The JSON graph format of the Eclipse Layout Kernel.</summary>
    ElkJson,

    /// <summary>GraphML.</summary>
    GraphMl,

    /// <summary>A square table of weights, with or without names.</summary>
    Matrix,

    /// <summary>A matrix after a line with its size.</summary>
    Lolib,

    /// <summary>A line <c>p name vertices arcs</c>, and then lines <c>a source target weight</c>.</summary>
    Dimacs,

    /// <summary>Ballots: soc, soi, toc or toi.</summary>
    PrefLib,
}

/// <summary>Settles what a file leaves open. Everything is recognised from the file by default.</summary>
public sealed record ReadOptions
{
    /// <summary>The format, whatever the file's name and content suggest.</summary>
    public GraphFormat? Format { get; init; }

    /// <summary>The name of the text encoding, such as <c>shift_jis</c>. A byte-order mark overrules it.</summary>
    public string? Encoding { get; init; }

    /// <summary>
    /// A table's source, target and, optionally, weight columns (for matches, two sides and two scores), each by its
    /// name or its number from 1.
    /// </summary>
    public IReadOnlyList<string>? Columns { get; init; }

    /// <summary>Whether a table's first row names its columns.</summary>
    public bool? HasHeader { get; init; }

    /// <summary>Whether a table's numbers have a decimal comma, and so any dots in them group thousands.</summary>
    public bool? DecimalComma { get; init; }

    /// <summary>
    /// Rounds weights to this many decimal places. By default they are kept exactly, or refused if they cannot be.
    /// </summary>
    public int? Decimals { get; init; }

    /// <summary>For a diagram, the way that edges run, whatever the file says.</summary>
    public Layout.Direction? Direction { get; init; }

    /// <summary>For a diagram, measures its text in place of the built-in tables.</summary>
    public ITextMeasurer? TextMeasurer { get; init; }

    /// <summary>Hears about guesses that were made, and parts of the file that have no effect.</summary>
    public Action<string>? Warn { get; init; }
}
