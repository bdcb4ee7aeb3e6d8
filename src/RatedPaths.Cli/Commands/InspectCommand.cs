using System.CommandLine;
using RatedPaths.IO;

namespace RatedPaths.Cli;

internal sealed class InspectCommand : Subcommand
{
    // The commands find some columns by different names. In this order, each kind is tried until one reads the file.
    private static readonly Dictionary<string, Func<GraphReadOptions, GraphReadOptions>> Purposes = new()
    {
        ["walks"] = options =>
            options with { WantsChance = ColumnRole.Probability.Required(options) is null ? false : null },
        ["policy"] = options => options with { WantsChance = true },
        ["flow"] = options => options with { WantsFlow = true },
    };

    private readonly Option<string> _purpose;
    private readonly Option<bool> _maximize;
    private readonly InputOptions _input;
    private readonly OutputOptions _output;

    public InspectCommand()
        : base(
            "inspect",
            question: null,
            "What is understood of a file: its format, columns, counts and first edges. It solves nothing.",
            "inspect roads.csv",
            "inspect canneries.csv --for flow")
    {
        _purpose =
            Value("--for", "walks|policy|flow", "Read it as those commands do. By default, as the first that can.");
        _maximize = Flag("--maximize", "Read it as for rewards.", "--maximise");
        (_input, _output) = (new(this), new(this, OutputFormat.Table, OutputFormat.Json));
    }

    public override bool ReadsForAll => true;

    public override void Run(Invocation run)
    {
        string? chosen = run.Read(_purpose)?.AsChoice(Purposes.Keys.ToDictionary(purpose => purpose));
        string[] purposes = chosen is null ? [.. Purposes.Keys] : [chosen];
        Objective? objective = run.IsSet(_maximize) ? Objective.Maximize : null;
        using Output output = _output.Open(run, (_input.PathOf(run), "edges"));
        Inspection found = _input.Open(
            run, (stream, options) => Inspect(stream, options with { Objective = objective }, purposes, run));
        if (output.Format == OutputFormat.Json)
        {
            output.Write(stream => InspectionJson.Write(stream, found));
        }
        else
        {
            output.WritePage(page => InspectionTable.Write(page, found));
        }
    }

    private static Inspection Inspect(Stream stream, GraphReadOptions options, string[] purposes, Invocation run)
    {
        if (!stream.CanSeek)
        {
            var copy = new MemoryStream();
            stream.CopyToAsync(copy, run.CancellationToken).GetAwaiter().GetResult();
            (stream, copy.Position) = (copy, 0);
        }

        (long start, List<GraphFormatException> faults) = (stream.Position, []);
        foreach (string purpose in purposes)
        {
            try
            {
                stream.Position = start;
                return Inspection.Of(stream, Purposes[purpose](options), purpose, run.CancellationToken);
            }
            catch (GraphFormatException fault)
            {
                faults.Add(fault);
            }
        }

        // The reading that got furthest is the likeliest one.
        throw faults.OrderByDescending(fault => fault.Line).First();
    }
}
