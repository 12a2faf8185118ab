using Arcwise.Graphs;
using Arcwise.Layout.Model;

namespace Arcwise.Layout.Ordering;

/// <summary>
/// A part's fences in flat arrays, and where they let things lie. A fence keeps its layers during the search, and spans
/// the keys between its two walls. It holds its own vertices and no others, and only the lines of links that end in it.
/// </summary>
internal sealed class FenceMap
{
    private readonly int firstWall;

    // In a depth-first numbering, a fence and those within it have the numbers from its start up to its end.
    private readonly int[] starts, ends;
    private readonly List<int>[] fencesIn;

    public FenceMap(Part part, int layerOffset, int layerCount)
    {
        Fence.FitLayers(part, part.Links);
        firstWall = part.Vertices.Count + part.Links.Count;
        Parents = [.. part.Fences.Select(fence => fence.Parent?.Number ?? -1)];
        FirstLayers = [.. part.Fences.Select(fence => fence.FirstLayer + layerOffset)];
        LastLayers = [.. part.Fences.Select(fence => fence.LastLayer + layerOffset)];
        OfVertex = [.. part.Vertices.Select(vertex => vertex.Fence?.Number ?? -1)];
        OfLink = [.. part.Links.Select(link => link.Fence?.Number ?? -1)];
        (starts, ends) = NumberDepthFirst(Parents);
        fencesIn = [.. Enumerable.Range(0, layerCount).Select(_ => new List<int>())];
        for (int fence = 0; fence < Count; fence++)
        {
            Array.ForEach(fencesIn[FirstLayers[fence]..(LastLayers[fence] + 1)], fences => fences.Add(fence));
        }
    }

    public int Count => Parents.Length;

    /// <summary>Each fence comes after its parent. Here and below, -1 stands for no fence.</summary>
    public int[] Parents { get; }

    public int[] FirstLayers { get; }

    public int[] LastLayers { get; }

    /// <summary>The innermost fence around each vertex.</summary>
    public int[] OfVertex { get; }

    /// <summary>The innermost fence around both ends of each link.</summary>
    public int[] OfLink { get; }

    /// <summary>The item that is a fence's left wall. The next is its right wall.</summary>
    public int LeftWall(int fence) => firstWall + (2 * fence);

    public bool Holds(int outer, int inner) =>
        outer < 0 || (inner >= 0 && starts[outer] <= starts[inner] && starts[inner] < ends[outer]);

    public bool AdmitsVertex(int[] keys, int vertex, int layer, int key)
    {
        int own = OfVertex[vertex];
        return (own < 0 || (layer >= FirstLayers[own] && layer <= LastLayers[own] && IsInside(keys, own, key)))
            && AvoidsOthers(keys, layer, key, own, own);
    }

    public bool AdmitsLink(Arrangement arrangement, int link)
    {
        ref Wire wire = ref arrangement.Skeleton.Wires[link];
        int first = arrangement.UpperChannel(wire), last = arrangement.LowerChannel(wire);
        int[] keys = arrangement.Keys;
        int own = OfLink[link], key = keys[OfVertex.Length + link];
        bool isAdmitted =
            own < 0
            || (first >= FirstLayers[own] && last < LastLayers[own] && (first == last || IsInside(keys, own, key)));
        for (int layer = first + 1; layer <= last && isAdmitted; layer++)
        {
            isAdmitted = AvoidsOthers(keys, layer, key, OfVertex[wire.Upper], OfVertex[wire.Lower]);
        }

        return isAdmitted;
    }

    public int CountIn(int layer) => fencesIn[layer].Count;

    /// <summary>
    /// The walls between two keys in a channel: of fences that hold an end of the link, and of others.
    /// </summary>
    public (int Own, int Strange) WallsPassed(int[] keys, in Wire wire, int channel, int from, int to)
    {
        int own = 0, strange = 0;
        foreach (int fence in fencesIn[channel])
        {
            int left = keys[LeftWall(fence)], right = keys[LeftWall(fence) + 1];
            int passed = (from < left == to < left ? 0 : 1) + (from < right == to < right ? 0 : 1);
            if (passed > 0 && channel < LastLayers[fence])
            {
                (Holds(fence, OfVertex[wire.Upper]) || Holds(fence, OfVertex[wire.Lower]) ? ref own : ref strange) +=
                    passed;
            }
        }

        return (own, strange);
    }

    private static (int[] Starts, int[] Ends) NumberDepthFirst(int[] parents)
    {
        int[] sizes = Arrays.Filled(parents.Length, 1), starts = new int[parents.Length],
            ends = new int[parents.Length];
        for (int fence = parents.Length - 1; fence >= 0; fence--)
        {
            if (parents[fence] >= 0)
            {
                sizes[parents[fence]] += sizes[fence];
            }
        }

        for (int fence = 0, topEnd = 0; fence < parents.Length; fence++)
        {
            ref int next = ref parents[fence] < 0 ? ref topEnd : ref ends[parents[fence]];
            (starts[fence], ends[fence]) = (next, next + 1);
            next += sizes[fence];
        }

        return (starts, ends);
    }

    private bool IsInside(int[] keys, int fence, int key) =>
        keys[LeftWall(fence)] < key && key < keys[LeftWall(fence) + 1];

    private bool AvoidsOthers(int[] keys, int layer, int key, int oneHome, int otherHome)
    {
        foreach (int fence in fencesIn[layer])
        {
            int left = keys[LeftWall(fence)], right = keys[LeftWall(fence) + 1];
            if (left <= key
                && key <= right
                && (key == left || key == right || !(Holds(fence, oneHome) || Holds(fence, otherHome))))
            {
                return false;
            }
        }

        return true;
    }
}
