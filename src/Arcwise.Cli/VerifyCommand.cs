using System.CommandLine;
using Arcwise.Formats;

namespace Arcwise.Cli;

internal sealed class VerifyCommand : ToolCommand
{
    private const int MostFaultsShown = 20;

    private readonly Terminal terminal;
    private readonly Argument<string> file, result;
    private readonly InputSettings input;

    public VerifyCommand(Terminal terminal)
        : base("verify", "Check a stored result against its input.", "arcwise verify graph.edges cut.json")
    {
        this.terminal = terminal;
        file = InputSettings.FileArgument(this, "FILE", "The graph.", ArgumentArity.ExactlyOne);
        result = InputSettings.FileArgument(
            this,
            "RESULT",
            "What solve --format json wrote.",
            ArgumentArity.ExactlyOne);
        input = new InputSettings(this, terminal);
    }

    public override ExitCode Run(ParseResult parsed)
    {
        GraphFile graph = GraphReader.Read(input.Open(parsed, InputSettings.PathOf(parsed, file)));
        string path = InputSettings.PathOf(parsed, result)!;
        IReadOnlyList<string> faults = ResultVerifier.Check(
            graph,
            input.Load(path, new ReadOptions { Warn = terminal.Warn }));
        Output.Write(null, terminal, writer => writer.Write(Report(faults)));
        return faults.Count == 0 ? ExitCode.DoneOrYes : ExitCode.NoOrFault;
    }

    private static string Report(IReadOnlyList<string> faults)
    {
        if (faults.Count == 0)
        {
            return "Valid: the cut leaves no cycle, and its figures agree with the input. "
                + "The bound was not proved again.\n";
        }

        string rest = faults.Count > MostFaultsShown ? $"  and {faults.Count - MostFaultsShown} more\n" : "";
        return "Not valid:\n" + string.Concat(faults.Take(MostFaultsShown).Select(fault => $"  {fault}\n")) + rest;
    }
}
