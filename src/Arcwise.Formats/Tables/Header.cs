using System.Globalization;
using Arcwise.Formats.Input;

namespace Arcwise.Formats.Tables;

/// <summary>What a column's name says that it holds.</summary>
internal enum Role
{
    Unknown,
    Source,
    Target,
    Weight,

    /// <summary>Known not to be an end or a weight, though it may hold numbers.</summary>
    Other,
}

/// <summary>Tells a table's header from its data, and takes it and any title above it out of the rows.</summary>
internal sealed class Header
{
    public const int MostTitleRows = 12;

    private static readonly string[] Suffixes = ["id", "name", "node", "vertex"];

    private readonly Table table;

    private Header(Table table, TableRow? row) => (this.table, Row) = (table, row);

    public TableRow? Row { get; }

    /// <summary>Folds case, and drops spaces, punctuation and a unit in brackets.</summary>
    public static string Fold(string name)
    {
        Span<char> kept = stackalloc char[40];
        int count = 0;
        for (int i = 0; i < name.Length && count < kept.Length && !(count > 0 && name[i] is '(' or '['); i++)
        {
            kept[count] = char.ToLowerInvariant(name[i]);
            count += char.IsLetterOrDigit(name[i]) ? 1 : 0;
        }

        return kept[..count].ToString();
    }

    public static Role RoleOf(string name)
    {
        name = Fold(name);
        foreach (string suffix in Suffixes)
        {
            name =
                name.Length > suffix.Length && name.EndsWith(suffix, StringComparison.Ordinal)
                    ? name[..^suffix.Length]
                    : name;
        }

        return name switch
        {
            "source"
            or "from"
            or "tail"
            or "src"
            or "origin"
            or "winner"
            or "importer"
            or "caller"
            or "dependent"
            or "predecessor"
            or "node1" => Role.Source,
            "target"
            or "to"
            or "head"
            or "dst"
            or "dest"
            or "tgt"
            or "destination"
            or "loser"
            or "imported"
            or "imports"
            or "callee"
            or "dependency"
            or "dependson"
            or "successor"
            or "node2" => Role.Target,
            "weight" or "weights" or "count" or "cost" or "value" or "wins" or "votes" => Role.Weight,
            "length"
            or "keep"
            or "ignore"
            or "line"
            or "lineno"
            or "linenumber"
            or "id"
            or "index"
            or "row"
            or "year"
            or "date"
            or "round"
            or "season"
            or "week"
            or "file"
            or "label"
            or "type"
            or "kind"
            or "note"
            or "notes"
            or "comment"
            or "" => Role.Other,
            _ => Role.Unknown,
        };
    }

    public static bool NamesEnds(string first, string second) =>
        (RoleOf(first), RoleOf(second)) is (Role.Source, Role.Target) or (Role.Target, Role.Source);

    /// <summary>Finds the header, if there is one.</summary>
    /// <param name="table">Loses its header and title rows.</param>
    /// <param name="isFamiliar">Whether a row has the usual names of the columns that are needed.</param>
    public static Header Take(Table table, Func<TableRow, bool> isFamiliar)
    {
        int index = table.Source.Options.HasHeader == false || table.Rows.Count == 0 ? -1 : Find(table, isFamiliar);
        var header = new Header(table, index < 0 ? null : table.Rows[index]);
        table.Rows.RemoveRange(0, index + 1);
        return header;
    }

    /// <summary>The one column whose name passes the test, or -1.</summary>
    public int Find(Func<string, bool> test)
    {
        int[] matches = [.. Enumerable.Range(0, Row?.Cells.Length ?? 0).Where(column => test(Row!.Value[column]))];
        return matches.Length < 2
            ? matches.FirstOrDefault(-1)
            : throw table.Source.Error(
                Row!.Value.Line,
                $"the columns {Source.Quote(NameOf(matches[0]))} and {Source.Quote(NameOf(matches[1]))} could mean the "
                    + "same; choose with --columns");
    }

    /// <summary>The columns that the user chose, by name or by number.</summary>
    public int[]? Chosen() =>
        table
            .Source.Options.Columns?.Select(wanted =>
                Find(name => Fold(name) == Fold(wanted)) is >= 0 and int named ? named
                : int.TryParse(wanted, NumberStyles.None, CultureInfo.InvariantCulture, out int number) && number > 0
                    ? number - 1
                : throw table.Source.Error(Row?.Line ?? 0, $"there is no column {Source.Quote(wanted)}"))
            .ToArray();

    public string NameOf(int column) => Row?[column] is { Length: > 0 } name ? name : $"column {column + 1}";

    private static int Find(Table table, Func<TableRow, bool> isFamiliar)
    {
        List<TableRow> rows = table.Rows;
        ReadOptions options = table.Source.Options;
        string[] chosen = [.. (options.Columns ?? []).Where(name => !name.All(char.IsAsciiDigit)).Select(Fold)];
        int familiar = rows.FindIndex(
            0,
            Math.Min(rows.Count, MostTitleRows),
            row => chosen.Length > 0 ? !chosen.Except(row.Cells.Select(Fold)).Any() : isFamiliar(row));
        if (familiar >= 0 && rows.Take(familiar).All(row => IsTitleAbove(row, rows[familiar])))
        {
            bool isSettled = options.HasHeader == true || chosen.Length > 0;
            if (!isSettled && CouldBeData(table, familiar) && Recurs(table, familiar))
            {
                throw table.Source.Error(
                    rows[familiar].Line,
                    "this row reads like a header, but its names are used as data further down; "
                        + "say which it is with --header yes or --header no");
            }

            return familiar;
        }

        int first = Math.Max(
            0,
            rows.FindIndex(0, Math.Min(rows.Count, MostTitleRows), row => row.Cells.Count(cell => cell.Length > 0) > 1)
        );
        if (options.HasHeader == true)
        {
            return first;
        }

        // Unfamiliar names: only words above a column of numbers make a header, and only in a format that usually has
        // one.
        if (table.Separator == Separators.Blanks || Recurs(table, first))
        {
            return -1;
        }

        bool isHeader = !CouldBeData(table, first);
        if (isHeader
                ? rows[first].Cells.All(cell => RoleOf(cell) == Role.Unknown)
                : rows.Count > 3 && !rows[first].Cells.Any(NumberColumn.IsNumber))
        {
            table.Source.Warn(
                rows[first].Line,
                $"this row was read as {(isHeader ? "a header" : "data")}; settle that with --header yes or --header no"
            );
        }

        return isHeader ? first : -1;
    }

    private static bool IsTitleAbove(TableRow row, TableRow header) =>
        row.Cells.Count(cell => cell.Length > 0) == 1
        || row[0].EndsWith(':')
        || row.Cells.Length > Math.Max(3, header.Cells.Length)
        || (row.Cells.Length == 3 && !row.Cells.Any(NumberColumn.IsNumber));

    private static bool CouldBeData(Table table, int index)
    {
        TableRow row = table.Rows[index];
        List<TableRow> below = table.Rows.GetRange(index + 1, Math.Min(100, table.Rows.Count - index - 1));
        return row.Cells.Any(NumberColumn.IsNumber)
            || !Enumerable
                .Range(0, row.Cells.Length)
                .Any(column => 2 * below.Count(other => NumberColumn.IsNumber(other[column])) > below.Count);
    }

    private static bool Recurs(Table table, int index)
    {
        HashSet<string> names = [.. table.Rows[index].Cells.Take(2).Where(cell => cell.Length > 0)];
        return table.Rows.Skip(index + 1).Any(row => names.Contains(row[0]) || names.Contains(row[1]));
    }
}
