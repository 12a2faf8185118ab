using System.Text.RegularExpressions;
using Arcwise.Formats.Graphs;
using Arcwise.Formats.Input;
using Arcwise.Formats.Tables;

namespace Arcwise.Formats.Rankings;

/// <summary>
/// Reads a table of results: matches with two scores, or else winners and losers. A win counts 1 whatever its margin,
/// and a draw for neither side.
/// </summary>
internal static partial class MatchTable
{
    public static GraphFile Read(Table table)
    {
        Header header = Header.Take(
            table,
            row =>
                ArcTable.IsFamiliar(row)
                || (row.Cells.Any(cell => Is(cell, FirstSide())) && row.Cells.Any(cell => Is(cell, SecondSide()))));
        if (ChooseColumns(table, header) is not [int first, int second, int firstScore, int secondScore])
        {
            return ArcTable.Read(table, header);
        }

        var builder = new GraphBuilder(table.Source);
        var numbers = new NumberColumn(
            table,
            table.Rows.SelectMany(row => new[] { (row.Line, row[firstScore]), (row.Line, row[secondScore]) }));
        foreach (TableRow row in table.Rows)
        {
            int Side(int column) =>
                row[column].Length > 0
                    ? builder.Vertex(row[column], row.Line)
                    : throw table.Source.Error(row.Line, $"the row has no name in {header.NameOf(column)}");
            int home = Side(first), away = Side(second);
            string[] scores =
                firstScore != secondScore ? [row[firstScore], row[secondScore]]
                : BothScores().Match(row[firstScore]) is { Success: true } both
                    ? [both.Groups[1].Value, both.Groups[2].Value]
                : throw table.Source.Error(
                    row.Line,
                    $"the result {Source.Quote(row[firstScore])} is not two scores, such as 2-1");
            int outcome = numbers
                .Read(scores[0], row.Line, "first score")
                .Approximately.CompareTo(numbers.Read(scores[1], row.Line, "second score").Approximately);
            if (outcome != 0)
            {
                builder.Add(outcome > 0 ? home : away, outcome > 0 ? away : home, ExactNumber.One, row.Line);
            }
        }

        return builder.Build();
    }

    private static bool Is(string name, Regex kind) => kind.IsMatch(Header.Fold(name));

    // The two sides and their scores (one column twice, if it holds both), or null if these are no matches.
    private static int[]? ChooseColumns(Table table, Header header)
    {
        if (header.Chosen() is { } chosen)
        {
            return chosen.Length == 4 ? chosen
                : chosen.Length == 3 && table.Rows.Exists(row => BothScores().IsMatch(row[chosen[2]]))
                    ? [.. chosen, chosen[2]]
                : null;
        }

        if (table.Rows.Count == 0 || (header.Row is { } names && ArcTable.IsFamiliar(names)))
        {
            return null;
        }

        // Goals and points columns are often followed by half-time ones, so the first that fits is taken.
        int Named(Regex kind) => Array.FindIndex(header.Row?.Cells ?? [], name => Is(name, kind));
        int[] named = [Named(FirstSide()), Named(SecondSide()), Named(FirstScore()), Named(SecondScore())];
        if (!named.Contains(-1))
        {
            return named;
        }

        List<TableRow> sample = [.. table.Rows.Take(200)];
        int[] columns =
        [
            .. Enumerable
                .Range(0, sample.Max(row => row.Cells.Length))
                .Where(column => header.Row is not { } row || Header.RoleOf(row[column]) != Role.Other),
        ];
        int[] Mostly(Func<string, bool> test) =>
            [.. columns.Where(column => 2 * sample.Count(row => test(row[column])) > sample.Count)];
        int[] joint = Mostly(BothScores().IsMatch), numeric = Mostly(NumberColumn.IsNumber),
            worded = Mostly(cell => cell.Any(char.IsLetter));
        int[] sides =
            named[0] >= 0 && named[1] >= 0 ? named[..2]
            : worded.Length == 0 && numeric.Length == 4 && header.Row is null ? numeric[..2]
            : worded;
        int[] scores = joint.Length == 1 ? [joint[0], joint[0]] : [.. numeric.Except(sides)];
        return sides.Length == 2 && scores.Length == 2 ? [.. sides, .. scores]
            : named.All(column => column < 0) && columns.Length <= 3 ? null
            : throw table.Source.Error(
                header.Row?.Line ?? sample[0].Line,
                "it is not clear which columns hold the two sides and their scores; name the four with --columns");
    }

    [GeneratedRegex("^(?:home(?:team|side)?|(?:team|player|side)[1a]|white)$")]
    private static partial Regex FirstSide();

    [GeneratedRegex("^(?:(?:away|visitor)(?:team|side)?|(?:team|player|side)[2b]|black)$")]
    private static partial Regex SecondSide();

    [GeneratedRegex(
        "^(?:(?:home(?:team)?|(?:team|player)[1a])(?:score|goals?|points|pts)"
            + "|(?:score|goals|points)(?:[1a]|home)|fthg|hg)$"
    )]
    private static partial Regex FirstScore();

    [GeneratedRegex(
        "^(?:(?:(?:away|visitor)(?:team)?|(?:team|player)[2b])(?:score|goals?|points|pts)"
            + "|(?:score|goals|points)(?:[2b]|away)|ftag|ag)$"
    )]
    private static partial Regex SecondScore();

    [GeneratedRegex(@"^([0-9]{1,3}) ?[-–:] ?([0-9]{1,3})$")]
    private static partial Regex BothScores();
}
