using RatedPaths.Networks;
using RatedPaths.Problems;
using RatedPaths.Rules;
using RatedPaths.Solving;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths.Questions.LinearPrograms;

/// <summary>
/// Chooses the rows and columns of each program: what lies on a walk from a source to a sink. Elsewhere, a cycle with
/// no way out would absorb the weight, and a cycle with no way in could make the program unbounded.
/// </summary>
internal static class ProgramBuilder
{
    public static BalanceProgram SinglePair(Problem problem, int source, ProgressTracker progress)
    {
        DerivedProblem expansion = Expand(problem, source, progress);
        bool[] ends = expansion.Problem.MarkSinks();
        (int[] vertices, int[] edges) = Usable(expansion.Problem, [source], ends, progress);
        var program = new BalanceProgram(LinearProgramKind.SinglePair, expansion, vertices, edges, progress)
        {
            Source = source,
            Constant = ends[source] ? expansion.Problem.TerminalCostOf(source) : 0,
        };
        return Supply(program, [source]);
    }

    public static BalanceProgram Tree(Problem problem, ProgressTracker progress)
    {
        DerivedProblem expansion = Expand(problem, source: null, progress);
        int[] exits = Upstream.OfSinks(expansion.Problem, progress);
        int[] starts = [.. Enumerable.Range(0, problem.Network.VertexCount).Where(start => exits[start] >= 0)];
        (int[] vertices, int[] edges) = Usable(expansion.Problem, starts, expansion.Problem.MarkSinks(), progress);
        return Supply(new(LinearProgramKind.Tree, expansion, vertices, edges, progress), starts);
    }

    /// <summary>A walk may pass through the sink, so the sink has a row and keeps its edges.</summary>
    public static BalanceProgram Relaxation(Problem problem, int source, ProgressTracker progress)
    {
        (int sink, double lambda) = (problem.Sinks[0], problem.Factors.Lambda);
        double arrival = Math.Pow(lambda, problem.Transitions.Least);
        double constant = arrival * problem.TerminalCostOf(sink);
        if (!double.IsFinite(constant) || (lambda > 0 && !double.IsNormal(arrival)))
        {
            throw Refusal.Because(
                $"With {problem.Transitions} at λ = {Text.Number(lambda)}, the weight of arrival or its " +
                "terminal cost is beyond a double's range. RatedPathSolver has no such limit");
        }

        (int[] vertices, int[] edges) = Usable(problem, [source], new bool[problem.Network.VertexCount], progress);
        vertices = [.. vertices.Union([sink]).Order()];
        var itself = DerivedProblem.InPlace(problem);
        var program = new BalanceProgram(LinearProgramKind.Relaxation, itself, vertices, edges, progress)
        {
            Source = source,
            Constant = constant,
        };
        program.Supplies[program.RowOf[sink]] = -arrival;
        return Supply(program, [source]);
    }

    // With factors of 0 a cycle would absorb all weight at once, whether or not it is the way to a sink.
    private static DerivedProblem Expand(Problem problem, int? source, ProgressTracker progress)
    {
        DerivedProblem expansion = Reduction.ToFree(problem, source, progress);
        if (expansion.States is { Count: > 0 } states && states.ShownStepOf((int)states.Count - 1) > int.MaxValue)
        {
            throw Refusal.Because("A linear program counts time only up to 2^31 − 1", Remedy.Coarsen);
        }

        bool absorbs = problem.Factors.Vanish && AcyclicPass.OrderFor(expansion.Problem, progress) is null;
        return absorbs ? throw AlgorithmChoice.CycleRefusal(problem.Inner) : expansion;
    }

    private static BalanceProgram Supply(BalanceProgram program, int[] starts)
    {
        foreach (int start in starts.Where(start => program.RowOf[start] != BalanceProgram.Absent))
        {
            program.Supplies[program.RowOf[start]] += 1;
        }

        return program;
    }

    /// <summary>A start that reaches no sink is kept, so that its empty row makes the program infeasible.</summary>
    private static (int[] Vertices, int[] Edges) Usable(
        Problem problem, int[] starts, bool[] ends, ProgressTracker progress)
    {
        int[] exits = Upstream.OfSinks(problem, progress);
        List<int> vertices = [.. starts.Where(start => !ends[start])];
        List<int> edges = [];
        bool[] met = [.. ends];
        vertices.ForEach(start => met[start] = true);
        for (int head = 0; head < vertices.Count; head++)
        {
            progress.Check(head);
            foreach (Arc arc in problem.Network.Outgoing(progress)[vertices[head]])
            {
                if (exits[arc.Vertex] == Upstream.Unmet)
                {
                    continue;
                }

                edges.Add(arc.Edge);
                if (!met[arc.Vertex])
                {
                    met[arc.Vertex] = true;
                    vertices.Add(arc.Vertex);
                }
            }
        }

        return ([.. vertices.Order()], [.. edges.Order()]);
    }
}
