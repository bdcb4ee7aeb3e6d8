using RatedPaths.Testing;

namespace RatedPaths.Tests.Solving;

/// <summary>Compares a result's outcome, cost and witness with brute force.</summary>
internal static class ExactChecks
{
    public static int[] Numbers<T>(this IEnumerable<RatedEdge<T>> edges) => [.. edges.Select(edge => edge.Index)];

    public static int[] EdgeNumbers<T>(this PathResult<T> result) => result.Steps.Select(step => step.Edge).Numbers();

    /// <summary>Checks the tree, and that FindPath gives the same for each source.</summary>
    public static void ShouldBeSolvedBy(this SmallProblem problem, SolverAlgorithm algorithm)
    {
        var options = new SolverOptions { Algorithm = algorithm };
        PathTree<int> tree = problem.FindTree(options);
        ExactAnswer[] expected = problem.Solve();
        foreach (int source in problem.Vertices)
        {
            PathResult<int> result = tree[source];
            Check(problem, result, expected[source]);
            Assert.Equal((result.Outcome, result.Cost), (tree.OutcomeOf(source), tree.CostOf(source)));
            Assert.Equal(result.EdgeNumbers().Cast<int?>().FirstOrDefault(), tree.FirstEdgeOf(source)?.Index);

            var path = RatedPathSolver.FindPath(
                tree.Graph, source, problem.Sinks, problem.Lambda, problem.Transitions, options);
            if (!path.IsTheSameAs(result))
            {
                // Layers stop once they repeat to within rounding, which those of one source may do sooner.
                Assert.False(problem.Transitions.IsFree);
                Check(problem, path, expected[source]);
            }
        }
    }

    public static bool IsTheSameAs(this PathResult<int> one, PathResult<int> other) =>
        (one.Outcome, one.Cost) == (other.Outcome, other.Cost) && one.EdgeNumbers().SequenceEqual(other.EdgeNumbers());

    private static void Check(SmallProblem problem, PathResult<int> result, ExactAnswer expected)
    {
        Assert.Equal(expected.Outcome, result.Outcome);
        if (expected.Cost is Rational cost)
        {
            Assert.Equal(cost.ToDouble(), result.Cost, 1e-12 * (1 + Math.Abs(result.Cost)));
        }

        switch (result)
        {
            case OptimalPath<int> path:
                Assert.Equal(expected.Cost, problem.CostOf(path));
                Assert.True(!problem.Transitions.IsFree || path.Vertices.Distinct().Count() == path.Vertices.Count);
                break;
            case NoOptimalPath<int> none:
                Assert.Equal(expected.Cost, problem.CostOf(none));
                RatedWalk<int> walk = none.WalkWithin(2);
                Rational walkCost = CostToSink(problem, none.Source, walk.Edges.Numbers());
                Assert.InRange((walkCost - expected.Cost.Value).ToDouble(), 0, 2 + 1e-12);
                Assert.Equal(walkCost.ToDouble(), walk.Cost, 1e-10);
                break;
            case UnboundedPath<int> unbounded:
                (int[] before, int[] cycle) = (unbounded.Stem.Numbers(), unbounded.Cycle.Numbers());
                int[] exit = unbounded.Exit.Numbers();
                Assert.True(problem.Follow(unbounded.Cycle[0].Source, cycle).Weight >= 1);
                Assert.True(CostToSink(problem, result.Source, [.. before, .. cycle, .. exit])
                    < CostToSink(problem, result.Source, [.. before, .. exit]));
                Assert.Equal(double.NegativeInfinity, result.Cost);
                break;
            default:
                Assert.Equal(double.PositiveInfinity, result.Cost);
                break;
        }
    }

    /// <summary>The exact cost of an optimal result's walk, or of circling for ever.</summary>
    public static Rational CostOf(this SmallProblem problem, PathResult<int> result)
    {
        if (result is not NoOptimalPath<int> none)
        {
            return CostToSink(problem, result.Source, result.EdgeNumbers());
        }

        ExactWalk stem = problem.Follow(none.Source, none.Stem.Numbers());
        ExactWalk lap = problem.Follow(stem.End, none.Cycle.Numbers());
        Assert.Equal(stem.End, lap.End);
        return BruteForce.CostOfCircling(stem, lap);
    }

    /// <summary>The exact cost of a walk, which must keep to the limit and end at its first allowed arrival.</summary>
    public static Rational CostToSink(SmallProblem problem, int source, int[] edges)
    {
        Assert.InRange(edges.Length, problem.Transitions.Least, problem.Transitions.Most ?? int.MaxValue);
        bool LeavesASink(int edge) => problem.TerminalCosts.ContainsKey(problem.Edges[edge].Source);
        Assert.DoesNotContain(edges.Skip(problem.Transitions.Least), LeavesASink);
        return problem.Arrive(problem.Follow(source, edges)).Cost;
    }
}
