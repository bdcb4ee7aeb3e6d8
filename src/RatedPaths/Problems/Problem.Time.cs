using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Support;

namespace RatedPaths.Problems;

// What an edge costs and weighs when it is started at some time. A schedule, prices and departures all act through
// here. They go by the clock, while a `time` counts from the start, as the horizon and the limits do.
internal sealed partial record Problem
{
    /// <summary>The time on the clock at which walks start, and the weight is 1.</summary>
    public double Start { get; init; }

    /// <summary>How λ will change, if it will. <see cref="Factors"/> are those after the last change.</summary>
    public RateSchedule? Schedule { get => field is not null && field.LastChange > Start ? field : null; init; }

    /// <summary>The function that gives the costs, if it has yet to end.</summary>
    public Prices? Prices { get => field is not null && field.Until > Start ? field : null; init; }

    public bool ChangesWithTime => Schedule is not null || Prices is not null || Network.Departures is not null;

    /// <summary>The time from which nothing changes.</summary>
    public double LastChange
    {
        get
        {
            double last = Math.Max(Schedule?.LastChange ?? Start, Prices?.Until ?? Start);
            return (Network.Departures is null ? last : Math.Max(last, Timetable.LastDeparture + 1.0)) - Start;
        }
    }

    /// <summary>The time up to which steps are counted, if the problem is timed.</summary>
    public double LastTime => Horizon ?? Transitions.MostTime ?? LastChange;

    /// <summary>The ordinary problem that is left from the <see cref="LastChange"/> on.</summary>
    public DerivedProblem Tail => new(
        Inner.On(Timetable.Regular) with { Schedule = null, Prices = null }, Timetable.Regular);

    private Timetable Timetable => Network.Timetable(ProgressTracker.None);

    /// <summary>What is left of the problem after some time, and some transitions.</summary>
    public Problem After(double time, int transitions = 0) => this with
    {
        Start = Start + time,
        Transitions = Transitions.After(transitions, time),
        Horizon = Horizon - (int)Math.Min(time, int.MaxValue),
    };

    /// <summary>The earliest time from which up to this one every edge costs and weighs the same.</summary>
    public double SteadySince(double time)
    {
        double clock = Start + time, since = Prices?.Until ?? 0;
        if (Schedule?.PeriodAt(clock) is (double start, double end))
        {
            since = Math.Max(since, clock + Timetable.Kinds.Longest <= end ? start : clock);
        }

        since = Network.Departures is null ? since : Math.Max(since, Timetable.LastEventBy(clock) + 1);
        return Math.Clamp(since - Start, 0, time);
    }

    /// <summary>Whether an edge can be started at some time, as far as its departure goes.</summary>
    public bool DepartsAt(double time, int edge) =>
        Network.Departures is not int[] departures || departures[edge] == Network.AnyTime
        || departures[edge] == Start + time;

    /// <summary>The cost of an edge that is started at some time, with no weight, or +∞ if it is closed.</summary>
    public double PriceAt(double time, int edge) =>
        !DepartsAt(time, edge) ? double.PositiveInfinity
        : Prices is { } prices && Start + time < prices.Until ? prices.At(edge, (int)(Start + time))
        : Network.Costs[edge];

    public double DurationOf(IEnumerable<int> walk) => walk.Sum(edge => Network.Durations[edge]);

    /// <summary>What the cost of an edge that is started at some time is weighted by, beyond the weight then.</summary>
    public Wide DelayAt(double time, int edge) => PaysOnArrival ? TimeWeightAt(time, edge) : 1;

    /// <summary>What an edge that is started at some time costs, valued at that time.</summary>
    public Wide CostAt(double time, int edge) =>
        PaysOnArrival ? PriceAt(time, edge) * TimeWeightAt(time, edge) : PriceAt(time, edge);

    /// <summary>The step factor of an edge that is started at some time.</summary>
    public Wide FactorAt(double time, int edge) => Schedule is null || Start + time >= Schedule.LastChange
        ? Factors.Of<Wide>(edge)
        : Network.Factors[edge] * TimeWeightAt(time, edge);

    /// <summary>An edge that is started at some time.</summary>
    public Segment SegmentAt(double time, int edge) => new(CostAt(time, edge), FactorAt(time, edge));

    /// <summary>A walk that is started at some time.</summary>
    public Segment SegmentOf(ReadOnlySpan<int> walk, double time = 0)
    {
        Segment segment = Segment.Empty;
        foreach (int edge in walk)
        {
            (segment, time) = (segment.Then(SegmentAt(time, edge)), time + Network.Durations[edge]);
        }

        return segment;
    }

    /// <summary>The rated cost of a walk from a source to its end, with the terminal cost.</summary>
    public Wide CostOf(int source, ReadOnlySpan<int> walk, double time = 0) =>
        SegmentOf(walk, time).Then(TerminalCostOf(Network.EndOf(source, walk)));

    /// <summary>The rated cost of a stem and then of laps of a cycle for ever. With no cycle, the stem ends.</summary>
    public Wide CostOf(int source, int[] stem, int[] cycle)
    {
        // The cycle takes no time or comes after the last change, so every lap is alike.
        Segment lap = SegmentOf(cycle, DurationOf(stem));
        return cycle.Length == 0 ? CostOf(source, stem) : SegmentOf(stem).Then(lap.Cost / (1 - lap.Factor));
    }

    /// <summary>What the time that an edge takes does to the weight, without the edge's own factor.</summary>
    public Wide TimeWeightAt(double time, int edge) => WeightOver(time, Network.Durations[edge]);

    /// <summary>What a stretch of time does to the weight.</summary>
    public Wide WeightOver(double time, double duration) =>
        Schedule?.WeightOver(Start + time, duration) ?? Wide.Power(Factors.Lambda, duration);

    // Bounds on the step factors at any time, with 1 between them.
    private (double Least, double Greatest) ScheduledFactors(RateSchedule schedule)
    {
        (NumberRange own, NumberRange rates) = (Network.Factors.Range, schedule.Lambdas);
        double longest = Network.Durations.Range.Greatest;
        return (
            Math.Min(1, own.Least) * Math.Pow(Math.Min(1, rates.Least), longest),
            Math.Max(1, own.Greatest) * Math.Pow(Math.Max(1, rates.Greatest), longest));
    }
}
