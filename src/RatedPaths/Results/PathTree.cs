using System.Collections;
using System.Diagnostics.CodeAnalysis;
using RatedPaths.Graphs;
using RatedPaths.Problems;
using RatedPaths.Solving;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths;

/// <summary>
/// The answers for every vertex of a graph, in the order of its vertices. Costs and outcomes are read in O(1) with no
/// allocation, and walks are made on request. Any number of threads may share one.
/// </summary>
/// <typeparam name="TVertex">The type of the vertices.</typeparam>
[SuppressMessage("Naming", "CA1710", Justification = "It is a tree first, and a collection for LINQ.")]
public sealed class PathTree<TVertex> : IRatedResult<TVertex>, IReadOnlyCollection<PathResult<TVertex>>
    where TVertex : notnull
{
    private LaterStarts? _later;

    internal PathTree(Posed<TVertex> posed, Solution solution) => (Posed, Solution) = (posed, solution);

    /// <inheritdoc/>
    public RatedProblem<TVertex> Problem => Posed.Stated;

    /// <summary>The graph that was solved.</summary>
    public RatedGraph<TVertex> Graph => Posed.Graph;

    /// <summary>The sinks, in the order of the graph's vertices.</summary>
    public IReadOnlyList<Sink<TVertex>> Sinks => Problem.Sinks;

    /// <summary>The λ for which these are the answers. Under a schedule it is the last, which holds for ever.</summary>
    public double Lambda => Posed.Problem.Factors.Lambda;

    /// <summary>The limit on the number of edges in a walk, or on its time.</summary>
    public Transitions Transitions => Posed.Problem.Transitions;

    /// <summary>The algorithm that ran.</summary>
    public SolverAlgorithm Algorithm => Solution.Algorithm;

    /// <summary>The number of vertices.</summary>
    public int Count => Graph.VertexCount;

    internal Posed<TVertex> Posed { get; }

    internal Solution Solution { get; }

    /// <summary>The answer for the walks that start at a vertex.</summary>
    /// <exception cref="ArgumentException">The graph has no such vertex.</exception>
    public PathResult<TVertex> this[TVertex vertex] => ResultAt(Graph.IndexOf(vertex));

    /// <summary>The vertex's <see cref="PathResult{TVertex}.Cost"/>.</summary>
    /// <exception cref="ArgumentException">The graph has no such vertex.</exception>
    public double CostOf(TVertex vertex) => Posed.Problem.Maximizes
        ? Posed.Problem.Shown(Solution.ValueOf(Graph.IndexOf(vertex))).ToDouble()
        : Solution.CostOf(Graph.IndexOf(vertex));

    /// <summary>The vertex's <see cref="PathResult{TVertex}.Outcome"/>.</summary>
    /// <exception cref="ArgumentException">The graph has no such vertex.</exception>
    public PathOutcome OutcomeOf(TVertex vertex) => Solution.OutcomeOf(Graph.IndexOf(vertex));

    /// <summary>
    /// The edge to take first from a vertex, or null if it has no walk or its walk has no edges. Following these edges
    /// gives the best walks, unless a limit, a horizon, a change over time or a via route makes the next edge hang on
    /// the past.
    /// </summary>
    /// <exception cref="ArgumentException">The graph has no such vertex.</exception>
    public RatedEdge<TVertex>? FirstEdgeOf(TVertex vertex) =>
        Posed.EdgeOrNull(Solution.FirstEdgeOf(Graph.IndexOf(vertex), Posed.Progress.Later));

    /// <summary>
    /// The edge to take from a vertex at a time, or null if no walk goes on from there then. Following these edges,
    /// each at the time at which the one before it ends, gives the best walks.
    /// </summary>
    /// <param name="vertex">Where the walk is.</param>
    /// <param name="time">The time on the clock, from the start to any horizon.</param>
    /// <param name="cancellationToken">
    /// Stops the first call for a later time, which solves the problem again and keeps what all others need.
    /// </param>
    /// <remarks>
    /// It keeps a value for each state and time if those fit in half of <see cref="SolverOptions.MemoryLimit"/>. If
    /// not, ask in the order of time. Where all durations share a divisor, each remainder takes a solve of its own.
    /// </remarks>
    /// <exception cref="ArgumentException">The graph has no such vertex, or the time is out of range.</exception>
    /// <exception cref="InvalidOperationException">
    /// A limit on the number of transitions or a via route makes the best edge hang on more than the time.
    /// </exception>
    /// <example><code>RatedEdge&lt;int&gt;? move = plan.FirstEdgeOf(state, time: 2);</code></example>
    public RatedEdge<TVertex>? FirstEdgeOf(TVertex vertex, int time, CancellationToken cancellationToken = default) =>
        From(time, cancellationToken).FirstEdgeOf(vertex);

    /// <summary>The cost of the best walk from a vertex at a time, in the money of that time.</summary>
    /// <inheritdoc cref="FirstEdgeOf(TVertex, int, CancellationToken)" path="/param|/exception"/>
    public double CostOf(TVertex vertex, int time, CancellationToken cancellationToken = default) =>
        From(time, cancellationToken).CostOf(vertex);

    /// <summary>The outcome for the walks from a vertex at a time.</summary>
    /// <inheritdoc cref="FirstEdgeOf(TVertex, int, CancellationToken)" path="/param|/exception"/>
    public PathOutcome OutcomeOf(TVertex vertex, int time, CancellationToken cancellationToken = default) =>
        From(time, cancellationToken).OutcomeOf(vertex);

    /// <summary>Goes through the answers, in the order of the graph's vertices.</summary>
    public IEnumerator<PathResult<TVertex>> GetEnumerator() =>
        Enumerable.Range(0, Count).Select(ResultAt).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>How many vertices have each outcome, such as <c>λ = 0.5: 3 Optimal, 1 Unreachable</c>.</summary>
    public override string ToString() =>
        $"{Problem.RateText}: {Text.Tally(Enumerable.Range(0, Count).Select(Solution.OutcomeOf))}";

    /// <summary>The tree of the walks that start at a time on the clock, with the same horizon and deadline.</summary>
    internal PathTree<TVertex> From(int time, CancellationToken cancellationToken)
    {
        Problem problem = Posed.Problem;
        if (problem.Transitions.Most is not null || problem.Via.Length > 0)
        {
            throw new InvalidOperationException(
                "With a limit on the number of transitions or a via route, the best move hangs on the walk so far " +
                "and not on the time alone. Read the steps of a walk, or state the problem from the later time.");
        }

        double later = Posed.SinceStart(time);
        ProgressTracker progress =
            cancellationToken.CanBeCanceled ? new(null, cancellationToken) : Posed.Progress.Later;
        return later == 0
            ? this
            : new(Posed.From(time), problem.IsTimed ? (_later ??= new(problem)).At(later, progress) : Solution);
    }

    private PathResult<TVertex> ResultAt(int index) => PathResult<TVertex>.Of(Posed, Solution.ForSource(index));
}
