using System.CommandLine;
using System.Text;
using RatedPaths.IO;
using RatedPaths.Rules;

namespace RatedPaths.Cli;

/// <summary>The file of edges, and how to read it.</summary>
internal sealed class InputOptions
{
    private const string Column = "NAME|NUMBER";
    private const int ManyEdges = 1_000_000;

    private static readonly Dictionary<string, GraphFormat> Formats = new()
    {
        ["csv"] = GraphFormat.Csv,
        ["edge-list"] = GraphFormat.EdgeList,
        ["dimacs"] = GraphFormat.Dimacs,
        ["graphml"] = GraphFormat.GraphML,
        ["matrix"] = GraphFormat.Matrix,
        ["tntp"] = GraphFormat.Tntp,
        ["json"] = GraphFormat.Json,
        ["gexf"] = GraphFormat.Gexf,
        ["matrix-market"] = GraphFormat.MatrixMarket,
        ["workbook"] = GraphFormat.Workbook,
    };

    private static readonly Dictionary<string, MatrixZero> MatrixZeros = new()
    {
        ["cost"] = MatrixZero.Cost,
        ["none"] = MatrixZero.NoEdge,
    };

    private static readonly Dictionary<string, MatrixDiagonal> MatrixDiagonals = new()
    {
        ["cost"] = MatrixDiagonal.Cost,
        ["none"] = MatrixDiagonal.NoEdge,
    };

    private static readonly Dictionary<string, char> DecimalMarks = new()
    {
        ["point"] = '.',
        ["comma"] = ',',
        ["."] = '.',
        [","] = ',',
    };

    private readonly Argument<string> _file = new("FILE")
    {
        Description = "The edges, as CSV, an Excel workbook, a matrix, JSON, GraphML or another --input-format. " +
            "Give - for standard input.",
    };

    private readonly Option<string> _source, _target, _cost, _duration, _missingCost, _format, _delimiter, _decimalMark;
    private readonly Option<string> _reverseCost, _oneWay, _sheet, _matrixZero, _vertexNames, _encoding;
    private readonly Option<string> _factor, _time, _probability, _label, _matrixDiagonal, _matrixOf, _matrixLabels;
    private readonly Option<string>? _capacity, _minimum;
    private readonly Option<bool> _undirected;
    private readonly bool _wantsChance;

    public InputOptions(Subcommand command)
    {
        command.Arguments.Add(_file);
        _source = command.Value(
            "--source-column", Column, "The column of the vertex that an edge leaves. Numbers start at 1.");
        _target = command.Value("--target-column", Column, "The column of the vertex that an edge enters.");
        _cost = command.Value("--cost-column", Column, "The column of costs.");
        _duration = command.Value("--duration-column", Column, "The column of durations, or none to make each 1.");
        _factor = command.Value("--factor-column", Column, command is FlowCommand
            ? "The column of what arrives for each unit that enters an edge, such as 0.98."
            : "The column of factors, each of which multiplies all that follows its edge.");
        _time = command.Value(
            "--time-column", Column, "The column of the one time at which each edge can start. Empty is any time.");
        if (command.TakesFlows || command.ReadsForAll)
        {
            _capacity = command.Value("--capacity-column", Column, "The column of a flow's capacities, or none.");
            _minimum = command.Value("--minimum-column", Column, "The column of a flow's minimums, or none.");
        }

        _wantsChance = command.Takes(Term.Chance);
        _probability = command.Value(TermOptions.NameOf(Term.Chance), Column, _wantsChance || command.ReadsForAll
            ? "The column of the chance that each edge is the outcome of its move, or none."
            : "Give none to read a table of chances as certain moves. Only policy takes chances.");
        _label = command.Value("--label-column", Column, "The column that names edges, such as action, or none.");
        _reverseCost = command.Value(
            "--reverse-cost-column", Column, "The column of the costs of going back, as in pgRouting, or none.");
        _oneWay = command.Value("--oneway-column", Column, "The column that says which edges are one-way, or none.");
        _undirected = command.Flag("--undirected", "Every edge goes both ways.");
        _missingCost = command.Value("--missing-cost", "skip|C", "Skip an edge that has no cost, or give it this one.");
        _matrixZero = command.Value("--matrix-zero", "cost|none", "Whether a 0 in a matrix is a cost or no edge.");
        _matrixDiagonal = command.Value(
            "--matrix-diagonal", "cost|none", "Whether a 0 on a matrix's diagonal is a free move or no edge.");
        _matrixOf = command.Value(
            "--matrix-of", "costs|factors", "What a matrix holds. Factors, such as exchange rates, cost nothing.");
        _matrixLabels = command.Value(
            "--matrix-labels", "both|top|side|none", "Where a matrix has its labels. It is detected by default.");
        _vertexNames = command.Value(
            "--vertex-names", "ATTRIBUTE", "Name vertices by this attribute of their nodes, such as label.");
        _sheet = command.Value("--sheet", Column, "The sheet of a workbook that holds the edges.");
        _format = command.Value(
            "--input-format", "FORMAT", $"One of {string.Join(", ", Formats.Keys)}. It is detected by default.");
        _delimiter = command.Value(
            "--delimiter", "CHAR", "What parts the cells: a character, or tab, space, comma or semicolon.");
        _decimalMark = command.Value("--decimal-mark", "point|comma", "The decimal mark of the file's numbers.");
        _encoding = command.Value("--encoding", "NAME", "The encoding of the text, such as gbk or windows-1250.");
    }

