using RatedPaths.IO;
using RatedPaths.Rules;

namespace RatedPaths.Cli;

/// <summary>Puts whatever went wrong into the one message that the user sees.</summary>
internal static class Failure
{
    public static string Describe(Exception exception) => exception switch
    {
        AggregateException { InnerException: { } first } => Describe(first),
        OperationCanceledException => "Cancelled.",
        OutOfMemoryException => "Out of memory: the problem is too large for the memory that is free.",
        _ when Refusal.In(exception) is { } refusal => TermOptions.Describe(refusal),
        ArgumentException argument => WithoutParameter(argument),
        CommandException or GraphFormatException or IOException or NotSupportedException => exception.Message,
        _ => $"Unexpected {exception.GetType().Name}: {exception.Message}",
    };

    /// <summary>Why a file could not be used, without the full path that the runtime's message repeats.</summary>
    public static string Reason(Exception exception, string? path) => exception switch
    {
        _ when Directory.Exists(path) => "it is a folder.",
        FileNotFoundException => "there is no such file.",
        DirectoryNotFoundException => "there is no such folder.",
        UnauthorizedAccessException => "permission is denied.",
        _ => exception.Message.Split(" : '")[0].TrimEnd('.') + ".",
    };

    private static string WithoutParameter(ArgumentException exception)
    {
        int tail = exception.Message.LastIndexOf($" (Parameter '{exception.ParamName}')", StringComparison.Ordinal);
        return tail < 0 ? exception.Message : exception.Message[..tail];
    }
}
