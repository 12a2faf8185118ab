using Arcwise.Graphs;
using Arcwise.Reductions;
using Arcwise.Running;

namespace Arcwise.Exact;

/// <summary>
/// The exact search of one kernel. It branches on arcs, and bounds by the best fractional packing of cycles and cuts,
/// which is the dual of covering them. Its <see cref="TreeWorker"/>s exchange work and incumbents only between short
/// slices, so the result does not depend on how threads are scheduled.
/// </summary>
internal sealed class BranchAndCut : IDisposable
{
    // Short enough that a worker who runs dry does not idle for long.
    private const double ExchangeSeconds = 0.02;

    private readonly Relaxation relaxation;
    private readonly Rng rng;
    private readonly int seededRows;
    private readonly List<TreeWorker> workers = [];

    /// <summary>Starts from rows that are likely to be tight, if any are known.</summary>
    public BranchAndCut(Relaxation relaxation, List<Row> rows, long bound, Rng rng)
    {
        (this.relaxation, this.rng, seededRows) = (relaxation, rng, rows.Count);
        Hire(rows);
        workers[0].Open.Add(new Subproblem(Arrays.Filled(relaxation.Graph.ArcCount, LinearProgram.Free), 0, bound));
    }

    public bool HasBranched => workers[0].Branchings > 0;

    /// <summary>Whether the linear programs have outgrown their solver.</summary>
    public bool HasFailed => workers.Exists(worker => worker.HasFailed);

    /// <summary>A rough share of the tree that is done.</summary>
    public double ClosedShare => workers.Sum(worker => worker.ClosedShare);

    /// <summary>
    /// Searches until the slice or the tree ends. It only reads the kernel; <see cref="Report"/> writes to it.
    /// </summary>
    public void Advance(Kernel kernel, Budget slice, Crew crew)
    {
        workers[0].Offer(kernel.Order, kernel.Cost);
        workers[0].Run(slice, untilBranched: true);
        while (HasBranched && !HasFailed && !slice.IsSpent && workers.Exists(worker => worker.Open.Count > 0))
        {
            int lanes = slice.IsTimed ? crew.Threads : crew.Lanes;
            Exchange(lanes);
            TreeWorker[] busy = [.. workers.Where(worker => worker.Open.Count > 0).Take(lanes)];
            var work = new long[busy.Length];
            crew.Run(
                busy.Length,
                lane =>
                {
                    Budget share = slice.Slice(busy.Length < lanes ? ExchangeSeconds / 8 : ExchangeSeconds);
                    busy[lane].Run(share, untilBranched: false);
                    work[lane] = share.Work;
                });
            slice.Spend(work.Max() + 1);
        }
    }

    public void Report(Kernel kernel)
    {
        workers.ForEach(worker => kernel.Offer(worker.BestOrder));
        kernel.RaiseBound(
            workers
                .SelectMany(worker => worker.Open)
                .Aggregate(kernel.Cost, (least, node) => Math.Min(least, node.Bound)));
    }

    public void Dispose() => workers.ForEach(worker => worker.Dispose());

    private void Hire(List<Row> rows) =>
        workers.Add(new TreeWorker(relaxation, relaxation.NewProgram(seededRows), rows, rng.Fork()));

    private void Exchange(int lanes)
    {
        while (workers.Count < lanes)
        {
            Hire(workers[0].Rows);
        }

        TreeWorker leader = workers.MinBy(worker => worker.BestCost)!;
        foreach (TreeWorker worker in workers)
        {
            worker.Offer(leader.BestOrder, leader.BestCost);
            if (worker.Open.Count == 0
                && workers.Where(other => other.Open.Count > 1).MinBy(other => other.Open[0].Depth) is { } donor)
            {
                worker.Open.Add(donor.Open[0]);
                donor.Open.RemoveAt(0);
            }
        }
    }
}
