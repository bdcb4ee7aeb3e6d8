using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths.Solving.LabelSetting;

/// <summary>Dijkstra's order over a heap: each vertex is scanned once, in O(m log n) whatever the values are.</summary>
internal sealed class HeapSearch<T>(Problem problem, FactorTable<T> factors, T[] values, ProgressTracker progress)
    where T : struct, IReal<T>
{
    private readonly Rows _incoming = problem.Network.Incoming(progress);
    private readonly MinHeap<int, T> _heap = new();

    public void Add(int vertex, T value) => _heap.Enqueue(vertex, value);

    /// <summary>Offers a vertex's value to the sources of its incoming edges.</summary>
    public void Scan(int vertex, T value)
    {
        foreach (ref readonly Arc arc in _incoming[vertex])
        {
            T candidate = factors.Step(arc, value);
            if (candidate < values[arc.Vertex] && !problem.IsClosed(arc.Edge))
            {
                Add(arc.Vertex, values[arc.Vertex] = candidate);
            }
        }
    }

    /// <summary>Scans until the source, if there is one, and all that is no dearer have their values.</summary>
    /// <returns>False if it met a value beyond the range of these numbers.</returns>
    public bool Run(int? source)
    {
        (int scans, T largest, T reach) = (0, problem.Range.Largest<T>(), Real<T>.Of(Cutoff.ReachOf(problem)));
        double margin = source is null ? 1 : Precision.TieMargin(values.Length);
        T Limit() => margin * (source is int goal ? values[goal].IfUnder(reach) : reach);
        while (_heap.TryDequeue(out int vertex, out T value) && value <= Limit())
        {
            if (value > largest)
            {
                return false;
            }

            if (value <= values[vertex])
            {
                progress.Report(scans++, values.Length);
                Scan(vertex, value);
            }
        }

        Debug.Assert(scans <= values.Length, "Each vertex is scanned once.");
        progress.AddWork(scans);
        return true;
    }
}
