using Arcwise.Formats.Input;

namespace Arcwise.Formats.Graphs;

/// <summary>What a file says about an arc besides its ends and its weight.</summary>
internal sealed record ArcNote(byte Length, IReadOnlyList<KeyValuePair<string, string>> Details)
{
    /// <summary>Picks out the fields that mean something here, and keeps the others for the report. Null if there are none.</summary>
    public static ArcNote? From(IEnumerable<KeyValuePair<string, string>> fields, Source source, int line)
    {
        byte length = 1;
        var details = new List<KeyValuePair<string, string>>();
        foreach (var (name, value) in fields.Where(field => field.Value.Length > 0))
        {
            if (name.Equals("length", StringComparison.OrdinalIgnoreCase))
            {
                length = ExactNumber.TryParse(value, out ExactNumber number) && number is { Digits: 0 or 1, Exponent: 0 }
                    ? (byte)number.Digits : throw source.Error(line, $"the length {Source.Quote(value)} is neither 0 nor 1");
            }
            else
            {
                details.Add(new(name, value));
            }
        }

        return length == 1 && details.Count == 0 ? null : new ArcNote(length, details);
    }
}
