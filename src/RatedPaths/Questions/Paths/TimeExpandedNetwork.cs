using RatedPaths.Graphs;
using RatedPaths.Networks;
using RatedPaths.Problems;
using RatedPaths.Rules;

namespace RatedPaths;

/// <summary>Makes a <see cref="TimeExpandedNetwork{TVertex}"/>.</summary>
public static class TimeExpandedNetwork
{
    /// <summary>Unrolls a graph up to a limit on transitions or on time, in O(K·(n + m)) time and memory.</summary>
    /// <param name="graph">The graph.</param>
    /// <param name="sinks">The vertices at which walks end, each with its terminal cost.</param>
    /// <param name="transitions">One limit, on transitions or on time.</param>
    /// <param name="options">Gives the memory limit and takes progress, or null for the defaults.</param>
    /// <param name="cancellationToken">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="ArgumentException">
    /// A sink is unknown, transitions are free, or the network would be past the memory limit.
    /// </exception>
    /// <example><code>var trips = TimeExpandedNetwork.Create(graph, ["b"], Transitions.AtMost(3));</code></example>
    public static TimeExpandedNetwork<TVertex> Create<TVertex>(
        RatedGraph<TVertex> graph,
        IEnumerable<Sink<TVertex>> sinks,
        Transitions transitions,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default)
        where TVertex : notnull
    {
        Posed<TVertex> posed = RatedProblem.On(graph).To(sinks).Limited(transitions)
            .Pose(Question.Tree, options?.WithObjective(Objective.Minimize), cancellationToken);
        if (transitions is { IsFree: true } or { Most: not null, MostTime: not null })
        {
            throw new ArgumentException(
                "A time-expanded network needs a limit on transitions or one on time, which gives its steps.",
                nameof(transitions));
        }

        if (transitions.Most is not null && posed.Problem.ChangesWithTime)
        {
            throw new ArgumentException(
                "The edges have departures, so the steps must be times. Give a limit on time.", nameof(transitions));
        }

        DerivedProblem expansion = TimeExpansion.InFull(posed.Problem, posed.Progress);
        var vertices = new Numbering<TimedVertex<TVertex>>(new TimedComparer<TVertex>(graph.Comparer));
        for (int index = 0; index < expansion.Problem.Network.VertexCount; index++)
        {
            posed.Progress.Check(index);
            vertices.Add(new(graph.VertexAt(index % graph.VertexCount), index / graph.VertexCount));
        }

        return posed.Progress.Finish(new TimeExpandedNetwork<TVertex>(vertices, expansion, graph));
    }

    private sealed class TimedComparer<TVertex>(IEqualityComparer<TVertex> vertices)
        : IEqualityComparer<TimedVertex<TVertex>>
        where TVertex : notnull
    {
        public bool Equals(TimedVertex<TVertex> a, TimedVertex<TVertex> b) =>
            a.Step == b.Step && vertices.Equals(a.Vertex, b.Vertex);

        public int GetHashCode(TimedVertex<TVertex> timed) =>
            (vertices.GetHashCode(timed.Vertex), timed.Step).GetHashCode();
    }
}

/// <summary>
/// A graph with a copy of each vertex for each number of transitions, and of each edge from one step to the next.
/// It is acyclic. Its paths from (v, 0) to its <see cref="Sinks"/> are exactly the walks from v that the limit allows,
/// at the same cost for every λ. No edge leaves one of its sinks. Under a limit on time the steps are times, and edges
/// that take none can form cycles.
/// </summary>
/// <typeparam name="TVertex">The type of the original vertices.</typeparam>
public sealed class TimeExpandedNetwork<TVertex> : RatedGraph<TimedVertex<TVertex>, RatedEdge<TVertex>>
    where TVertex : notnull
{
    internal TimeExpandedNetwork(
        Numbering<TimedVertex<TVertex>> vertices, DerivedProblem expansion, RatedGraph<TVertex> graph)
        : base(
            vertices,
            expansion.Problem.Network,
            edge => graph.EdgeAt(expansion.Copies.OriginalEdge(edge)),
            new(graph.HasLabels ? edge => graph.EdgeAt(expansion.Copies.OriginalEdge(edge)).Label : null)) =>
        Sinks = SinksOf(expansion.Problem.Ends);

    /// <summary>Each original sink at each step that the limit allows, with its terminal cost.</summary>
    public IReadOnlyList<Sink<TimedVertex<TVertex>>> Sinks { get; }
}
