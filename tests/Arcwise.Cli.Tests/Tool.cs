using System.Text;

namespace Arcwise.Cli.Tests;

/// <summary>Runs the tool in this process, with a folder of its own for files.</summary>
internal sealed class Tool : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("arcwise").FullName;

    public static (int Code, string Output, string Error) Run(string input, params string[] arguments)
    {
        MemoryStream output = new(), error = new();
        int code = Program.Run(
            arguments,
            new Terminal(
                () => new MemoryStream(Encoding.UTF8.GetBytes(input)),
                output,
                error,
                () => false,
                () => false,
                () => false));
        return (code, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(error.ToArray()));
    }

    public string PathOf(string name, string content = null)
    {
        string path = Path.Combine(Folder, name);
        if (content is not null)
        {
            File.WriteAllText(path, content);
        }

        return path;
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
