using System.Text.RegularExpressions;

namespace Arcwise.Tests;

public class StructureTests
{
    [Fact]
    public void NoFolderDependsOnOneThatDependsOnIt()
    {
        var imports = (
            from path in Directory.GetFiles(Path.Combine(Repository.Root, "src"), "*.cs", SearchOption.AllDirectories)
            let text = File.ReadAllText(path)
            let own = Regex.Match(text, "^namespace (.*);", RegexOptions.Multiline).Groups[1].Value
            from used in Regex.Matches(text, "^using (Arcwise.*);", RegexOptions.Multiline)
            select (From: own, To: used.Groups[1].Value))
            .Distinct()
            .ToList();

        Assert.Contains(("Arcwise.Engine", "Arcwise.Exact"), imports);
        Assert.Empty(FeedbackArcSet.Minimum(imports, import => import.From, import => import.To).Removed);
    }
}
