using RatedPaths.Networks;
using RatedPaths.Problems;
using RatedPaths.Rules;
using RatedPaths.Solving;
using RatedPaths.Support;

namespace RatedPaths.Graphs;

/// <summary>
/// A question that has been put: the caller's problem beside the same one over indices. It is checked here, here
/// rewards become costs, and through it a result turns indices back into the graph's own edges.
/// </summary>
/// <param name="Stated">The caller's problem, with the objective and the cutoff of the options.</param>
/// <param name="Problem">The same over indices. It lacks the avoided edges, or else tells which they are.</param>
/// <param name="Open">The way from those indices to the graph's, unless they are the same.</param>
/// <param name="Progress">The line back to the caller.</param>
internal sealed record Posed<TVertex>(
    RatedProblem<TVertex> Stated, Problem Problem, DerivedNetwork? Open, ProgressTracker Progress)
    where TVertex : notnull
{
    private const double Never = double.PositiveInfinity;

    /// <summary>Whether walks need not reach a sink: the question is one of plans, or there is a horizon.</summary>
    public bool IsPlan { get; private init; }

    public RatedGraph<TVertex> Graph => Stated.Graph;

    /// <exception cref="ArgumentException">The question has no meaning for this problem.</exception>
    public static Posed<TVertex> Of(
        RatedProblem<TVertex> stated, Question question, SolverOptions options, CancellationToken cancellationToken)
    {
        // One avoided edge closes its whole move, so a policy must see them all. A flow leaves them out as it unrolls,
        // and a local search as it goes.
        Posed<TVertex> posed = Of(stated, options, cancellationToken);
        bool keepsAvoided = posed.Problem.Closed is null || question is Question.Policy or Question.Flow
            || (question == Question.Path && AlgorithmChoice.SearchesLocally(posed.Problem));
        posed = keepsAvoided ? posed : posed.WithoutAvoided(posed.Progress);
        for (Term term = 0; term <= TermTable.LastTerm; term++)
        {
            if (posed.Stated.Has(term) && TermTable.Of(question, term).Refusal is { } refusal)
            {
                throw refusal.ToException();
            }
        }

        bool asksForPlans = question is Question.Plan or Question.PlanSweep or Question.Policy;
        bool mayBeEndless = asksForPlans && stated.Horizon is null && stated.Transitions.IsFree;
        bool namesOwnEnds = TermTable.Of(question, Term.Sinks).Refusal is not null;
        if (!stated.Has(Term.Sinks) && stated.Horizon is null && !namesOwnEnds)
        {
            RequireEndlessPlans(posed.Problem, question);
        }

        return asksForPlans || stated.Horizon is not null
            ? posed with { Problem = posed.Problem with { MayBeEndless = mayBeEndless }, IsPlan = true }
            : posed;
    }

    /// <summary>The problem over indices, with no regard to a question. It keeps the avoided edges.</summary>
    public static Posed<TVertex> Of(
        RatedProblem<TVertex> stated, SolverOptions options, CancellationToken cancellationToken)
    {
        stated = Merged(stated, options);
        var progress = new ProgressTracker(options.Progress, cancellationToken);
        (Network network, Sinks ends) = (stated.Graph.Network, stated.SinksByIndex(progress));
        double sign = stated.Objective == Objective.Maximize ? -1 : 1;
        if (sign < 0)
        {
            (network, ends, options) = (network.Negated, ends.Negated, options.WithObjective(Objective.Maximize));
        }

        if (stated.HasHorizonCosts)
        {
            double CostOf(TVertex end) =>
                Require.TerminalCost(stated.HorizonCostOf(end), "vertex", end, "terminalCost");
            ends = ends.WithHorizon([.. stated.Graph.Vertices.Select(end => (sign * CostOf(end)) + 0.0)]);
        }

        double lastTime = Math.Min(stated.Horizon ?? Never, stated.Transitions.MostTime ?? Never);
        Problem problem = new(new(network, stated.Lambda), ends, stated.Transitions, options)
        {
            Start = stated.StartTime,
            Schedule = stated.Schedule,
            Prices = stated.CostsOverTime?.ByIndex(stated.StartTime + lastTime, sign),
            Horizon = stated.Horizon,
            Via = stated.ViaIndices,
            NotThrough = stated.NotThroughIndices,
            PaysOnArrival = stated.IsPaidOnArrival,
            Cutoff = sign * stated.Cutoff ?? double.PositiveInfinity,
            NameOf = stated.Graph.NameOfEdge,
            Closed = stated.ClosedEdges,
        };
        return new(stated, problem, null, progress);
    }

    /// <summary>The same question, which has avoided edges, over a network of the open ones alone.</summary>
    public Posed<TVertex> WithoutAvoided(ProgressTracker progress)
    {
        (Problem problem, DerivedNetwork open) = Problem.WithoutClosed(progress);
        return this with { Problem = problem, Open = open };
    }

    /// <summary>The same question at another rate.</summary>
    public Posed<TVertex> At(double lambda) => this with { Stated = Stated.At(lambda), Problem = Problem.At(lambda) };

    /// <summary>The same question from a later time on the clock.</summary>
    public Posed<TVertex> From(int time) =>
        this with { Stated = Stated.From(time), Problem = Problem.After(time - Problem.Start) };

    /// <summary>The time from the start to one on the clock.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is before the start or after the horizon.</exception>
    public double SinceStart(int time)
    {
        if (time < Problem.Start || time > Problem.Start + Problem.Horizon)
        {
            string end = Problem.Horizon is int horizon ? $"to {Text.Number(Problem.Start + horizon)}" : "on";
            throw new ArgumentOutOfRangeException(
                nameof(time), $"Times run from {Text.Number(Problem.Start)} {end}, but this is {Text.Number(time)}.");
        }

        return time - Problem.Start;
    }

    /// <summary>The same question with one sink.</summary>
    public Posed<TVertex> To(int sink) =>
        this with { Stated = Stated.To(Graph.VertexAt(sink)), Problem = Problem.To(sink) };

    /// <summary>What a walk that ends at a vertex pays there, with the caller's sign.</summary>
    public double TerminalCostAt(TVertex vertex) => Problem.Shown(Problem.TerminalCostOf(Graph.IndexOf(vertex)));

    public RatedEdge<TVertex> EdgeAt(int edge) => Graph.EdgeAt(InGraph(edge));

    /// <summary>The number by which the user knows an edge.</summary>
    public int NumberOf(int edge) => Graph.NumberOf(InGraph(edge));

    public RatedEdge<TVertex>? EdgeOrNull(int edge) =>
        (uint)edge < (uint)Problem.Network.EdgeCount ? EdgeAt(edge) : null;

    public IReadOnlyList<RatedEdge<TVertex>> EdgesAt(IReadOnlyList<int> edges) =>
        new ComputedList<RatedEdge<TVertex>>(edges.Count, i => EdgeAt(edges[i]));

    /// <summary>The index in the problem of an edge of the graph, or null if it is avoided.</summary>
    /// <exception cref="ArgumentException">The edge does not belong to the graph.</exception>
    public int? IndexOf(RatedEdge<TVertex> edge)
    {
        int index = Open?.KeptEdge(Graph.IndexOf(edge)) ?? Graph.IndexOf(edge);
        return index < 0 ? null : index;
    }

    private int InGraph(int edge) => Open?.OriginalEdge(edge) ?? edge;

    // The problem with the options' terms too. Of two cutoffs both hold, so the stricter decides.
    private static RatedProblem<TVertex> Merged(RatedProblem<TVertex> stated, SolverOptions options)
    {
        if (options.Objective == Objective.Maximize && stated.Objective != Objective.Maximize)
        {
            stated = stated.Maximizing();
        }

        bool isStricter = stated.Objective == Objective.Maximize
            ? options.Cutoff > (stated.Cutoff ?? double.NegativeInfinity)
            : options.Cutoff < (stated.Cutoff ?? double.PositiveInfinity);
        return isStricter ? stated.WithCutoff(options.Cutoff) : stated;
    }

    // With no sink and no horizon, the only walks that can count are those that go on for ever at a discount.
    private static void RequireEndlessPlans(Problem problem, Question question)
    {
        if (question is not (Question.Plan or Question.PlanSweep or Question.Policy))
        {
            throw new Refusal("At least one sink is needed", Remedy.NameSink, Remedy.GiveHorizon).ToException("sinks");
        }

        if (!problem.Transitions.IsFree)
        {
            throw Refusal.Because(
                $"With {problem.Transitions} a plan cannot go on for ever, and it has nowhere to end",
                Remedy.GiveHorizon,
                Remedy.NameSink);
        }

        if (problem.Factors.NoneUnderOne)
        {
            bool hasFactors = problem.Network.HasFactors;
            string rate = hasFactors ? "some step factor" : problem.Schedule is null ? "λ" : "a schedule's last λ";
            Remedy[] lowerRange = question == Question.PlanSweep && !hasFactors ? [Remedy.SweepDiscountsOnly] : [];
            bool isPolicy = question == Question.Policy;
            Remedy[] other = isPolicy && !problem.Factors.NoneAboveOne ? []
                : [hasFactors || isPolicy ? Remedy.NameSink : Remedy.FindBestCycle];
            throw Refusal.Because(
                $"A {(isPolicy ? "policy" : "plan")} that goes on for ever has a total only if it is discounted: " +
                $"{rate} must be under 1, but {problem.Factors}",
                [.. lowerRange, Remedy.GiveHorizon, .. other]);
        }
    }
}
