using System.CommandLine;
using RatedPaths.IO;

namespace RatedPaths.Cli;

/// <summary>The supplies and the demands of a flow.</summary>
internal sealed class AmountOptions(Subcommand command)
{
    public const string HowToGive = "give --amounts FILE, or --supply V=A and --demand V=A";

    private readonly Option<string> _file = command.Value(
        "--amounts", "FILE", "A table with the columns vertex, time, supply, demand, price and minimum.");

    private readonly Option<string> _sheet = command.Value(
        "--amounts-sheet", "NAME|NUMBER", "The sheet of that table, if it is in a workbook.");

    private readonly Option<string[]> _supplies = command.Values(
        "--supply", "V=A", "V gives up to A at each time, for nothing. A may be inf. It may be repeated.");

    private readonly Option<string[]> _demands = command.Values(
        "--demand", "V=A", "V must get A at each time. It may be repeated.");

    public bool AreGiven(Invocation run) => run.Has(_file) || run.Has(_supplies) || run.Has(_demands);

    /// <summary>The table, if there is one. Its path is null for standard input.</summary>
    public (string? Path, string Content)[] FilesOf(Invocation run) =>
        run.Read(_file) is { Text: string path } ? [(path is "-" ? null : path, "amounts")] : [];

    /// <summary>Checks what can be checked now, and gives the function that reads the amounts for a problem.</summary>
    public Func<RatedProblem<string>, FlowAmount<string>[]> Read(Invocation run, InputOptions input)
    {
        (string? Path, string Content)[] files = FilesOf(run);
        if (files is [(null, _)] && input.PathOf(run) is null)
        {
            throw new CommandException("The edges and --amounts cannot both come from standard input.");
        }

        if (files is [] && run.Has(_sheet))
        {
            throw new CommandException("--amounts-sheet needs --amounts, which may name the workbook of the edges.");
        }

        (Typed Vertex, double Amount)[] supplies = [.. run.ReadAll(_supplies).Select(typed => Split(typed, true))];
        (Typed Vertex, double Amount)[] demands = [.. run.ReadAll(_demands).Select(typed => Split(typed, false))];
        return problem =>
        [
            .. files.SelectMany(file => input.ReadAmounts(run, file.Path, run.Read(_sheet)?.Text, problem)),
            .. supplies.Select(one => FlowAmount.Supply(one.Vertex.AsVertex(problem.Graph, run), one.Amount)),
            .. demands.Select(one => FlowAmount.Demand(one.Vertex.AsVertex(problem.Graph, run), one.Amount)),
        ];
    }

    private static (Typed Vertex, double Amount) Split(Typed typed, bool isSupply)
    {
        (string vertex, string text) = typed.AsPair("a vertex and its amount, such as mill=100");
        string expected = "a number of at least 0" +
            (isSupply ? ", or inf" : ". One that takes whatever comes needs a price, in the table of --amounts");
        double amount = isSupply && NumberReader.IsInfinity(text)
            ? double.PositiveInfinity
            : new Typed($"The {typed.Option} of {ReadContext.Quote(vertex)}", text)
                .AsNumber(expected, number => number >= 0);
        return (typed with { Text = vertex }, amount);
    }
}
