using RatedPaths.Testing;

namespace RatedPaths.Tests.Solving;

/// <summary>Sets the results of a question against brute force over its states.</summary>
internal sealed class Judge
{
    private readonly SmallQuestion _question;
    private readonly StateProblem _states;
    private readonly ExactAnswer[] _answers;

    public Judge(SmallQuestion question)
    {
        (_question, _states) = (question, question.Unroll());
        _answers = _states.Problem.Solve();
    }

    public static void Near(Rational expected, double actual) =>
        Assert.Equal(expected.ToDouble(), actual, 1e-10 * (1 + Math.Abs(actual)));

    /// <summary>The outcome, the cost and the witness are right, and the verifier agrees.</summary>
    public void Check(PathResult<int> result)
    {
        int start = _states.Starts[result.Source];
        ExactAnswer expected = _answers[start];
        Assert.Null(Verifier.FindViolation(result)?.Message);

        // Rounding may put a cost that equals the cutoff on either side of it, if larger costs cancel in it.
        bool mayBeCut = expected.Cost is Rational cost && cost == _question.Cutoff && _states.Problem.HasNegatives;
        if (expected.Cost > _question.Cutoff || (mayBeCut && result.Outcome == PathOutcome.Unreachable))
        {
            expected = new(PathOutcome.Unreachable);
        }

        Assert.Equal(expected.Outcome, result.Outcome);
        switch (result)
        {
            case OptimalPath<int> path:
                Near(expected.Cost.Value, _question.Sign * path.Cost);
                Near(expected.Cost.Value, CostOf(start, path.Edges).ToDouble());
                break;
            case EndlessPath<int> plan:
                CheckCircling(start, plan.Stem, plan.Cycle, expected.Cost.Value, plan.Cost);
                break;
            case NoOptimalPath<int> none:
                CheckCircling(start, none.Stem, none.Cycle, expected.Cost.Value, none.Cost);
                CheckWalkWithin(start, none, expected.Cost.Value);
                break;
            case UnboundedPath<int> unbounded:
                ExactWalk lap = LapOf(_states.Follow(start, unbounded.Stem.Numbers()), unbounded.Cycle);
                Rational exit = CostOfExit(lap.End, unbounded.Exit);
                Assert.True(lap.Weight >= 1 && lap.Cost + (lap.Weight * exit) < exit);
                Assert.Equal(double.NegativeInfinity, _question.Sign * result.Cost);
                break;
            default:
                Assert.Equal(double.PositiveInfinity, _question.Sign * result.Cost);
                break;
        }

        if (result.Steps is [.., var last])
        {
            Near(_states.Follow(start, result.EdgeNumbers()).Cost, _question.Sign * last.Total);
        }
    }

    public void Check(PathTree<int> tree)
    {
        Assert.Null(Verifier.FindViolation(tree)?.Message);
        foreach (PathResult<int> result in tree)
        {
            Check(result);
            Assert.Equal((result.Outcome, result.Cost), (tree.OutcomeOf(result.Source), tree.CostOf(result.Source)));
            Assert.Equal(result.EdgeNumbers().Cast<int?>().FirstOrDefault(), tree.FirstEdgeOf(result.Source)?.Index);
        }
    }

    /// <summary>The answer for a vertex, as the cutoff leaves it, or null if rounding may decide that.</summary>
    public ExactAnswer? AnswerFor(int source)
    {
        ExactAnswer answer = _answers[_states.Starts[source]];
        return answer.Cost > _question.Cutoff ? new(PathOutcome.Unreachable)
            : answer.Cost is not null && answer.Cost == _question.Cutoff ? null
            : answer;
    }

    /// <summary>The walks from a vertex that repeat no state, cheapest first, by the numbers of their edges.</summary>
    public (int[] Edges, Rational Cost)[] PathsFrom(int source) =>
    [
        .. _states.Problem.SimplePaths(_states.Starts[source]).OrderBy(walk => walk.Cost)
            .Select(walk => (Array.ConvertAll(walk.Edges, edge => _states.Originals[edge]), walk.Cost)),
    ];

    /// <summary>The exact cost of a walk from a vertex, which must end where and when the question says.</summary>
    public Rational CostFrom(int source, IEnumerable<RatedEdge<int>> walk) => CostOf(_states.Starts[source], walk);

    /// <summary>The costs, in order, of the walks from a vertex that repeat no state, up to the cutoff.</summary>
    public Rational[] CostsOfAllPaths(int source) =>
    [
        .. _states.Problem.SimplePaths(_states.Starts[source])
            .Select(walk => walk.Cost).Where(cost => !(cost > _question.Cutoff)).Order(),
    ];

    private Rational CostOf(int state, IEnumerable<RatedEdge<int>> walk) =>
        _states.Problem.Arrive(_states.Follow(state, walk.Numbers())).Cost;

    // An exit that reaches no sink ends with a lap of a cycle that fades.
    private Rational CostOfExit(int state, IEnumerable<RatedEdge<int>> edges)
    {
        (SmallProblem states, ExactWalk exit) = (_states.Problem, _states.Follow(state, edges.Numbers()));
        if (states.TerminalCosts.ContainsKey(exit.End))
        {
            return states.Arrive(exit).Cost;
        }

        int lastLap = Array.FindLastIndex(exit.Edges, edge => states.Edges[edge].Source == exit.End);
        ExactWalk lap = states.Follow(exit.End, exit.Edges[lastLap..]);
        Assert.True(states.MayBeEndless && lap.Weight < 1 && !states.Unfinished.Contains(exit.End));
        return BruteForce.CostOfCircling(states.Follow(state, exit.Edges[..lastLap]), lap);
    }

    private void CheckWalkWithin(int start, NoOptimalPath<int> none, Rational infimum)
    {
        if (!_states.Problem.SimplePaths(_states.Follow(start, none.Stem.Numbers()).End).Any())
        {
            Assert.Throws<InvalidOperationException>(() => none.WalkWithin(5));
            return;
        }

        RatedWalk<int> near = none.WalkWithin(5);
        Near(CostOf(start, near.Edges), _question.Sign * near.Cost);
        Assert.InRange((_question.Sign * near.Cost) - infimum.ToDouble(), -1e-9, 5 + 1e-9);
    }

    private ExactWalk LapOf(ExactWalk stem, IEnumerable<RatedEdge<int>> cycle)
    {
        ExactWalk lap = _states.Follow(stem.End, cycle.Numbers());
        Assert.Equal(stem.End, lap.End);
        return lap;
    }

    private void CheckCircling(
        int start,
        IEnumerable<RatedEdge<int>> stemEdges,
        IEnumerable<RatedEdge<int>> cycle,
        Rational expected,
        double cost)
    {
        ExactWalk stem = _states.Follow(start, stemEdges.Numbers()), lap = LapOf(stem, cycle);
        Assert.True(lap.Weight < 1);
        Near(expected, BruteForce.CostOfCircling(stem, lap).ToDouble());
        Near(expected, _question.Sign * cost);
    }
}
