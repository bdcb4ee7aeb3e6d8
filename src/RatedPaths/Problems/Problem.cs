using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Support;

namespace RatedPaths.Problems;

/// <summary>A checked problem over vertex indices. Making one costs nothing for the size of the network.</summary>
/// <param name="Factors">The network, with the step factor of each edge.</param>
/// <param name="Ends">Where walks end.</param>
/// <param name="Transitions">The limits on the number of edges and on time.</param>
/// <param name="Options">How to solve it.</param>
internal sealed partial record Problem(StepFactors Factors, Sinks Ends, Transitions Transitions, SolverOptions Options)
{
    public static HashSet<int> NoVertices { get; } = [];

    /// <summary>
    /// Whether a walk counts too if it never ends and its weight tends to 0. With no factor under 1 there is none.
    /// </summary>
    public bool MayBeEndless { get => field && !Factors.NoneUnderOne; init; }

    /// <summary>The time at which a walk that has met no sink ends, if there is one.</summary>
    public int? Horizon { get; init; }

    /// <summary>Whether a schedule's weights went into the factors, which may then be whole only by rounding.</summary>
    public bool HasRoundedFactors { get; init; }

    /// <summary>The vertices that a walk must meet, in this order, before a sink can end it.</summary>
    public int[] Via { get; init; } = [];

    /// <summary>The vertices at which a walk may start or end, but which it may not pass.</summary>
    public HashSet<int> NotThrough { get; init; } = NoVertices;

    /// <summary>Whether a step's cost has the weight of the time at which the step ends.</summary>
    public bool PaysOnArrival { get; init; }

    /// <summary>
    /// The avoided edges, if they have not been left out of the network. Policies, flows and the local search for one
    /// source take such a problem, and nothing else does.
    /// </summary>
    public ClosedEdges? Closed { get; init; }

    /// <summary>A value above this counts as unreachable.</summary>
    public double Cutoff { get; init; } = double.PositiveInfinity;

    public Func<int, EdgeName> NameOf { get; init; } = edge => new(edge, "?", "?");

    public Network Network => Factors.Network;

    /// <summary>Whether the best step from a vertex depends on the time.</summary>
    public bool IsTimed => Transitions.MostTime is not null || Horizon is not null || ChangesWithTime;

    /// <summary>Whether the best step from a vertex depends on nothing that came before.</summary>
    public bool IsFree => Transitions.IsFree && !IsTimed && !HasRoute;

    /// <summary>Whether there are vertices that a walk must meet, or may not pass.</summary>
    public bool HasRoute => Via.Length > 0 || NotThrough.Count > 0;

    /// <summary>Whether time matters only through a deadline, so that it never hurts to be early.</summary>
    public bool HasOnlyADeadline =>
        Transitions is { LeastTime: 0, MostTime: not null } && Horizon is null && !ChangesWithTime;

    public bool Maximizes => Options.Objective == Objective.Maximize;

    /// <summary>The outcome of a vertex whose least cost is that of circling for ever.</summary>
    public PathOutcome Circling => MayBeEndless ? PathOutcome.Endless : PathOutcome.NoOptimalPath;

    public bool HasCutoff => !double.IsPositiveInfinity(Cutoff);

    public int[] Sinks => Ends.Vertices;

    /// <summary>The costs of the edges and the terminal costs together.</summary>
    public NumberRange CostRange => Network.CostRange.With(Ends.CostRange);

    public bool HasNegatives => Network.CostRange.Least < 0 || Ends.CostRange.Least < 0;

    /// <summary>Whether no step can lower a value, so that Dijkstra's order holds and no lap pays.</summary>
    public bool IsMonotone => Factors.NoneUnderOne && !HasNegatives && !ChangesWithTime;

    public Precision Precision => new(
        Network.CostRange.AreWhole && Ends.CostRange.AreWhole && Factors.AreWhole
            && Schedule is null && Prices is null && !HasRoundedFactors,
        IsFree && !IsMonotone && Factors.ComeNearOne,
        Options.Tolerance);

    public PlainRange Range
    {
        get
        {
            (double least, double greatest) = Schedule is null ? (1, 1) : ScheduledFactors(Schedule);
            return new(CostRange, Math.Min(Factors.LeastAboveZero, least), Math.Max(Factors.Greatest, greatest));
        }
    }

    /// <summary>
    /// The same problem as a part of other work: it has no cutoff, and its algorithm is chosen afresh.
    /// </summary>
    public Problem Inner => Uncut with { Options = Options with { Algorithm = SolverAlgorithm.Automatic } };

    public Problem Uncut => this with { Cutoff = double.PositiveInfinity };

