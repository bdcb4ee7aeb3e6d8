namespace RatedPaths;

/// <summary>
/// Chooses the rows and columns of each program: what lies on a walk from a source to a sink. Elsewhere, a cycle with
/// no way out would absorb the weight, and a cycle with no way in could make the program unbounded.
/// </summary>
internal static class ProgramBuilder
{
    public static BalanceProgram SinglePair(Problem problem, int source, Watch watch)
    {
        var ground = ProgramGround.Of(problem, watch);
        bool[] ends = ground.Problem.MarkSinks();
        (int[] vertices, int[] edges) = Usable(ground.Problem, [source], ends, watch);
        var program = new BalanceProgram(LinearProgramKind.SinglePair, ground, vertices, edges)
        {
            Source = source,
            Constant = ends[source] ? ground.Problem.TerminalCostOf(source) : 0,
        };
        return Supply(program, [source]);
    }

    public static BalanceProgram Tree(Problem problem, Watch watch)
    {
        var ground = ProgramGround.Of(problem, watch);
        int[] exits = Upstream.OfSinks(ground.Problem, watch);
        int[] starts = [.. Enumerable.Range(0, problem.Network.VertexCount).Where(start => exits[start] >= 0)];
        (int[] vertices, int[] edges) = Usable(ground.Problem, starts, ground.Problem.MarkSinks(), watch);
        return Supply(new(LinearProgramKind.Tree, ground, vertices, edges), starts);
    }

    /// <summary>A walk may pass through the sink, so the sink has a row and keeps its edges.</summary>
    public static BalanceProgram Relaxation(Problem problem, int source, Watch watch)
    {
        int sink = problem.Sinks[0];
        double arrival = Math.Pow(problem.Lambda, problem.Transitions.Least);
        double constant = arrival * problem.TerminalCostOf(sink);
        if (!double.IsFinite(constant) || (problem.Lambda > 0 && !double.IsNormal(arrival)))
        {
            throw new ArgumentException(
                $"With {problem.Transitions} at λ = {Text.Number(problem.Lambda)}, the weight of arrival or its " +
                "terminal cost is beyond a double's range. RatedPathSolver has no such limit.");
        }

        (int[] vertices, int[] edges) = Usable(problem, [source], new bool[problem.Network.VertexCount], watch);
        vertices = [.. vertices.Union([sink]).Order()];
        var program = new BalanceProgram(LinearProgramKind.Relaxation, new(problem), vertices, edges)
        {
            Source = source,
            Constant = constant,
        };
        program.Supplies[program.RowOf[sink]] = -arrival;
        return Supply(program, [source]);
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
    private static (int[] Vertices, int[] Edges) Usable(Problem problem, int[] starts, bool[] ends, Watch watch)
    {
        int[] exits = Upstream.OfSinks(problem, watch);
        List<int> vertices = [.. starts.Where(start => !ends[start])];
        List<int> edges = [];
        bool[] met = [.. ends];
        vertices.ForEach(start => met[start] = true);
        for (int head = 0; head < vertices.Count; head++)
        {
            watch.Check(head);
            foreach (Arc arc in problem.Network.Outgoing[vertices[head]])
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
