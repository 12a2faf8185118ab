using Arcwise.Formats.Input;

namespace Arcwise.Formats.Tables;

/// <summary>A row's cells, trimmed, without the empty ones at its end. The width counts those too.</summary>
internal readonly record struct TableRow(int Line, string[] Cells, int Width)
{
    public string this[int column] => column >= 0 && column < Cells.Length ? Cells[column] : "";
}

/// <summary>The rows of a text table or a sheet, less the empty rows and the comments.</summary>
internal sealed class Table(Source source, char separator)
{
    /// <summary>The separator of a table that came from a spreadsheet's cells.</summary>
    public const char Sheet = '\0';

    public Source Source => source;

    public char Separator => separator;

    public List<TableRow> Rows { get; } = [];

    /// <summary>A sheet's row is padded: it has empty cells without end, and so is never too short.</summary>
    public void Add(int line, List<string> cells, bool isPadded = false)
    {
        if (Rows.Count % 4096 == 0)
        {
            source.Token.ThrowIfCancellationRequested();
        }

        string[] trimmed = [.. cells.Select(cell => cell.Trim().Trim('\uFEFF', '\u200B'))];
        int count = Array.FindLastIndex(trimmed, cell => cell.Length > 0) + 1;
        if (count > 0)
        {
            Rows.Add(
                new TableRow(
                    line,
                    count < trimmed.Length ? trimmed[..count] : trimmed,
                    isPadded ? int.MaxValue : trimmed.Length));
        }
    }
}