    /// <summary>The path of the file, or null for standard input.</summary>
    public string? PathOf(Invocation run) =>
        run.Parsed.GetRequiredValue(_file) is not "-" and string path ? path : null;

    public bool IsUndirected(Invocation run) => run.IsSet(_undirected);

    public bool ChoosesProbabilities(Invocation run) => run.Has(_probability);

    public static string NameOf(GraphFormat format) => Formats.First(pair => pair.Value == format).Key;

    /// <summary>The option that gives the edges factors, if one does.</summary>
    public string? FactorOption(Invocation run) =>
        ColumnRole.Factor.Required(new() { FactorColumn = run.Read(_factor)?.Text }) is not null ? _factor.Name
        : ChoiceOf<MatrixOf>(run, _matrixOf) == MatrixOf.Factors ? _matrixOf.Name
        : null;

    public (RatedGraph<string> Graph, IReadOnlyList<FlowAmount<string>> Amounts) ReadGraph(
        Invocation run, Objective objective, bool wantsLoops, bool wantsFlow, List<string> zones)
    {
        // In a flow, shares that add up to 1 are gains, and no sign of chance.
        GraphReadOptions options = Read(run) with
        {
            Objective = objective,
            WantsLoops = wantsLoops,
            WantsFlow = wantsFlow,
            WantsChance = wantsFlow ? null : _wantsChance,
            OnZones = zones.AddRange,
        };
        var read = ReadFile(run, PathOf(run), options, (stream, named) =>
        {
            var reading = new ReadContext(named, run.CancellationToken);
            var all = GraphReader.ReadAll(stream, reading);
            run.Vertices.Doubt = reading.Doubt;
            return all;
        });
        if (read.Graph.EdgeCount >= ManyEdges)
        {
            // Reading leaves as much garbage as the edges take. The solver's indexes can have that memory.
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }

        return read;
    }

    /// <summary>
    /// Reads a table of amounts, with the decimal mark and the encoding that are given for the edges.
    /// </summary>
    public IReadOnlyList<FlowAmount<string>> ReadAmounts(
        Invocation run, string? path, string? sheet, RatedProblem<string> problem) => ReadFile(
        run,
        path,
        Read(run) with { Sheet = sheet, Delimiter = null, Format = GraphFormat.Auto },
        (stream, named) => FlowReader.ReadAmounts(
            stream, problem, new ReadContext(named, run.CancellationToken) { Doubt = run.Vertices.Doubt }));

