using System.Globalization;

namespace RatedPaths.IO;

/// <summary>
/// A file's content is malformed or ambiguous. The message gives the place, the cause and the remedy. It spells an
/// option as the command does: <c>--cost-column</c> is <see cref="GraphReadOptions.CostColumn"/>.
/// </summary>
public sealed class GraphFormatException : FormatException
{
    internal GraphFormatException(string fileName, int line, string problem, Exception? cause = null)
        : base(string.Create(CultureInfo.InvariantCulture, $"{fileName}, line {line}: {problem}"), cause)
    {
        FileName = fileName;
        Line = line;
    }

    /// <summary>The path as it was given, or <see cref="GraphReadOptions.Name"/>.</summary>
    public string FileName { get; }

    /// <summary>The line at fault, from 1. A fault of the whole file is at line 1.</summary>
    public int Line { get; }
}
