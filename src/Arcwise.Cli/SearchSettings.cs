using System.CommandLine;
using Arcwise.OrTools;

namespace Arcwise.Cli;

/// <summary>The options that say how to search.</summary>
internal sealed class SearchSettings(Command command, Terminal terminal, string methods)
{
    private const decimal LongestLimitSeconds = 1e9m;

    private readonly Setting method = new(
        command,
        "--method",
        methods,
        "auto (the default): the best in about ten seconds. fast: near-linear. exact: until proved.");
    private readonly Setting timeLimit = new(
        command,
        "--time-limit",
        "SECONDS",
        "Stop then with the best answer so far. Without it, the same input gives the same output.");
    private readonly Setting threshold = new(
        command,
        "--threshold",
        "N",
        "Ask whether an answer at least as good as N exists: exit 0 yes, 1 no, 3 undecided.");
    private readonly Setting seed = Seed(command), threads = Threads(command);

    public static Setting Seed(Command command) => new(command, "--seed", "N", "Seeds the randomised searches.");

    public static Setting Threads(Command command) =>
        new(command, "--threads", "N", "The most threads to use; by default one for each core.");

    public static long SeedOf(Setting seed, ParseResult parsed) =>
        seed.Integer(parsed, long.MinValue, long.MaxValue) ?? 0;

    public static int ThreadsOf(Setting threads, ParseResult parsed) => (int)(threads.Integer(parsed, 1, 4096) ?? 0);

    public SolveOptions Options(ParseResult parsed) =>
        new()
        {
            Method = (SolveMethod)(method.Choice(parsed) ?? 0),
            TimeLimit = timeLimit.Number(parsed, 0) is { } seconds
                ? TimeSpan.FromSeconds((double)Math.Min(seconds, LongestLimitSeconds))
                : null,
            Threshold = threshold.Number(parsed, decimal.MinValue),
            Seed = SeedOf(seed, parsed),
            Threads = ThreadsOf(threads, parsed),
            Backend = new GlopBackend(terminal.Warn),
        };
}
