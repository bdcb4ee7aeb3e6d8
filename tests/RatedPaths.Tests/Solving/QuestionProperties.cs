using CsCheck;
using RatedPaths.Packages;
using RatedPaths.Questions.Sensitivity;
using RatedPaths.Rules;
using RatedPaths.Support;
using RatedPaths.Testing;

namespace RatedPaths.Tests.Solving;

/// <summary>Factors, plans, time, schedules and legs, each also when maximizing and with a cutoff.</summary>
[Trait("Category", "Kernel")]
public class QuestionProperties
{
    private static Gen<SmallQuestion> Timed =>
        Gen.OneOf(SmallQuestions.InTime, SmallQuestions.Horizons, SmallQuestions.Schedules);

    private static Gen<SmallQuestion> Monotone => SmallProblems
        .With(Gen.OneOf<Rational>(1, 2), negatives: false, mostVertices: 5)
        .Times(Gen.OneOf<Rational>(1, 1, 2, 3))
        .Asked();

    [Fact]
    public void Factors_on_either_side_of_one_agree_with_brute_force() => SmallQuestions.Free.ForAll(CheckTreeAndPaths);

    [Fact]
    public void Factors_under_a_limit_on_transitions_agree_with_brute_force() =>
        SmallQuestions.Bounded.ForAll(CheckTreeAndPaths, count: 300);

    [Fact]
    public void Limits_on_time_agree_with_brute_force() => SmallQuestions.InTime.ForAll(CheckTreeAndPaths, count: 500);

    [Fact]
    public void Plans_agree_with_brute_force() => SmallQuestions.Plans().ForAll(CheckTreeAndPaths);

    [Fact]
    public void Horizons_agree_with_brute_force() => SmallQuestions.Horizons.ForAll(CheckTreeAndPaths, count: 500);

    [Fact]
    public void Schedules_agree_with_brute_force() => SmallQuestions.Schedules.ForAll(CheckTreeAndPaths, count: 500);

    [Fact]
    public void Walks_by_way_of_vertices_agree_with_brute_force() =>
        SmallQuestions.Vias.ForAll(question => new Judge(question).Check(question.FindPath(0)), count: 500);

    [Fact]
    public void Layers_that_slide_over_a_long_time_pass_the_verifier() =>
        Gen.Select(Timed, Gen.Int[2, 9]).ForAll(
            pair =>
            {
                (SmallQuestion question, int stretch) = pair;
                Transitions limit = question.Problem.Transitions;
                question = question with
                {
                    Problem = question.Problem with
                    {
                        Edges = [.. question.Problem.Edges.Select(edge =>
                            edge with { Duration = Math.Max(1, edge.Duration) })],
                        Transitions = limit.MostTime is not double time ? limit
                            : limit.LeastTime > 0 ? Transitions.AtTime(stretch * time)
                            : Transitions.WithinTime(stretch * time),
                    },
                    Horizon = stretch * question.Horizon,
                    Changes = [.. question.Changes.Select(change => (stretch * change.Time, change.Lambda))],
                };

                PathTree<int> tree = question.FindTree();

                Assert.Null(Verifier.FindViolation(tree)?.Message);
                Assert.All(tree, result => Assert.Null(Verifier.FindViolation(result)?.Message));
            },
            count: 300);

    [Fact]
    public void A_path_within_a_time_takes_durations_that_are_not_whole() =>
        Gen.Select(Monotone, Gen.Int[0, 6]).ForAll(pair =>
        {
            // Halving every duration and squaring λ changes no weight.
            (SmallQuestion question, int time) = pair;
            question = question with { Problem = question.Problem with { Transitions = Transitions.WithinTime(time) } };
            RatedGraph<int> halved =
            [
                .. question.Shown.ToGraph()
                    .Select(e => new RatedEdge<int>(e.Source, e.Target, e.Cost, e.Duration / 2, e.Factor)),
                .. question.Problem.Vertices.Select(vertex => new RatedEdge<int>(-1, vertex, 0, 0.5)),
            ];
            var judge = new Judge(question);

            PathResult<int> result = RatedPathSolver.FindPath(
                halved,
                0,
                question.Shown.Sinks,
                Math.Pow(question.Problem.Lambda, 2),
                Transitions.WithinTime(time / 2.0),
                question.Options);

            Assert.Equal(
                judge.CostsOfAllPaths(0).Cast<Rational?>().FirstOrDefault(),
                result.TryGetPath(out OptimalPath<int> path) ? judge.CostFrom(0, path.Edges) : null);
        });

