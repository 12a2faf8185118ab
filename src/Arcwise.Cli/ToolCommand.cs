using System.CommandLine;

namespace Arcwise.Cli;

/// <summary>One of the tool's commands.</summary>
internal abstract class ToolCommand(string name, string description, params string[] examples)
    : Command(name, description)
{
    public IReadOnlyList<string> Examples => examples;

    public abstract ExitCode Run(ParseResult parsed);
}
