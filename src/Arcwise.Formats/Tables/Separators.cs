using System.Text;
using Arcwise.Formats.Input;

namespace Arcwise.Formats.Tables;

/// <summary>Tells from a table's first lines what separates its fields.</summary>
internal static class Separators
{
    public const char Blanks = ' ';
    private const int SampledLines = 60, SampledBytes = 1 << 18;

    public static char Detect(Source source)
    {
        GraphFormat? format = source.Options.Format;
        if (format is GraphFormat.Edges or GraphFormat.Tsv)
        {
            return format == GraphFormat.Tsv ? '\t' : Blanks;
        }

        List<string> lines = Sample(source);
        if (lines.Count > 0 && Announced(lines[0]) is { } announced)
        {
            return announced;
        }

        bool isSaidToBeCsv = format == GraphFormat.Csv || source.Extension is ".csv" or ".tsv";
        if (!isSaidToBeCsv && lines.TrueForAll(line => IsPlainArc(line, trustBlanks: source.Extension == ".edges")))
        {
            return Blanks;
        }

        // Of two that fit equally many lines the earlier wins, as a comma may also be a decimal mark or part of a name.
        char best = Blanks;
        int most = isSaidToBeCsv ? 0 : (lines.Count - 1) / 2;
        foreach (char separator in "\t;,|")
        {
            int fitting = lines.FindAll(line => HasOutsideQuotes(line, separator)).Count;
            (best, most) = fitting > most ? (separator, fitting) : (best, most);
        }

        return best;
    }

    /// <summary>The separator that a first line such as <c>sep=;</c> names, as Excel writes it.</summary>
    public static char? Announced(string line) =>
        line.Trim('"') is ['s', 'e', 'p', '=', ('\t' or ';' or ',' or '|') and char separator] ? separator : null;

    private static List<string> Sample(Source source)
    {
        ReadOnlySpan<byte> text = source.Text.Span;
        var lines = new List<string>();
        for (int sampled = 0; !text.IsEmpty && lines.Count < SampledLines && sampled < SampledBytes;)
        {
            int end = text.IndexOf((byte)'\n') is >= 0 and int found ? found : text.Length;
            if (!new BlankFields(text, 0).Next().IsEmpty)
            {
                lines.Add(Encoding.UTF8.GetString(text[..Math.Min(end, SampledBytes)]));
                sampled += end;
            }

            text = text[Math.Min(end + 1, text.Length)..];
        }

        return lines;
    }

    private static bool IsPlainArc(string line, bool trustBlanks)
    {
        var fields = new BlankFields(Encoding.UTF8.GetBytes(line), 0);
        string tail = Encoding.UTF8.GetString(fields.Next()), head = Encoding.UTF8.GetString(fields.Next()),
            weight = Encoding.UTF8.GetString(fields.Next());
        return head.Length > 0
            && fields.Next().IsEmpty
            && (weight.Length == 0 || ExactNumber.TryParse(weight.Replace(',', '.'), out _))
            && (trustBlanks ? tail[^1] is not (',' or ';') : (tail + head).AsSpan().IndexOfAny(",;|") < 0)
            && (
                trustBlanks
                || !line.Trim().Contains('\t')
                || !line.Split('\t', StringSplitOptions.TrimEntries)[0].Contains(' '));
    }

    private static bool HasOutsideQuotes(string line, char separator)
    {
        bool isQuoted = false;
        foreach (char c in line.Trim())
        {
            isQuoted ^= c == '"';
            if (c == separator && !isQuoted)
            {
                return true;
            }
        }

        return false;
    }
}
