using RatedPaths.Chance;
using RatedPaths.Graphs;
using RatedPaths.Support;

namespace RatedPaths;

/// <summary>
/// The best move in each state of a model with chance, and the expected total of following those moves. Any number of
/// threads may share one.
/// </summary>
/// <typeparam name="TVertex">The type of the vertices, which are the states.</typeparam>
/// <example><code>string? move = RatedProblem.On(road).At(0.95).FindPolicy().MoveOf("poor")?.Label;</code></example>
public sealed class RatedPolicy<TVertex> : IRatedResult<TVertex>
    where TVertex : notnull
{
    internal RatedPolicy(Posed<TVertex> posed, PolicySolution solution) => (Posed, Solution) = (posed, solution);

    /// <summary>The problem that this answers, with any objective of the options.</summary>
    [JsonIgnore, IgnoreDataMember]
    public RatedProblem<TVertex> Problem => Posed.Stated;

    /// <summary>
    /// A proved bound on how far any finite cost is from the best that a policy can have, and from what these moves
    /// earn. It is at most 1e-9 of the largest such cost or, where costs cancel, of the largest cost of a step.
    /// </summary>
    public double ErrorBound => Solution.ErrorBound;

    internal Posed<TVertex> Posed { get; }

    internal PolicySolution Solution { get; }

    /// <summary>The expected total from a state at the start. It is infinite unless the outcome is optimal.</summary>
    /// <exception cref="ArgumentException">The graph has no such vertex.</exception>
    public double CostOf(TVertex state) => CostOf(state, Problem.StartTime);

    /// <summary>The expected total from a state at a time, in the money of that time.</summary>
    /// <param name="state">The state.</param>
    /// <param name="time">The time on the clock, from the start to any horizon.</param>
    /// <param name="cancellationToken">
    /// Refuses the call if it is spent. Without this parameter, <c>states.Select(policy.CostOf)</c> would not compile.
    /// </param>
    /// <exception cref="ArgumentException">The graph has no such vertex, or the time is out of range.</exception>
    public double CostOf(TVertex state, int time, CancellationToken cancellationToken = default) =>
        Posed.Problem.Shown(ValueOf(state, time, cancellationToken));

    /// <summary>
    /// Whether a state is optimal; unreachable, since every policy risks a state that can neither end nor go on at a
    /// discount; or unbounded, since a policy can safely reach states among which it gains with no discount.
    /// </summary>
    /// <exception cref="ArgumentException">The graph has no such vertex.</exception>
    public PathOutcome OutcomeOf(TVertex state) => OutcomeOf(state, Problem.StartTime);

    /// <summary>The outcome of a state at a time.</summary>
    /// <inheritdoc cref="CostOf(TVertex, int, CancellationToken)" path="/param|/exception"/>
    public PathOutcome OutcomeOf(TVertex state, int time, CancellationToken cancellationToken = default) =>
        ValueOf(state, time, cancellationToken) switch
        {
            double.PositiveInfinity => PathOutcome.Unreachable,
            double.NegativeInfinity => PathOutcome.Unbounded,
            _ => PathOutcome.Optimal,
        };

    /// <summary>The best move in a state at the start, or null at a sink or if the outcome is not optimal.</summary>
    /// <exception cref="ArgumentException">The graph has no such vertex.</exception>
    public RatedMove<TVertex>? MoveOf(TVertex state) => MoveOf(state, Problem.StartTime);

    /// <summary>The best move in a state at a time. It is null at the horizon too.</summary>
    /// <inheritdoc cref="CostOf(TVertex, int, CancellationToken)" path="/param|/exception"/>
    public RatedMove<TVertex>? MoveOf(TVertex state, int time, CancellationToken cancellationToken = default)
    {
        (double later, int index) = Locate(state, time, cancellationToken);
        int move = Solution.BestMoveAt(later, index);
        return move == MoveTable.None ? null : MoveAt(move, Solution.ValueAt(later, index));
    }

    /// <summary>Every move that can be started in a state at the start, with its worth, best first.</summary>
    /// <exception cref="ArgumentException">The graph has no such vertex.</exception>
    public IReadOnlyList<RatedMove<TVertex>> MovesOf(TVertex state) => MovesOf(state, Problem.StartTime);

    /// <summary>Every move that can be started in a state at a time, with its worth, best first.</summary>
    /// <inheritdoc cref="CostOf(TVertex, int, CancellationToken)" path="/param|/exception"/>
    public IReadOnlyList<RatedMove<TVertex>> MovesOf(
        TVertex state, int time, CancellationToken cancellationToken = default)
    {
        (double later, int index) = Locate(state, time, cancellationToken);
        return [.. Solution.RankAt(later, index).Select(ranked => MoveAt(ranked.Move, ranked.Worth))];
    }

    /// <summary>How many states have each outcome, such as <c>λ = 0.9: 3 Optimal, 1 Unreachable</c>.</summary>
    public override string ToString() =>
        $"{Problem.RateText}: {Text.Tally(Problem.Graph.Vertices.Select(OutcomeOf))}";

    private (double Later, int Index) Locate(TVertex state, int time, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        return (Posed.SinceStart(time), Problem.Graph.IndexOf(state));
    }

    private double ValueOf(TVertex state, int time, CancellationToken cancellationToken)
    {
        (double later, int index) = Locate(state, time, cancellationToken);
        return Solution.ValueAt(later, index);
    }

    private RatedMove<TVertex> MoveAt(int move, double worth) =>
        new(Posed.EdgesAt([.. Solution.Moves.EdgesOf(move)]), Posed.Problem.Shown(worth));
}
