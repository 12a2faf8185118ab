using Arcwise.Formats.Graphs;
using Arcwise.Formats.Input;

namespace Arcwise.Formats.Tables;

/// <summary>Reads a table with an arc in each row. Columns are found by their usual names, else by position.</summary>
internal static class ArcTable
{
    public static GraphFile Read(Table table) => Read(table, Header.Take(table, IsFamiliar));

    public static bool IsFamiliar(TableRow row) =>
        row.Cells.Any(cell => Header.RoleOf(cell) == Role.Source)
        && row.Cells.Any(cell => Header.RoleOf(cell) == Role.Target);

    public static GraphFile Read(Table table, Header header)
    {
        Source source = table.Source;
        var (tail, head, weight) = ChooseColumns(table, header);
        var numbers = new NumberColumn(table, table.Rows.Select(row => (row.Line, row[weight])));
        var builder = new GraphBuilder(source, table.Rows.Count);
        bool isEdgeList = table.Separator == Separators.Blanks, isChosen = source.Options.Columns is not null;
        int width =
            header.Row?.Cells.Length
            ?? (
                isChosen ? int.MaxValue
                : isEdgeList ? 3
                : table.Rows.Select(row => row.Cells.Length).FirstOrDefault());
        foreach (TableRow row in table.Rows)
        {
            if (row[tail].Length == 0 || row[head].Length == 0)
            {
                throw source.Error(
                    row.Line,
                    $"the row has no {(row[tail].Length == 0 ? "source" : "target")}; expected source, "
                        + "target and an optional weight");
            }

            if (row.Cells.Length > Math.Max(width, weight + 1))
            {
                throw source.Error(
                    row.Line,
                    $"the row has {row.Cells.Length} fields where {width} were expected; "
                        + "put quotes around a name that holds the separator, or choose with --columns");
            }

            string hint =
                header.Row is null && row.Line == table.Rows[0].Line
                    ? "; if this row is a header add --header yes, and if there are no weights add --columns 1,2"
                    : "";
            ExactNumber number =
                weight < 0 || (isEdgeList && row[weight].Length == 0)
                    ? ExactNumber.One
                    : numbers.Read(row[weight], row.Line, "weight", hint);
            bool hasOthers = row.Cells.Length > (weight < 0 ? 2 : 3);
            ArcNote? note = hasOthers ? ArcNote.From(OtherFields(row), source, row.Line) : null;
            builder.Add(
                builder.Vertex(row[tail], row.Line),
                builder.Vertex(row[head], row.Line),
                number,
                row.Line,
                note);
        }

        return builder.Build();

        IEnumerable<KeyValuePair<string, string>> OtherFields(TableRow row) =>
            from column in Enumerable.Range(0, row.Cells.Length)
            where column != tail && column != head && column != weight
            select KeyValuePair.Create(header.NameOf(column), row[column]);
    }

    private static (int Tail, int Head, int Weight) ChooseColumns(Table table, Header header)
    {
        if (header.Chosen() is { } chosen)
        {
            return chosen.Length is 2 or 3 && chosen.Distinct().Count() == chosen.Length
                ? (chosen[0], chosen[1], chosen.Length > 2 ? chosen[2] : -1)
                : throw table.Source.Error(
                    0,
                    "--columns takes two or three different columns: source, target and weight");
        }

        if (header.Row is not { } names)
        {
            int first =
                table.Rows.Count == 0 ? 0 : table.Rows.Min(row => Array.FindIndex(row.Cells, cell => cell.Length > 0));
            return (first, first + 1, table.Rows.Exists(row => row.Cells.Length > first + 2) ? first + 2 : -1);
        }

        var unnamed = new Queue<int>(
            Enumerable.Range(0, names.Cells.Length).Where(column => Header.RoleOf(names[column]) == Role.Unknown));
        int tail = End(Role.Source, "source"), head = End(Role.Target, "target"), weight = Named(Role.Weight, "weight");
        if (weight < 0
            && unnamed.TryPeek(out int next)
            && next == Math.Max(tail, head) + 1
            && 2 * table.Rows.Count(row => NumberColumn.IsNumber(row[next])) > table.Rows.Count)
        {
            table.Source.Warn(
                names.Line,
                $"the column {Source.Quote(names[weight = next])} was read as the weight; "
                    + "choose otherwise with --columns");
        }

        return (tail, head, weight);

        // The plainest name wins over its synonyms.
        int Named(Role role, string plainest) =>
            header.Find(name => Header.Fold(name) == plainest) is >= 0 and int column
                ? column
                : header.Find(name => Header.RoleOf(name) == role);

        int End(Role role, string plainest) =>
            Named(role, plainest) is >= 0 and int column ? column
            : unnamed.TryDequeue(out column) ? column
            : throw table.Source.Error(
                names.Line,
                "the header does not say which columns are the source and the target; name them with --columns");
    }
}
