using RatedPaths.Networks;
using RatedPaths.Support;

namespace RatedPaths.Flows;

/// <summary>
/// A flow problem as a linear program over the time-expanded network. A <i>node</i> is a vertex at one time, and all
/// that arrives there must leave. A <i>variable</i> is an edge, a supply or a demand at one time.
/// </summary>
/// <param name="VertexCount">The number of vertices.</param>
/// <param name="Weights">The weight of money at each time from the start to the horizon.</param>
/// <param name="Variables">Those of each edge in the order of time, and then those of each row of amounts.</param>
/// <param name="Starts">The first variable of each edge and then of each row, and last the number of variables.</param>
/// <param name="EdgeCount">The number of edges.</param>
internal sealed record FlowNetwork(int VertexCount, double[] Weights, Variable[] Variables, int[] Starts, int EdgeCount)
{
    public const int None = -1;

    public int Times => Weights.Length;

    public int NodeCount => VertexCount * Times;

    /// <summary>Where supplies come from and demands go. It need not balance.</summary>
    public int Outside => NodeCount;

    public int NodeOf(int vertex, int time) => (vertex * Times) + time;

    public int VertexAt(int node) => node / Times;

    public int TimeAt(int node) => node % Times;

    /// <summary>The node that an edge leaves, or at which a supply or a demand stands.</summary>
    public int HomeOf(int variable) =>
        Variables[variable].Tail == Outside ? Variables[variable].Head : Variables[variable].Tail;

    public int TimeOf(int variable) => TimeAt(HomeOf(variable));

    /// <summary>A variable's edge or, from <see cref="EdgeCount"/> on, its row.</summary>
    public int OwnerOf(int variable) => Bisection.First(0, Starts.Length, owner => Starts[owner] > variable) - 1;

    /// <summary>The variables at each node, by one of their ends.</summary>
    public EdgeGroups GroupedBy(Converter<Variable, int> end, ProgressTracker progress) =>
        new(NodeCount + 1, Array.ConvertAll(Variables, end), progress);

    /// <summary>The variable of an edge or a row at a time, or <see cref="None"/>.</summary>
    public int VariableOf(int owner, int time)
    {
        int found = Bisection.First(Starts[owner], Starts[owner + 1], variable => TimeOf(variable) >= time);
        return found < Starts[owner + 1] && TimeOf(found) == time ? found : None;
    }
}

/// <summary>An amount x that leaves a tail, costs <c>Cost · x</c>, and brings <c>Gain · x</c> to a head.</summary>
internal readonly record struct Variable(int Tail, int Head, double Gain, double Cost, double Minimum, double Capacity)
{
    /// <summary>How far an amount is from the bounds.</summary>
    public double ShortfallOf(double amount) => Math.Max(0, Math.Max(Minimum - amount, amount - Capacity));
}
