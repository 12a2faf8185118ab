using System.Globalization;
using Arcwise.Formats.Graphs;
using Arcwise.Formats.Input;

namespace Arcwise.Formats.Tables;

/// <summary>
/// Reads a square matrix, with or without names. The entry in row i and column j weighs the arc from i to j; the
/// diagonal means nothing.
/// </summary>
internal static class MatrixTable
{
    // Up to this size, a square of bare numbers could also be rows of arcs or of matches.
    private const int LargestDoubtful = 4;

    /// <summary>Null if the table is something else.</summary>
    public static GraphFile? TryRead(Table table, bool isEvidence)
    {
        Source source = table.Source;
        bool isForced = source.Options.Format == GraphFormat.Matrix;
        List<TableRow> rows =
        [
            .. table.Rows.SkipWhile(
                (row, i) => i < Header.MostTitleRows && row.Cells.Length == 1 && table.Rows.Count > 1),
        ];
        if (rows.Count == 0
            || (
                !isForced
                && (
                    source.Options is not { Format: null or GraphFormat.Xlsx, Columns: null }
                    || source.Extension == ".edges")))
        {
            return null;
        }

        string[] top = rows[0].Cells;
        if (HasNamesOnBothSides(rows, isForced))
        {
            string[] names = top.Length == rows.Count - 1 ? top : top[1..];
            return names.Length == rows.Count - 1
                ? Read(table, names, rows[1..], 1, isEvidence)
                : throw source.Error(rows[^1].Line, $"the matrix has {names.Length} columns but {rows.Count - 1} rows");
        }

        bool hasNames = !top.All(IsEntry);
        List<TableRow> body = hasNames ? rows[1..] : rows;
        int width = table.Separator == Table.Sheet ? rows.Max(row => row.Cells.Length) : rows[0].Width;
        bool isSquare =
            body.Count > 1
            && body.Count == width
            && body.TrueForAll(row => row.Cells.All(IsEntry))
            && !ArcTable.IsFamiliar(rows[0]);
        if (!isForced
            && !(isSquare && (body.Count > LargestDoubtful || GuessIsMatrix(table, body, rows[0].Line, isEvidence))))
        {
            return null;
        }

        IEnumerable<string> numbers = Enumerable
            .Range(1, body.Count)
            .Select(number => number.ToString(CultureInfo.InvariantCulture));
        return Read(table, hasNames ? top : [.. numbers], body, 0, isEvidence);
    }

    /// <summary>
    /// As evidence, a negative entry counts for the other side. In a bidirected graph a zero is an arc too, unless its
    /// opposite is zero as well.
    /// </summary>
    public static GraphFile Build(
        Source source,
        string[] names,
        List<(ExactNumber Value, int Line)> entries,
        bool isEvidence,
        bool isBidirected)
    {
        var builder = new GraphBuilder(source);
        int size = names.Length;
        for (int i = 0; i < size; i++)
        {
            if (builder.Vertex(names[i], entries[i * size].Line) != i)
            {
                throw source.Error(entries[i * size].Line, $"the name {Source.Quote(names[i])} is used twice");
            }
        }

        for (int i = 0; i < entries.Count; i++)
        {
            var ((value, line), row, column) = (entries[i], i / size, i % size);
            bool isTurned = isEvidence && value.Digits < 0;
            if (row != column
                && (value.Digits != 0 || (isBidirected && entries[(column * size) + row].Value.Digits != 0)))
            {
                builder.Add(
                    isTurned ? column : row,
                    isTurned ? row : column,
                    isTurned ? value with { Digits = -value.Digits } : value,
                    line);
            }
        }

        return builder.Build();
    }

    // Names down the side repeat those along the top, with or without a corner cell.
    private static bool HasNamesOnBothSides(List<TableRow> rows, bool isForced)
    {
        string[] top = rows[0].Cells, side = [.. rows.Skip(1).Select(row => row[0])];
        bool repeats =
            side.Length > 1 && (top.Skip(1).Take(side.Length).SequenceEqual(side) || top.SequenceEqual(side));
        return repeats
            && rows[1].Width > side.Length
            && (isForced || !ArcTable.IsFamiliar(rows[0]))
            && (rows[0][0].Length == 0 || rows.Skip(1).All(row => row.Cells.Skip(1).Take(2).All(IsEntry)));
    }

    private static bool GuessIsMatrix(Table table, List<TableRow> square, int line, bool isEvidence)
    {
        bool hasNoDiagonal = square
            .Index()
            .All(row => !ExactNumber.TryParse(row.Item[row.Index], out ExactNumber entry) || entry.Digits == 0);
        bool hasNegatives = square.Exists(row => row.Cells.Any(cell => cell is ['-', _, ..]));
        bool isMatrix = (hasNoDiagonal || hasNegatives) && (isEvidence || square.Count == LargestDoubtful);
        if (hasNoDiagonal || isMatrix || isEvidence)
        {
            string reading = isMatrix ? "a matrix" : "rows of results",
                other = table.Separator == Separators.Blanks ? "edges" : "csv";
            table.Source.Warn(line, $"this was read as {reading}; settle that with --from matrix or --from {other}");
        }

        return isMatrix;
    }

    private static bool IsEntry(string cell) =>
        cell is "" or "-" or "–" or "—" or "x" or "X" || NumberColumn.IsNumber(cell);

    private static GraphFile Read(Table table, string[] names, List<TableRow> rows, int firstColumn, bool isEvidence)
    {
        var numbers = new NumberColumn(
            table,
            rows.SelectMany(row => row.Cells.Skip(firstColumn).Select(cell => (row.Line, cell))));
        var entries = new List<(ExactNumber, int)>();
        foreach (var (i, row) in rows.Index())
        {
            if (rows.Count != names.Length
                || row.Width < firstColumn + names.Length
                || row.Cells.Length > firstColumn + names.Length)
            {
                throw table.Source.Error(
                    row.Line,
                    $"the matrix is not square: it has {rows.Count} rows, "
                        + $"and this one has {row.Cells.Length - firstColumn} entries");
            }

            for (int j = 0; j < names.Length; j++)
            {
                string cell = row[firstColumn + j];
                entries.Add((i == j || cell.Length == 0 ? default : numbers.Read(cell, row.Line, "entry"), row.Line));
            }
        }

        return Build(table.Source, rows.Count == 0 ? [] : names, entries, isEvidence, isBidirected: false);
    }
}
