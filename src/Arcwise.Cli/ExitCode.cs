namespace Arcwise.Cli;

/// <summary>Scripts rely on these numbers.</summary>
internal enum ExitCode
{
    DoneOrYes = 0,
    NoOrFault = 1,
    BadInput = 2,
    Undecided = 3,
}
