using System.Collections;
using System.Diagnostics.CodeAnalysis;
using RatedPaths.Graphs;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths;

/// <summary>
/// The answers from one source for every destination, in the order of the graph's vertices. They form no tree, since
/// the start of a best walk need not be a best walk. Any number of threads may share one.
/// </summary>
/// <typeparam name="TVertex">The type of the vertices.</typeparam>
[SuppressMessage("Naming", "CA1710", Justification = "It is a set of answers first, and a collection for LINQ.")]
public sealed class DestinationPaths<TVertex>
    : IRatedResult<TVertex>, IReadOnlyCollection<KeyValuePair<TVertex, PathResult<TVertex>>>
    where TVertex : notnull
{
    private readonly Posed<TVertex> _posed;
    private readonly Func<int, SourceSolution> _answerFor;

    internal DestinationPaths(Posed<TVertex> posed, TVertex source, Func<int, SourceSolution> answerFor) =>
        (_posed, Source, _answerFor) = (posed, source, answerFor);

    /// <inheritdoc/>
    public RatedProblem<TVertex> Problem => _posed.Stated;

    /// <summary>The vertex at which the walks start.</summary>
    public TVertex Source { get; }

    /// <summary>The λ for which these are the answers.</summary>
    public double Lambda => _posed.Problem.Factors.Lambda;

    /// <summary>The number of destinations: all vertices, with the source among them.</summary>
    public int Count => _posed.Graph.VertexCount;

    /// <summary>The answer with this destination as the only sink. Its walk is made on request.</summary>
    /// <exception cref="ArgumentException">The graph has no such vertex.</exception>
    public PathResult<TVertex> this[TVertex destination] => ResultAt(_posed.Graph.IndexOf(destination));

    /// <summary>The destination's <see cref="PathResult{TVertex}.Cost"/>.</summary>
    /// <exception cref="ArgumentException">The graph has no such vertex.</exception>
    public double CostOf(TVertex destination) =>
        _posed.Problem.Shown(_answerFor(_posed.Graph.IndexOf(destination)).Cost).ToDouble();

    /// <summary>The destination's <see cref="PathResult{TVertex}.Outcome"/>.</summary>
    /// <exception cref="ArgumentException">The graph has no such vertex.</exception>
    public PathOutcome OutcomeOf(TVertex destination) => _answerFor(_posed.Graph.IndexOf(destination)).Outcome;

    /// <summary>Goes through the destinations, each with its answer.</summary>
    public IEnumerator<KeyValuePair<TVertex, PathResult<TVertex>>> GetEnumerator() => Enumerable.Range(0, Count)
        .Select(index => new KeyValuePair<TVertex, PathResult<TVertex>>(_posed.Graph.VertexAt(index), ResultAt(index)))
        .GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The source and the size, such as <c>From a to 4 destinations at λ = 0.5</c>.</summary>
    public override string ToString() =>
        $"From {Text.Name(Source)} to {Text.Count(Count, "destination")} at {Problem.RateText}";

    private PathResult<TVertex> ResultAt(int index) => PathResult<TVertex>.Of(_posed.To(index), _answerFor(index));
}
