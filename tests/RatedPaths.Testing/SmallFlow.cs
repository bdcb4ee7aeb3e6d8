namespace RatedPaths.Testing;

public sealed record SmallFlowEdge(int Source, int Target, Rational Cost, int Duration, Rational Factor)
{
    public Rational Minimum { get; init; } = 0;

    public Rational? Capacity { get; init; }

    public int? Departure { get; init; }

    public bool IsAvoided { get; init; }
}

/// <summary>A supply or a demand. An amount of null is infinite.</summary>
public sealed record SmallAmount(
    int Vertex, bool IsSupply, Rational? Amount, int? Time, Rational? Price, Rational Minimum);

/// <summary>A flow problem in exact numbers, with its own unrolling in time.</summary>
public sealed record SmallFlow(int VertexCount, SmallFlowEdge[] Edges, SmallAmount[] Amounts, int? Horizon)
{
    public Rational Lambda { get; init; } = 1;

    /// <summary>The λ from the clock's time 2 on, if it changes then.</summary>
    public Rational? LaterLambda { get; init; }

    public int Start { get; init; }

    public bool Maximizes { get; init; }

    public bool PaysOnArrival { get; init; }

    /// <summary>Whether each edge costs its time more, and is closed when that and its number add up to 3.</summary>
    public bool HasCostsOverTime { get; init; }

    public int Times => (Horizon ?? 0) + 1;

    public RatedProblem<int> Problem
    {
        get
        {
            var builder = new RatedGraphBuilder<int>();
            Enumerable.Range(0, VertexCount).ToList().ForEach(vertex => builder.AddVertex(vertex));
            foreach (SmallFlowEdge edge in Edges)
            {
                builder.AddEdge(new(edge.Source, edge.Target, edge.Cost.ToDouble(), edge.Duration)
                {
                    Factor = edge.Factor.ToDouble(),
                    Minimum = edge.Minimum.ToDouble(),
                    Capacity = edge.Capacity?.ToDouble(),
                    Departure = edge.Departure,
                });
            }

            RatedProblem<int> problem = RatedProblem.On(builder.Build()).At(Lambda.ToDouble()).StartingAt(Start);
            problem = LaterLambda is { } later
                ? problem.At(new RateSchedule(Lambda.ToDouble()).From(2, later.ToDouble()))
                : problem;
            problem = Horizon is int horizon ? problem.Until(horizon) : problem;
            problem =
                Edges.Any(edge => edge.IsAvoided) ? problem.Avoiding(edge => Edges[edge.Index].IsAvoided) : problem;
            problem = HasCostsOverTime
                ? problem.WithCostsOverTime((edge, time) => PriceOf(edge.Index, time)?.ToDouble(), until: 99)
                : problem;
            problem = PaysOnArrival ? problem.PaidOnArrival() : problem;
            return Maximizes ? problem.Maximizing() : problem;
        }
    }

    public FlowAmount<int>[] Rows =>
    [
        .. from row in Amounts
           let amount = row.Amount?.ToDouble() ?? double.PositiveInfinity
           select row.IsSupply
               ? FlowAmount.Supply(row.Vertex, amount, row.Time, row.Price?.ToDouble(), row.Minimum.ToDouble())
               : FlowAmount.Demand(row.Vertex, amount, row.Time, row.Price?.ToDouble(), row.Minimum.ToDouble()),
    ];

    /// <summary>The columns, each with its edge or the complement of its row, and its time on the clock.</summary>
    public (int Owner, int Time, FlowColumn Column)[] Columns =>
    [
        .. from edge in Edges.Index()
           from time in Enumerable.Range(Start, Times)
           let arrival = time + (Horizon is null ? 0 : edge.Item.Duration)
           where arrival < Start + Times && (edge.Item.Departure ?? time) == time && !edge.Item.IsAvoided
           where PriceOf(edge.Index, time) is not null
           let price = PriceOf(edge.Index, time).GetValueOrDefault()
           select (edge.Index, time, new FlowColumn(
               RowOf(edge.Item.Source, time),
               RowOf(edge.Item.Target, arrival),
               edge.Item.Factor,
               (Maximizes ? -price : price) * WeightAt(PaysOnArrival ? arrival : time),
               edge.Item.Minimum,
               edge.Item.Capacity)),
        .. from row in Amounts.Index()
           from time in Enumerable.Range(Start, Times)
           where (row.Item.Time ?? time) == time
           let price = (row.Item.Price ?? 0) * WeightAt(time)
           let least = row.Item is { IsSupply: false, Price: null, Amount: Rational all } ? all : row.Item.Minimum
           select (~row.Index, time, row.Item.IsSupply
               ? new FlowColumn(-1, RowOf(row.Item.Vertex, time), 1, price, least, row.Item.Amount)
               : new FlowColumn(RowOf(row.Item.Vertex, time), -1, 1, -price, least, row.Item.Amount)),
    ];

    public int RowOf(int vertex, int time) => ((time - Start) * VertexCount) + vertex;

    public Rational WeightAt(int time) => Enumerable.Range(Start, time - Start)
        .Aggregate((Rational)1, (weight, past) => weight * (past >= 2 ? LaterLambda ?? Lambda : Lambda));

    /// <summary>The same problem in other units of money and of goods.</summary>
    public SmallFlow Scaled(Rational money, Rational goods) => this with
    {
        Edges = [.. Edges.Select(edge => edge with
        {
            Cost = edge.Cost * money, Minimum = edge.Minimum * goods, Capacity = edge.Capacity * goods,
        })],
        Amounts = [.. Amounts.Select(row => row with
        {
            Price = row.Price * money, Minimum = row.Minimum * goods, Amount = row.Amount * goods,
        })],
    };

    public override string ToString() =>
        $"{Problem}\n{string.Join("\n", Problem.Graph.Edges)}\n{string.Join<FlowAmount<int>>("\n", Rows)}";

    private Rational? PriceOf(int edge, int time) =>
        !HasCostsOverTime ? Edges[edge].Cost : edge + time == 3 ? (Rational?)null : Edges[edge].Cost + time;
}
