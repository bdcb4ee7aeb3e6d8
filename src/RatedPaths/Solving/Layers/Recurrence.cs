using System.Runtime.InteropServices;
using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Support;

namespace RatedPaths.Solving.Layers;

/// <summary>
/// The layers of a bounded problem. Layer j holds each vertex's value with j transitions left. In the first
/// <c>most − least</c> layers a sink ends a walk; in the <c>least</c> after them it is too early, and a sink is like
/// any other vertex.
/// </summary>
/// <remarks>
/// Within either phase, once a layer repeats the one before, so must the rest. Those are skipped and get no index.
/// </remarks>
/// <param name="problem">The problem.</param>
/// <param name="kernel">Works out one layer.</param>
/// <param name="reachedBy">
/// For each number of transitions, how many of the first vertices can matter then. Past its end all can.
/// </param>
internal sealed class Recurrence<T>(Problem problem, LayerKernel<T> kernel, int[] reachedBy)
    where T : struct, IReal<T>
{
    private readonly int _most = problem.Transitions.Most ?? 0;

    /// <summary>Sees a layer's values, and may keep a copy. False stops the run.</summary>
    public delegate bool Acceptance(int index, ReadOnlySpan<T> layer);

    public Problem Problem => problem;

    /// <summary>The first of the arcs that are best, given the layer below.</summary>
    public Arc BestArc(int vertex, T[] below, T slack) => kernel.Factors.BestArc(kernel.Outgoing[vertex], below, slack);

    /// <summary>The index of the last layer in which a sink ends a walk.</summary>
    public int LastEnding { get; private set; } = (problem.Transitions.Most ?? 0) - problem.Transitions.Least;

    /// <summary>The index of the last layer, which holds the answers.</summary>
    public int Last { get; private set; } = problem.Transitions.Most ?? 0;

    /// <summary>Goes through the layers for the first time, in O(n) memory, and finds where they repeat.</summary>
    /// <param name="accept">Sees each layer.</param>
    /// <param name="progress">Is told of progress.</param>
    /// <returns>The last layer, or null if it was stopped.</returns>
    public T[]? Run(Acceptance accept, ProgressTracker progress)
    {
        T[] layer = problem.StartingValues<T>();
        T[] previous = LargeArray.Unfilled<T>(layer.Length);
        for (int index = 0; accept(index, layer.AsSpan(0, CountAt(index))); index++)
        {
            if (index == Last)
            {
                return layer;
            }

            progress.Report((double)index / Last);
            (previous, layer) = (layer, previous);
            Advance(previous, layer, index + 1, progress);
            if (!Bits(layer, index + 1).SequenceEqual(Bits(previous, index + 1)))
            {
                continue;
            }

            if (index < LastEnding)
            {
                LastEnding = index + 1;
                Last = LastEnding + problem.Transitions.Least;
            }
            else
            {
                Last = index + 1;
            }
        }

        return null;
    }

    /// <summary>Works out the layer of an index from the one before it.</summary>
    public void Advance(T[] previous, T[] next, int index, ProgressTracker progress)
    {
        Debug.Assert(index >= 1 && index <= Last, "Skipped layers have no index.");
        progress.Check();
        progress.AddWork(CountAt(index));
        kernel.Advance(previous, next, CountAt(index), Real<T>.One);
        if (index <= LastEnding)
        {
            problem.SetSinks(next);
            kernel.DropGainsOfRounding(previous, next.AsSpan(0, CountAt(index)), Real<T>.One);
        }
    }

    private Span<byte> Bits(T[] layer, int index) => MemoryMarshal.AsBytes(layer.AsSpan(0, CountAt(index)));

    private int CountAt(int index)
    {
        int elapsed = index <= LastEnding ? _most - index : problem.Transitions.Least - (index - LastEnding);
        return elapsed < reachedBy.Length ? reachedBy[elapsed] : problem.Network.VertexCount;
    }
}
