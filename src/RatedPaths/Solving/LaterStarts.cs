using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Rules;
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
    // Roughly what a solution keeps, in all and for each vertex and edge of an expansion that is the graph's size.
    private const int BytesForASolve = 4096;
    private const int BytesForAnItem = 400;

    private readonly Dictionary<double, Func<long, Solution>> _byFirstTime = [];
    private bool _solvesEachAlone;

    /// <summary>The solution from a time after the start and by any horizon, in the money of that time.</summary>
    public Solution At(double time, ProgressTracker progress)
    {
        if (time > problem.Transitions.MostTime)
        {
            return new SolutionView(SolverAlgorithm.DynamicProgramming, _ => null);
        }

        lock (_byFirstTime)
        {
            Solution? shared = _solvesEachAlone ? null : TryShared(time, progress);
            return Cutoff.Apply(problem, shared ?? Alone(time, progress));
        }
    }

    private static bool HasLayers(Problem problem, ProgressTracker progress) =>
        AlgorithmChoice.ObjectionToLayers(problem, progress) is null;

    // All vertices at all times may be refused where the walks from one time are not, since those reach few of them.
    private Solution? TryShared(double time, ProgressTracker progress)
    {
        try
        {
            double unit = HasLayers(problem, progress) ? Timeline.UnitOf(problem, progress) : 1, first = time % unit;
            double bytes = problem.LastTime / unit * problem.Network.VertexCount * sizeof(double);
            return Kept(first, bytes, () => Solve(problem.Inner.After(first), unit, progress))((long)(time / unit));
        }
        catch (ArgumentException error) when (Refusal.In(error) is not null)
        {
            _solvesEachAlone = true;
            _byFirstTime.Clear();
            return null;
        }
    }

    private Solution Alone(double time, ProgressTracker progress)
    {
        double bytes = BytesForAnItem * ((double)problem.Network.VertexCount + problem.Network.EdgeCount);
        return Kept(time, bytes, () => Unchanging(problem.Inner.After(time), progress))(0);
    }

    private Func<long, Solution> Kept(double firstTime, double bytesForEach, Func<Func<long, Solution>> solve)
    {
        if (!_byFirstTime.TryGetValue(firstTime, out Func<long, Solution>? fromStep))
        {
            if ((_byFirstTime.Count + 1) * (bytesForEach + BytesForASolve) > problem.Options.MemoryLimit / 2.0)
            {
                _byFirstTime.Clear();
            }

            _byFirstTime[firstTime] = fromStep = solve();
        }

        return fromStep;
    }

    private static Func<long, Solution> Unchanging(Problem problem, ProgressTracker progress)
    {
        Solution solution = Solver.Solve(problem, progress);
        return _ => solution;
    }

    private static Func<long, Solution> Solve(Problem problem, double unit, ProgressTracker progress)
    {
        if (!problem.IsTimed)
        {
            return Unchanging(problem, progress);
        }

        (Problem reduced, DerivedNetwork copies) = Reduction.ForSolver(problem, progress);
        bool hasLayers = HasLayers(problem, progress);
        Func<long, Solution> uncharged = Over(reduced);
        if (!IdleLaps.CanGain(problem, progress))
        {
            return uncharged;
        }

        Func<long, Solution> charged = Over(IdleLaps.Charged(reduced, progress));
        return step =>
        {
            (Problem later, Solution chosen) = (problem.After(step * unit), charged(step));
            return IdleLaps.Revalued(chosen, IdleLaps.TrueValues(later, chosen, uncharged(step), ProgressTracker.None));
        };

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
