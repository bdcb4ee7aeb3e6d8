using CsCheck;
using RatedPaths.Testing;
using RatedPaths.Tests.Alternatives;

namespace RatedPaths.Tests.Solving;

/// <summary>
/// Long times with few changes, where layers repeat, are skipped and are worked out again. The time-expanded algorithm
/// and the verifier do none of that.
/// </summary>
[Trait("Category", "Kernel")]
public class LongLayerProperties
{
    private static readonly SolverOptions s_expanded = new() { Algorithm = SolverAlgorithm.TimeExpanded };

    private static Gen<Case> Cases =>
        from count in Gen.Int[1, 4]
        from unit in Gen.OneOf(1, 1, 3)
        let vertex = Gen.Int[0, count - 1]
        let departure = Gen.Frequency((4, Gen.Const((int?)null)), (1, Gen.Int[0, 400].Select(time => (int?)time)))
        from edges in Gen.Select(vertex, vertex, Gen.Int[-1, 6], Gen.OneOf(0, 1, 1, 1, 2, 2, 3, 7, 40), departure)
            .Array[1, 8]
        from hasDepartures in Gen.Bool
        from lambdas in Gen.OneOf(0.5, 0.5, 0.75, 1, 1, 1.001).Array[3]
        from changes in Gen.Select(Gen.Int[1, 200], Gen.Int[201, 500], Gen.Int[0, 3], Gen.Int[0, 30])
        from ending in Gen.Select(Gen.Int[0, 7], Gen.OneOf(Gen.Int[0, 600], Gen.Int[1000, 1200]), Gen.Int[0, 5])
        select new Case(
            [
                .. edges.Select(edge => new RatedEdge<int>(edge.Item1, edge.Item2, edge.Item3, unit * edge.Item4)
                {
                    Departure = hasDepartures && ending.Item1 < 5 ? edge.Item5 : null,
                }),
            ],
            lambdas,
            changes,
            ending);

    private static Gen<Case> UnderLargeLimits =>
        from draw in Cases.Where(draw => draw.Ending.Kind is 2 or 5)
        from limit in Gen.Int[1000, 1200]
        select draw with { Ending = draw.Ending with { Limit = limit } };

    [Fact]
    public void Layers_agree_with_the_time_expanded_network_and_pass_the_verifier() => Cases.ForAll(
        draw =>
        {
            RatedProblem<int> problem = draw.Problem;
            (PathTree<int> tree, PathTree<int> expanded) = (problem.FindPlan(), problem.FindPlan(s_expanded));

            Assert.Null(Verifier.FindViolation(tree)?.Message);
            foreach (PathResult<int> result in tree)
            {
                AssertSame(expanded[result.Source], result);
                Assert.Null(Verifier.FindViolation(result)?.Message);
                Assert.Equal(result.Steps is [var first, ..] ? first.Edge : null, tree.FirstEdgeOf(result.Source));
                Assert.Null(Verifier.FindViolation(problem.FindPath(result.Source))?.Message);
            }
        },
        count: 300);

    [Fact]
    public void A_walk_is_the_same_when_few_layers_can_be_kept() => Cases.Where(draw => draw.TakesTime).ForAll(
        draw =>
        {
            RatedProblem<int> problem = draw.Problem;
            SolverOptions roomy = new() { Algorithm = SolverAlgorithm.DynamicProgramming };
            PathTree<int> tree = problem.FindTree(roomy);
            PathTree<int> cramped = problem.FindTree(roomy with { MemoryLimit = 90_000 });

            // With so little room, a walk ends its laps once its cost has underflowed.
            bool Underflows(PathResult<int> result) => result.Log10Cost is < -307 and > double.NegativeInfinity;
            Assert.All(tree.Where(Underflows), result => Assert.Equal(0, cramped.CostOf(result.Source), 1e-307));
            Assert.All(
                tree.Where(result => !Underflows(result)),
                result => Assert.Equal(result.EdgeNumbers(), cramped[result.Source].EdgeNumbers()));
        },
        count: 300);

