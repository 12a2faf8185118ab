using System.Text;

namespace Arcwise.Cli;

/// <summary>Writes to standard output, or replaces a file in one step so that it is never left half written.</summary>
internal static class Output
{
    public static void Write(string? path, Terminal terminal, Action<TextWriter> write) =>
        WriteBytes(
            path,
            terminal,
            stream =>
            {
                var writer = new StreamWriter(stream, new UTF8Encoding(false), 1 << 16);
                write(writer);
                writer.Flush();
            });

    public static void WriteBytes(string? path, Terminal terminal, Action<Stream> write) =>
        Attempt(path, path is null ? () => write(terminal.Output) : () => Replace(path, write));

    public static void EnsureFolder(string path) => Attempt(path, () => Directory.CreateDirectory(path));

    private static void Attempt(string? path, Action action)
    {
        try
        {
            action();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            string cause = error is UnauthorizedAccessException ? "no permission" : error.Message.Split(" : '")[0];
            throw new IOException($"{path ?? "standard output"}: cannot write: {cause}", error);
        }
    }

    private static void Replace(string path, Action<Stream> write)
    {
        var file = new FileInfo(path);
        if (file.FullName.StartsWith("/dev/", StringComparison.Ordinal)
            && !file.FullName.StartsWith("/dev/shm/", StringComparison.Ordinal))
        {
            using var device = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            write(device);
            return;
        }

        // A link is followed, so that it is the file it points to that is replaced.
        string target = file.LinkTarget is null
            ? file.FullName
            : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
        string temporary = Path.Combine(Path.GetDirectoryName(target)!, $".arcwise-{Path.GetRandomFileName()}.tmp");
        try
        {
            using (var stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write))
            {
                if (!OperatingSystem.IsWindows() && File.Exists(target))
                {
                    File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(target));
                }

                write(stream);
            }

            File.Move(temporary, target, overwrite: true);
        }
        finally
        {
            if (File.Exists(temporary))
            {
                File.Delete(temporary);
            }
        }
    }
}