    [Fact]
    public void Each_destination_and_each_cell_agrees_with_brute_force() =>
        Gen.OneOf(SmallQuestions.WithFactors(4).Asked(), SmallQuestions.Bounded, SmallQuestions.InTime).ForAll(
            question =>
            {
                (SmallProblem shown, SolverOptions options) = (question.Shown, question.Options);
                RatedGraph<int> graph = shown.ToGraph();
                var all = RatedPathSolver.FindPathsFrom(graph, 0, shown.Lambda, shown.Transitions, options);
                var row = RatedPathSolver.FindCostMatrix(
                    graph, [0], shown.Vertices, shown.Lambda, shown.Transitions, options);
                foreach ((int sink, PathResult<int> result) in all)
                {
                    Dictionary<int, Rational> only = new() { [sink] = 0 };
                    SmallQuestion alone = question with { Problem = question.Problem with { TerminalCosts = only } };
                    new Judge(alone).Check(result);
                    Assert.Equal(result.Steps is [var first, ..] ? first.Edge : null, CoreAccess.FirstEdgeOf(result));
                    Assert.Equal(result.Cost, all.CostOf(sink));
                    Assert.Equal(alone.FindPath(0).Cost, row.CostOf(0, sink));
                }
            },
            count: 500);

    [Fact]
    public void Lists_of_walks_and_of_ties_agree_with_brute_force() =>
        Gen.OneOf(SmallQuestions.Bounded, SmallQuestions.InTime, SmallQuestions.WithFactors().Acyclic().Asked())
            .Where(question => question.Problem.Edges.All(edge => edge.Duration > 0))
            .ForAll(
                question =>
                {
                    (SmallProblem shown, int source) = (question.Shown, question.Problem.VertexCount - 1);
                    var judge = new Judge(question);
                    Rational[] expected = judge.CostsOfAllPaths(source);

                    var walks = RatedPathSolver.FindBestWalks(
                        shown.ToGraph(), source, shown.Sinks, shown.Lambda, shown.Transitions, question.Options);
                    var ties = RatedPathSolver.FindTiedPaths(
                        shown.ToGraph(), source, shown.Sinks, shown.Lambda, shown.Transitions, question.Options);

                    CheckList(question, expected, walks, walk => judge.CostFrom(source, walk.Edges));
                    if (expected is [Rational least, ..] && least != question.Cutoff)
                    {
                        Assert.Equal(
                            expected.Count(cost => cost == least),
                            ties.Count(tie => judge.CostFrom(source, tie.Edges) == least));
                    }
                },
                count: 300);

    [Fact]
    public void Simple_paths_with_factors_and_a_limit_agree_with_brute_force() =>
        Gen.Select(Gen.OneOf(SmallQuestions.Free, Alternatives.Examples.TwoWay.Asked()), Gen.Int[0, 6]).ForAll(
            pair =>
            {
                (SmallQuestion question, int most) = pair;
                (SmallProblem problem, SmallProblem shown) = (question.Problem, question.Shown);
                int source = problem.VertexCount - 1;
                Transitions limit = most == 6 ? Transitions.Free : Transitions.AtMost(most);
                Rational[] expected =
                [
                    .. problem.SimplePaths(source)
                        .Where(path => !(path.Edges.Length > limit.Most || path.Cost > question.Cutoff))
                        .Select(path => path.Cost).OrderBy(cost => cost),
                ];

                var best = RatedPathSolver.FindSimplePath(
                    shown.ToGraph(), source, shown.Sinks, shown.Lambda, limit, options: question.Options);
                var paths = RatedPathSolver.FindBestSimplePaths(
                    shown.ToGraph(), source, shown.Sinks, shown.Lambda, limit, options: question.Options);

                Rational CostOf(RatedWalk<int> path)
                {
                    Assert.Distinct(path.Vertices);
                    Assert.False(path.Edges.Count > limit.Most);
                    return ExactChecks.CostToSink(problem, source, path.Edges.Numbers());
                }

                CheckList(question, expected, paths, CostOf);
                CheckList(question, [.. expected.Take(1)], best is null ? [] : [best], CostOf);
            },
            count: 500);

