using RatedPaths.Packages;
using RatedPaths.Rules;

namespace RatedPaths.IO;

/// <summary>The words in which the output tells of a problem and its results.</summary>
/// <param name="Problem">The problem that was answered.</param>
/// <param name="IsPlan">Whether walks need no sink. Such walks are told by their labels.</param>
internal sealed record Wording<TVertex>(RatedProblem<TVertex> Problem, bool IsPlan)
    where TVertex : notnull
{
    /// <summary>Whether all results have the problem's λ, as those of a sweep and a cycle do not.</summary>
    public bool TellsRate { get; init; } = true;

    /// <summary>Vertices that are told as being on no walk. The problem avoids their edges.</summary>
    public IReadOnlySet<TVertex> Avoided { get; init; } = new HashSet<TVertex>();

    /// <summary>The caller's way to name vertices, if there is one.</summary>
    public Func<TVertex, string>? Name { get; init; }

    public bool Maximizes => Problem.Objective == Objective.Maximize;

    /// <summary>What a total is multiplied by, so that less is better.</summary>
    public int Sign => Maximizes ? -1 : 1;

    public bool HasLabels => CoreAccess.HasLabels(Problem.Graph);

    public bool HasFactors => CoreAccess.HasFactors(Problem.Graph);

    public bool HasDepartures => CoreAccess.HasDepartures(Problem.Graph);

    /// <summary>Whether the times of steps cannot be told from their durations, or decide what they cost.</summary>
    public bool HasClock => CoreAccess.Has(Problem, Term.CostsOverTime) || Problem.StartTime > 0;

    /// <summary>The horizon as a time on the clock, if there is one.</summary>
    public double? End => (double)Problem.StartTime + Problem.Horizon;

    public string Noun => Maximizes ? "reward" : "cost";

    public string Title => Maximizes ? "Reward" : "Cost";

    public string LabelTitle => IsPlan ? "Action" : "Label";

    public string Verb => Maximizes ? "earns" : "costs";

    public string Better => Maximizes ? "better" : "cheaper";

    public string Improve => Maximizes ? "raise the reward" : "lower the cost";

    /// <summary>The vertices that walks must meet, with the middle of a long list left out.</summary>
    public string Vias => Routes.Join(", ", [.. Problem.ViaVertices.Select(via => (NameOf(via), 1))]);

    /// <summary>What walks must meet and may not pass, with a space before it, or nothing.</summary>
    public string Route =>
        (Problem.ViaVertices is [] ? "" : $" via {Vias}") +
        (Problem.NotThroughVertices is [] ? "" : $" not through {AnyOf(Problem.NotThroughVertices, "vertices")}");

    /// <summary>Where walks go, such as <c>Harbour via Mill</c>.</summary>
    public string Goal => (Problem.Sinks is [] ? "the horizon" : Sinks) + Route;

    /// <summary>Where a plan ends early and what it meets on the way, with a space before it, or nothing.</summary>
    public string Stops => (Problem.Sinks is [] ? "" : $" (ending at {Sinks})") + Route;

    private string Sinks => AnyOf([.. Problem.Sinks.Select(sink => sink.Vertex)], "sinks");

    public static Wording<TVertex> Of(PathResult<TVertex> result) => new(result.Problem, CoreAccess.IsPlan(result));

    /// <summary>For a question that is not one of plans, in which only a horizon lets walks end with no sink.</summary>
    public static Wording<TVertex> Of(RatedProblem<TVertex> problem) =>
        new(problem, IsPlan: problem.Horizon is not null);

    /// <summary>The whole name of a vertex, for a program.</summary>
    public string NameOf(TVertex vertex) => Name is null
        ? vertex as string ?? VertexText.Of(vertex, Problem.Graph)
        : Name(vertex) ?? throw new ArgumentException(
            $"The function that names vertices gave null for {ReadContext.Quote(Text.Name(vertex))}.");

    /// <summary>The name of a vertex, for a person.</summary>
    public string ShortNameOf(TVertex vertex) => Display.ShortName(NameOf(vertex));

    /// <summary>A few vertices joined by "or", or the number of many.</summary>
    public string AnyOf(IReadOnlyList<TVertex> vertices, string plural) => vertices.Count <= 3
        ? string.Join(" or ", vertices.Select(ShortNameOf))
        : $"any of {Display.Count(vertices.Count, plural, plural)}";

    /// <summary>The edge's number in the file, whatever edges were left out since.</summary>
    public int NumberOf(RatedEdge<TVertex> edge) => CoreAccess.NumberOf(Problem.Graph, edge);

    /// <summary>The edges that leave a vertex and are not avoided.</summary>
    public IEnumerable<RatedEdge<TVertex>> OpenEdgesFrom(TVertex vertex) =>
        Problem.Graph.OutEdges(vertex).Where(edge => !Problem.IsAvoided(edge));

    /// <summary>
    /// The entry, unless its vertex is avoided. With its edges closed, such a vertex still has the walk of no edges.
    /// </summary>
    public Entry<TVertex> Screen(Entry<TVertex> entry) => Avoided.Count > 0 && Avoided.Contains(entry.Vertex)
        ? Unreachable(entry.Vertex) with { Interval = entry.Interval, Column = entry.Column, Time = entry.Time }
        : entry;

    /// <summary>The outcomes of some vertices, screened likewise.</summary>
    public IEnumerable<PathOutcome> Screen(IEnumerable<TVertex> vertices, Func<TVertex, PathOutcome> outcomeOf) =>
        vertices.Select(vertex => Avoided.Contains(vertex) ? PathOutcome.Unreachable : outcomeOf(vertex));

    public Entry<TVertex> Unreachable(TVertex vertex) => new(
        vertex,
        PathOutcome.Unreachable,
        Maximizes ? double.NegativeInfinity : double.PositiveInfinity,
        Log10Cost: null,
        First: null,
        Walk<TVertex>.None);

    /// <summary>Refuses a result of a list, if what the output says of the whole list would be untrue of it.</summary>
    public void RequireAlike(RatedProblem<TVertex> other)
    {
        if (other != Problem && (other.Graph != Problem.Graph || $"{this with { Problem = other }}" != $"{this}"))
        {
            throw new ArgumentException(
                "The results of one list must share their graph, rate, limits and objective. Write the others apart.");
        }
    }

    /// <summary>The rates and all that is not the default, such as <c>λ = 0.9, at most 3 transitions</c>.</summary>
    public override string ToString()
    {
        string?[] parts =
        [
            TellsRate ? Problem.Schedule?.ToString() ?? $"λ = {Display.Number(Problem.Lambda, 12)}" : null,
            HasFactors ? "with each edge's factor" : null,
            Problem.IsPaidOnArrival ? "paid on arrival" : null,
            Problem.Transitions.IsFree ? null : Problem.Transitions.ToString(),
            HasClock ? $"from time {Display.Number(Problem.StartTime)}" : null,
            End is double end ? $"up to time {Display.Number(end)}" : null,
            Problem.Cutoff is double cutoff ? $"cut off at {Display.Number(cutoff)}" : null,
            Maximizes ? "maximizing" : null,
        ];
        return string.Join(", ", parts.OfType<string>());
    }

    /// <summary>That text after a separator, or null if there is nothing to tell.</summary>
    public string? After(string separator) => ToString() is { Length: > 0 } text ? separator + text : null;
}
