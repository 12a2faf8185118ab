using System.Text;
using Arcwise.Formats.Input;
using nietras.SeparatedValues;

namespace Arcwise.Formats.Tables;

/// <summary>Splits text into a <see cref="Table"/>.</summary>
internal static class TextTable
{
    private const int MostColumns = 2 * Limits.MatrixRows;

    public static Table Read(Source source, char separator)
    {
        var table = new Table(source, separator);
        if (separator == Separators.Blanks)
        {
            ReadBlankSeparated(table);
        }
        else
        {
            ReadDelimited(table);
        }

        return table;
    }

    private static void ReadBlankSeparated(Table table)
    {
        foreach (var (line, cells) in BlankFields.Lines(table.Source, MostColumns))
        {
            table.Add(line, cells.Count <= MostColumns ? cells : throw TooWide(table, line));
        }
    }

    private static void ReadDelimited(Table table)
    {
        var lines = new List<int>();
        using SepReader reader = new SepReaderOptions(new Sep(table.Separator))
        {
            HasHeader = false,
            DisableColCountCheck = true,
        }.FromText(Tidy(table, lines));
        var cells = new List<string>();
        foreach (SepReader.Row row in reader)
        {
            cells.Clear();
            for (int column = 0; column < row.ColCount; column++)
            {
                ReadOnlySpan<char> cell = row[column].Span.Trim();
                cells.Add(
                    (
                        cell is ['"', .., '"']
                            ? cell[1..^1].ToString().Replace("\"\"", "\"", StringComparison.Ordinal)
                            : cell.ToString()
                    ).Replace('\0', '"'));
            }

            table.Add(lines[row.RowIndex], cells);
        }
    }

    // Sep lets any quote run on to the next, which would swallow rows without a word. So this blanks the comments,
    // hides the quotes within unquoted cells as zeros (which text never has), and refuses a quoted cell that does not
    // end properly.
    private static string Tidy(Table table, List<int> rowLines)
    {
        char[] text = Encoding.UTF8.GetChars(table.Source.Text.ToArray());
        char separator = table.Separator;
        for (int at = 0, line = 1; at < text.Length; at++, line++)
        {
            Span<char> rest = text.AsSpan(at),
                first = rest[..(rest.IndexOf('\n') is >= 0 and int end ? end : rest.Length)];
            if (IsComment(first, separator) || (line == 1 && Separators.Announced(first.ToString()) is not null))
            {
                first.Fill(' ');
            }

            rowLines.Add(line);
            int rowStart = at;
            for (int columns = 1;
                (at = SkipCell(table, text, at, ref line)) < text.Length && text[at] == separator;
                at++)
            {
                if (++columns > MostColumns)
                {
                    throw TooWide(table, line);
                }
            }

            if (at - rowStart > 8 * Limits.TextLength)
            {
                throw table.Source.Error(
                    line,
                    $"the row is longer than the limit of {8 * Limits.TextLength} characters");
            }
        }

        return new string(text);
    }

    // A name may start with '#', so a line that looks like a row is one.
    private static bool IsComment(ReadOnlySpan<char> line, char separator) =>
        line is ['#', ..] && (!line.Contains(separator) || line is ['#', ' ' or '#', ..]);

    private static int SkipCell(Table table, char[] text, int at, ref int line)
    {
        while (at < text.Length && text[at] is ' ' or '\u00A0')
        {
            at++;
        }

        bool isQuoted = at < text.Length && text[at] == '"';
        int firstLine = line;
        for (bool isOpen = false;
            at < text.Length && (isOpen || (text[at] != table.Separator && text[at] != '\n'));
            at++)
        {
            line += text[at] == '\n' ? 1 : 0;
            if (text[at] == '"')
            {
                isOpen ^= isQuoted;
                text[at] = isQuoted ? '"' : '\0';
            }
            else if (isQuoted && !isOpen && !char.IsWhiteSpace(text[at]))
            {
                throw table.Source.Error(
                    firstLine,
                    "a quoted cell goes on after its closing quote; write a quote within it as \"\"");
            }

            if (isOpen && at == text.Length - 1)
            {
                throw table.Source.Error(firstLine, "a quote is never closed");
            }
        }

        return at;
    }

    private static InputException TooWide(Table table, int line) =>
        table.Source.Error(line, $"the row has more than the limit of {MostColumns} columns");
}
