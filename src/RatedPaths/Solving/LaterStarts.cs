using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Solving.Layers;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths.Solving;

/// <summary>
/// The solutions of a timed problem for walks that start later. One solve gives them for all times that are a whole
/// number of steps apart. Any number of threads may share it.
/// </summary>
/// <param name="problem">The problem. It has no limit on the count of transitions, and no via route.</param>
internal sealed class LaterStarts(Problem problem)
{
    private readonly Dictionary<double, Func<long, Solution>> _byFirstTime = [];

    /// <summary>The solution from a time after the start and by any horizon, in the money of that time.</summary>
    public Solution At(double time, ProgressTracker progress)
    {
        if (time > problem.Transitions.MostTime)
        {
            return new SolutionView(SolverAlgorithm.DynamicProgramming, _ => null);
        }

        double unit = HasLayers(problem, progress) ? Timeline.UnitOf(problem, progress) : 1;
        Func<long, Solution>? fromStep;
        lock (_byFirstTime)
        {
            if (!_byFirstTime.TryGetValue(time % unit, out fromStep))
            {
                _byFirstTime[time % unit] = fromStep = Solve(problem.Inner.After(time % unit), unit, progress);
            }
        }

        return Cutoff.Apply(problem, fromStep((long)(time / unit)));
    }

    private static bool HasLayers(Problem problem, ProgressTracker progress) =>
        AlgorithmChoice.ObjectionToLayers(problem, progress) is null;

    private static Func<long, Solution> Solve(Problem problem, double unit, ProgressTracker progress)
    {
        if (!problem.IsTimed)
        {
            Solution always = Solver.Solve(problem, progress);
            return _ => always;
        }

        (Problem reduced, DerivedNetwork copies) = Reduction.ForSolver(problem, progress);
        bool hasLayers = HasLayers(problem, progress);
        Func<long, Solution> uncharged = Over(reduced);
        if (!IdleLaps.CanGain(problem, progress))
        {
            return uncharged;
        }

        Func<long, Solution> charged = Over(IdleLaps.Charged(reduced, progress));
        return step => IdleLaps.Revalued(
            charged(step),
            IdleLaps.TrueValues(problem.After(step * unit), charged(step), uncharged(step), ProgressTracker.None));

        Func<long, Solution> Over(Problem priced)
        {
            var timeline = new Timeline(priced, unit);
            if (hasLayers)
            {
                ISolvedLayers layers = Solver.SolveLayers(priced, timeline, Reading.EveryStep, progress);
                return step => layers.From(step).InOriginal(copies);
            }

            DerivedProblem expansion = TimeExpansion.InFull(priced, progress);
            Solution all = Solver.Solve(expansion.Problem, progress).InOriginal(expansion.Copies).InOriginal(copies);
            return step => new Shifted(all, (int)Math.Min(step, timeline.Last) * priced.Network.VertexCount);
        }
    }

    /// <summary>The solution for the copies of one step.</summary>
    private sealed class Shifted(Solution all, int first) : Solution(SolverAlgorithm.TimeExpanded)
    {
        public override PathOutcome OutcomeOf(int vertex) => all.OutcomeOf(first + vertex);

        public override Wide ValueOf(int vertex) => all.ValueOf(first + vertex);

        public override int FirstEdgeOf(int vertex, ProgressTracker progress) =>
            all.FirstEdgeOf(first + vertex, progress);

        public override Witness WitnessOf(int vertex, ProgressTracker progress) =>
            all.WitnessOf(first + vertex, progress);
    }
}
