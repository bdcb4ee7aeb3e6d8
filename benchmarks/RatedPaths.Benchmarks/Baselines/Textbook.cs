namespace RatedPaths.Benchmarks.Baselines;

/// <summary>The usual algorithms over flat arrays, with no tuning and no checks.</summary>
public static class Textbook
{
    /// <summary>Gives each vertex that reaches the sink the next vertex on its way, and the others −1.</summary>
    public static int[] BreadthFirst(CompressedRows incoming, int sink)
    {
        (int[] starts, int[] sources, _) = incoming;
        int[] next = new int[incoming.VertexCount];
        int[] queue = new int[incoming.VertexCount];
        Array.Fill(next, -1);
        next[queue[0] = sink] = sink;
        for (int head = 0, count = 1; head < count; head++)
        {
            int vertex = queue[head];
            for (int slot = starts[vertex]; slot < starts[vertex + 1]; slot++)
            {
                if (next[sources[slot]] < 0)
                {
                    next[queue[count++] = sources[slot]] = vertex;
                }
            }
        }

        return next;
    }

    public static double[] Dijkstra(CompressedRows incoming, int sink, double lambda)
    {
        (int[] starts, int[] sources, double[] costs) = incoming;
        double[] values = incoming.StartingValues(sink);
        int[] next = new int[values.Length];
        PriorityQueue<int, double> heap = new([(sink, 0)]);
        while (heap.TryDequeue(out int vertex, out double value))
        {
            for (int slot = starts[vertex], end = value > values[vertex] ? 0 : starts[vertex + 1]; slot < end; slot++)
            {
                double candidate = costs[slot] + (lambda * value);
                if (candidate < values[sources[slot]])
                {
                    (values[sources[slot]], next[sources[slot]]) = (candidate, vertex);
                    heap.Enqueue(sources[slot], candidate);
                }
            }
        }

        return values;
    }

    /// <summary>The least costs in exactly so many transitions.</summary>
    public static double[] Layers(CompressedRows outgoing, int sink, double lambda, int transitions)
    {
        (int[] starts, int[] targets, double[] costs) = outgoing;
        double[] previous = outgoing.StartingValues(sink);
        double[] layer = new double[previous.Length];
        for (int step = 0; step < transitions; step++, (previous, layer) = (layer, previous))
        {
            for (int vertex = 0; vertex < layer.Length; vertex++)
            {
                double best = double.PositiveInfinity;
                for (int slot = starts[vertex]; slot < starts[vertex + 1]; slot++)
                {
                    double candidate = costs[slot] + (lambda * previous[targets[slot]]);
                    best = candidate < best ? candidate : best;
                }

                layer[vertex] = best;
            }
        }

        return previous;
    }

    /// <summary>
    /// From a breadth-first tree: value the policy exactly, switch every vertex to its best edge, and repeat.
    /// </summary>
    public static double[] PolicyIteration(CompressedRows incoming, CompressedRows outgoing, int sink, double lambda)
    {
        (int[] starts, int[] targets, double[] costs) = outgoing;
        int[] next = BreadthFirst(incoming, sink);
        double[] paid = new double[next.Length];
        for (int vertex = 0; vertex < next.Length; vertex++)
        {
            paid[vertex] = next[vertex] < 0 || vertex == sink
                ? 0
                : costs[Array.IndexOf(targets, next[vertex], starts[vertex])];
        }

        double[] values = outgoing.StartingValues(sink);
        for (bool switched = true; switched;)
        {
            Evaluate(next, paid, values, sink, lambda);
            switched = false;
            for (int vertex = 0; vertex < next.Length; vertex++)
            {
                double best = values[vertex] * (1 - 1e-12);
                for (int slot = starts[vertex]; slot < starts[vertex + 1] && vertex != sink; slot++)
                {
                    double candidate = costs[slot] + (lambda * values[targets[slot]]);
                    if (candidate < best)
                    {
                        (best, next[vertex], paid[vertex], switched) = (candidate, targets[slot], costs[slot], true);
                    }
                }
            }
        }

        return values;
    }

    private static void Evaluate(int[] next, double[] paid, double[] values, int sink, double lambda)
    {
        const byte OnTrail = 1, Done = 2;
        byte[] states = new byte[next.Length];
        states[sink] = Done;
        Stack<int> trail = [];
        for (int start = 0; start < next.Length; start++)
        {
            int vertex = start;
            for (; states[vertex] == 0 && next[vertex] >= 0; vertex = next[vertex])
            {
                states[vertex] = OnTrail;
                trail.Push(vertex);
            }

            if (states[vertex] == OnTrail)
            {
                (double cost, double factor) = (paid[vertex], lambda);
                for (int on = next[vertex]; on != vertex; on = next[on])
                {
                    (cost, factor) = (cost + (factor * paid[on]), factor * lambda);
                }

                values[vertex] = cost / (1 - factor);
            }

            while (trail.TryPop(out int on))
            {
                (values[on], states[on]) = (paid[on] + (lambda * values[next[on]]), Done);
            }
        }
    }
}
