namespace RatedPaths.Cli;

/// <summary>A failure whose message is ready for the user: what is wrong, where, and what to do.</summary>
internal sealed class CommandException(string message) : Exception(message);
