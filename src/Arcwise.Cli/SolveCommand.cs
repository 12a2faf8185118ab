using System.CommandLine;
using Arcwise.Formats;

namespace Arcwise.Cli;

internal sealed class SolveCommand : ToolCommand
{
    private readonly Terminal terminal;
    private readonly Argument<string> file;
    private readonly Setting objective;
    private readonly Flag minimizeDepth, explain;
    private readonly CutSettings cut;
    private readonly SearchSettings search;
    private readonly InputSettings input;
    private readonly OutputSettings output;

    public SolveCommand(Terminal terminal)
        : base("solve", "Find the arcs to cut so that no cycle is left.", "arcwise solve imports.csv", "arcwise solve graph.edges --method exact --time-limit 60 -o cut.json")
    {
        this.terminal = terminal;
        file = InputSettings.FileArgument(this, "FILE", "The graph; standard input if it is - or absent.", ArgumentArity.ZeroOrOne);
        objective = new Setting(this, "--objective", "min-weight|max-weight-minimum", "Cut the least weight (the default), or the heaviest of the sets with the fewest arcs.");
        search = new SearchSettings(this, terminal, "auto|fast|exact|find-fas1|opt");
        minimizeDepth = new Flag(this, "--minimize-depth", "Among the best cuts, take the one that leaves the shortest longest path.");
        explain = new Flag(this, "--explain", "Show, for each cut, a shortest cycle that it breaks.");
        cut = new CutSettings(this, terminal);
        input = new InputSettings(this, terminal);
        output = OutputSettings.ForResults(this);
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
        GraphFile graph = cut.Apply(parsed, GraphReader.Read(input.Open(parsed, InputSettings.PathOf(parsed, file))));
        Solution solution;
        using (var watch = new SearchWatch(terminal))
        {
            solution = graph.Solve(options with { Progress = watch }, watch.Token);
        }

        if (!solution.IsMinimal)
        {
            terminal.Warn("the time ended before every cut arc was checked; some may not need cutting");
        }

        Output.Write(path, terminal, writer => ResultWriter.Write(writer, graph, solution, format, explain.IsSet(parsed)));
        return CodeFor(solution.Verdict);
    }
}
