using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Support;

namespace RatedPaths.Solving.Solutions;

/// <summary>Breadth-first searches against the direction of the edges.</summary>
internal static class Upstream
{
    /// <summary>Marks a vertex that a search has not met, in an array of first edges.</summary>
    public const int Unmet = -2;

    public static int[] AllUnmet(int vertexCount) => LargeArray.Filled(vertexCount, Unmet);

    /// <summary>
    /// For each vertex, the first edge of a walk to a sink with the fewest edges. A dead end is unmet.
    /// </summary>
    public static int[] OfSinks(Problem problem, ProgressTracker progress) =>
        Of(problem.Network, problem.Sinks, progress);

    /// <summary>As <see cref="OfSinks"/>, for walks to any of some vertices.</summary>
    public static int[] Of(Network network, int[] ends, ProgressTracker progress)
    {
        int[] first = AllUnmet(network.VertexCount);
        Array.ForEach(ends, end => first[end] = Solution.NoEdge);
        Spread(network, ends, first, progress);
        return first;
    }

    /// <summary>
    /// Gives the value −∞ to some vertices and to all that reach them before a sink. Each gets a first edge that
    /// leads to a bad cycle or round it.
    /// </summary>
    /// <param name="problem">The problem.</param>
    /// <param name="edges">The edges of the cycles, and any others that lead to them, one for each source.</param>
    /// <param name="values">Receives −∞.</param>
    /// <param name="firstEdges">Receives the edges.</param>
    /// <param name="progress">Cancels it.</param>
    /// <returns>The vertices that it changed.</returns>
    public static List<int> MarkUnbounded<T>(
        Problem problem, IEnumerable<int> edges, T[] values, int[] firstEdges, ProgressTracker progress)
        where T : struct, IReal<T>
    {
        T bottom = -Real<T>.Infinity;
        List<int> unbounded = [];
        foreach (int edge in edges)
        {
            Take(problem.Network.Sources[edge], edge);
        }

        for (int head = 0; head < unbounded.Count; head++)
        {
            progress.Check(head);
            foreach (ref readonly Arc arc in problem.Network.Incoming(progress)[unbounded[head]])
            {
                if (values[arc.Vertex] > bottom && !problem.IsSink(arc.Vertex))
                {
                    Take(arc.Vertex, arc.Edge);
                }
            }
        }

        progress.AddWork(unbounded.Count);
        return unbounded;

        void Take(int vertex, int edge)
        {
            (values[vertex], firstEdges[vertex]) = (bottom, edge);
            unbounded.Add(vertex);
        }
    }

    /// <summary>Gives each unmet vertex that reaches some starts the first edge of a walk to them.</summary>
    public static void Spread(Network network, int[] starts, int[] first, ProgressTracker progress)
    {
        Rows incoming = network.Incoming(progress);
        int[] met = LargeArray.Unfilled<int>(first.Length + 1);
        starts.CopyTo(met, 0);
        for (int head = 0, count = starts.Length; head < count; head++)
        {
            progress.Check(head);
            incoming.PrefetchAhead(met.AsSpan(0, count), head, first);
            foreach (ref readonly Arc arc in incoming[met[head]])
            {
                // Each is written and then perhaps counted, as a branch would guess badly.
                ref int edge = ref first[met[count] = arc.Vertex];
                int isNew = edge == Unmet ? 1 : 0;
                (edge, count) = (edge + ((arc.Edge - Unmet) & -isNew), count + isNew);
            }
        }
    }
}
