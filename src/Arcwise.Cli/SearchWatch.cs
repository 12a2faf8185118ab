using System.Runtime.InteropServices;

namespace Arcwise.Cli;

/// <summary>
/// While a search runs: shows its progress on a terminal, and turns the first Ctrl-C into a request to stop.
/// </summary>
internal sealed class SearchWatch : IProgress<SolveProgress>, IDisposable
{
    private const double SecondsBetweenUpdates = 0.2;

    private readonly Terminal terminal;
    private readonly CancellationTokenSource cancellation = new();
    private readonly PosixSignalRegistration interrupt;
    private double nextUpdate = SecondsBetweenUpdates;

    public SearchWatch(Terminal terminal)
    {
        this.terminal = terminal;
        interrupt = PosixSignalRegistration.Create(
            PosixSignal.SIGINT,
            context =>
            {
                context.Cancel = !cancellation.IsCancellationRequested;
                cancellation.Cancel();
            });
    }

    public CancellationToken Token => cancellation.Token;

    public void Report(SolveProgress value)
    {
        if (value.Elapsed.TotalSeconds >= nextUpdate)
        {
            Show(value);
        }
    }

    public void Dispose()
    {
        interrupt.Dispose();
        if (nextUpdate > SecondsBetweenUpdates)
        {
            terminal.SetStatus("");
        }

        if (cancellation.IsCancellationRequested)
        {
            terminal.Say("interrupted; this is the best answer so far");
        }
    }

    private void Show(SolveProgress value)
    {
        nextUpdate = value.Elapsed.TotalSeconds + SecondsBetweenUpdates;
        if (terminal.ShowsProgress())
        {
            terminal.SetStatus(
                $"weight {value.Weight}  bound {value.Bound}  {value.Elapsed.TotalSeconds:0.0} s  (Ctrl-C stops)");
        }
    }
}
