using RatedPaths.Flows;
using RatedPaths.Rules;
using RatedPaths.Support;

namespace RatedPaths.Graphs;

/// <summary>A problem with its supplies and demands, checked and unrolled in time.</summary>
/// <param name="Posed">The problem, with the horizon that its times imply. Its edges are the graph's own.</param>
/// <param name="Rows">The supplies and the demands.</param>
/// <param name="Network">Their variables.</param>
internal sealed record PosedFlow<TVertex>(Posed<TVertex> Posed, FlowAmount<TVertex>[] Rows, FlowNetwork Network)
    where TVertex : notnull
{
    public int Start => Posed.Stated.StartTime;

    /// <exception cref="ArgumentException">The problem has no meaning as a flow, or is too large.</exception>
    public static PosedFlow<TVertex> Of(
        RatedProblem<TVertex> problem,
        IEnumerable<FlowAmount<TVertex>> amounts,
        SolverOptions? options,
        CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(amounts);
        FlowAmount<TVertex>[] rows = [.. amounts];
        if (problem.HasHorizonCosts)
        {
            throw Refusal.Because(
                "A flow takes no terminal costs",
                new Remedy("give what is left at the horizon a demand with a price"));
        }

        int? lastNamed = rows.Select(row => row?.Time).Append(problem.Graph.Network.Departures?.Max()).Max();
        if (problem.Horizon is null && lastNamed is int last)
        {
            problem = problem.Until(Math.Max(0, last - problem.StartTime));
        }

        Posed<TVertex> posed = problem.Pose(Question.Flow, options, cancellationToken);
        RatedGraph<TVertex> graph = problem.Graph;
        IndexedAmount[] indexed = [.. rows.Select((amount, row) => Indexed(problem, amount, row, nameof(amounts)))];
        var expansion = new FlowExpansion(posed.Problem, graph.Bounds, indexed, posed.Progress.Silent);
        return new(posed, rows, expansion.Build());
    }

    /// <summary>A variable's edge, or else its row, and its time on the clock.</summary>
    public (RatedEdge<TVertex>? Edge, int? Row, int Time) Describe(int variable)
    {
        (int owner, int time) = (Network.OwnerOf(variable), Start + Network.TimeOf(variable));
        return owner < Network.EdgeCount ? (Posed.EdgeAt(owner), null, time) : (null, owner - Network.EdgeCount, time);
    }

    private static IndexedAmount Indexed(
        RatedProblem<TVertex> problem, FlowAmount<TVertex>? amount, int row, string parameter)
    {
        ArgumentException Fault(string words) =>
            new($"Amount {Text.Number(row)}{(amount is null ? "" : $", the {amount},")} {words}.", parameter);

        int? time = (amount ?? throw Fault("is null")).Time - problem.StartTime;
        double? end = (double)problem.StartTime + problem.Horizon;
        return !problem.Graph.ContainsVertex(amount.Vertex) ? throw Fault("is at a vertex that the graph does not have")
            : time < 0 ? throw Fault($"is before the start, at time {Text.Number(problem.StartTime)}")
            : amount.Time > end ? throw Fault($"is past the horizon, at time {Text.Number(end.Value)}")
            : new(problem.Graph.IndexOf(amount.Vertex), time, amount.IsSupply, amount.Price ?? 0, amount.Bounds);
    }
}