    [Fact]
    public void The_best_cycle_has_the_least_mean_of_all() =>
        Gen.Select(SmallProblems.With(Gen.Const((Rational)1), mostVertices: 7).Asked(), Gen.Bool).ForAll(pair =>
        {
            (SmallQuestion question, bool hasSource) = pair;
            SmallProblem problem = question.Problem with { TerminalCosts = new Dictionary<int, Rational>() };
            (Rational Cost, int Duration) Sum(IEnumerable<int> cycle) => cycle.Select(edge => problem.Edges[edge])
                .Aggregate(((Rational)0, 0), (sum, edge) => (sum.Item1 + edge.Cost, sum.Item2 + edge.Duration));
            var cycles = problem.Vertices.Take(hasSource ? 1 : problem.VertexCount).SelectMany(problem.Cycles)
                .Select(Sum).ToList();
            RatedGraph<int> graph = question.Shown.ToGraph();
            SolverOptions options = question.Options with { Cutoff = null };

            RatedCycle<int> best = hasSource
                ? RatedPathSolver.FindBestCycle(graph, 0, options)
                : RatedPathSolver.FindBestCycle(graph, options);

            Rational? least =
                cycles.Where(cycle => cycle.Duration > 0).Min(cycle => (Rational?)(cycle.Cost / cycle.Duration));
            if (cycles.Any(cycle => cycle is { Duration: 0, Cost.Sign: < 0 }))
            {
                Assert.Equal((double.NegativeInfinity, 0), (question.Sign * best.Mean, best.Duration));
                Assert.True(Sum(best.Edges.Numbers()).Cost < 0);
            }
            else if (least is Rational mean)
            {
                Judge.Near(mean, question.Sign * best.Mean);
                Assert.Equal(mean * Sum(best.Edges.Numbers()).Duration, Sum(best.Edges.Numbers()).Cost);
                ExactWalk lap = problem.Follow(best.Edges[0].Source, best.Edges.Numbers());
                Assert.Equal(best.Edges.Min(edge => edge.Source), lap.End);
            }
            else
            {
                Assert.Null(best);
            }
        });

    [Fact]
    public void Each_interval_of_a_sweep_has_the_best_plan_throughout() => SmallQuestions.Plans(4).ForAll(
        question =>
        {
            question = question with { Cutoff = null };
            SmallProblem shown = question.Shown;
            var posed = RatedProblem.On(shown.ToGraph()).At(0.1).To(shown.Sinks)
                .Pose(Question.PlanSweep, question.Options, default);

            // A coarser grid than the entry point's keeps this quick.
            List<WinningInterval> intervals =
                new LambdaSweep(posed.Problem, 0, 0.95, ProgressTracker.None).Run(cells: 128);

            Assert.All(intervals.Zip(intervals.Skip(1)), pair =>
                Assert.False(pair.First.Middle().Agrees(pair.Second.Middle())));
            foreach (WinningInterval interval in intervals.Where(interval => interval.End - interval.Start > 1e-6))
            {
                foreach (double share in new[] { 0.013, 0.47, 0.991 })
                {
                    SmallProblem rated = question.Problem with
                    {
                        ExactLambda = Rational.Of(interval.Start + (share * (interval.End - interval.Start))),
                        MayBeEndless = true,
                    };
                    ExactAnswer expected = rated.Solve()[0];
                    Assert.Equal(expected.Outcome, interval.Outcome);
                    if (interval.Middle() is { IsAttained: true, Walk: var walk })
                    {
                        ExactWalk stem = rated.Follow(0, walk.Stem), lap = rated.Follow(stem.End, walk.Cycle);
                        Rational rest =
                            walk.Cycle.Length > 0 ? lap.Cost / (1 - lap.Weight) : rated.TerminalCosts[stem.End];
                        Judge.Near(expected.Cost.Value, (stem.Cost + (stem.Weight * rest)).ToDouble());
                    }
                }
            }
        },
        count: 100);

    private static void CheckTreeAndPaths(SmallQuestion question)
    {
        var judge = new Judge(question);
        PathTree<int> tree = question.FindTree();
        judge.Check(tree);
        foreach (int source in question.IsPlan ? [] : question.Problem.Vertices)
        {
            PathResult<int> path = question.FindPath(source);
            if (!path.IsTheSameAs(tree[source]))
            {
                // Layers stop once they repeat to within rounding, which those of one source may do sooner.
                Assert.True(!question.Problem.Transitions.IsFree || question.Changes.Length > 0);
                judge.Check(path);
            }
        }
    }

    // A walk whose cost equals the cutoff may be left out, if larger costs cancel in it.
    private static void CheckList(
        SmallQuestion question,
        Rational[] expected,
        IEnumerable<RatedWalk<int>> walks,
        Func<RatedWalk<int>, Rational> costOf)
    {
        const int Most = 30;
        RatedWalk<int>[] listed = [.. walks.Take(Most)];
        int sure = expected.Count(cost => cost != question.Cutoff || !question.Problem.HasNegatives);
        Assert.InRange(listed.Length, Math.Min(sure, Most), expected.Length);
        foreach ((Rational cost, RatedWalk<int> walk) in expected.Zip(listed))
        {
            Judge.Near(cost, costOf(walk).ToDouble());
            Judge.Near(cost, question.Sign * walk.Cost);
        }
    }
}
