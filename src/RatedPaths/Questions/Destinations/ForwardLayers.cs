using System.Runtime.CompilerServices;
using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Solving;
using RatedPaths.Solving.Layers;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths.Questions.Destinations;

/// <summary>
/// The best walks from one source under a limit on transitions, where every edge has the same step factor f. Step k
/// then weighs f^k whatever came before, so layer k holds the least cost of reaching each vertex in k steps.
/// </summary>
internal static class ForwardLayers
{
    private const SolverAlgorithm Credited = SolverAlgorithm.DynamicProgramming;

    // Past this many layers for each vertex, solving for each is quicker, since its layers come to repeat.
    private const int MostLayersForAVertex = 100;

    /// <summary>The pass, or null if its layers would be too many.</summary>
    public static ForwardPass? Run(Problem problem, int source, ProgressTracker progress)
    {
        if (!IdleLaps.CanGain(problem, progress))
        {
            return RunUncharged(problem, source, progress);
        }

        ForwardPass? charged = RunUncharged(IdleLaps.Charged(problem, progress), source, progress);
        return charged is null ? null : charged with
        {
            SolutionFor = end => IdleLaps.Revalued(problem.To(end), charged.SolutionFor(end), ProgressTracker.None),
        };
    }

    private static ForwardPass? RunUncharged(Problem problem, int source, ProgressTracker progress) => PassEnd.InRange(
        problem, () => Layers<Plain>.Run(problem, source, progress), () => Layers<Wide>.Run(problem, source, progress));

    private sealed class Layers<T>(Problem problem, int source, Rows incoming)
        where T : struct, IReal<T>
    {
        private readonly List<(T[] Costs, T Weight)> _layers = [];

        // For each vertex, the allowed number of steps that is best, or −1.
        private readonly int[] _bestSteps = LargeArray.Filled(problem.Network.VertexCount, -1);
        private readonly T[] _best = LargeArray.Filled(problem.Network.VertexCount, Real<T>.Infinity);
        private readonly T _slack = Real<T>.Of(problem.Precision.PathSlack);

        public static PassEnd Run(Problem problem, int source, ProgressTracker progress)
        {
            int count = problem.Network.VertexCount;
            (int least, int most) = (problem.Transitions.Least, problem.Transitions.Most ?? 0);
            var kernel = new LayerKernel<T>(problem.Network.Reversed.Sliced(progress), 1, problem.Options.Threads);
            var layers = new Layers<T>(problem, source, problem.Network.Incoming(progress));
            double room = Math.Min(
                problem.Options.MemoryLimit / ((count * (double)Unsafe.SizeOf<T>()) + 64),
                MostLayersForAVertex * (count + 10.0));

            // If no later step is cheaper than an earlier one, a layer that improves nothing is the last that matters.
            bool settles = problem.IsMonotone || problem.Factors.AreAllOne;
            if ((settles ? least : most) >= room)
            {
                return PassEnd.TooLarge;
            }

            (T[] costs, Wide weight, Wide factor) = (problem.StartingValues<T>(), 1, problem.Factors.Of<Wide>(0));
            for (int step = 0; ; step++, weight *= factor)
            {
                progress.Report((double)step / (most + 1.0));
                layers._layers.Add((costs, Real<T>.Of(weight)));
                bool improves = step < least || layers.Offer(step);
                if (step == most || (settles && !improves))
                {
                    int[] open = least < most && problem.HasNegatives ? layers.LeftOpen(progress) : [];
                    return PassEnd.Done(new(layers.SolutionFor, open));
                }

                if (step >= room)
                {
                    return PassEnd.TooLarge;
                }

                if (weight > 0 && !problem.Range.HoldsCostsTimes<T>(weight))
                {
                    return PassEnd.Overflowed;
                }

                T[] next = LargeArray.Unfilled<T>(count);
                progress.AddWork(count);
                kernel.Advance(costs, next, count, Real<T>.Of(weight));
                costs = next;
            }
        }

        // The earliest of equals is kept, so that with nothing negative no walk passes its own end.
        private bool Offer(int step)
        {
            (T[] costs, bool improves) = (_layers[step].Costs, false);
            for (int vertex = 0; vertex < costs.Length; vertex++)
            {
                if (costs[vertex] < _best[vertex] && _best[vertex] - costs[vertex] > _slack * costs[vertex].Absolute())
                {
                    (_best[vertex], _bestSteps[vertex], improves) = (costs[vertex], step, true);
                }
            }

            return improves;
        }

        private SourceSolution SolutionFor(int destination) => _bestSteps[destination] < 0
            ? SourceSolution.Unreachable(Credited, source)
            : new(Credited, source, PathOutcome.Optimal, _best[destination].ToWide(), _ => new(WalkTo(destination)));

        private int[] LeftOpen(ProgressTracker progress)
        {
            int least = problem.Transitions.Least;
            return [.. Enumerable.Range(0, _best.Length).Where(IsPassedOnTheWay)];

            bool IsPassedOnTheWay(int destination)
            {
                progress.Check();
                return _bestSteps[destination] > least
                    && WalkTo(destination).Skip(least).Any(edge => problem.Network.Sources[edge] == destination);
            }
        }

        private int[] WalkTo(int vertex)
        {
            int[] edges = new int[_bestSteps[vertex]];
            for (int step = edges.Length - 1; step >= 0; step--)
            {
                ((T[] before, T weight), T cost) = (_layers[step], _layers[step + 1].Costs[vertex]);
                ReadOnlySpan<Arc> arcs = incoming[vertex];
                int slot = 0;
                while (!((arcs[slot].Cost * weight) + before[arcs[slot].Vertex] <= cost))
                {
                    slot++;
                }

                (edges[step], vertex) = (arcs[slot].Edge, arcs[slot].Vertex);
            }

            return edges;
        }
    }
}
