using System.Text;
using Arcwise.Formats.Graphs;
using Arcwise.Formats.Input;

namespace Arcwise.Formats.Tables;

/// <summary>The fast path for plain lines of <c>source target [weight]</c>. It makes no string but the names.</summary>
internal static class EdgeListReader
{
    /// <summary>
    /// Null if the file may have a header, a title or decimal commas, or be a matrix, which the table readers know
    /// about.
    /// </summary>
    public static GraphFile? TryRead(Source source)
    {
        if (source.Options is not { Columns: null, HasHeader: not true, DecimalComma: not true })
        {
            return null;
        }

        ReadOnlySpan<byte> text = source.Text.Span;
        int lineCount = text.Count((byte)'\n') + (text is [.., (byte)'\n'] ? 0 : 1), arcs = 0;
        var builder = new GraphBuilder(source, Math.Min(Math.Min(lineCount, (text.Length / 4) + 1), Limits.Arcs));
        for (int line = 1, at = 0; at < text.Length; line++)
        {
            var fields = new BlankFields(text, at);
            ReadOnlySpan<byte> tail = fields.Next(), head = fields.Next(), weight = fields.Next(),
                extra = fields.Next();
            at = fields.NextLine();
            if (tail.IsEmpty)
            {
                continue;
            }

            ExactNumber number = ExactNumber.One;
            bool isPlain =
                !head.IsEmpty && extra.IsEmpty && (weight.IsEmpty || ExactNumber.TryParse(weight, out number));
            bool isNearTop = arcs++ < Header.MostTitleRows;
            bool mayBeOtherTable =
                isNearTop
                && (
                    !isPlain
                    || number.Digits < 0
                    || Header.NamesEnds(Encoding.UTF8.GetString(tail), Encoding.UTF8.GetString(head)));
            if (mayBeOtherTable || (!isPlain && weight.Contains((byte)',')))
            {
                return null;
            }

            if (!isPlain)
            {
                throw head.IsEmpty || !extra.IsEmpty
                    ? source.Error(
                        line,
                        "expected 'source target [weight]', but the line has "
                            + $"{(head.IsEmpty ? "one field" : "more than three fields")}")
                    : builder.NotANumber(Encoding.UTF8.GetString(weight), line);
            }

            builder.Add(builder.Vertex(tail, line), builder.Vertex(head, line), number, line);
        }

        // So few rows might be a square of numbers.
        return arcs is 2 or 3 && source.Options.Format is null && source.Extension != ".edges" ? null : builder.Build();
    }
}
