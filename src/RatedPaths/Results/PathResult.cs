using System.Diagnostics.CodeAnalysis;
using RatedPaths.Graphs;
using RatedPaths.Numerics;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths;

/// <summary>
/// The answer for one source. It is an <see cref="OptimalPath{TVertex}"/>, a <see cref="NoOptimalPath{TVertex}"/>,
/// an <see cref="UnboundedPath{TVertex}"/>, an <see cref="UnreachablePath{TVertex}"/> or, in a plan, an
/// <see cref="EndlessPath{TVertex}"/>, as its outcome says. It is immutable, and any number of threads may share it.
/// </summary>
/// <typeparam name="TVertex">The type of the vertices.</typeparam>
public abstract class PathResult<TVertex> : IRatedResult<TVertex>
    where TVertex : notnull
{
    private readonly Once<Witness> _witness;

    private protected PathResult(Posed<TVertex> posed, SourceSolution answer)
    {
        Posed = posed;
        SourceSolution = answer;
        _witness = new(answer.MakeWitness);
    }

    /// <inheritdoc/>
    [JsonIgnore, IgnoreDataMember]
    public RatedProblem<TVertex> Problem => Posed.Stated;

    /// <summary>The vertex at which the walks start.</summary>
    public TVertex Source => Posed.Graph.VertexAt(SourceSolution.Source);

    /// <summary>Which kind of answer this is.</summary>
    public PathOutcome Outcome => SourceSolution.Outcome;

    /// <summary>
    /// The infimum of the walks' rated costs: +∞ if no sink can be reached, and −∞ if it is unbounded. A finite cost
    /// that is beyond a double's range is ±∞ or 0 here, and <see cref="Log10Cost"/> gives its size. When
    /// maximizing it is the supremum of the rewards, and the two infinities change places.
    /// </summary>
    public double Cost => ShownCost.ToDouble();

    /// <summary>The logarithm to base 10 of the cost's absolute value, even where the cost overflows.</summary>
    public double Log10Cost => SourceSolution.Cost.Log10;

    /// <summary>The λ for which this is the answer. Under a schedule it is the last, which holds for ever.</summary>
    public double Lambda => Posed.Problem.Factors.Lambda;

    /// <summary>The algorithm that ran.</summary>
    public SolverAlgorithm Algorithm => SourceSolution.Algorithm;

    /// <summary>
    /// The optimal walk, or the stem and then one lap of the cycle, with the weight and running total of each step.
    /// The totals leave out the terminal cost.
    /// </summary>
    public IReadOnlyList<PathStep<TVertex>> Steps =>
        field ??= PathStep<TVertex>.Along([.. Witness.Stem, .. Witness.Cycle], Posed);

    internal Posed<TVertex> Posed { get; }

    internal SourceSolution SourceSolution { get; }

    internal Witness Witness => MakeWitness(Posed.Progress.Later);

    private protected Wide ShownCost => Posed.Problem.Shown(SourceSolution.Cost);

    private protected string Verb => Posed.Problem.Maximizes ? "earns" : "costs";

    /// <summary>Gives the optimal path, if that is the outcome.</summary>
    /// <example><code>if (result.TryGetPath(out var path)) Console.WriteLine(path.Vertices.Count);</code></example>
    public bool TryGetPath([NotNullWhen(true)] out OptimalPath<TVertex>? path) =>
        (path = this as OptimalPath<TVertex>) is not null;

    /// <summary>The optimal path, for a caller who knows that there is one.</summary>
    /// <exception cref="InvalidOperationException">The outcome is another. The message says what to do.</exception>
    public OptimalPath<TVertex> GetPathOrThrow() => this as OptimalPath<TVertex>
        ?? throw new InvalidOperationException($"The outcome is {Outcome}. {this}. {Remedy}");

    private string Remedy => Outcome switch
    {
        PathOutcome.NoOptimalPath when Posed.Problem.MayBeEndless =>
            "The plan gains by putting off a vertex that it must meet, so give it a horizon.",
        PathOutcome.NoOptimalPath => $"{WayToAWalk} If walks need not end, call FindPlan.",
        PathOutcome.Unbounded => WayToAWalk,
        PathOutcome.Endless => "Read the Stem and Cycle of this EndlessPath, or give the plan a horizon.",
        _ when Posed.Problem.Horizon is not null =>
            "Give each state a move that meets the horizon, check any limit or cutoff, or call TryGetPath.",
        _ when Posed.IsPlan => "Every plan from here comes to a state with no way on, or is past a limit or cutoff. " +
            "Give such states a move or name them as sinks, or call TryGetPath.",
        _ => "Check the directions of the edges and any limit or cutoff, or call TryGetPath.",
    };

    private string WayToAWalk => Posed.Problem switch
    {
        { MayBeEndless: true, Factors.AreMixed: true } => "To get a walk, give the plan a horizon.",
        { MayBeEndless: true } or { Horizon: not null } or { Transitions.MostTime: not null } =>
            "The cycle takes no time, so give one of its edges a duration.",
        _ => "To get a walk, limit the transitions, or call FindSimplePath.",
    };

    internal Witness MakeWitness(ProgressTracker progress) => _witness.Get(progress);

    /// <summary>The same answer over a network of the open edges alone, which a proof needs.</summary>
    internal PathResult<TVertex> WithoutAvoided(ProgressTracker progress)
    {
        if (Posed.Problem.Closed is null || Posed.WithoutAvoided(progress) is not { Open: { } open } posed)
        {
            return this;
        }

        // A local search finds no cycle.
        Witness walk = new(Array.ConvertAll(MakeWitness(progress).Stem, open.KeptEdge));
        return Of(posed, SourceSolution with { MakeWitness = walk.Itself });
    }

    internal static PathResult<TVertex> Of(Posed<TVertex> posed, SourceSolution answer) => answer.Outcome switch
    {
        PathOutcome.Optimal => new OptimalPath<TVertex>(posed, answer),
        PathOutcome.NoOptimalPath => new NoOptimalPath<TVertex>(posed, answer),
        PathOutcome.Unbounded => new UnboundedPath<TVertex>(posed, answer),
        PathOutcome.Endless => new EndlessPath<TVertex>(posed, answer),
        _ => new UnreachablePath<TVertex>(posed, answer),
    };

    /// <summary>A run of edges by their labels if all have one, and otherwise by their vertices.</summary>
    internal static string RouteText(IReadOnlyList<RatedEdge<TVertex>> edges) =>
        edges.All(edge => edge.Label is not null)
            ? Text.Route(new ComputedList<string?>(edges.Count, i => edges[i].Label), ", ")
            : Text.Route(VerticesAlong(edges[0].Source, edges));

    internal static IReadOnlyList<TVertex> VerticesAlong(TVertex start, IReadOnlyList<RatedEdge<TVertex>> edges) =>
        new ComputedList<TVertex>(edges.Count + 1, i => i == 0 ? start : edges[i - 1].Target);
}
