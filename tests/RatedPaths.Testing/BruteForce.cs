namespace RatedPaths.Testing;

/// <summary>A run of edges, by their numbers, with its exact rated cost and the weight of what follows it.</summary>
public sealed record ExactWalk(int[] Edges, int End, Rational Cost, Rational Weight);

/// <summary>An outcome, with its exact cost where that is finite.</summary>
public sealed record ExactAnswer(PathOutcome Outcome, Rational? Cost = null);

/// <summary>Solves small problems by listing walks in exact arithmetic. It shares no code with the library.</summary>
public static class BruteForce
{
    public static ExactAnswer[] Solve(this SmallProblem problem)
    {
        Rational?[] best =
        [
            .. problem.Vertices.Select(source =>
                (problem.Transitions.IsFree ? problem.SimplePaths(source) : problem.Walks(source, problem.Transitions))
                .Min(walk => (Rational?)walk.Cost)),
        ];
        return [.. problem.Vertices.Select(source => best[source] switch
        {
            null => new ExactAnswer(PathOutcome.Unreachable),
            Rational cost when !problem.Transitions.IsFree => new(PathOutcome.Optimal, cost),
            Rational cost => JudgeCycles(problem, source, cost, best),
        })];
    }

    /// <summary>Every walk that the limit allows, each with its terminal cost.</summary>
    public static IEnumerable<ExactWalk> Walks(this SmallProblem problem, int source, Transitions limit)
    {
        bool Ends(ExactWalk walk) => walk.Edges.Length >= limit.Least && problem.TerminalCosts.ContainsKey(walk.End);

        return Grow(problem, source, walk => !Ends(walk) && walk.Edges.Length < limit.Most)
            .Where(Ends).Select(problem.Arrive);
    }

    /// <summary>Every path to a sink that repeats no vertex, each with its terminal cost.</summary>
    public static IEnumerable<ExactWalk> SimplePaths(this SmallProblem problem, int source) =>
        PathsAndLassos(problem, source)
            .Where(walk => problem.TerminalCosts.ContainsKey(walk.End)).Select(problem.Arrive);

    /// <summary>
    /// The exact cost of some edges from a vertex. It throws unless each starts where the last ended.
    /// </summary>
    public static ExactWalk Follow(this SmallProblem problem, int source, IEnumerable<int> edges) => edges.Aggregate(
        new ExactWalk([], source, 0, 1),
        (walk, edge) => problem.Edges[edge].Source == walk.End
            ? Extend(problem, walk, edge)
            : throw new InvalidOperationException($"Edge {edge} does not leave vertex {walk.End}."));

    /// <summary>Adds the terminal cost. It throws unless the walk is at a sink.</summary>
    public static ExactWalk Arrive(this SmallProblem problem, ExactWalk walk) =>
        walk with { Cost = walk.Cost + (walk.Weight * problem.TerminalCosts[walk.End]) };

    // Cutting the last cycle out of a walk, again and again, leaves a simple path. So a walk can beat every simple
    // path only through a stem and a cycle that repeat no other vertex.
    private static ExactAnswer JudgeCycles(SmallProblem problem, int source, Rational bestPath, Rational?[] bestPaths)
    {
        Rational infimum = bestPath;
        foreach (ExactWalk lasso in PathsAndLassos(problem, source))
        {
            int start = Array.FindIndex(lasso.Edges, edge => problem.Edges[edge].Source == lasso.End);
            if (start < 0 || bestPaths[lasso.End] is null)
            {
                continue;
            }

            ExactWalk stem = problem.Follow(source, lasso.Edges[..start]);
            int[] cycle = lasso.Edges[start..];
            ExactWalk lap = problem.Follow(lasso.End, cycle);
            if (lap.Weight < 1)
            {
                Rational circling = stem.Cost + (stem.Weight * lap.Cost / (1 - lap.Weight));
                infimum = circling < infimum ? circling : infimum;
            }
            else if (Enumerable.Range(0, cycle.Length).Any(i => Gains([.. cycle[i..], .. cycle[..i]])))
            {
                return new(PathOutcome.Unbounded);
            }
        }

        return new(infimum < bestPath ? PathOutcome.NoOptimalPath : PathOutcome.Optimal, infimum);

        bool Gains(int[] cycle)
        {
            ExactWalk lap = problem.Follow(problem.Edges[cycle[0]].Source, cycle);
            return bestPaths[lap.End] is Rational exit && lap.Cost + (lap.Weight * exit) < exit;
        }
    }

    private static IEnumerable<ExactWalk> PathsAndLassos(SmallProblem problem, int source) => Grow(
        problem,
        source,
        walk => !problem.TerminalCosts.ContainsKey(walk.End)
            && walk.Edges.All(edge => problem.Edges[edge].Source != walk.End));

    private static IEnumerable<ExactWalk> Grow(SmallProblem problem, int source, Func<ExactWalk, bool> goesOn)
    {
        Stack<ExactWalk> open = new([new([], source, 0, 1)]);
        while (open.TryPop(out ExactWalk? walk))
        {
            yield return walk;
            for (int edge = goesOn(walk) ? 0 : problem.Edges.Length; edge < problem.Edges.Length; edge++)
            {
                if (problem.Edges[edge].Source == walk.End)
                {
                    open.Push(Extend(problem, walk, edge));
                }
            }
        }
    }

    private static ExactWalk Extend(SmallProblem problem, ExactWalk walk, int index)
    {
        SmallEdge edge = problem.Edges[index];
        return new(
            [.. walk.Edges, index],
            edge.Target,
            walk.Cost + (walk.Weight * edge.Cost),
            walk.Weight * problem.ExactLambda.Pow(edge.Duration));
    }
}
