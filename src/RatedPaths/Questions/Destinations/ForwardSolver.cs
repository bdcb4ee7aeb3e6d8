using RatedPaths.Networks;
using RatedPaths.Problems;
using RatedPaths.Solving;
using RatedPaths.Solving.LabelSetting;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths.Questions.Destinations;

/// <summary>
/// Answers for one source and each vertex as the only sink. It runs a forward pass where there is one, and solves for
/// each vertex that the pass leaves open.
/// </summary>
internal static class ForwardSolver
{
    // A few solves are no cause for a notice.
    private const int FewSolves = 100;

    // The walks that are kept may take one part in so many of the memory limit.
    private const int PartsOfTheLimit = 32;

    public static Func<int, SourceSolution> Solve(Problem posed, int source, ProgressTracker progress)
    {
        Problem problem = Reduction.WithCostsAtStart(posed.Counted, progress);
        if (!problem.HasRoute)
        {
            return Solve(problem, source, _ => true, progress);
        }

        // The walk of no edges ends at the source's first copy, and any other at its last.
        var legs = new Legs(problem);
        (Problem onLegs, DerivedNetwork copies) = legs.Derive(progress);
        SourceSolution toItself = Solver.Solve(problem.To(source), source, progress.Silent);
        bool IsEnd(int copy) => copy == legs.EndOf(copies.OriginalVertex(copy));
        Func<int, SourceSolution> answerAt = Solve(onLegs, source, IsEnd, progress);
        return destination => destination == source ? toItself : answerAt(legs.EndOf(destination)).InOriginal(copies);
    }

    private static Func<int, SourceSolution> Solve(
        Problem problem, int source, Func<int, bool> isWanted, ProgressTracker progress)
    {
        problem = problem.To(source);
        if (IdleLimits.Loosened(problem) is { } loose
            && AlgorithmChoice.ForDestinations(loose) != ForwardMethod.EachDestination
            && Solve(loose, source, isWanted, progress) is var unlimited
            && IdleLimits.AllHold(problem, end => isWanted(end) ? unlimited(end).Outcome : PathOutcome.Unreachable))
        {
            return unlimited;
        }

        if (AlgorithmChoice.NarrowsToCutoff(problem) && WithinCutoff(problem, source, progress) is { } near)
        {
            return near;
        }

        ForwardPass? pass = AlgorithmChoice.ForDestinations(problem) switch
        {
            ForwardMethod.ReversedTree => ReversedTree.Run(problem, source, progress),
            ForwardMethod.LabelSearch => LabelSearch.Run(problem, source, progress),
            ForwardMethod.ForwardLayers => ForwardLayers.Run(problem, source, progress),
            _ => null,
        };
        int[] open = [.. (pass?.LeftOpen ?? Enumerable.Range(0, problem.Network.VertexCount)).Where(isWanted)];
        Dictionary<int, SourceSolution> solved = SolveEach(problem, source, open, progress);
        return destination => pass is null || solved.ContainsKey(destination)
            ? solved[destination]
            : Cutoff.Apply(problem, pass.SolutionFor(destination));
    }

    private static Dictionary<int, SourceSolution> SolveEach(
        Problem problem, int source, int[] sinks, ProgressTracker progress)
    {
        if (sinks.Length > FewSolves)
        {
            problem.Options.Notice?.Invoke(
                $"No one pass finds these walks, so each of {Text.Count(sinks.Length, "destination")} " +
                "is solved on its own.");
        }

        var each = new SourceSolution[sinks.Length];
        long mostEdges = problem.Options.MemoryLimit / PartsOfTheLimit / sizeof(int) / Math.Max(1, sinks.Length);
        Batch.Run(sinks.Length, problem, progress, (i, alone, silent) =>
            each[i] = SolveOne(alone.To(sinks[i]), source, mostEdges, silent));
        return Enumerable.Range(0, sinks.Length).ToDictionary(i => sinks[i], i => each[i]);
    }

    // All the walks together can have n² edges. So a long one is dropped, and found again if it is read.
    private static SourceSolution SolveOne(Problem problem, int source, long mostEdges, ProgressTracker progress)
    {
        SourceSolution answer = Solver.Solve(problem, source, progress);
        Witness? witness = answer.IsOnRequest ? null : answer.MakeWitness(progress);
        if (witness is null || (long)witness.Stem.Length + witness.Cycle.Length + witness.Exit.Length <= mostEdges)
        {
            return answer;
        }

        int firstEdge = witness.FirstEdge;
        return answer with
        {
            MakeWitness = later => Solver.SolveLazily(problem, source, later).MakeWitness(later),
            FindFirstEdge = _ => firstEdge,
        };
    }

    // No weight is under 1, so a walk within the cutoff stays among the vertices that are within it unweighted.
    private static Func<int, SourceSolution>? WithinCutoff(Problem problem, int source, ProgressTracker progress)
    {
        Network network = problem.Network;
        Problem unweighted = problem with { Factors = StepFactors.Ones(network.Reversed), Transitions = default };
        if (Dijkstra.Solve(unweighted, progress.Silent) is not SparseSolution ball
            || ball.Vertices.Count == network.VertexCount)
        {
            return null;
        }

        var vertices = new Numbering<int>();
        var builder = new DerivedNetwork.Builder(network);
        foreach (int vertex in ball.Vertices.Order())
        {
            vertices.Add(vertex);
        }

        for (int from = 0; from < vertices.Count; from++)
        {
            foreach (Arc arc in network.Outgoing(progress)[vertices[from]])
            {
                if (vertices.TryGetIndex(arc.Vertex, out int to))
                {
                    builder.Copy(arc.Edge, from, to);
                }
            }
        }

        DerivedNetwork part = builder.Build(vertices.Count, vertex => vertices[vertex]);
        Problem onPart = problem.Uncut.On(part, Sinks.None);
        Func<int, SourceSolution> solutionFor = Solve(onPart, vertices.Add(source), progress);
        SolverAlgorithm algorithm = solutionFor(vertices.Add(source)).Algorithm;
        return destination => vertices.TryGetIndex(destination, out int near)
            ? Cutoff.Apply(problem, solutionFor(near).InOriginal(part, algorithm))
            : SourceSolution.Unreachable(algorithm, source);
    }
}
