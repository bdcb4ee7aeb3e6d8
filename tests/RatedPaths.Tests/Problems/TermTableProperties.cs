using CsCheck;
using RatedPaths.Questions.Sensitivity;
using RatedPaths.Rules;
using RatedPaths.Support;
using RatedPaths.Testing;
using RatedPaths.Tests.Alternatives;
using RatedPaths.Tests.Policies;
using RatedPaths.Tests.Solving;

namespace RatedPaths.Tests.Problems;

/// <summary>Each cell of the table of questions and terms, alone and among other terms, against brute force.</summary>
[Trait("Category", "Kernel")]
public class TermTableProperties
{
    private const int MostWalks = 8;

    private static readonly Term[] s_terms = Enum.GetValues<Term>();

    public static IEnumerable<object[]> Cells =>
        from question in Enum.GetNames<Question>() from term in Enum.GetNames<Term>() select new[] { question, term };

    [Theory]
    [MemberData(nameof(Cells))]
    public void A_question_answers_rightly_with_a_term_or_refuses_it_as_the_table_says(string asked, string given)
    {
        (Question question, Term term) = (Enum.Parse<Question>(asked), Enum.Parse<Term>(given));
        Term[] taken = [.. s_terms.Where(other => TermTable.Of(question, other).Refusal is null)];
        Gen<Term[]> others = Gen.OneOf(0, 1, 2, 3, 9).SelectMany(count => Gen.OneOf(taken).Array[count]);
        Gen.Select(SmallQuestions.WithEveryTerm, others, Gen.Int[0, 3]).ForAll(
            draw =>
            {
                (SmallQuestion all, Term[] more, int die) = draw;
                bool isPlan = question is Question.Plan or Question.PlanSweep or Question.Policy;
                bool hasSinks = taken.Contains(Term.Sinks) && (die > 0 || !(isPlan || more.Contains(Term.Horizon)));
                SmallQuestion small = Keeping(all, [term, .. more, .. hasSinks ? [Term.Sinks] : Array.Empty<Term>()]);
                small = term == Term.Chance || more.Contains(Term.Chance) ? small.WithChance() : small;
                if (TermTable.Of(question, term).Refusal is { } refusal)
                {
                    Assert.Same(refusal, Refusal.In(Assert.Throws<ArgumentException>(() => Ask(question, small))));
                }
                else if (question == Question.Policy)
                {
                    PolicyJudge.CheckOrRefuse(small);
                }
                else if (question == Question.Flow)
                {
                    int seed = small.Problem.Edges.Aggregate(die, (hash, edge) => ((7 * hash) + edge.Target) % 99_991);
                    new FlowJudge(ExactSimplex.Solve).Check(FlowWith(term, seed));
                }
                else if (CanCount(small with { IsPlan = isPlan }, question))
                {
                    Ask(question, small with { IsPlan = isPlan });
                }
                else
                {
                    Exception error = Assert.Throws<ArgumentException>(() => Ask(question, small));
                    Assert.Contains(Remedy.GiveHorizon, Refusal.In(error).Remedies);
                }
            },
            count: 40,
            parts: Cells.Count());
    }

    // A flow has amounts, so its problems have a generator of their own.
    private static SmallFlow FlowWith(Term term, int seed) =>
        Enumerable.Range(1000 * seed, 1000).Select(next => SmallFlows.Of(next, mostVertices: 3))
            .First(flow => flow.Problem.Has(term));

