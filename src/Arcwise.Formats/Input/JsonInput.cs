using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text.Json;

namespace Arcwise.Formats.Input;

/// <summary>A parsed JSON file that can say on which line each of its values stands.</summary>
internal sealed class JsonInput
{
    private int knownOffset, knownLine = 1;

    public JsonInput(Source source)
    {
        Source = source;
        var options = new JsonDocumentOptions
        {
            MaxDepth = (2 * Limits.Nesting) + 16,
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
            AllowDuplicateProperties = false,
        };
        try
        {
            RefuseBrokenEscapes(options);

            // Never disposed: its buffers then go to the collector, and elements may outlive this object.
            Root = JsonDocument.Parse(source.Text, options).RootElement;
        }
        catch (JsonException error)
        {
            string cause = error.Message.Contains("maximum configured depth", StringComparison.Ordinal)
                ? $"it is nested deeper than the limit of {Limits.Nesting} levels"
                : error.Message.Split(" LineNumber:")[0].TrimEnd('.');
            throw source.Error((int)(error.LineNumber ?? -1) + 1, $"this is not valid JSON: {Printable.Of(cause)}");
        }
    }

    public Source Source { get; }

    public JsonElement Root { get; }

    public static JsonElement? Optional(JsonElement owner, string name) =>
        owner.ValueKind == JsonValueKind.Object && owner.TryGetProperty(name, out JsonElement value)
            ? Optional(value)
            : null;

    /// <summary>Whether the field is a list with an object in it.</summary>
    public static bool ListsObjects(JsonElement owner, string name, bool orLists = false) =>
        Optional(owner, name) is { ValueKind: JsonValueKind.Array } list
        && list.EnumerateArray()
            .Any(item => item.ValueKind == JsonValueKind.Object || (orLists && item.ValueKind == JsonValueKind.Array));

    public static JsonElement? Optional(JsonElement value) => value.ValueKind == JsonValueKind.Null ? null : value;

    /// <summary>Takes time by the distance from the value that was last asked about.</summary>
    public int LineOf(JsonElement value)
    {
        ReadOnlySpan<byte> text = Source.Text.Span;
        int offset = (int)
            Unsafe.ByteOffset(
                ref MemoryMarshal.GetReference(text),
                ref MemoryMarshal.GetReference(JsonMarshal.GetRawUtf8Value(value)));
        knownLine +=
            offset >= knownOffset
                ? text[knownOffset..offset].Count((byte)'\n')
                : -text[offset..knownOffset].Count((byte)'\n');
        knownOffset = offset;
        return knownLine;
    }

    public InputException Error(JsonElement at, string cause) => Source.Error(LineOf(at), cause);

    public JsonElement Required(JsonElement owner, string name) =>
        Optional(owner, name)
        ?? throw Error(
            owner,
            owner.ValueKind == JsonValueKind.Object
                ? $"the field \"{name}\" is missing"
                : $"expected an object with the field \"{name}\"");

    /// <summary>The items of a list; none if it is absent.</summary>
    public IEnumerable<JsonElement> Items(JsonElement? list, string what) =>
        list is not { } value ? []
        : value.ValueKind == JsonValueKind.Array ? value.EnumerateArray()
        : throw Error(value, $"{what} must be a list");

    /// <summary>A string, or a number as it was written.</summary>
    public string Name(JsonElement value, string what) =>
        value.ValueKind switch
        {
            JsonValueKind.String => value.GetString()!,
            JsonValueKind.Number => value.GetRawText(),
            _ => throw Error(value, $"{what} must be a string or a number"),
        };

    public ExactNumber Number(JsonElement value, string what) =>
        ExactNumber.TryParse(Name(value, what), out ExactNumber number)
            ? number
            : throw Error(value, $"{what} must be a number");

    // Half a surrogate pair passes the parser, and would throw only when its string is read.
    private void RefuseBrokenEscapes(JsonDocumentOptions options)
    {
        ReadOnlySpan<byte> text = Source.Text.Span;
        var reader = new Utf8JsonReader(
            text,
            new JsonReaderOptions
            {
                MaxDepth = options.MaxDepth,
                AllowTrailingCommas = true,
                CommentHandling = options.CommentHandling,
            });
        try
        {
            for (bool hasEscapes = text.IndexOf("\\u"u8) >= 0; hasEscapes && reader.Read();)
            {
                if (reader.ValueIsEscaped)
                {
                    reader.GetString();
                }
            }
        }
        catch (InvalidOperationException)
        {
            throw Source.Error(Source.LineAt(reader.TokenStartIndex), "a string has half of a surrogate pair");
        }
    }
}
