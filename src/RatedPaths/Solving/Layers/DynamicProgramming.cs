using System.Runtime.CompilerServices;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths.Solving.Layers;

/// <summary>
/// Solves a problem that is not free, for any factors and costs, with a layer of values for each of its K steps, from
/// the last to the first. That takes O(K·m), or less if the layers repeat. Costs take O(n) memory for each layer that
/// an edge spans, and a walk takes O(n·√K).
/// </summary>
internal static class DynamicProgramming
{
    /// <summary>Solves for one source, and for a count of transitions only over what it can reach.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="source">The vertex at which walks start.</param>
    /// <param name="tail">The solution after the last change, if walks may go on for so long.</param>
    /// <param name="progress">Is told of progress.</param>
    public static SourceSolution Solve(Problem problem, int source, Solution? tail, ProgressTracker progress)
    {
        ReachablePart part = problem.IsTimed
            ? new(problem, new(problem.Network), source, [])
            : ReachablePart.Of(problem, source, progress);
        Timeline timeline = Timeline.Coarsest(part.Problem, progress);
        ISolvedLayers Run(ProgressTracker tracker) =>
            Solve(part.Problem, timeline, tail, Reading.AWalk, part.ReachedBy, tracker);
        SourceSolution Read(ISolvedLayers layers) => layers.From(0).ForSource(part.Source);

        ISolvedLayers solved = Run(progress.Part(0, 0.5));
        SourceSolution answer = Read(solved);
        if (solved.HaveLongWalks)
        {
            int first = solved.From(0).FirstEdgeOf(part.Source, progress);
            answer = answer with
            {
                IsOnRequest = true,
                MakeWitness = later => Read(Run(later)).MakeWitness(later),
                FindFirstEdge = _ => first,
            };
        }

        return answer.InOriginal(part.Copies, SolverAlgorithm.DynamicProgramming).Detached(progress.Part(0.5, 1));
    }

    /// <summary>Solves for every vertex.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="timeline">Its steps.</param>
    /// <param name="tail">The solution after the last change, if walks may go on for so long.</param>
    /// <param name="reading">What is going to be read.</param>
    /// <param name="reachedBy">For each step, how many of the first vertices can matter. Past its end all can.</param>
    /// <param name="progress">Is told of progress.</param>
    public static ISolvedLayers Solve(
        Problem problem, Timeline timeline, Solution? tail, Reading reading, int[] reachedBy, ProgressTracker progress)
    {
        return problem.Range.Run(SolveIn<Plain>, SolveIn<Wide>);

        ISolvedLayers? SolveIn<T>()
            where T : struct, IReal<T>
        {
            long span = RegularEdges<T>.SpanOf(problem, timeline, progress);
            var budget = new LayerBudget(problem, timeline, reading, span, Unsafe.SizeOf<T>());
            budget.RequireAhead(progress);
            var recurrence = new Recurrence<T>(problem, timeline, tail, (int)span, reachedBy, progress);
            return new LayerRun<T>(recurrence, budget).Solve(keepsLayers: reading != Reading.Costs, progress);
        }
    }
}
