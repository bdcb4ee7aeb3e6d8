using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Solving;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths.Questions.Alternatives.Simple;

/// <summary>
/// Finds the best path that repeats no vertex. Where no walk is optimal, three kinds of work take turns, each held to
/// a share of the whole, since no one of them is best for every input: tighter relaxations raise the lower bound,
/// ever wider passes of branch and bound find paths and in the end a proof, and detours improve the best path.
/// </summary>
internal sealed class SimplePathSearch
{
    /// <summary>The most paths, or edges of states, held at once, so that a large budget cannot fill memory.</summary>
    public const int MostEntries = 1 << 22;

    private readonly Incumbent _best;
    private readonly Budget _budget;
    private readonly Budget _tightening;
    private Relaxation _relaxation;
    private NgRoutes? _ngRoutes;
    private bool _canTighten = true;

    private SimplePathSearch(Incumbent best, Budget budget)
    {
        (_best, _budget, _relaxation) = (best, budget, best.Weakest);
        budget.Spend(Relaxation.StepsToSolve(best.Problem.Network.EdgeCount));
        _tightening = budget.Part(budget.Left / 2);
    }

    /// <summary>A caller's problem, with its limit cut down to what a path that repeats no vertex can meet.</summary>
    public static Problem ProblemFor(Problem posed)
    {
        Transitions limit = posed.Transitions;
        if (limit.Most is not int most)
        {
            return IdleLimits.Loosened(posed) ?? posed;
        }

        int count = posed.Network.VertexCount;
        bool isIdle = limit.Least == 0 && most >= count - 1 && !posed.Factors.Vanish;
        Transitions eased = isIdle
            ? limit.WithoutCount
            : limit.And(Transitions.Between(Math.Min(limit.Least, count), Math.Min(most, count)));
        Problem problem = posed.Inner with { Transitions = eased, Cutoff = posed.Cutoff };
        return isIdle ? ProblemFor(problem) : problem;
    }

    /// <param name="problem">A problem with no cutoff.</param>
    /// <param name="answer">Its answer for the source, where walks may repeat vertices.</param>
    /// <param name="root">What comes before the source. The cost and the bound include it.</param>
    /// <param name="cutoff">The search may stop once its lower bound reaches this.</param>
    /// <param name="budget">The work allowed. If every short enough path counts, one is found whatever it is.</param>
    /// <param name="tightest">The last relaxation, if a search was needed.</param>
    /// <returns>The best path found, or null if there is none.</returns>
    public static BoundedPath? Solve(
        Problem problem, SourceSolution answer, Segment root, Wide cutoff, Budget budget, out Relaxation? tightest)
    {
        tightest = null;
        if (answer.Outcome == PathOutcome.Unreachable)
        {
            return null;
        }

        if (PathOf(problem, answer, budget.Silent) is int[] optimal)
        {
            return new(optimal, root.Then(answer.Cost), root.Then(answer.Cost));
        }

        if (problem.Transitions.Least >= problem.Network.VertexCount)
        {
            return null;
        }

        // However small the budget, the answer is no worse than the ordinary shortest path.
        problem = Reduction.WithCostsAtStart(problem, budget.Silent);
        var best = new Incumbent(problem, Relaxation.Weakest(problem, answer.Source, budget.Silent), root, cutoff);
        if (!problem.HasNegatives)
        {
            Problem unrated = problem.Inner with
            {
                Factors = StepFactors.Ones(problem.Network),
                Schedule = null,
                PaysOnArrival = false,
            };
            if (PathOf(unrated, Solver.Solve(unrated, answer.Source, budget.Silent), budget.Silent) is int[] shortest)
            {
                best.Offer(shortest);
            }
        }

        var search = new SimplePathSearch(best, budget);
        Wide bound = Wide.Min(search.Run(), best.Cost);
        tightest = search._relaxation;
        return bound < Wide.Infinity ? new(best.Edges, best.Cost, bound) : null;
    }

    // The optimal walk, if there is one and it repeats no vertex. That of a free problem never does.
    private static int[]? PathOf(Problem problem, SourceSolution answer, ProgressTracker progress)
    {
        int[]? walk = answer.Outcome == PathOutcome.Optimal ? answer.MakeWitness(progress).Stem : null;
        return walk is null || problem.IsFree || problem.Network.IsSimple(answer.Source, walk) ? walk : null;
    }

    private Wide Run()
    {
        var search = new BranchAndBound(_best);
        var detours = new Detours(_best, _budget.Silent);
        Budget searching = _budget.Part(_budget.Left);
        Budget improving = _budget.Part(_budget.Left);
        Wide bound = search.Search(_relaxation, 1, searching);
        for (int width = 4; bound < _best.Target && !_budget.IsSpent && width <= MostEntries;)
        {
            if (improving.Spent <= searching.Spent / 4)
            {
                detours.Improve(improving.Part(_budget.Left / 4));
            }

            bool tightened = _tightening.Spent / 2 <= searching.Spent && Tighten(search.States);
            width *= tightened ? 1 : 2;
            bound = Wide.Max(bound, search.Search(_relaxation, width, searching.Part(_budget.Left)));
        }

        return bound;
    }

    /// <summary>Forbids the cycles that misled the last pass, as long as the share of the budget lasts.</summary>
    private bool Tighten(IEnumerable<int> reached)
    {
        if (!_canTighten)
        {
            return false;
        }

        bool isFirst = _ngRoutes is null;
        _ngRoutes ??= new(_best.Problem, _best.Weakest, _budget.Silent);
        if (!_ngRoutes.Learn(_relaxation, reached, _budget.Silent) && !isFirst)
        {
            return false;
        }

        Relaxation? tighter = _ngRoutes.Relax(_tightening.Part(_budget.Left));
        (_canTighten, _relaxation) = (tighter is not null, tighter ?? _relaxation);
        return _canTighten;
    }
}
