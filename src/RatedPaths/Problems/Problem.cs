namespace RatedPaths;

/// <summary>A checked problem over vertex indices. Making one costs nothing for the size of the network.</summary>
internal sealed class Problem
{
    private readonly Dictionary<int, double> _terminalCosts;

    /// <param name="network">The edges.</param>
    /// <param name="terminalCosts">The terminal cost of each sink.</param>
    /// <param name="lambda">The rate.</param>
    /// <param name="transitions">The limit on the number of edges.</param>
    /// <param name="options">How to solve it.</param>
    public Problem(
        Network network,
        Dictionary<int, double> terminalCosts,
        double lambda,
        Transitions transitions,
        SolverOptions options)
    {
        Network = network;
        _terminalCosts = terminalCosts;
        Sinks = [.. terminalCosts.Keys];
        Array.Sort(Sinks);
        Lambda = lambda;
        Transitions = transitions;
        Options = options;
        CostRange = network.CostRange.With(NumberRange.Of([.. terminalCosts.Values]));
    }

    public Network Network { get; }

    /// <summary>The sinks in rising order, so that the order in which they were named decides no tie.</summary>
    public int[] Sinks { get; }

    public double Lambda { get; }

    public Transitions Transitions { get; }

    public SolverOptions Options { get; }

    /// <summary>The costs of the edges and the terminal costs together.</summary>
    public NumberRange CostRange { get; }

    public bool HasNegatives => CostRange.Least < 0;

    public bool IsSink(int vertex) => _terminalCosts.ContainsKey(vertex);

    public double TerminalCostOf(int sink) => _terminalCosts[sink];

    /// <summary>The same sinks and network, with what is given changed.</summary>
    public Problem With(double? lambda = null, Transitions? transitions = null, SolverOptions? options = null) =>
        new(Network, _terminalCosts, lambda ?? Lambda, transitions ?? Transitions, options ?? Options);

    /// <summary>For each vertex, whether it is a sink: faster than <see cref="IsSink"/> in a loop over all.</summary>
    public bool[] MarkSinks()
    {
        bool[] marks = new bool[Network.VertexCount];
        foreach (int sink in Sinks)
        {
            marks[sink] = true;
        }

        return marks;
    }

    /// <summary>The values of walks with no edges: its terminal cost at a sink, and +∞ elsewhere.</summary>
    public T[] StartingValues<T>()
        where T : struct, IReal<T>
    {
        T[] values = LargeArray.Filled(Network.VertexCount, T.Infinity);
        SetSinks(values);
        return values;
    }

    public void SetSinks<T>(T[] values)
        where T : struct, IReal<T>
    {
        foreach ((int sink, double cost) in _terminalCosts)
        {
            values[sink] = cost;
        }
    }
}
