using System.CommandLine;
using Arcwise.Formats;

namespace Arcwise.Cli;

internal static class Program
{
    public static int Run(string[] arguments, Terminal terminal)
    {
        var root = new RootCommand("Finds the best order of a directed graph, and proves it.")
        {
            new SolveCommand(terminal),
            new RankCommand(terminal),
            new DrawCommand(terminal),
            new VerifyCommand(terminal),
        };
        try
        {
            // Response files are off, because names such as @scope/package are common in arguments.
            ParseResult parsed = root.Parse(
                arguments.Length == 0 ? ["--help"] : arguments,
                new ParserConfiguration { ResponseFileTokenReplacer = null });
            Usage.Check(parsed);
            return parsed.CommandResult.Command is ToolCommand command && parsed.Action is null
                ? (int)command.Run(parsed)
                : Usage.Print(parsed, terminal);
        }
        catch (Exception error) when (error is InputException or UsageException or IOException or OutOfMemoryException)
        {
            terminal.Say(error is OutOfMemoryException ? "there is not enough memory for this input" : error.Message);
            return (int)ExitCode.BadInput;
        }
        catch (OperationCanceledException)
        {
            terminal.Say("interrupted");
            return (int)ExitCode.Undecided;
        }
    }

    private static int Main(string[] arguments) => Run(arguments, Terminal.OfProcess());
}
