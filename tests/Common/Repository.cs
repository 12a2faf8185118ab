namespace Arcwise.Testing;

/// <summary>Finds the project's own files, and the public data sets that may lie beside it.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string PathOf(string relative) => Path.Combine(Root, relative);

    /// <summary>Skips the test if the data is absent.</summary>
    public static string Shared(string relative)
    {
        string path = Path.GetFullPath(Path.Combine(Root, "../shared", relative));
        Skip.IfNot(Path.Exists(path), $"../shared/{relative} is absent");
        return path;
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Arcwise.slnx")))
        {
            folder = folder.Parent;
        }

        return folder.FullName;
    }
}
