namespace RatedPaths.Testing;

/// <summary>
/// A small problem with any of the terms that make the best step depend on the past. Brute force gets it as a free
/// problem over states, which are made here from the definitions alone.
/// </summary>
public sealed record SmallQuestion(SmallProblem Problem)
{
    public bool IsPlan { get; init; }

    public int? Horizon { get; init; }

    /// <summary>What each vertex pays at the horizon.</summary>
    public Rational[] HorizonCosts { get; init; } = [];

    /// <summary>Each later λ, by the time from which it holds.</summary>
    public (int Time, Rational Lambda)[] Changes { get; init; } = [];

    /// <summary>The time on the clock at which walks start.</summary>
    public int Start { get; init; }

    /// <summary>The departure of each edge, or nothing.</summary>
    public int?[] Departures { get; init; } = [];

    /// <summary>For each time until the costs stop changing, what is added to each edge's. Null closes it.</summary>
    public int?[][] Surcharges { get; init; } = [];

    public int[] Via { get; init; } = [];

    /// <summary>A limit on time beside the problem's own, which is then on the count.</summary>
    public Transitions TimeLimit { get; init; }

    /// <summary>The numbers of the edges that are closed.</summary>
    public int[] Avoided { get; init; } = [];

    public int[] NotThrough { get; init; } = [];

    public bool PaysOnArrival { get; init; }

    /// <summary>Whether the library is given the negated costs as rewards.</summary>
    public bool Maximizes { get; init; }

    public Rational? Cutoff { get; init; }

    public int Sign => Maximizes ? -1 : 1;

    /// <summary>The problem with the signs that the library sees.</summary>
    public SmallProblem Shown => Problem.Scaled(Sign);

    public SolverOptions Options =>
        new() { Objective = Maximizes ? Objective.Maximize : Objective.Minimize, Cutoff = (Cutoff * Sign)?.ToDouble() };

    public RateSchedule Rates => Changes.Aggregate(
        new RateSchedule(Problem.Lambda), (rates, change) => rates.From(change.Time, change.Lambda.ToDouble()));

    /// <summary>The question's terms as one value, each given only if it is there.</summary>
    public RatedProblem<int> Stated
    {
        get
        {
            var graph = Problem.Vertices.Aggregate(new RatedGraphBuilder<int>(), (some, v) => some.AddVertex(v));
            foreach (RatedEdge<int> edge in Shown.ToGraph())
            {
                graph.AddEdge(edge with { Departure = Departures.ElementAtOrDefault(edge.Index) });
            }

            RatedProblem<int> problem = RatedProblem.On(graph.Build()).StartingAt(Start).To(Shown.Sinks)
                .Limited(Problem.Transitions).Limited(TimeLimit).Via(Via).NotThrough(NotThrough)
                .WithCutoff(Options.Cutoff);
            problem = Problem.Lambda == 0 ? problem.At(0) : problem.At(Rates);
            problem = Horizon is int time ? problem.Until(time, v => (HorizonCosts[v] * Sign).ToDouble()) : problem;
            problem = Avoided.Length > 0 ? problem.Avoiding(edge => Avoided.Contains(edge.Index)) : problem;
            problem = Surcharges.Length == 0 ? problem : problem.WithCostsOverTime(
                (edge, time) => ((Problem.Edges[edge.Index].Cost + Surcharges[time][edge.Index]) * Sign)?.ToDouble(),
                until: Surcharges.Length);
            problem = PaysOnArrival ? problem.PaidOnArrival() : problem;
            return Maximizes ? problem.Maximizing() : problem;
        }
    }

    private Transitions Time => TimeLimit.IsFree ? Problem.Transitions : TimeLimit;

    public int LastChange => Departures.Where((_, edge) => !Avoided.Contains(edge)).Select(time => time + 1 ?? 0)
        .Concat([Start, Changes.LastOrDefault().Time, Surcharges.Length]).Max();

    /// <summary>The question for walks that start some time later, with the same horizon and deadline.</summary>
    public SmallQuestion After(int time) => this with
    {
        Start = Start + time,
        Horizon = Horizon - time,
        TimeLimit = TimeLimit.MostTime is not double most ? TimeLimit
            : TimeLimit.LeastTime > 0 ? Transitions.AtTime(most - time)
            : Transitions.WithinTime(most - time),
    };

    public PathTree<int> FindTree(SolverOptions? options = null)
    {
        (RatedGraph<int> graph, Sink<int>[] sinks, options) = (Shown.ToGraph(), Shown.Sinks, options ?? Options);
        Func<int, double>? atHorizon = Horizon is null ? null : vertex => (HorizonCosts[vertex] * Sign).ToDouble();
        return (IsPlan, Changes.Length) switch
        {
            (true, 0) => RatedPathSolver.FindPlan(graph, Problem.Lambda, Horizon, atHorizon, sinks, options),
            (true, _) => RatedPathSolver.FindPlan(graph, Rates, Horizon, atHorizon, sinks, options),
            (_, 0) => RatedPathSolver.FindTree(graph, sinks, Problem.Lambda, Problem.Transitions, options),
            _ => RatedPathSolver.FindTree(graph, sinks, Rates, Problem.Transitions, options),
        };
    }

