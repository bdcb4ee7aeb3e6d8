using RatedPaths.Graphs;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Rules;
using RatedPaths.Solving;
using RatedPaths.Solving.Solutions;

namespace RatedPaths.Questions.Cycles;

/// <summary>The best cycle is a question about a graph: it weights no cost, and has no sink.</summary>
internal static class CycleQuestion
{
    public static RatedCycle<TVertex>? Ask<TVertex>(
        RatedProblem<TVertex> bare, int? source, SolverOptions? options, CancellationToken cancellationToken)
        where TVertex : notnull
    {
        var posed = Posed<TVertex>.Of(bare, options ?? SolverOptions.Default, cancellationToken);
        Problem problem = posed.Problem;
        if (bare.Has(Term.Chance))
        {
            throw TermTable.CertainWalks.ToException();
        }

        if (problem.Network.HasFactors)
        {
            throw Refusal.Because(
                "The best cycle adds costs up with no weights, so it cannot be combined with factors", Remedy.FindPlan);
        }

        if (problem.ChangesWithTime)
        {
            throw new Refusal(
                name => $"The best cycle is lapped for ever, so it cannot be combined with {name(Term.CostsOverTime)}",
                [Remedy.FindPlan]).ToException();
        }

        if (problem.Options.Algorithm != SolverAlgorithm.Automatic)
        {
            throw AlgorithmChoice.Forced("The best cycle has one method of its own");
        }

        if (posed.Progress.Finish(BestCycle.Find(problem, source, posed.Progress)) is not int[] edges)
        {
            return null;
        }

        (Wide cost, Wide duration) = BestCycle.TotalsOf(problem.Network, edges);
        var cycle = new RatedCycle<TVertex>(posed.Stated, posed.EdgesAt(edges), problem.Shown(cost), duration);
        return Cutoff.Excludes(problem, problem.Shown(cycle.Mean)) ? null : cycle;
    }
}
