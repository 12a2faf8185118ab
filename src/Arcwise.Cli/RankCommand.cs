using System.CommandLine;
using Arcwise.Formats;

namespace Arcwise.Cli;

internal sealed class RankCommand : ToolCommand
{
    private readonly Terminal terminal;
    private readonly Argument<string> file;
    private readonly Flag explain;
    private readonly SearchSettings search;
    private readonly CutSettings cut;
    private readonly InputSettings input;
    private readonly OutputSettings output;

    public RankCommand(Terminal terminal)
        : base("rank", "Rank things from results or ballots, contradicting as few as possible.", "arcwise rank league.xlsx", "arcwise rank ballots.soi --format json")
    {
        this.terminal = terminal;
        file = InputSettings.FileArgument(this, "FILE", "Winners and losers, matches with scores, a matrix or PrefLib ballots; standard input if it is - or absent.", ArgumentArity.ZeroOrOne);
        search = new SearchSettings(this, terminal, "auto|fast|exact");
        explain = new Flag(this, "--explain", "List all the evidence that the ranking contradicts.");
        cut = new CutSettings(this, terminal);
        input = new InputSettings(this, terminal);
        output = OutputSettings.ForResults(this);
    }

    public override ExitCode Run(ParseResult parsed)
    {
        SolveOptions options = search.Options(parsed);
        string? path = output.PathOf(parsed);
        var format = (ResultFormat)output.FormatOf(parsed);
        GraphFile evidence = cut.Apply(parsed, GraphReader.Read(input.Open(parsed, InputSettings.PathOf(parsed, file)), isEvidence: true));
        Ranking<string> ranking;
        using (var watch = new SearchWatch(terminal))
        {
            ranking = evidence.Rank(options with { Progress = watch }, watch.Token);
        }

        Output.Write(path, terminal, writer => ResultWriter.WriteRanking(writer, evidence, ranking, format, explain.IsSet(parsed)));
        return CodeFor(ranking.Verdict);
    }
}