    public PathResult<int> FindPath(int source) => Changes.Length > 0
        ? RatedPathSolver.FindPath(Shown.ToGraph(), source, Shown.Sinks, Rates, Problem.Transitions, Options)
        : RatedPathSolver.FindPathVia(
            Shown.ToGraph(), source, Via, Shown.Sinks, Problem.Lambda, Problem.Transitions, Options);

    /// <summary>The free problem over the states that the vertices reach.</summary>
    public StateProblem Unroll()
    {
        List<State> states = [];
        int IndexOf(State state)
        {
            states.AddRange(states.Contains(state) ? [] : [state]);
            return states.IndexOf(state);
        }

        int[] starts = [.. Problem.Vertices.Select(vertex => IndexOf(Arrive(vertex, new(vertex, 0, 0, 0, false))))];
        (List<SmallEdge> edges, List<int> originals, Dictionary<int, Rational> ends) = ([], [], []);
        for (int index = 0; index < states.Count; index++)
        {
            State state = states[index];
            if (TerminalCostAt(state) is Rational cost)
            {
                ends[index] = cost;
                continue;
            }

            foreach ((int number, SmallEdge edge) in Problem.Edges.Index())
            {
                if (edge.Source == state.Vertex && !Avoided.Contains(number) && After(state, edge) is State next
                    && CostAt(Start + state.Time, number) is Rational price)
                {
                    Rational delay = Enumerable.Range(Start + state.Time, edge.Duration)
                        .Aggregate((Rational)1, (product, time) => product * LambdaAt(time));
                    Rational paid = PaysOnArrival ? price * delay : price;
                    edges.Add(new(index, IndexOf(next), paid) { Factor = edge.Factor * delay });
                    originals.Add(number);
                }
            }
        }

        var unrolled = new SmallProblem(states.Count, [.. edges], ends, 1)
        {
            MayBeEndless = IsPlan && Horizon is null && Problem.Transitions.IsFree && TimeLimit.IsFree,
            Unfinished = [.. Enumerable.Range(0, states.Count).Where(index => states[index].Met < Via.Length)],
        };
        return new(unrolled, starts, [.. originals]);
    }

    public override string ToString() =>
        $"{Problem}, plan {IsPlan}, horizon {Horizon} [{string.Join(", ", HorizonCosts)}], " +
        $"changes [{string.Join(", ", Changes)}], via [{string.Join(", ", Via)}], " +
        $"{TimeLimit}, avoided [{string.Join(", ", Avoided)}], not through [{string.Join(", ", NotThrough)}], " +
        $"start {Start}, departures [{string.Join(", ", Departures)}], " +
        $"surcharges [{string.Join("; ", Surcharges.Select(row => string.Join(", ", row)))}], " +
        $"on arrival {PaysOnArrival}, maximizes {Maximizes}, cutoff {Cutoff}";

    private Rational? CostAt(int clock, int edge) =>
        Departures.ElementAtOrDefault(edge) is int departure && departure != clock
            ? null
            : Problem.Edges[edge].Cost + (clock < Surcharges.Length ? Surcharges[clock][edge] : 0);

    private Rational LambdaAt(int time) =>
        Changes.Where(change => change.Time <= time).Select(change => change.Lambda).LastOrDefault(Problem.ExactLambda);

    private Rational? TerminalCostAt(State state)
    {
        bool mayEnd =
            state.Met == Via.Length && state.Steps >= Problem.Transitions.Least && state.Time >= Time.LeastTime;
        return !mayEnd ? null
            : Problem.TerminalCosts.TryGetValue(state.Vertex, out Rational cost) ? cost
            : state.Time == Horizon ? HorizonCosts[state.Vertex]
            : null;
    }

    private State? After(State state, SmallEdge edge)
    {
        (int steps, int time) = (Problem.Transitions.Most is null ? 0 : state.Steps + 1, state.Time + edge.Duration);
        double? deadline = new[] { Time.MostTime, Horizon }.Min();
        return state.IsStuck || steps > Problem.Transitions.Most || time > deadline
            ? null
            : Arrive(edge.Target, state with
            {
                Steps = steps,
                IsStuck = NotThrough.Contains(edge.Target),
                Time = deadline is null ? Math.Min(time, LastChange - Start) : time,
            });
    }

    private State Arrive(int vertex, State state) =>
        state with { Vertex = vertex, Met = state.Met + Via.Skip(state.Met).TakeWhile(stop => stop == vertex).Count() };

    private sealed record State(int Vertex, int Steps, int Time, int Met, bool IsStuck);
}

/// <summary>A free problem over states, with each vertex's first state and each edge's original.</summary>
public sealed record StateProblem(SmallProblem Problem, int[] Starts, int[] Originals)
{
    /// <summary>A run of original edges from a state. It throws unless each may be taken where it stands.</summary>
    public ExactWalk Follow(int state, IEnumerable<int> originals)
    {
        List<int> edges = [];
        foreach (int original in originals)
        {
            int at = edges.Count == 0 ? state : Problem.Edges[edges[^1]].Target;
            edges.Add(Enumerable.Range(0, Originals.Length)
                .Single(edge => Originals[edge] == original && Problem.Edges[edge].Source == at));
        }

        return Problem.Follow(state, edges);
    }
}
