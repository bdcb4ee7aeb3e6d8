using System.CommandLine;
using RatedPaths.IO;

namespace RatedPaths.Cli;

/// <summary>The formats of ResultWriter, a picture, and the table that only the command has.</summary>
internal enum OutputFormat
{
    Json = ResultFormat.Json,
    Csv = ResultFormat.Csv,
    Dot = ResultFormat.Dot,
    Xlsx = ResultFormat.Xlsx,
    Svg,
    Table,
}

/// <summary>Where the answer goes, and in which of the formats that a subcommand has.</summary>
internal sealed class OutputOptions(Subcommand command, params OutputFormat[] formats)
{
    public static readonly OutputFormat[] AllFormats =
    [
        OutputFormat.Table, OutputFormat.Json, OutputFormat.Csv, OutputFormat.Xlsx, OutputFormat.Dot, OutputFormat.Svg,
    ];

    /// <summary>The formats of an answer that is not drawn as a graph.</summary>
    public static readonly OutputFormat[] ChartFormats = [.. AllFormats.Except([OutputFormat.Dot])];

    private static readonly Dictionary<string, OutputFormat> ByName = AllFormats.ToDictionary(NameOf);

    // A table of text under one of these names would open as a damaged file.
    private static readonly string[] ForeignExtensions = ["xls", "ods", "png", "jpg", "jpeg", "pdf"];

    private readonly Option<string>? _format = formats.Length == 0 ? null : command.Value(
        "--format",
        string.Join('|', formats.Select(NameOf)),
        "The default is table, or the format that the extension of --output names.");

    private readonly Option<string> _output = command.Value(
        "--output", "FILE", "Write to this file. A run that fails leaves it as it was.");

    /// <summary>Opens the output, so that a bad path is found before a long run and not after it.</summary>
    /// <param name="run">The run.</param>
    /// <param name="inputs">The files that it reads, or null for standard input, each with what it holds.</param>
    public Output Open(Invocation run, params (string? Path, string Content)[] inputs)
    {
        string? path = run.Read(_output) switch
        {
            null or { Text: "-" } => null,
            { Text: "" } empty => throw empty.Refuse("the name of a file"),
            var typed => typed.Text,
        };
        foreach ((string? input, string content) in inputs)
        {
            if (path is not null && (input ?? run.Terminal.InputPath) is { Length: > 0 } read
                && FileIdentity.AreSame(read, path))
            {
                throw new CommandException(
                    $"--output would replace {input ?? path}, which holds the {content}. Give another name.");
            }
        }

        OutputFormat format = _format is null ? OutputFormat.Table : ReadFormat(run.Read(_format), path);
        return format == OutputFormat.Xlsx && path is null && run.Terminal.Width is not null
            ? throw new CommandException("A workbook cannot be shown on the screen. Give --output a file for it.")
            : new(run, format, path);
    }

    private static string NameOf(OutputFormat format) => format.ToString().ToLowerInvariant();

    private OutputFormat ReadFormat(Typed? typed, string? path)
    {
        string extension = Path.GetExtension(path ?? "").TrimStart('.').ToLowerInvariant();
        string choices = $"Its formats are {string.Join(", ", formats.Select(NameOf))}.";
        if (typed is null && ForeignExtensions.Contains(extension))
        {
            throw new CommandException(
                $"--output names a .{extension} file, which {command.Name} cannot write. {choices}");
        }

        OutputFormat format = typed?.AsChoice(ByName) ?? ByName.GetValueOrDefault(extension, OutputFormat.Table);
        return formats.Contains(format)
            ? format
            : throw new CommandException($"{command.Name} has no --format {NameOf(format)}. {choices}");
    }
}
