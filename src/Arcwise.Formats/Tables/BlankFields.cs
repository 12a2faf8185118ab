namespace Arcwise.Formats.Tables;

/// <summary>The fields of one line, separated by blanks. A field that starts with <c>#</c> starts a comment; one in double quotes may hold blanks.</summary>
internal ref struct BlankFields(ReadOnlySpan<byte> text, int at)
{
    private readonly ReadOnlySpan<byte> text = text;
    private readonly int lineStart = at;
    private int at = at;

    /// <summary>Empty at the end of the line.</summary>
    public ReadOnlySpan<byte> Next()
    {
        ReadOnlySpan<byte> all = text;
        int start = at;
        while (start < all.Length && all[start] <= ' ' && all[start] != '\n')
        {
            start++;
        }

        // KONECT's files start their comments with "% ".
        if (start == all.Length || all[start] == '#' || (start == lineStart && all[start..].StartsWith("% "u8)))
        {
            return default;
        }

        if (all[start] == '"' && all[(start + 1)..].IndexOfAny("\"\n"u8) is > 0 and int length && all[start + 1 + length] == '"'
            && (start + length + 2 == all.Length || all[start + length + 2] <= ' '))
        {
            at = start + length + 2;
            return all.Slice(start + 1, length);
        }

        int end = start;
        while (end < all.Length && all[end] > ' ')
        {
            end++;
        }

        at = end;
        return all[start..end];
    }

    /// <summary>Where the next line starts.</summary>
    public readonly int NextLine() => at < text.Length && text[at] == '\n' ? at + 1 : text[at..].IndexOf((byte)'\n') is >= 0 and int offset ? at + offset + 1 : text.Length;
}