    /// <summary>The same problem, with a limit on time as one on transitions if all edges take equally long.</summary>
    public Problem Counted
    {
        get
        {
            double duration = Network.Durations.Range.Least;
            bool stepsAreAlike = Network.Durations.AreSame && duration > 0 && double.IsInteger(duration);
            bool timeOnlyLimits = !ChangesWithTime && Horizon is null;
            if (Transitions.MostTime is not double time || !stepsAreAlike || !timeOnlyLimits)
            {
                return this;
            }

            double least = Math.Max(Transitions.Least, Math.Ceiling(Transitions.LeastTime / duration));
            double most = Math.Min(Transitions.Most ?? double.PositiveInfinity, Math.Floor(time / duration));
            bool fits = least <= most && most <= int.MaxValue;
            return fits ? this with { Transitions = Transitions.Between((int)least, (int)most) } : this;
        }
    }

    /// <summary>The same problem at another rate.</summary>
    public Problem At(double lambda) => this with { Factors = new(Network, lambda) };

    /// <summary>The same problem with one other sink in place of its own.</summary>
    public Problem To(int sink) => this with { Ends = Ends.WithOnly(sink) };

    /// <summary>The same terms over a derived network. By default it has the same sinks.</summary>
    public Problem On(DerivedNetwork derived, Sinks? ends = null)
    {
        Func<int, EdgeName> nameOf = NameOf;
        return this with
        {
            Factors = Factors.Over(derived.Network),
            Ends = ends ?? Ends,
            Prices = Prices?.OfCopies(derived.OriginalEdge),
            NameOf = edge => nameOf(derived.OriginalEdge(edge)),
            Closed = Closed?.In(derived),
        };
    }

    /// <summary>The same problem over a network of the open edges alone.</summary>
    public DerivedProblem WithoutClosed(ProgressTracker progress) => Closed?.LeaveOut(progress) is { } open
        ? new((this with { Closed = null }).On(open), open)
        : DerivedProblem.InPlace(this);

    /// <summary>An inner problem over a derived network, which has taken in all that depends on time.</summary>
    public Problem Over(DerivedNetwork derived, Transitions transitions, Sinks? ends = null) =>
        Inner.On(derived, ends) with
        {
            Transitions = transitions,
            Horizon = null,
            Schedule = null,
            Prices = null,
            PaysOnArrival = false,
            HasRoundedFactors = HasRoundedFactors || Schedule is not null,
        };

    /// <summary>What is left of the problem for a walk that has taken some edges and must go on.</summary>
    public Problem After(int[] walk)
    {
        int leg = walk.Aggregate(0, (before, edge) => LegAfterMeeting(Network.Sources[edge], before));
        return After(DurationOf(walk), walk.Length) with { Via = [.. Via.Skip(leg)] };
    }

    /// <summary>
    /// How many of the <see cref="Via"/> vertices a walk has met at a vertex, given how many before it.
    /// </summary>
    public int LegAfterMeeting(int vertex, int leg)
    {
        while (leg < Via.Length && Via[leg] == vertex)
        {
            leg++;
        }

        return leg;
    }

    /// <summary>The copies of the sinks among the vertices of a derived network.</summary>
    public Sinks SinksIn(DerivedNetwork derived) => Ends.In(
        derived, Enumerable.Range(0, derived.Network.VertexCount).Where(copy => IsSink(derived.OriginalVertex(copy))));

    public bool IsClosed(int edge) => Closed is not null && Closed.Contain(edge);

    public bool IsSink(int vertex) => Ends.Contains(vertex);

    public double TerminalCostOf(int sink) => Ends[sink];

    /// <summary>
    /// A number with the sign that the caller sees. Maximizing negates once on the way in and once here.
    /// </summary>
    public Wide Shown(Wide value) => Maximizes ? -value : value;

    /// <inheritdoc cref="Shown(Wide)"/>
    public double Shown(double value) => Maximizes ? 0 - value : value;

    /// <summary>For each vertex, whether it is a sink: faster than <see cref="IsSink"/> in a loop over all.</summary>
    public bool[] MarkSinks() => Network.Mark(Sinks);

    /// <summary>The values of walks with no edges: its terminal cost at a sink, and +∞ elsewhere.</summary>
    public T[] StartingValues<T>()
        where T : struct, IReal<T>
    {
        T[] values = LargeArray.Filled(Network.VertexCount, Real<T>.Infinity);
        SetSinks(values);
        return values;
    }

    public void SetSinks<T>(T[] values)
        where T : struct, IReal<T>
    {
        foreach (int sink in Sinks)
        {
            values[sink] = Real<T>.Of(Ends[sink]);
        }
    }
}
