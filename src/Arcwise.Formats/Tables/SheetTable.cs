using System.Globalization;
using System.IO.Compression;
using System.Text;
using Arcwise.Formats.Input;
using ExcelDataReader;

namespace Arcwise.Formats.Tables;

/// <summary>Reads the first sheet of an xlsx file that has anything on it. A row's number stands for its line.</summary>
internal static class SheetTable
{
    private const long MostCells = 100_000_000;

    public static Table Read(Source source)
    {
        var table = new Table(source, Table.Sheet);
        MemoryStream Open() => new(source.Bytes.Array!, 0, source.Bytes.Count, writable: false);
        try
        {
            // A zip stream yields no more than its entry declares, so the declared sizes are a true limit.
            using (var zip = new ZipArchive(Open()))
            {
                _ = zip.Entries.Sum(entry => (double)entry.Length) <= source.UnpackedLimit ? 0 : throw source.TooLargeUnpacked();
            }

            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance); // The library asks for Windows-1252 even where it has no use for it.
            using IExcelDataReader reader = ExcelReaderFactory.CreateOpenXmlReader(Open());
            do
            {
                ReadSheet(reader, table);
            }
            while (reader.NextResult());
            return table;
        }
        catch (Exception error) when (error is not (InputException or OperationCanceledException or OutOfMemoryException))
        {
            // The library has no one exception for a damaged file.
            throw source.Error(0, $"this is not a readable xlsx file: {Printable.Of(error.Message)}");
        }
    }

    private static void ReadSheet(IExcelDataReader reader, Table table)
    {
        if (table.Rows.Count > 0)
        {
            if (reader.RowCount > 0)
            {
                table.Source.Warn(0, $"only the first sheet with data is read, and not {Source.Quote(reader.Name)}");
            }

            return;
        }

        _ = (long)reader.RowCount * reader.FieldCount <= MostCells ? 0 : throw table.Source.Error(0, $"the sheet spans more than the limit of {MostCells} cells");
        for (int line = 1; reader.Read(); line++)
        {
            table.Add(line, [.. Enumerable.Range(0, reader.FieldCount).Select(column => reader.GetValue(column) switch
            {
                null => "",
                double number => number.ToString("G15", CultureInfo.InvariantCulture), // What a spreadsheet shows, without binary noise.
                DateTime date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
                var other => Convert.ToString(other, CultureInfo.InvariantCulture)!,
            })]);
        }
    }
}
