using Arcwise.Graphs;

namespace Arcwise.Tests.Graphs;

public class OrderListTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void LabelsAscendAfterManyInsertionsAtOnePlace(int place)
    {
        const int n = 5000;
        var list = new OrderList(n, [0]);
        for (int v = 1; v < n; v++)
        {
            list.InsertAfter(
                place == 0 ? list.Front
                    : place == 1 ? 0
                    : list.Before(list.End),
                [v]);
        }

        long[] labels = [.. list.ToArray().Select(v => list.Labels[v])];
        Assert.Equal(n, labels.Distinct().Count());
        Assert.Equal(labels.Order(), labels);
    }
}
