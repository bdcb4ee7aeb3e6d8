using System.CommandLine;
using RatedPaths.IO;
using RatedPaths.Rules;

namespace RatedPaths.Cli;

/// <summary>A run whose file has been read: its problem, how to solve it, and the output for the answer.</summary>
/// <param name="Run">The run.</param>
/// <param name="Output">Where the answer goes.</param>
/// <param name="Problem">The problem that the options state.</param>
/// <param name="Avoided">The vertices that are on no walk. The problem avoids their edges.</param>
/// <param name="Options">How to solve it.</param>
internal sealed record Job(
    Invocation Run, Output Output, RatedProblem<string> Problem, IReadOnlySet<string> Avoided, SolverOptions Options)
    : IDisposable
{
    /// <summary>The supplies and the demands, if it is a flow.</summary>
    public IReadOnlyList<FlowAmount<string>> Amounts { get; init; } = [];

    public CancellationToken Token => Run.CancellationToken;

    /// <summary>The wording of an answer that does not carry its own.</summary>
    public Wording<string> Wording => Wording<string>.Of(Problem);

    /// <summary>The vertex at which walks are to start, pass or end.</summary>
    public string Find(Typed typed)
    {
        string vertex = typed.AsVertex(Problem.Graph, Run);
        if (Avoided.Contains(vertex))
        {
            Run.Messages.Note(
                $"{typed.Option} {ReadContext.Quote(vertex)} is also given to --avoid, so it is on no walk.");
        }

        return vertex;
    }

    public string? FindIfGiven(Option<string> option) => Run.Read(option) is { } typed ? Find(typed) : null;

    public string[] FindAll(IEnumerable<Typed> names) => [.. names.Distinct().Select(Find).Distinct()];

    /// <summary>One result with its walk or, if that is past the memory limit, with a notice in its place.</summary>
    public Listing<string> ListingOf(PathResult<string> result, Func<Entry<string>> withoutWalk)
    {
        try
        {
            return Listing.Of(result);
        }
        catch (ArgumentException error) when (Refusal.In(error)?.Remedies.Contains(Remedy.RaiseMemoryLimit) == true)
        {
            Run.Messages.Note($"The walk is left out. {Failure.Describe(error)}");
            return new(ListingKind.FirstEdges, Wording<string>.Of(result), result.Algorithm, [withoutWalk()]);
        }
    }

    /// <summary>Tells the answer which vertices are avoided, and writes it in the chosen format.</summary>
    public void Show<TAnswer>(TAnswer answer, Action<Page, TAnswer> writeTable)
        where TAnswer : Answer<string>
    {
        answer = answer with { Wording = answer.Wording with { Avoided = Avoided } };
        Output.Write(answer, page => writeTable(page, answer));
    }

    public void Dispose() => Output.Dispose();
}