    private static SmallQuestion Keeping(SmallQuestion all, Term[] terms) => all with
    {
        Problem = all.Problem with
        {
            Transitions = terms.Contains(Term.CountLimit) ? all.Problem.Transitions : Transitions.Free,
            TerminalCosts = terms.Contains(Term.Sinks) ? all.Problem.TerminalCosts : new Dictionary<int, Rational>(),
        },
        Changes = terms.Contains(Term.Schedule) ? all.Changes : [],
        TimeLimit = terms.Contains(Term.TimeLimit) ? all.TimeLimit : Transitions.Free,
        Horizon = terms.Contains(Term.Horizon) ? all.Horizon : null,
        Via = terms.Contains(Term.Via) ? all.Via : [],
        Avoided = terms.Contains(Term.Avoiding) ? all.Avoided : [],
        NotThrough = terms.Contains(Term.NotThrough) ? all.NotThrough : [],
        Maximizes = terms.Contains(Term.Maximizing),
        Cutoff = terms.Contains(Term.Cutoff) ? all.Cutoff : null,
        Departures = terms.Contains(Term.CostsOverTime) ? all.Departures : [],
        Surcharges = terms.Contains(Term.CostsOverTime) ? all.Surcharges : [],
        Start = terms.Contains(Term.StartTime) ? all.Start : 0,
        PaysOnArrival = terms.Contains(Term.PaidOnArrival),
    };

    // A plan with nowhere to end needs free transitions and a step that discounts. A sweep of plans goes up to 0.95.
    private static bool CanCount(SmallQuestion small, Question question)
    {
        if (!small.IsPlan || small.Problem.TerminalCosts.Count > 0 || small.Horizon is not null)
        {
            return true;
        }

        Rational lambda = question == Question.PlanSweep ? new(95, 100)
            : small.Changes is [.., var last] ? last.Lambda
            : small.Problem.ExactLambda;
        SmallEdge[] open = [.. small.Problem.Edges.Where((_, number) => !small.Avoided.Contains(number))];
        bool discounts = open.All(edge => edge.Factor == 1)
            ? lambda < 1
            : open.Any(edge => edge.Factor * lambda.Pow(edge.Duration) < 1);
        return small.Problem.Transitions.IsFree && small.TimeLimit.IsFree && discounts;
    }

    private static void Ask(Question question, SmallQuestion small)
    {
        RatedProblem<int> problem = small.Stated;
        switch (question)
        {
            case Question.Tree or Question.Plan:
                PathTree<int> tree = question == Question.Tree ? problem.FindTree() : problem.FindPlan();
                Assert.Same(problem, tree.Problem);
                new Judge(small).Check(tree);
                CheckLaterTimes(small, tree);
                break;
            case Question.Path:
                new Judge(small).Check(problem.FindPath(0));
                break;
            case Question.PathsFrom:
                Assert.All(problem.FindPathsFrom(0), pair => new Judge(To(small, pair.Key)).Check(pair.Value));
                break;
            case Question.Matrix:
                CheckMatrix(small, problem.FindCostMatrix(problem.Graph.Vertices, problem.Graph.Vertices));
                break;
            case Question.BestWalks:
                CheckBestWalks(small, problem.FindBestWalks(0));
                break;
            case Question.TiedPaths:
                CheckTies(small, [.. problem.FindTiedPaths(0)]);
                break;
            case Question.SimplePaths:
                CheckSimplePaths(small, problem.FindSimplePath(0), [.. problem.FindBestSimplePaths(0)]);
                break;
            case Question.Sweep or Question.PlanSweep:
                CheckSweep(small, question);
                break;
            case Question.Policy:
                problem.FindPolicy();
                break;
            case Question.Flow:
                (problem.Horizon is int horizon ? problem.Until(horizon) : problem).FindFlow([]);
                break;
            case Question.Program:
                CheckProgram(small, LinearProgram.SinglePair(problem, 0));
                break;
            default:
                CheckRelaxation(small);
                break;
        }
    }

    private static void CheckLaterTimes(SmallQuestion small, PathTree<int> tree)
    {
        if (small.Via.Length > 0 || !small.Problem.Transitions.IsFree)
        {
            Assert.Throws<InvalidOperationException>(() => tree.FirstEdgeOf(0, small.Start));
            return;
        }

        for (int time = 1; time <= 4 && !(time > small.Horizon || time > small.TimeLimit.MostTime); time++)
        {
            new Judge(small.After(time)).Check(tree.From(small.Start + time, default));
        }
    }

