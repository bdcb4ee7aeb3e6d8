using RatedPaths.Support;

namespace RatedPaths.Networks;

/// <summary>
/// The edges of a network, indexed by time, which is of use only where durations are whole.
/// An edge is <i>fixed</i> if it has a departure,
/// <i>regular</i> if it has none, and <i>instant</i> if it takes no time. A fixed edge is known by its place in the
/// order of departure.
/// </summary>
internal sealed class Timetable
{
    // The keys are even and the arrivals whole, so a search for a number between them gives the start of a run.
    private readonly long[] _keys = [];
    private readonly double[] _arrivals = [];
    private readonly int[] _byArrival = [];

    public Timetable(Network network, ProgressTracker progress)
    {
        Regular = new(network);
        if (network.Departures is int[] departures)
        {
            Regular = DerivedNetwork.Keeping(network, edge => departures[edge] == Network.AnyTime, progress);
            Fixed = [.. Enumerable.Range(0, network.EdgeCount).Where(edge => departures[edge] != Network.AnyTime)];
            _keys = Array.ConvertAll(Fixed, edge => KeyOf(departures[edge], network.Sources[edge]));
            Array.Sort(_keys, Fixed);
            progress.Check();
            _arrivals = Array.ConvertAll(Fixed, edge => departures[edge] + network.Durations[edge]);
            _byArrival = [.. Enumerable.Range(0, Fixed.Length)];
            Array.Sort(_arrivals, _byArrival);
            LastDeparture = departures[Fixed[^1]];
        }

        Kinds = new(Regular.Network, progress);
        Unit = Math.Max(1, Kinds.Durations.Concat(Fixed.Select(edge => network.Durations[edge])).Aggregate(0.0, Gcd));
        InstantSources = network.Durations.Range.Least > 0 ? [] : OrderInstantSources(network, progress);
    }

    public DerivedNetwork Regular { get; }

    /// <summary>The regular edges by their durations.</summary>
    public DurationKinds Kinds { get; }

    /// <summary>The fixed edges, by departure and then by source.</summary>
    public int[] Fixed { get; } = [];

    public int LastDeparture { get; } = Network.AnyTime;

    /// <summary>The greatest whole number that divides every duration.</summary>
    public double Unit { get; }

    /// <summary>
    /// The vertices that instant edges leave, each after those that such edges lead to. Null if they form a cycle.
    /// </summary>
    public int[]? InstantSources { get; }

    /// <summary>The places of the fixed edges that are started at a time, from one vertex or from any.</summary>
    public (int First, int End) LeavingAt(double time, int? vertex = null) => time > LastDeparture
        ? default
        : (PlaceOf((long)time, vertex ?? 0), PlaceOf((long)time, vertex + 1 ?? int.MaxValue));

    /// <summary>The places of the fixed edges that end at a time.</summary>
    public ReadOnlySpan<int> ArrivingAt(double time) =>
        _byArrival.AsSpan()[ArrivalsBefore(time)..ArrivalsBefore(time + 1)];

    /// <summary>The last time up to this one at which a fixed edge starts or ends, or −1.</summary>
    public double LastEventBy(double time)
    {
        int started = PlaceOf((long)Math.Min(time, LastDeparture), int.MaxValue), ended = ArrivalsBefore(time + 1);
        return Math.Max(started > 0 ? _keys[started - 1] >> 32 : -1, ended > 0 ? _arrivals[ended - 1] : -1);
    }

    private static long KeyOf(long time, int vertex) => (time << 32) + (2L * vertex);

    private static double Gcd(double a, double b) => b == 0 || a == 1 ? a : Gcd(b, a % b);

    private static int[]? OrderInstantSources(Network network, ProgressTracker progress)
    {
        Network instant = DerivedNetwork.Keeping(network, edge => network.Durations[edge] == 0, progress).Network;
        bool[] isSource = instant.Mark(instant.Sources);
        return instant.ReverseTopologicalOrder(progress) is int[] order ? Array.FindAll(order, v => isSource[v]) : null;
    }

    private int PlaceOf(long time, int vertex) => ~Array.BinarySearch(_keys, KeyOf(time, vertex) - 1);

    private int ArrivalsBefore(double time) => ~Array.BinarySearch(_arrivals, time - 0.5);
}
