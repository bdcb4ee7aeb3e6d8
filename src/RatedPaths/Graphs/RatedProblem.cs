using RatedPaths.Graphs;
using RatedPaths.Networks;
using RatedPaths.Problems;
using RatedPaths.Rules;
using RatedPaths.Support;

namespace RatedPaths;

/// <summary>Starts a <see cref="RatedProblem{TVertex}"/>.</summary>
public static class RatedProblem
{
    /// <summary>The problem of least cost on a graph at λ = 1, with no sink and no limit.</summary>
    /// <example><code>var trip = RatedProblem.On(roads).At(1.05).To("Harbour");</code></example>
    public static RatedProblem<TVertex> On<TVertex>(RatedGraph<TVertex> graph)
        where TVertex : notnull
    {
        ArgumentNullException.ThrowIfNull(graph);
        return new(graph);
    }
}

/// <summary>
/// A graph with all that decides which walks count and what they cost. Each term, such as <see cref="At(double)"/> or
/// <see cref="Limited"/>, gives a new problem at no cost for the size of the graph. Each question, such as
/// <see cref="FindTree"/>, takes them all into account. It is immutable, and any number of threads may share it.
/// </summary>
/// <typeparam name="TVertex">The type of the vertices.</typeparam>
/// <example><code>var path = RatedProblem.On(roads).To("Harbour").Via("Mill").FindPath("Depot");</code></example>
public sealed partial class RatedProblem<TVertex>
    where TVertex : notnull
{
    private Once<Sinks>? _passingSinks;
    private Sinks _namedSinks = Problems.Sinks.None;
    private Func<TVertex, double>? _horizonCost;
    private Func<RatedEdge<TVertex>, bool>[] _closures = [];

    // Every problem that is made from this one shares it.
    private Once<DerivedNetwork>? _openEdges;

    internal RatedProblem(RatedGraph<TVertex> graph) => Graph = graph;

    /// <summary>The same as <c>On(graph).At(lambda).To(sink)</c>, in one step.</summary>
    internal RatedProblem(RatedGraph<TVertex> graph, double lambda, TVertex sink)
    {
        ArgumentNullException.ThrowIfNull(graph);
        Require.Lambda(lambda);
        (Graph, Lambda, _namedSinks) = (graph, lambda + 0.0, Problems.Sinks.Only(graph.IndexOf(sink)));
    }

    /// <summary>The graph. The edges of every result are its own.</summary>
    public RatedGraph<TVertex> Graph { get; }

    /// <summary>The rate. Under a schedule it is the last, which holds for ever.</summary>
    public double Lambda { get; private set; } = 1;

    /// <summary>How λ changes with time, or null if it does not.</summary>
    public RateSchedule? Schedule { get; private set; }

    /// <summary>The sinks, in the order of the graph's vertices.</summary>
    public IReadOnlyList<Sink<TVertex>> Sinks => Graph.SinksOf(SinksByIndex(ProgressTracker.None));

    /// <summary>The limits on the number of edges in a walk and on its time.</summary>
    public Transitions Transitions { get; private set; }

    /// <summary>The time after the start at which a walk that has met no sink ends, or null.</summary>
    public int? Horizon { get; private set; }

    /// <summary>The vertices that a walk must meet, in order.</summary>
    public IReadOnlyList<TVertex> ViaVertices => Array.ConvertAll(ViaIndices, Graph.VertexAt);

    /// <summary>The vertices that a walk may not pass, in the order of the graph's vertices.</summary>
    public IReadOnlyList<TVertex> NotThroughVertices => [.. NotThroughIndices.Order().Select(Graph.VertexAt)];

    /// <summary>Whether the best walk has the least total or the greatest.</summary>
    public Objective Objective { get; private set; }

    /// <summary>The worst total that counts, or null if all do.</summary>
    public double? Cutoff { get; private set; }

    /// <summary>Whether a step's cost has the weight of the time at which the step ends.</summary>
    public bool IsPaidOnArrival { get; private set; }

    internal int[] ViaIndices { get; private set; } = [];

    internal HashSet<int> NotThroughIndices { get; private set; } = Problem.NoVertices;

    /// <summary>The avoided edges by index, among costs that are negated if they are rewards.</summary>
    internal ClosedEdges? ClosedEdges => _openEdges is null ? null : new(IsAvoidedAt, OpenEdges);

    internal bool HasHorizonCosts => _horizonCost is not null;

    /// <summary>The problem at one rate, in place of any earlier rate or schedule.</summary>
    /// <param name="lambda">Above 1 costs grow with time, and below 1 they are discounted.</param>
    /// <exception cref="ArgumentOutOfRangeException">λ is negative or not finite.</exception>
    public RatedProblem<TVertex> At(double lambda)
    {
        Require.Lambda(lambda);
        RatedProblem<TVertex> next = Copy();
        (next.Lambda, next.Schedule) = (lambda + 0.0, null);
        return next;
    }

    /// <summary>The problem at rates that change with time, in place of any earlier rate or schedule.</summary>
    public RatedProblem<TVertex> At(RateSchedule schedule)
    {
        ArgumentNullException.ThrowIfNull(schedule);
        RatedProblem<TVertex> next = Copy();
        (next.Lambda, next.Schedule) = (schedule.LastLambda, schedule.LastChange > 0 ? schedule : null);
        return next;
    }

    /// <summary>The problem with these sinks, in place of any earlier ones.</summary>
    /// <exception cref="ArgumentException">The graph has no such vertex.</exception>
    public RatedProblem<TVertex> To(TVertex sink, params TVertex[] others)
    {
        ArgumentNullException.ThrowIfNull(others);
        return others.Length == 0 ? WithSinks(Problems.Sinks.Only(Graph.IndexOf(sink))) : To(others.Prepend(sink));
    }

    /// <summary>The problem with a list of vertices for its sinks, in place of any earlier ones.</summary>
    /// <typeparam name="TList">
    /// The type of the list. Being generic leaves a collection expression to the overload that takes terminal costs.
    /// </typeparam>
    /// <exception cref="ArgumentException">The graph has no such vertex.</exception>
    public RatedProblem<TVertex> To<TList>(TList sinks)
        where TList : IEnumerable<TVertex>
    {
        ArgumentNullException.ThrowIfNull(sinks);
        return To(sinks.Select(sink => new Sink<TVertex>(sink)));
    }

    /// <summary>The problem with these sinks, each with its terminal cost, in place of any earlier ones.</summary>
    /// <exception cref="ArgumentException">
    /// The graph has no such vertex; or a terminal cost is not finite, or a sink has two.
    /// </exception>
    /// <example><code>var ends = problem.To([new("sell", -20), "keep"]);</code></example>
    public RatedProblem<TVertex> To(params Sink<TVertex>[] sinks) => To(sinks.AsEnumerable());

    /// <inheritdoc cref="To(Sink{TVertex}[])"/>
    public RatedProblem<TVertex> To(IEnumerable<Sink<TVertex>> sinks) => WithSinks(Graph.IndicesOf(sinks));

    /// <summary>
    /// The problem whose sinks are the vertices that pass a test, in place of any earlier ones. If none passes, no
    /// walk ends at a sink, so without a horizon every path is unreachable.
    /// </summary>
    /// <param name="isSink">It is asked once for each vertex, when the sinks are first needed.</param>
    public RatedProblem<TVertex> To(Func<TVertex, bool> isSink)
    {
        ArgumentNullException.ThrowIfNull(isSink);
        RatedProblem<TVertex> next = Copy();
        next._passingSinks = new(_ => Graph.IndicesOf(Graph.Vertices.Where(isSink).Select(v => new Sink<TVertex>(v))));
        return next;
    }

    /// <summary>
    /// The problem with a further limit. One on the number of transitions and one on time both hold. A second of the
    /// same kind replaces the first, and <see cref="Transitions.Free"/> changes nothing.
    /// </summary>
    /// <example><code>trip = trip.Limited(Transitions.AtMost(6)).Limited(Transitions.AtTime(9));</code></example>
    public RatedProblem<TVertex> Limited(Transitions transitions) =>
        transitions.IsFree ? this : WithLimits(Transitions.And(transitions));

    /// <summary>
    /// The problem in which a walk that has met no sink must arrive at some vertex at a time, and end.
    /// </summary>
    /// <param name="horizon">
    /// That time, counted from the start. It replaces any earlier horizon. Durations must be whole.
    /// </param>
    /// <param name="terminalCost">What each vertex pays at the horizon, by default 0. A sink pays its own.</param>
    /// <exception cref="ArgumentOutOfRangeException">The horizon is negative.</exception>
    public RatedProblem<TVertex> Until(int horizon, Func<TVertex, double>? terminalCost = null)
    {
        Require.Range(horizon >= 0, horizon, "A horizon must be at least 0", nameof(horizon));
        RatedProblem<TVertex> next = Copy();
        (next.Horizon, next._horizonCost) = (horizon, terminalCost);
        return next;
    }

    /// <summary>
    /// The problem in which a walk must meet these vertices in order, after any that it must meet already. Until it has
    /// met them all it may pass a sink, and does not count. Its legs need not be best on their own.
    /// </summary>
    /// <remarks>
    /// Paths, trees, plans and matrices solve the legs one at a time, in the memory of one. Lists, linear programs and
    /// the verifier take a copy of the graph for each leg. So does any question in these cases:
    /// <list type="bullet">
    /// <item>There is a limit, a horizon or a change over time, or λ is 0.</item>
    /// <item>Costs have both signs and some step factor is not 1.</item>
    /// <item>A cost is negative, and step factors lie on both sides of 1.</item>
    /// <item>A later leg is unbounded, or the best plan passes up its sinks.</item>
    /// <item>A vertex to meet is also one that the walk may not pass.</item>
    /// </list>
    /// </remarks>
    /// <exception cref="ArgumentException">The graph has no such vertex.</exception>
    public RatedProblem<TVertex> Via(params TVertex[] via) => Via(via.AsEnumerable());

    /// <inheritdoc cref="Via(TVertex[])"/>
    public RatedProblem<TVertex> Via(IEnumerable<TVertex> via)
    {
        RatedProblem<TVertex> next = Copy();
        next.ViaIndices = [.. ViaIndices, .. Graph.IndicesOf(via)];
        return next;
    }

    /// <summary>
    /// The problem with some edges closed, besides any that are closed already. Results keep the graph's own edges and
    /// their numbers.
    /// </summary>
    /// <param name="isClosed">
    /// Whether to avoid an edge. It must give the same answer whenever it is asked, and from whichever thread.
    /// </param>
    /// <remarks>
    /// Where <see cref="FindPath"/> stops at its source, it asks only of the edges that it explores. Other questions
    /// about walks copy the open edges, once for this problem and all that are made from it. So does a path that ties
    /// with another, if the graph has edges of no cost or whole sums reach 10^13: a closed edge could decide the tie.
    /// </remarks>
    /// <example><code>var dry = trip.Avoiding(road => road.Target == "Ford");</code></example>
    public RatedProblem<TVertex> Avoiding(Func<RatedEdge<TVertex>, bool> isClosed)
    {
        ArgumentNullException.ThrowIfNull(isClosed);
        RatedProblem<TVertex> next = Copy();
        next._closures = [.. _closures, isClosed];
        next._openEdges = new(progress => DerivedNetwork.Keeping(Graph.Network, e => !next.IsAvoidedAt(e), progress));
        return next;
    }

    /// <summary>
    /// The problem in which a walk may start or end at these vertices but not pass them, as with the zones of a traffic
    /// model. Any that were named earlier still count.
    /// </summary>
    /// <exception cref="ArgumentException">The graph has no such vertex.</exception>
    public RatedProblem<TVertex> NotThrough(params TVertex[] vertices) => NotThrough(vertices.AsEnumerable());

    /// <inheritdoc cref="NotThrough(TVertex[])"/>
    public RatedProblem<TVertex> NotThrough(IEnumerable<TVertex> vertices)
    {
        RatedProblem<TVertex> next = Copy();
        next.NotThroughIndices = [.. NotThroughIndices, .. Graph.IndicesOf(vertices)];
        return next;
    }

    /// <summary>The problem in which costs and terminal costs are rewards, and more is better.</summary>
    public RatedProblem<TVertex> Maximizing()
    {
        RatedProblem<TVertex> next = Copy();
        next.Objective = Objective.Maximize;
        return next;
    }

    /// <summary>
    /// The problem in which a result that is worse than this is unreachable, and a list of walks ends before it.
    /// </summary>
    /// <param name="cutoff">The worst total that counts, or null for none. It replaces any earlier one.</param>
    /// <exception cref="ArgumentOutOfRangeException">The cutoff is not finite.</exception>
    public RatedProblem<TVertex> WithCutoff(double? cutoff)
    {
        Require.Range(double.IsFinite(cutoff ?? 0), cutoff ?? 0, "A cutoff must be finite", nameof(cutoff));
        RatedProblem<TVertex> next = Copy();
        next.Cutoff = cutoff;
        return next;
    }

    /// <summary>
    /// The problem in which a step's cost has the weight of the time at which the step ends, as a payment at the end of
    /// the year has. The edge's own factor still applies only to what follows it.
    /// </summary>
    public RatedProblem<TVertex> PaidOnArrival()
    {
        RatedProblem<TVertex> next = Copy();
        next.IsPaidOnArrival = true;
        return next;
    }

    /// <summary>Whether an edge of the graph is closed.</summary>
    public bool IsAvoided(RatedEdge<TVertex> edge)
    {
        foreach (Func<RatedEdge<TVertex>, bool> isClosed in _closures)
        {
            if (isClosed(edge))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// What a walk that ends at a vertex pays there: a sink's terminal cost, or else that at the horizon.
    /// </summary>
    /// <exception cref="ArgumentException">The graph has no such vertex.</exception>
    public double TerminalCostOf(TVertex vertex)
    {
        (Sinks sinks, int index) = (SinksByIndex(ProgressTracker.None), Graph.IndexOf(vertex));
        return sinks.Contains(index) ? sinks[index] : HorizonCostOf(vertex);
    }

    /// <exception cref="ArgumentException">The question has no meaning for this problem.</exception>
    internal Posed<TVertex> Pose(Question question, SolverOptions? options, CancellationToken cancellationToken) =>
        Posed<TVertex>.Of(this, question, options ?? SolverOptions.Default, cancellationToken);

    internal Sinks SinksByIndex(ProgressTracker progress) => _passingSinks?.Get(progress) ?? _namedSinks;

    internal double HorizonCostOf(TVertex vertex) => _horizonCost?.Invoke(vertex) ?? 0;

    /// <summary>The problem with just these limits.</summary>
    internal RatedProblem<TVertex> WithLimits(Transitions limits)
    {
        RatedProblem<TVertex> next = Copy();
        next.Transitions = limits;
        return next;
    }

    private bool IsAvoidedAt(int edge) => IsAvoided(Graph.EdgeAt(edge));

    private DerivedNetwork OpenEdges(ProgressTracker progress)
    {
        DerivedNetwork open = _openEdges?.Get(progress) ?? new(Graph.Network);
        return Objective == Objective.Maximize ? open.Then(new(open.Network.Negated)) : open;
    }

    private RatedProblem<TVertex> WithSinks(Sinks sinks)
    {
        RatedProblem<TVertex> next = Copy();
        (next._namedSinks, next._passingSinks) = (sinks, null);
        return next;
    }

    private RatedProblem<TVertex> Copy() => (RatedProblem<TVertex>)MemberwiseClone();
}
