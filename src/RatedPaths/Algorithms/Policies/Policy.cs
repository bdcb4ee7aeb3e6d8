namespace RatedPaths;

/// <summary>
/// One chosen edge for each open vertex, with the values of following the choices for ever. A value never rises, even
/// by rounding, so improving a policy cannot go round in circles.
/// </summary>
internal sealed class Policy<T>
    where T : struct, IReal<T>
{
    private readonly Problem _problem;
    private readonly Factors<T> _factors;
    private readonly int[] _waiting;
    private readonly int[] _order;

    /// <param name="problem">The problem.</param>
    /// <param name="factors">Its factors.</param>
    /// <param name="values">The values of the vertices that are not open, and +∞ for those that are.</param>
    /// <param name="open">The vertices that have a choice to make, in rising order.</param>
    public Policy(Problem problem, Factors<T> factors, T[] values, int[] open)
    {
        (_problem, _factors, Values, Open) = (problem, factors, values, open);
        Sizes = problem.HasNegatives ? Array.ConvertAll(values, T.Abs) : values;
        Choices = new Arc[values.Length];
        _waiting = new int[values.Length];
        _order = new int[open.Length];
    }

    public int[] Open { get; private set; }

    public Arc[] Choices { get; }

    public T[] Values { get; }

    /// <summary>Each value with every sign made positive, to which its rounding error is in proportion.</summary>
    public T[] Sizes { get; }

    /// <summary>Drops the vertices that have turned out to be unbounded.</summary>
    public void CloseUnbounded() => Open = Array.FindAll(Open, vertex => Values[vertex] > -T.Infinity);

    /// <summary>Works out the values in O(n): those of cycles in closed form, and then those of what leads to them.</summary>
    /// <returns>The vertices on cycles that take no time. These have no value, and nothing else is then worked out.</returns>
    public List<int> Evaluate()
    {
        List<int> instant = [];
        int count = PeelTrees();
        foreach (int vertex in Open)
        {
            if (_waiting[vertex] > 0)
            {
                count = EvaluateCycle(vertex, count, instant);
            }
        }

        while (instant.Count == 0 && count > 0)
        {
            int vertex = _order[--count];
            ref Arc choice = ref Choices[vertex];
            Settle(vertex, _factors.Step(choice, Values[choice.Vertex]), _factors.Size(choice, Sizes[choice.Vertex]));
        }

        return instant;
    }

    /// <summary>Lowers a vertex's value to one that its choice attains.</summary>
    public void Settle(int vertex, T value, T size)
    {
        // In this order, since with nothing negative the two arrays are one.
        value = T.Min(value, Values[vertex]);
        Sizes[vertex] = size;
        Values[vertex] = value;
    }

    // Lists the vertices that are on no cycle, each before the one that it chose. Those on cycles are left waiting.
    private int PeelTrees()
    {
        Array.Clear(_waiting);
        Array.ForEach(_problem.Sinks, sink => _waiting[sink] = 1);
        foreach (int vertex in Open)
        {
            _waiting[Choices[vertex].Vertex]++;
        }

        int count = 0;
        foreach (int vertex in Open)
        {
            if (_waiting[vertex] == 0)
            {
                _order[count++] = vertex;
            }
        }

        for (int head = 0; head < count; head++)
        {
            int next = Choices[_order[head]].Vertex;
            if (--_waiting[next] == 0)
            {
                _order[count++] = next;
            }
        }

        return count;
    }

    // The start is worth C / (1 − F). Summing 1 − F as Σ weight·(1 − factor) avoids cancellation as λ nears 1.
    private int EvaluateCycle(int start, int count, List<int> instant)
    {
        (T cost, T size, T discount, T weight) = (0, 0, 0, 1);
        int first = count;
        for (int vertex = start; _waiting[vertex] > 0; vertex = Choices[vertex].Vertex)
        {
            _waiting[vertex] = 0;
            ref Arc choice = ref Choices[vertex];
            T factor = _factors[choice.Edge];
            cost += weight * choice.Cost;
            size += weight * Math.Abs(choice.Cost);
            discount += weight * (1 - factor);
            weight *= factor;
            if (vertex != start)
            {
                _order[count++] = vertex;
            }
        }

        if (discount > 0)
        {
            Settle(start, cost / discount, size / discount);
        }
        else
        {
            instant.AddRange([start, .. _order.AsSpan(first..count)]);
        }

        return count;
    }
}
