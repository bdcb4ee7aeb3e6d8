using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths.Solving;

/// <summary>
/// Keeps a limited walk from lapping a cycle that gains only by rounding, as one of 0.3, −0.1 and −0.2 does. Each edge
/// is charged a few times its own rounding while walks are chosen, and each walk is then valued at the true costs.
/// </summary>
/// <remarks>
/// Layers that can compare a value with that for a tighter limit need none of this. A caller's function of time is
/// taken at its word, since nothing is known of its costs before they are asked for.
/// </remarks>
internal static class IdleLaps
{
    // More than the slack within which the lap would still tie.
    private const int SlacksCharged = 4;

    /// <summary>Whether a walk that could stop sooner may meet such a cycle.</summary>
    public static bool CanGain(Problem problem, ProgressTracker progress)
    {
        Transitions limit = problem.Transitions;
        bool isLimited = !limit.IsFree || problem.IsTimed;
        bool mayStopSooner = problem.Sinks.Length > 0 && limit.LeastTime == 0 && limit.Least != limit.Most;
        bool lapsCanBeFlat = problem.Factors.MayBeOne || problem.Schedule?.Pauses == true;
        bool costsCanCancel = problem.Network.CostRange is { Least: < 0, Greatest: > 0, AreWhole: false };
        return isLimited && mayStopSooner && lapsCanBeFlat && costsCanCancel && problem.Prices is null
            && problem.Network.ReverseTopologicalOrder(progress) is null;
    }

    /// <summary>The problem with its edges charged. They keep their indices.</summary>
    public static Problem Charged(Problem problem, ProgressTracker progress)
    {
        (EdgeCosts costs, double share) = (problem.Network.Costs, SlacksCharged * problem.Precision.PathSlack);
        Prices? prices = problem.Prices;
        double Charge(double cost) =>
            double.IsFinite(cost) ? Math.Min(cost + (share * Math.Abs(cost)), double.MaxValue) : cost;
        return problem.Uncut with
        {
            Factors = problem.Factors.Over(problem.Network.WithCosts(edge => Charge(costs[edge]), progress)),
            Prices = prices is null ? null : new(prices.Until, (edge, time) => Charge(prices.At(edge, time))),
        };
    }

    /// <summary>An answer to the charged problem, at the true costs.</summary>
    public static SourceSolution Revalued(Problem problem, SourceSolution charged, ProgressTracker progress)
    {
        if (!charged.Cost.IsFinite)
        {
            return charged;
        }

        Witness witness = charged.MakeWitness(progress);
        Wide cost = problem.CostOf(charged.Source, witness.Stem, witness.Cycle);
        return charged with { Cost = cost, MakeWitness = _ => witness };
    }

    /// <summary>A solution of the charged problem, with its <see cref="TrueValues"/>.</summary>
    public static Solution Revalued(Solution charged, Func<int, Wide> valueOf) => new Valued(charged, valueOf);

    /// <summary>What gives the true cost of each walk of a solution of the charged problem.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="charged">The solution of the charged problem.</param>
    /// <param name="uncharged">
    /// The problem's own solution, if that is quicker to get than all walks. A true cost lies between the two values,
    /// so where they tie no walk need be read.
    /// </param>
    /// <param name="progress">Cancels it.</param>
    public static Func<int, Wide> TrueValues(
        Problem problem, Solution charged, Solution? uncharged, ProgressTracker progress)
    {
        Precision precision = problem.Precision;
        return vertex =>
        {
            Wide low = uncharged?.ValueOf(vertex) ?? -Wide.Infinity;
            bool ties = low.IsFinite && charged.ValueOf(vertex) - low <= precision.TieAllowance(Wide.Abs(low));
            return ties ? low : Revalued(problem, charged.ForSource(vertex), progress.Silent).Cost;
        };
    }

    private sealed class Valued(Solution charged, Func<int, Wide> valueOf)
        : SolutionView(charged.Algorithm, _ => charged)
    {
        public override Wide ValueOf(int vertex) => valueOf(vertex);
    }
}