    [Fact]
    public void The_answer_at_a_later_time_is_that_of_the_problem_from_then() =>
        Gen.Select(Cases.Where(draw => draw.Ending.Kind < 5), Gen.Double[0, 1]).ForAll(
            pair =>
            {
                RatedProblem<int> problem = pair.Item1.Problem;
                int time = problem.StartTime + (int)(pair.Item2 * pair.Item1.Ending.Limit);
                PathTree<int> plan = problem.FindPlan();

                foreach (PathResult<int> expected in problem.From(time).FindPlan())
                {
                    PathResult<int> later = plan.From(time, default)[expected.Source];
                    AssertSame(expected, later);
                    Assert.Null(Verifier.FindViolation(later)?.Message);
                    Assert.Equal(later.Cost, plan.CostOf(expected.Source, time));
                    Assert.Equal(
                        later.Steps is [var next, ..] ? next.Edge : null, plan.FirstEdgeOf(later.Source, time));
                }
            },
            count: 300);

    [Fact]
    public void A_limit_that_is_dropped_changes_no_list_of_walks() =>
        UnderLargeLimits.ForAll(
            draw =>
            {
                RatedProblem<int> problem = draw.Problem;
                int source = problem.Graph.Vertices[^1];

                RatedWalk<int>[] walks = [.. problem.FindBestWalks(source).Take(6)];
                RatedWalk<int>[] expected = [.. problem.FindBestWalks(source, s_expanded).Take(6)];

                Assert.Equal(expected.Length, walks.DistinctBy(walk => walk.Edges.Key()).Count());
                Assert.All(expected.Zip(walks), pair => Assert.Equal(pair.First.Cost, pair.Second.Cost, 1e-8));
                Assert.All(problem.To([]).FindPathsFrom(source), pair =>
                    AssertSame(problem.To(pair.Key).FindPath(source, s_expanded), pair.Value));
            },
            count: 100);

    private static void AssertSame(PathResult<int> expected, PathResult<int> actual)
    {
        Assert.Equal(expected.Outcome, actual.Outcome);
        double error = double.IsFinite(expected.Cost) ? 1e-9 * (1 + Math.Abs(expected.Cost)) : 0;
        Assert.Equal(expected.Cost, actual.Cost, error);
    }

    private sealed record Case(
        RatedEdge<int>[] Edges,
        double[] Lambdas,
        (int First, int Second, int Kind, int Until) Changes,
        (int Kind, int Limit, int Start) Ending)
    {
        public bool TakesTime => Edges.All(edge => edge.Duration > 0);

        public RatedProblem<int> Problem
        {
            get
            {
                RatedProblem<int> problem = RatedProblem.On<int>([.. Edges]).At(Lambdas[0])
                    .To(new Sink<int>(Edges[0].Target, Ending.Start - 1)).StartingAt(Ending.Start);
                bool isScheduled = Ending.Kind == 4 || (Changes.Kind is 1 or 3 && Ending.Kind < 4);
                int[] starts = [0, Changes.First, Changes.Second];
                problem = isScheduled ? problem.At(new RateSchedule(starts.Zip(Lambdas))) : problem;
                problem = Changes.Kind < 2 || Ending.Kind >= 5 ? problem : problem.WithCostsOverTime(
                    (edge, time) => (time + edge.Index) % 7 == 0 ? null : edge.Cost + (time % 3), Changes.Until);
                return Ending.Kind switch
                {
                    0 => problem.Until(Ending.Limit, vertex => vertex),
                    1 => problem.To([]).Until(Ending.Limit),
                    2 => problem.Limited(Transitions.WithinTime(Ending.Limit)),
                    3 => problem.Limited(Transitions.AtTime(Ending.Limit)),
                    4 => problem,
                    5 => problem.Limited(Transitions.AtMost(Ending.Limit)),
                    6 => problem.Limited(Transitions.Exactly(Ending.Limit)),
                    _ => problem.Limited(Transitions.Between(Ending.Limit / 2, Ending.Limit)),
                };
            }
        }

        public override string ToString() => $"[{string.Join(", ", Edges)}], {Problem}, {Changes}";
    }
}
