using Arcwise.Formats.Results;

namespace Arcwise.Formats;

/// <summary>The ways to write a result.</summary>
public enum ResultFormat
{
    /// <summary>For a person to read.</summary>
    Text,

    /// <summary>The whole result. Every later release reads it.</summary>
    Json,

    /// <summary>A row for each removed arc.</summary>
    Csv,
}

/// <summary>Writes a solution with the names of its file.</summary>
public static class ResultWriter
{
    /// <summary>Writes in time linear in the result, with line feeds and in no locale.</summary>
    public static void Write(TextWriter writer, GraphFile file, Solution solution, ResultFormat format)
    {
        switch (format)
        {
            case ResultFormat.Json:
                JsonResult.Write(writer, file, solution);
                break;
            case ResultFormat.Csv:
                CsvResult.Write(writer, file, solution);
                break;
            default:
                TextResult.Write(writer, file, solution);
                break;
        }
    }
}
