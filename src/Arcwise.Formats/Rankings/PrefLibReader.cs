using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Arcwise.Formats.Graphs;
using Arcwise.Formats.Input;

namespace Arcwise.Formats.Rankings;

/// <summary>
/// Reads PrefLib's ballots (soc, soi, toc, toi) as the number of voters who put one candidate above another. A ballot
/// says nothing about candidates that it ties, or leaves out.
/// </summary>
internal static partial class PrefLibReader
{
    public static GraphFile Read(Source source)
    {
        var names = new SortedDictionary<int, string>();
        var votes = new Dictionary<(int Winner, int Loser), (long Count, int Line)>();
        long voters = 0;
        (long Count, int Line)? announced = null;
        foreach (var (index, text) in Encoding
                .UTF8.GetString(source.Text.Span)
                .Split('\n', StringSplitOptions.TrimEntries)
                .Index())
        {
            source.Token.ThrowIfCancellationRequested();
            int line = index + 1;
            if (NameLine().Match(text) is { Success: true } name)
            {
                names[Number(name.Groups[1].Value)] =
                    names.Count < Limits.MatrixRows ? name.Groups[2].Value : throw TooMany(source, line);
            }
            else if (VotersLine().Match(text) is { Success: true } total)
            {
                announced = (long.Parse(total.Groups[1].Value, CultureInfo.InvariantCulture), line);
            }
            else if (text is not ("" or ['#', ..]))
            {
                voters += Count(source, text, line, names, votes);
            }
        }

        if (announced is var (expected, at) && expected != voters)
        {
            source.Warn(at, $"the ballots add up to {voters} voters, not {expected}");
        }

        // Candidates with the same name, or none, are told apart by their numbers.
        var builder = new GraphBuilder(source);
        var uses = names.Values.CountBy(name => name).ToDictionary();
        string Unique(int number, string name) =>
            name.Length == 0 ? $"{number}"
            : uses[name] > 1 ? $"{name} ({number})"
            : name;
        var vertices = names.ToDictionary(pair => pair.Key, pair => builder.Vertex(Unique(pair.Key, pair.Value), 0));
        foreach (var vote in votes.OrderBy(vote => vote.Key))
        {
            builder.Add(
                vertices[vote.Key.Winner],
                vertices[vote.Key.Loser],
                new ExactNumber(vote.Value.Count),
                vote.Value.Line);
        }

        return builder.Build();
    }

    private static int Number(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    private static InputException TooMany(Source source, int line) =>
        source.Error(line, $"there are more candidates than the limit of {Limits.MatrixRows}");

    private static int Count(
        Source source,
        string text,
        int line,
        SortedDictionary<int, string> names,
        Dictionary<(int, int), (long Count, int Line)> votes)
    {
        Match ballot = Ballot().Match(string.Concat(text.Where(c => !char.IsWhiteSpace(c))));
        int count = ballot.Success
            ? Number(ballot.Groups[1].Value)
            : throw source.Error(line, "expected a ballot such as '12: 3,{1,4},2'");
        bool areDeclared = names.Values.FirstOrDefault("").Length > 0;
        var above = new HashSet<int>();
        static int[] Tied(Capture place) =>
            [.. place.Value.Split(['{', '}', ','], StringSplitOptions.RemoveEmptyEntries).Select(Number)];
        foreach (int[] place in ballot.Groups[2].Captures.Select(Tied))
        {
            foreach (int loser in place)
            {
                if (names.TryAdd(loser, "") && (areDeclared || names.Count > Limits.MatrixRows))
                {
                    throw areDeclared ? source.Error(line, $"there is no candidate {loser}") : TooMany(source, line);
                }

                foreach (int winner in above)
                {
                    var (sum, first) = votes.GetValueOrDefault((winner, loser), (0, line));
                    votes[(winner, loser)] = (sum + count, first);
                }
            }

            if (!place.All(above.Add))
            {
                throw source.Error(line, "the ballot names a candidate twice");
            }
        }

        return count;
    }

    [GeneratedRegex(@"^# ALTERNATIVE NAME ([0-9]{1,9}):\s*(.*)$")]
    private static partial Regex NameLine();

    [GeneratedRegex(@"^# NUMBER VOTERS:\s*([0-9]{1,18})$")]
    private static partial Regex VotersLine();

    [GeneratedRegex(@"^([0-9]{1,9}):(?>([0-9]{1,9}|\{(?:[0-9]{1,9}(?:,[0-9]{1,9})*)?\})(?:,(?!$)|$))*$")]
    private static partial Regex Ballot();
}