    private static SmallQuestion To(SmallQuestion small, int sink) =>
        small with { Problem = small.Problem with { TerminalCosts = new Dictionary<int, Rational> { [sink] = 0 } } };

    private static void CheckMatrix(SmallQuestion small, CostMatrix<int> matrix)
    {
        foreach (int sink in matrix.Sinks)
        {
            var judge = new Judge(To(small, sink));
            foreach (int source in matrix.Sources.Where(source => judge.AnswerFor(source) is not null))
            {
                Assert.Equal(judge.AnswerFor(source).Outcome, matrix.OutcomeOf(source, sink));
                if (judge.AnswerFor(source).Cost is Rational cost)
                {
                    Judge.Near(cost, small.Sign * matrix.CostOf(source, sink));
                }
            }
        }
    }

    // The walks are real, different and in order, and no cheaper path is missing from them.
    private static void CheckBestWalks(SmallQuestion small, RankedWalks<int> ranked)
    {
        var judge = new Judge(small);
        judge.Check(ranked.Best);
        RatedWalk<int>[] walks = [.. ranked.Take(MostWalks)];
        Rational[] costs = [.. walks.Select(walk => judge.CostFrom(0, walk.Edges))];
        HashSet<string> listed = [.. walks.Select(walk => walk.Edges.Key())];

        Assert.Equal((walks.Length, ranked.Best.Outcome == PathOutcome.Optimal), (listed.Count, walks.Length > 0));
        Assert.Equal(costs.OrderBy(cost => cost), costs);
        Assert.All(walks.Zip(costs), pair => Judge.Near(pair.Second, small.Sign * pair.First.Cost));
        bool hasEnded = walks.Length is > 0 and < MostWalks && ranked.Remainder is null;
        Rational? reach = hasEnded ? small.Cutoff : costs.Cast<Rational?>().LastOrDefault();
        Assert.All(
            judge.PathsFrom(0).Where(path => path.Cost < reach || (hasEnded && reach is null)),
            path => Assert.Contains(path.Edges.Key(), listed));
    }

    private static void CheckTies(SmallQuestion small, OptimalPath<int>[] ties)
    {
        var judge = new Judge(small);
        if (judge.AnswerFor(0) is { } best)
        {
            Assert.Equal(
                judge.PathsFrom(0).Where(path => best.Outcome == PathOutcome.Optimal && path.Cost == best.Cost)
                    .Select(path => path.Edges.Key()).OrderBy(key => key),
                ties.Select(tie => tie.Edges.Key()).OrderBy(key => key));
        }
    }

    private static void CheckSimplePaths(SmallQuestion small, SimplePath<int>? best, SimplePath<int>[] all)
    {
        var judge = new Judge(small);
        bool RepeatsNoVertex(int[] edges) =>
            edges.Select(edge => small.Problem.Edges[edge].Target).Append(0).Distinct().Count() > edges.Length;
        Rational[] costs = [.. judge.PathsFrom(0).Where(path => RepeatsNoVertex(path.Edges)).Select(path => path.Cost)];
        int within = costs.Count(cost => !(cost >= small.Cutoff));

        Assert.InRange(all.Length, within, costs.Count(cost => !(cost > small.Cutoff)));
        Assert.True(within == 0 || best is not null);
        foreach ((SimplePath<int> path, Rational cost) in all.Zip(costs).Concat(best is null ? [] : [(best, costs[0])]))
        {
            Assert.True(path.IsProven && RepeatsNoVertex([.. path.Edges.Numbers()]));
            Assert.Equal(cost, judge.CostFrom(0, path.Edges));
            Judge.Near(cost, small.Sign * path.Cost);
        }
    }

