using System.CommandLine;
using Arcwise.Formats;

namespace Arcwise.Cli;

internal sealed class SolveCommand : SearchCommand
{
    private readonly Setting objective;
    private readonly Flag minimizeDepth, explain;

    public SolveCommand(Terminal terminal)
        : base(
            terminal,
            "solve",
            "Find the arcs to cut so that no cycle is left.",
            "The graph",
            "auto|fast|exact|find-fas1|opt",
            ["arcwise solve imports.csv", "arcwise solve graph.edges --method exact --time-limit 60 -o cut.json"])
    {
        objective = new Setting(
            this,
            "--objective",
            "min-weight|max-weight-minimum",
            "Cut the least weight (the default), or the heaviest of the sets with the fewest arcs.");
        minimizeDepth = new Flag(
            this,
            "--minimize-depth",
            "Among the best cuts, take the one that leaves the shortest longest path.");
        explain = new Flag(this, "--explain", "Show, for each cut, a shortest cycle that it breaks.");
    }

    protected override SolveOptions Complete(SolveOptions options, ParseResult parsed)
    {
        int? chosen = objective.Choice(parsed);
        if (options.Method is SolveMethod.FindFas1 or SolveMethod.Opt && chosen == (int)Objective.MinWeight)
        {
            throw new UsageException("the paper's methods solve --objective max-weight-minimum only");
        }

        return options with
        {
            Objective = (Objective)(chosen ?? 0),
            MinimizeDepth = minimizeDepth.IsSet(parsed),
        };
    }

    protected override Answer Search(
        GraphFile graph,
        SolveOptions options,
        ParseResult parsed,
        ResultFormat format,
        CancellationToken token)
    {
        Solution solution = graph.Solve(options, token);
        if (!solution.IsMinimal)
        {
            Terminal.Warn("the time ended before every cut arc was checked; some may not need cutting");
        }

        return new Answer(
            solution.Verdict,
            writer => ResultWriter.Write(writer, graph, solution, format, explain.IsSet(parsed)));
    }
}
