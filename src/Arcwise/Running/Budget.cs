using System.Diagnostics;

namespace Arcwise.Running;

/// <summary>
/// How much a search may still do, in seconds. A timed budget reads the clock. Any other counts work, in units of about
/// a nanosecond, so that it runs out at the same step in every run. One thread at a time may spend from it. The factors
/// in calls of <see cref="Spend"/> are rough nanoseconds for a step of the loop beside them.
/// </summary>
internal sealed class Budget
{
    private const double WorkPerSecond = 1e9;
    private readonly long started = Stopwatch.GetTimestamp();
    private long deadline;
    private Budget? outlived;
    private double grace;

    private Budget(double seconds, bool isTimed, long deadline, CancellationToken token)
    {
        (Seconds, IsTimed, this.deadline, Token) = (seconds, isTimed, deadline, token);
    }

    public double Seconds { get; }

    public bool IsTimed { get; }

    public CancellationToken Token { get; }

    public long Work { get; private set; }

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(started);

    public double Used => IsTimed ? Elapsed.TotalSeconds : Work / WorkPerSecond;

    public double Left => Math.Max(0, Seconds - Used);

    /// <summary>The time to the deadline; very large if there is none.</summary>
    public double ClockLeft => Math.Max(0, (double)(deadline - Stopwatch.GetTimestamp()) / Stopwatch.Frequency);

    /// <summary>Whether to stop at once, because the caller cancelled or the deadline passed.</summary>
    public bool IsInterrupted
    {
        get
        {
            if (outlived?.IsInterrupted == true)
            {
                (deadline, outlived) = (
                    Math.Min(outlived.deadline, Stopwatch.GetTimestamp()) + (long)(grace * Stopwatch.Frequency),
                    null);
            }

            return Token.IsCancellationRequested || (deadline != long.MaxValue && Stopwatch.GetTimestamp() >= deadline);
        }
    }

    /// <summary>Whether to stop at the next convenient step.</summary>
    public bool IsSpent => IsInterrupted || Used >= Seconds;

    public static Budget Counted(double seconds, CancellationToken token = default) =>
        new(seconds, false, long.MaxValue, token);

    public static Budget Timed(double seconds, CancellationToken token = default) =>
        new(seconds, true, Stopwatch.GetTimestamp() + (long)(Math.Min(seconds, 1e9) * Stopwatch.Frequency), token);

    public static Budget Unlimited(CancellationToken token = default) => Counted(double.PositiveInfinity, token);

    /// <summary>A budget with no end of its own, that is interrupted some seconds after this one is.</summary>
    public Budget Overtime(double seconds) =>
        new(double.PositiveInfinity, false, long.MaxValue, CancellationToken.None) { outlived = this, grace = seconds };

    public void Spend(long work) => Work += work;

    /// <summary>
    /// A budget of the same kind that ends no later than this one. What it spends is not charged here.
    /// </summary>
    public Budget Slice(double seconds) => new(Math.Min(seconds, Left), IsTimed, deadline, Token);

    /// <summary>
    /// A budget that counts work, and also ends at this one's deadline. What it spends is not charged here.
    /// </summary>
    public Budget CountedSlice(double seconds) => new(seconds, false, deadline, Token);
}
