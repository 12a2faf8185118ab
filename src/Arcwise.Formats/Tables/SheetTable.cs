using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Xml;
using Arcwise.Formats.Input;

namespace Arcwise.Formats.Tables;

/// <summary>
/// Reads the values of the first sheet of an xlsx file that has any. A row's number stands for its line. It takes only
/// the framework's zip and XML readers, which unlike the spreadsheet libraries are safe to trim.
/// </summary>
internal sealed class SheetTable(Source source, ZipArchive zip)
{
    // Counting the empty cells before each row's last.
    private const long MostCells = 100_000_000;

    private readonly Table table = new(source, Table.Sheet);
    private readonly List<string> sharedStrings = [];

    public static Table Read(Source source)
    {
        try
        {
            // A zip stream yields no more than its entry declares, so the declared sizes are a true limit.
            using var zip = new ZipArchive(
                new MemoryStream(source.Bytes.Array!, 0, source.Bytes.Count, writable: false));
            return zip.Entries.Sum(entry => (double)entry.Length) <= source.UnpackedLimit
                ? new SheetTable(source, zip).ReadWorkbook()
                : throw source.TooLargeUnpacked();
        }
        catch (Exception error)
            when (error
                    is InvalidDataException
                        or XmlException
                        or IOException
                        or NotSupportedException
                        or ArgumentException)
        {
            throw source.Error(0, $"this is not a readable xlsx file: {Printable.Of(error.Message)}");
        }
    }

    // The text within the element, less formulas and the pronunciation hints of East Asian cells.
    private static string TextOf(XmlReader xml)
    {
        var text = new StringBuilder();
        bool isValue = false, isHint = false;
        for (int depth = xml.IsEmptyElement ? int.MaxValue : xml.Depth;
            depth < int.MaxValue && xml.Read() && xml.Depth > depth;)
        {
            bool opens = xml.NodeType == XmlNodeType.Element && !xml.IsEmptyElement;
            (isValue, isHint) = (
                xml.LocalName is "v" or "t" ? opens : isValue,
                xml.LocalName == "rPh" ? opens : isHint);
            text.Append(isValue && !isHint ? xml.Value : "");
        }

        return text.ToString();
    }

    private static int? Count(string? digits) =>
        int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int count) ? count : null;

    private IEnumerable<XmlReader> Elements(string part, params string[] names)
    {
        using Stream stream = (zip.GetEntry(part) ?? throw new InvalidDataException($"it has no {part}")).Open();
        using var xml = XmlReader.Create(
            stream,
            new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null });
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element
                && (
                    xml.Depth <= Limits.Nesting
                        ? names.Contains(xml.LocalName)
                        : throw new InvalidDataException("it is nested deeper than the limit")))
            {
                yield return xml;
            }
        }
    }

    private Table ReadWorkbook()
    {
        var parts = Elements("xl/_rels/workbook.xml.rels", "Relationship")
            .Select(xml => (Id: xml["Id"], Type: xml["Type"] ?? "", Target: xml["Target"] ?? ""))
            .Select(part => part with { Target = part.Target.StartsWith('/') ? part.Target[1..] : "xl/" + part.Target })
            .ToList();
        sharedStrings.AddRange(
            parts
                .Where(part => part.Type.EndsWith("/sharedStrings", StringComparison.Ordinal))
                .Take(1)
                .SelectMany(part => Elements(part.Target, "si"))
                .Select(TextOf));
        ILookup<string?, string> targets = parts.ToLookup(part => part.Id, part => part.Target);
        var sheets = Elements("xl/workbook.xml", "sheet")
            .Select(xml =>
                (
                    Name: xml["name"] ?? "",
                    Part: targets[xml.GetAttribute("id", xml.LookupNamespace("r"))].FirstOrDefault()));
        foreach (var (name, part) in sheets.DistinctBy(sheet => sheet.Part))
        {
            if (table.Rows.Count == 0)
            {
                ReadSheet(part ?? throw new InvalidDataException($"the sheet '{name}' is missing"));
            }
            else if (part is not null && Elements(part, "v", "is").Any())
            {
                source.Warn(0, $"only the first sheet with data is read, and not {Source.Quote(name)}");
            }
        }

        return table;
    }

    private void ReadSheet(string part)
    {
        List<string> cells = [];
        long total = 0;
        int line = 0, column = -1;
        foreach (XmlReader xml in Elements(part, "row", "c"))
        {
            if (xml.LocalName == "row")
            {
                table.Add(line, cells, isPadded: true);
                (line, column, cells) = (Count(xml["r"]) ?? line + 1, -1, []);
                continue;
            }

            column = xml["r"] is { } place
                ? place
                    .Take(3)
                    .TakeWhile(char.IsAsciiLetterUpper)
                    .Aggregate(0, (sum, letter) => (26 * sum) + letter - 'A' + 1) - 1
                : column + 1;
            if (ValueOf(xml, line) is { Length: > 0 } value)
            {
                total +=
                    column >= cells.Count && total < MostCells
                        ? column + 1 - cells.Count
                        : throw source.Error(
                            line,
                            $"the cells are out of order, or more than the limit of {MostCells}");
                cells.AddRange(Enumerable.Repeat("", column - cells.Count).Append(value));
            }
        }

        table.Add(line, cells, isPadded: true);
    }

    // A number is taken as a spreadsheet shows it, to 15 digits, without binary noise.
    private string ValueOf(XmlReader xml, int line) =>
        (xml["t"], TextOf(xml)) switch
        {
            (_, "") => "",
            ("s", var index) => sharedStrings.ElementAtOrDefault(Count(index) ?? -1)
                ?? throw source.Error(line, "a cell refers to a string that is missing"),
            ("e", var error) => throw source.Error(line, $"a cell holds the error {Source.Quote(error)}"),
            (null or "n", var text) when double.TryParse(text, CultureInfo.InvariantCulture, out double number) =>
                number.ToString("G15", CultureInfo.InvariantCulture),
            (_, var text) => text,
        };
}