    /// <summary>Opens the file of edges for some other use, with the options that are given.</summary>
    public T Open<T>(Invocation run, Func<Stream, GraphReadOptions, T> read) =>
        ReadFile(run, PathOf(run), Read(run), read);

    private static T ChoiceOf<T>(Invocation run, Option<string> option)
        where T : struct, Enum
    {
        Dictionary<string, T> choices = Enum.GetValues<T>().ToDictionary(value => value.ToString().ToLowerInvariant());
        return run.Read(option)?.AsChoice(choices) ?? default;
    }

    private static T ReadFile<T>(
        Invocation run, string? path, GraphReadOptions options, Func<Stream, GraphReadOptions, T> read)
    {
        options = options with { Name = path ?? "standard input" };
        run.Messages.Begin("Reading");
        try
        {
            return path switch
            {
                null => read(run.Terminal.Input, options),
                "" => throw new CommandException("The name of the file is empty."),
                _ => GraphReader.Open(path, options, read),
            };
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new CommandException($"Cannot read {options.Name}: {Failure.Reason(exception, path)}");
        }
        finally
        {
            run.Messages.Begin("Solving");
        }
    }

    private static char AsDelimiter(Typed typed) => typed.Text.ToLowerInvariant() switch
    {
        "tab" or @"\t" => '\t',
        "space" => ' ',
        "comma" => ',',
        "semicolon" => ';',
        [char only] => only,
        _ => throw typed.Refuse("one character, or tab, space, comma or semicolon"),
    };

    private static Encoding AsEncoding(Typed typed) =>
        Encodings.Find(typed.Text) ?? throw typed.Refuse("an encoding, such as utf-8, windows-1250, gbk or shift_jis");

    private GraphReadOptions Read(Invocation run) => new()
    {
        SourceColumn = run.Read(_source)?.Text,
        TargetColumn = run.Read(_target)?.Text,
        CostColumn = run.Read(_cost)?.Text,
        DurationColumn = run.Read(_duration)?.Text,
        FactorColumn = run.Read(_factor)?.Text,
        TimeColumn = run.Read(_time)?.Text,
        ProbabilityColumn = run.Read(_probability)?.Text,
        CapacityColumn = run.Read(_capacity)?.Text,
        MinimumColumn = run.Read(_minimum)?.Text,
        LabelColumn = run.Read(_label)?.Text,
        Undirected = IsUndirected(run),
        MissingCost = run.Read(_missingCost) switch
        {
            null => MissingCost.Refuse,
            var typed when typed.Text.Equals("skip", StringComparison.OrdinalIgnoreCase) => MissingCost.Skip,
            var typed => MissingCost.Use(typed.AsNumber("skip or a number")),
        },
        Format = run.Read(_format)?.AsChoice(Formats) ?? GraphFormat.Auto,
        Delimiter = run.Read(_delimiter) is { } delimiter ? AsDelimiter(delimiter) : null,
        DecimalMark = run.Read(_decimalMark)?.AsChoice(DecimalMarks),
        ReverseCostColumn = run.Read(_reverseCost)?.Text,
        OneWayColumn = run.Read(_oneWay)?.Text,
        Sheet = run.Read(_sheet)?.Text,
        MatrixZero = run.Read(_matrixZero)?.AsChoice(MatrixZeros) ?? MatrixZero.Auto,
        MatrixDiagonal = run.Read(_matrixDiagonal)?.AsChoice(MatrixDiagonals) ?? MatrixDiagonal.NoEdge,
        MatrixOf = ChoiceOf<MatrixOf>(run, _matrixOf),
        MatrixLabels = ChoiceOf<MatrixLabels>(run, _matrixLabels),
        Encoding = run.Read(_encoding) is { } encoding ? AsEncoding(encoding) : null,
        VertexNames = run.Read(_vertexNames)?.Text,
        OnVertexLabel = run.Vertices.AddLabel,
        StreamsNames = true,
        Notice = run.Messages.Note,
    };
}
