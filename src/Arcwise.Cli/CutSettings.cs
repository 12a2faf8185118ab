using System.CommandLine;
using Arcwise.Formats;

namespace Arcwise.Cli;

/// <summary>The options that say which arcs may be cut.</summary>
internal sealed class CutSettings(Command command, Terminal terminal)
{
    private readonly Setting keep = new(
        command,
        "--keep",
        "'A->B'",
        "Never cut these arcs; * stands for any text. May be repeated.")
    {
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Setting ignore = new(
        command,
        "--ignore",
        "'A->B'",
        "Leave these arcs out; * stands for any text. May be repeated.")
    {
        Arity = ArgumentArity.OneOrMore,
    };

    public GraphFile Apply(ParseResult parsed, GraphFile file) =>
        keep.Text(parsed) is null && ignore.Text(parsed) is null
            ? file
            : UsageException.Guard(() => file.WithRules(keep.All(parsed), ignore.All(parsed), terminal.Warn));
}