    // A coarser grid than the entry point's keeps this quick.
    private static void CheckSweep(SmallQuestion small, Question question)
    {
        RatedProblem<int> problem = small.Changes is [] ? small.Stated.At(0.95) : small.Stated;
        var posed = problem.Pose(question, null, default).At(0.3);
        List<WinningInterval> intervals = new LambdaSweep(posed.Problem, 0, 0.95, ProgressTracker.None).Run(cells: 26);
        foreach (Rational lambda in new Rational[] { new(35, 100), new(70, 100), new(90, 100) })
        {
            SmallQuestion there = small with { Problem = small.Problem with { ExactLambda = lambda } };
            (var judge, double at) = (new Judge(there), lambda.ToDouble());
            foreach (var interval in intervals.Where(each => each.Start + 1e-9 < at && at < each.End - 1e-9))
            {
                ExactAnswer? expected = judge.AnswerFor(0);
                Assert.Equal(expected?.Outcome ?? interval.Outcome, interval.Outcome);
                if (expected is not null && new LambdaInterval<int>(posed, interval).Result is OptimalPath<int> path)
                {
                    Assert.Equal(expected.Cost, judge.CostFrom(0, path.Edges));
                }
            }
        }
    }

    // Where a path is best, the greatest β that the dual's rows allow at the source is its cost.
    private static void CheckProgram(SmallQuestion small, LinearProgram<int> program)
    {
        ExactAnswer expected = new Judge(small).AnswerFor(0);
        Assert.Equal(program.Variables.Count, program.Variables.DistinctBy(variable => variable.Name).Count());
        if (expected.Outcome is PathOutcome.Unreachable or PathOutcome.Unbounded)
        {
            Assert.Equal(expected.Outcome == PathOutcome.Unreachable, program.Variables.Count == 0);
            return;
        }

        LinearProgram<int> dual = program.Dual();
        double[] beta = [.. dual.Variables.Select(_ => 1e9)];
        ProgramRow<int>[] rows = [.. dual.Rows];
        for (bool falls = true; falls;)
        {
            falls = rows.Aggregate(false, (any, row) => Enforce(row) || any);
        }

        // Lowers the β of a row's source until the row holds, and says whether it had to.
        bool Enforce(ProgramRow<int> row)
        {
            double[] terms = [.. row.Terms.Select(term => term.Coefficient * beta[term.Variable])];
            double limit = small.Sign * row.RightHandSide;
            int own = row.Terms.ToList().FindIndex(term => term.Coefficient > 0);
            if (own < 0 || terms.Sum() - limit <= 1e-14 * (1 + Math.Abs(limit) + terms.Sum(Math.Abs)))
            {
                return false;
            }

            (int source, double coefficient) = row.Terms[own];
            beta[source] = (limit - terms.Where((_, i) => i != own).Sum()) / coefficient;
            return true;
        }

        double optimum = dual.Variables.Zip(beta, (variable, value) => variable.ObjectiveCoefficient * value).Sum();
        Assert.Equal(expected.Cost.Value.ToDouble(), optimum + (small.Sign * program.ObjectiveConstant), 1e-6);
    }

    // The relaxation has needs of its own. Its columns are open edges, at what they cost at time 0.
    private static void CheckRelaxation(SmallQuestion small)
    {
        small = To(small, small.Problem.VertexCount - 1);
        SmallEdge[] plain = [.. small.Problem.Edges.Select(edge => edge with { Duration = 1, Factor = 1 })];
        SmallProblem problem = small.Problem with { Edges = plain, ExactLambda = new(1, 2) };
        small = small with { Problem = problem with { Transitions = Transitions.Exactly(3) } };

        Assert.All(LinearProgram.Relaxation(small.Stated, 0).Variables, alpha =>
        {
            RatedEdge<int> edge = alpha.Origin.Edge.Value;
            Assert.DoesNotContain(edge.Index, small.Avoided);
            Assert.Equal(edge.Cost * (small.PaysOnArrival ? 0.5 : 1), alpha.ObjectiveCoefficient);
        });
    }
}
