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
        if (!problem.Transitions.IsFree)
        {
            return [.. problem.Vertices.Select(source =>
                problem.Walks(source, problem.Transitions).Min(walk => (Rational?)walk.Cost) is Rational cost
                    ? new ExactAnswer(PathOutcome.Optimal, cost)
                    : new(PathOutcome.Unreachable))];
        }

        // Cutting the last cycle out of a walk, again and again, leaves a simple path. So a walk can beat every simple
        // path only through a stem and a cycle that repeat no other vertex.
        ExactWalk[][] walks = [.. problem.Vertices.Select(source => PathsAndLassos(problem, source).ToArray())];
        Rational?[] paths = [.. walks.Select(all => all.Where(walk => problem.TerminalCosts.ContainsKey(walk.End))
            .Min(walk => (Rational?)problem.Arrive(walk).Cost))];
        var lassos = walks.Select((all, source) => Lassos(problem, source, all).ToArray()).ToArray();
        bool Counts(ExactWalk lap) => problem.MayBeEndless && !problem.Unfinished.Contains(lap.End);
        Rational? BestCircling(int source, Func<ExactWalk, bool> mayLap) => lassos[source]
            .Where(lasso => lasso.Lap.Weight < 1 && mayLap(lasso.Lap))
            .Min(lasso => (Rational?)CostOfCircling(lasso.Stem, lasso.Lap));
        Rational?[] endless = [.. problem.Vertices.Select(source => BestCircling(source, Counts))];
        bool CanLeave(ExactWalk lap) => (paths[lap.End] ?? endless[lap.End]) is not null;
        Rational?[] infima =
            [.. problem.Vertices.Select(source => new[] { paths[source], BestCircling(source, CanLeave) }.Min())];
        return [.. problem.Vertices.Select(source => infima[source] switch
        {
            null => new ExactAnswer(PathOutcome.Unreachable),
            _ when lassos[source].Any(lasso => lasso.Lap.Weight >= 1 && Gains(lasso.Lap.Edges)) =>
                new(PathOutcome.Unbounded),
            Rational cost when cost == paths[source] => new(PathOutcome.Optimal, cost),
            Rational cost => new(cost == endless[source] ? PathOutcome.Endless : PathOutcome.NoOptimalPath, cost),
        })];

        bool Gains(int[] cycle) => Enumerable.Range(0, cycle.Length)
            .Select(i => problem.Follow(problem.Edges[cycle[i]].Source, [.. cycle[i..], .. cycle[..i]]))
            .Any(lap => infima[lap.End] is Rational exit && lap.Cost + (lap.Weight * exit) < exit);
    }

    /// <summary>Every cycle that repeats no vertex and that a source reaches, perhaps more than once.</summary>
    public static IEnumerable<int[]> Cycles(this SmallProblem problem, int source) =>
        Lassos(problem, source, PathsAndLassos(problem, source)).Select(lasso => lasso.Lap.Edges);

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

    /// <summary>The exact cost of some edges from a vertex. It throws unless they join up.</summary>
    public static ExactWalk Follow(this SmallProblem problem, int source, IEnumerable<int> edges)
    {
        int[] all = [.. edges];
        int end = all.Aggregate(source, (vertex, edge) => problem.Edges[edge].Source == vertex
            ? problem.Edges[edge].Target
            : throw new InvalidOperationException($"Edge {edge} does not leave vertex {vertex}."));

        // Summed from the end, the fractions of a long walk stay far shorter.
        (Rational cost, Rational weight) = (0, 1);
        foreach (SmallEdge edge in Enumerable.Reverse(all).Select(index => problem.Edges[index]))
        {
            Rational factor = edge.Factor * problem.ExactLambda.Pow(edge.Duration);
            (cost, weight) = (edge.Cost + (factor * cost), factor * weight);
        }

        return new(all, end, cost, weight);
    }

    /// <summary>The cost of a stem, and then a fading lap for ever.</summary>
    public static Rational CostOfCircling(ExactWalk stem, ExactWalk lap) =>
        stem.Cost + (stem.Weight * lap.Cost / (1 - lap.Weight));

    /// <summary>Adds the terminal cost. It throws unless the walk is at a sink.</summary>
    public static ExactWalk Arrive(this SmallProblem problem, ExactWalk walk) =>
        walk with { Cost = walk.Cost + (walk.Weight * problem.TerminalCosts[walk.End]) };

    private static IEnumerable<(ExactWalk Stem, ExactWalk Lap)> Lassos(
        SmallProblem problem, int source, IEnumerable<ExactWalk> walks) =>
        from walk in walks
        let start = Array.FindIndex(walk.Edges, edge => problem.Edges[edge].Source == walk.End)
        where start >= 0
        select (problem.Follow(source, walk.Edges[..start]), problem.Follow(walk.End, walk.Edges[start..]));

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
            walk.Weight * edge.Factor * problem.ExactLambda.Pow(edge.Duration));
    }
}
