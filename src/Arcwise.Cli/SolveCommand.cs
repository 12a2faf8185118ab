using System.CommandLine;
using Arcwise.Formats;

namespace Arcwise.Cli;

internal sealed class SolveCommand : ToolCommand
{
    private readonly Terminal terminal;
    private readonly Argument<string> file;
    private readonly Setting objective;
    private readonly Flag minimizeDepth;
    private readonly SearchSettings search;
    private readonly InputSettings input;
    private readonly OutputSettings output;

    public SolveCommand(Terminal terminal)
        : base("solve", "Find the arcs to cut so that no cycle is left.", "arcwise solve imports.csv", "arcwise solve graph.edges --method exact --time-limit 60 -o cut.json")
    {
        this.terminal = terminal;
        file = InputSettings.FileArgument(this, "FILE", "The graph; standard input if it is - or absent.", ArgumentArity.ZeroOrOne);
        objective = new Setting(this, "--objective", "min-weight|max-weight-minimum", "Cut the least weight (the default), or the heaviest of the sets with the fewest arcs.");
        search = new SearchSettings(this, terminal);
        minimizeDepth = new Flag(this, "--minimize-depth", "Among the best cuts, take the one that leaves the shortest longest path.");
        input = new InputSettings(this, terminal);
        output = new OutputSettings(this, "text|json|csv", [".txt"], [".json"], [".csv"]);
    }

    public override ExitCode Run(ParseResult parsed)
    {
        SolveOptions options = search.Options(parsed) with { Objective = (Objective)Math.Max(0, objective.Choice(parsed)), MinimizeDepth = minimizeDepth.IsSet(parsed) };
        if (options.Method is SolveMethod.FindFas1 or SolveMethod.Opt && objective.Choice(parsed) == (int)Objective.MinWeight)
        {
            throw new UsageException("the paper's methods solve --objective max-weight-minimum only");
        }

        string? path = output.PathOf(parsed);
        var format = (ResultFormat)output.FormatOf(parsed);
        GraphFile graph = GraphReader.Read(input.Open(parsed, InputSettings.PathOf(parsed, file)));
        Solution solution;
        using (var watch = new SearchWatch(terminal))
        {
            solution = graph.Solve(options with { Progress = watch }, watch.Token);
        }

        if (!solution.IsMinimal)
        {
            terminal.Warn("the time ended before every cut arc was checked; some may not need cutting");
        }

        Output.Write(path, terminal, writer => ResultWriter.Write(writer, graph, solution, format));
        return CodeFor(solution.Verdict);
    }
}
