using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Arcwise.Formats.Input;

/// <summary>
/// Tells a file's format from the options, its extension or its first bytes. Null means a table of some kind.
/// </summary>
internal static partial class FormatSniffer
{
    private const int SniffedBytes = 1 << 16;

    // White space and comments, in DOT.
    private const string Blanks = @"(?>\s+|//.*|/\*[\s\S]*?\*/)*";

    public static GraphFormat? Detect(Source source) =>
        source.Options.Format switch
        {
            GraphFormat.Json => OfJson(source),
            { } format => format,
            _ when source.Bytes.AsSpan().StartsWith("PK\u0003\u0004"u8) => GraphFormat.Xlsx,
            _ => source.Extension switch
            {
                ".dot" or ".gv" => GraphFormat.Dot,
                ".json" => OfJson(source),
                ".graphml" => GraphFormat.GraphMl,
                ".xlsx" => GraphFormat.Xlsx,
                ".lolib" => GraphFormat.Lolib,
                ".dimacs" => GraphFormat.Dimacs,
                ".soc" or ".soi" or ".toc" or ".toi" => GraphFormat.PrefLib,
                ".edges" or ".csv" or ".tsv" => null,
                _ => OfContent(source),
            },
        };

    private static GraphFormat? OfContent(Source source)
    {
        string start = Encoding.UTF8.GetString(source.Text.Span[..Math.Min(SniffedBytes, source.Text.Length)]);
        return Json().IsMatch(start) ? OfJson(source)
            : Dot().IsMatch(start) ? GraphFormat.Dot
            : Xml().IsMatch(start) ? GraphFormat.GraphMl
            : PrefLib().IsMatch(start) ? GraphFormat.PrefLib
            : Dimacs().IsMatch(start) ? GraphFormat.Dimacs
            : Lolib().IsMatch(start) ? GraphFormat.Lolib
            : null;
    }

    // A map of lists may well have a key called "children" or "edges", but then its items are names.
    private static GraphFormat OfJson(Source source)
    {
        JsonElement root = source.Json.Root;
        bool HasObjects(string name) => JsonInput.ListsObjects(root, name);
        bool isElk =
            HasObjects("children")
            || JsonInput.Optional(root, "id") is { ValueKind: not (JsonValueKind.Array or JsonValueKind.Object) }
            || JsonInput.Optional(root, "layoutOptions") is not null
            || (JsonInput.Optional(root, "children") is not null && HasObjects("edges"));
        return isElk && !HasObjects("nodes") ? GraphFormat.ElkJson : GraphFormat.Json;
    }

    [GeneratedRegex("""^(?>\s+|//.*)*(?:\{\s*(?:["}]|//)|\[\s*[{\[\]])""")]
    private static partial Regex Json();

    [GeneratedRegex(
        """^(?>\s+|//.*|\#.*|/\*[\s\S]*?\*/)*(?:strict\s+)?(?:di)?graph\b"""
            + Blanks + """(?>"[^"]*"|[\w.]+)?""" + Blanks + @"\{",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Dot();

    [GeneratedRegex(@"^\s*<(?:\?xml|!--|!DOCTYPE|graphml)")]
    private static partial Regex Xml();

    [GeneratedRegex(@"^(?>\s*#.*\n)*?\s*# (?:NUMBER ALTERNATIVES|DATA TYPE):")]
    private static partial Regex PrefLib();

    [GeneratedRegex(@"^(?>\s+|c\b.*)*p[ \t]+\S+[ \t]+\d+[ \t]+\d+[ \t]*(?:\n|$)")]
    private static partial Regex Dimacs();

    // A line with one whole number, perhaps under a title, and then only numbers. No edge list has a line of one field.
    [GeneratedRegex(@"^\s*(?:[^\s\d#].*\n\s*)?\d+[ \t]*\n\s*[-\d][-+\d.eE \t]*(?:\n|$)")]
    private static partial Regex Lolib();
}
