using RatedPaths.Flows;
using RatedPaths.Graphs;
using RatedPaths.Support;

namespace RatedPaths;

/// <summary>
/// How much goes on each edge at each time, and the price at each vertex. Any number of threads may share one.
/// </summary>
/// <typeparam name="TVertex">The type of the vertices.</typeparam>
/// <remarks>
/// If the problem is infeasible, the amounts are those of a flow that falls as little short as any. If it is unbounded,
/// they meet every demand, and any multiple of the <see cref="Ray"/> may be added to them.
/// </remarks>
/// <example><code>double stock = problem.FindFlow(amounts).AmountOn(store, time: 3);</code></example>
public sealed class RatedFlow<TVertex> : IRatedResult<TVertex>
    where TVertex : notnull
{
    internal RatedFlow(PosedFlow<TVertex> posed, FlowSolution solution) => (Posed, Solution) = (posed, solution);

    /// <summary>The problem that this answers, with the horizon that was taken. A steady flow has none.</summary>
    [JsonIgnore, IgnoreDataMember]
    public RatedProblem<TVertex> Problem => Posed.Posed.Stated;

    /// <summary>The supplies and the demands, as they were given.</summary>
    public IReadOnlyList<FlowAmount<TVertex>> Rows => field ??= Array.AsReadOnly(Posed.Rows);

    /// <summary>Whether there is a best flow.</summary>
    public FlowOutcome Outcome => !Solution.IsFeasible ? FlowOutcome.Infeasible
        : Solution.Proof.Money is null ? FlowOutcome.Unbounded
        : FlowOutcome.Optimal;

    /// <summary>
    /// What the edges and the supplies cost, less what the demands earn, in the money of the start. When maximizing it
    /// is the net reward. It is infinite unless the outcome is optimal.
    /// </summary>
    public double Cost => Posed.Posed.Problem.Shown(Outcome switch
    {
        FlowOutcome.Infeasible => double.PositiveInfinity,
        FlowOutcome.Unbounded => double.NegativeInfinity,
        _ => Solution.Cost,
    });

    /// <summary>What enters each edge at each time, by edge and then by time. Amounts of 0 are left out.</summary>
    public IReadOnlyList<FlowPart<TVertex>> Flows => field ??= Used(0, FirstOfRows);

    /// <summary>What each supply gives and each demand gets, by row and then by time, likewise.</summary>
    public IReadOnlyList<FlowPart<TVertex>> Amounts => field ??= Used(FirstOfRows, Solution.Amounts.Length);

    /// <summary>The least total of demands and minimums that must go unmet. It is 0 unless infeasible.</summary>
    public double Shortfall => Solution.Shortfall;

    /// <summary>Where this flow falls short, and by how much. Another may put the same total elsewhere.</summary>
    public IReadOnlyList<FlowPart<TVertex>> Unmet =>
        field ??= PartsOf(Solution.Unmet, unmet => Network.Variables[unmet].ShortfallOf(Solution.Amounts[unmet]));

    /// <summary>The full edges that hold the shortfall back, each with its capacity.</summary>
    public IReadOnlyList<FlowPart<TVertex>> Bottleneck => field ??= PartsOf(Limits.Where(full => full < FirstOfRows));

    /// <summary>The supplies and the demands that are used up, and hold the shortfall back as well.</summary>
    public IReadOnlyList<FlowPart<TVertex>> Exhausted => field ??= PartsOf(Limits.Where(full => full >= FirstOfRows));

    /// <summary>
    /// If the outcome is unbounded, the cycle or the path that pays without limit, in the order of travel. Its amounts
    /// are the proportions in which its parts rise together.
    /// </summary>
    public IReadOnlyList<FlowPart<TVertex>> Ray => field ??= Outcome == FlowOutcome.Unbounded
        ? [.. Solution.Ray.Select(part => new FlowPart<TVertex>(Posed.Describe(part.Variable), part.Rate))]
        : [];

    internal PosedFlow<TVertex> Posed { get; }

    internal FlowSolution Solution { get; }

    private FlowNetwork Network => Posed.Network;

    private int FirstOfRows => Network.Starts[Network.EdgeCount];

    private int[] Limits => field ??= Solution.IsFeasible ? [] : Shortage.Limits(Solution);

    /// <summary>What enters an edge at the start, which is the only time of a steady flow.</summary>
    /// <exception cref="ArgumentException">The edge does not belong to the graph.</exception>
    public double AmountOn(RatedEdge<TVertex> edge) => AmountOn(edge, Posed.Start);

    /// <summary>What enters an edge at a time on the clock. On a loop, that is the stock which is kept.</summary>
    /// <exception cref="ArgumentException">
    /// The edge does not belong to the graph, or the time is out of range.
    /// </exception>
    public double AmountOn(RatedEdge<TVertex> edge, int time) =>
        Network.VariableOf(Problem.Graph.IndexOf(edge), SinceStart(time)) is not FlowNetwork.None and int variable
            ? Solution.Amounts[variable]
            : 0;

    /// <summary>The price at a vertex at the start, which is the only time of a steady flow.</summary>
    /// <exception cref="ArgumentException">The graph has no such vertex.</exception>
    public double? PriceAt(TVertex vertex) => PriceAt(vertex, Posed.Start);

    /// <summary>
    /// What one more unit of demand at a vertex and a time would cost, in the money of that time. It is the rate for a
    /// small amount, and it is a cost when maximizing too.
    /// </summary>
    /// <returns>The price, or null if no more can come there, or if the outcome is not optimal.</returns>
    /// <exception cref="ArgumentException">The graph has no such vertex, or the time is out of range.</exception>
    public double? PriceAt(TVertex vertex, int time) =>
        Solution.PriceAt(Network.NodeOf(Problem.Graph.IndexOf(vertex), SinceStart(time)));

    /// <summary>The outcome in a line, such as <c>Optimal: cost 78450</c> or <c>Infeasible: 15 short</c>.</summary>
    public override string ToString() => Outcome switch
    {
        FlowOutcome.Optimal =>
            $"Optimal: {(Problem.Objective == Objective.Maximize ? "reward" : "cost")} {Text.Number(Cost)}",
        FlowOutcome.Unbounded => $"Unbounded: {Text.Route(Ray, ", ")}",
        _ => $"Infeasible: {(Shortage.OfTotals(Network) is { } totals ? $"{totals}; " : "")}" +
            $"{Text.Number(Shortfall)} short" +
            (Bottleneck.Count > 0 ? $", held back by {Text.Route(Bottleneck, ", ")}" : ""),
    };

    private int SinceStart(int time) => Problem.Horizon is not null || time == Posed.Start
        ? (int)Posed.Posed.SinceStart(time)
        : throw new ArgumentOutOfRangeException(
            nameof(time),
            $"A steady flow has only time {Text.Number(Posed.Start)}, but this is {Text.Number(time)}. " +
            "Give a horizon.");

    private ComputedList<FlowPart<TVertex>> Used(int start, int end) =>
        PartsOf(Enumerable.Range(start, end - start).Where(variable => Solution.Amounts[variable] != 0));

    private ComputedList<FlowPart<TVertex>> PartsOf(IEnumerable<int> variables, Func<int, double>? amountOf = null)
    {
        int[] all = [.. variables];
        return new(all.Length, i => new(Posed.Describe(all[i]), amountOf?.Invoke(all[i]) ?? Solution.Amounts[all[i]]));
    }
}
