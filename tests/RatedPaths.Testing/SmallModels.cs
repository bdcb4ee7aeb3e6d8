using CsCheck;

namespace RatedPaths.Testing;

/// <summary>Generators of small models with chance, rich in ties, traps and loops that cost nothing.</summary>
public static class SmallModels
{
    private static readonly Gen<Rational> s_one = Gen.Const((Rational)1);

    public static Gen<Rational> Discounts { get; } = SmallProblems.Hundredths(0, 10, 50, 90, 99);

    /// <summary>
    /// Models with λ near 1. There the rounding of a tenth can decide a total, so their numbers are exactly doubles.
    /// </summary>
    public static Gen<SmallQuestion> NearlyUndiscounted =>
        from small in With(Gen.Int[10, 44].Select(bits => 1 - new Rational(1, 1L << bits)))
        let edges = small.Problem.Edges.Select(edge => edge with
        {
            Cost = Rational.Of(edge.Cost.ToDouble()),
            Probability = Rational.Of(edge.Probability.ToDouble()),
            Duration = edge.Cost < 0 ? Math.Max(1, edge.Duration) : edge.Duration,
        })
        let sinks = small.Problem.TerminalCosts.ToDictionary(end => end.Key, end => Rational.Of(end.Value.ToDouble()))
        select small with { Problem = small.Problem with { Edges = [.. edges], TerminalCosts = sinks } };

    /// <summary>Models whose edges come in any order, for costs or for rewards.</summary>
    public static Gen<SmallQuestion> With(Gen<Rational> lambdas, Gen<Rational>? factors = null, int leastSinks = 0) =>
        from count in Gen.Int[1, 5]
        from least in Gen.OneOf(0, 0, 1, -1, -3)
        from most in Gen.OneOf(1, 3, 9)
        from unit in Gen.OneOf(1, 10)
        let states = Gen.Int[0, count - 1]
        let costs = Gen.Frequency((4, Gen.Int[least, most]), (1, Gen.Const(0))).Select(cost => new Rational(cost, unit))
        from durations in Gen.OneOf<Gen<int>>(Gen.Const(1), Gen.Const(1), Gen.Int[0, 2], Gen.Int[1, 3])
        from own in Gen.OneOf<Gen<Rational>>(s_one, factors ?? s_one)
        let outcomes = Gen.Select(states, costs, durations, own, Gen.Int[0, 4])
        from moves in Gen.Select(states, outcomes.Array[1, 3]).Array[count, (2 * count) + 1]
        from edges in Gen.Shuffle(moves.SelectMany(EdgesOf).ToArray())
        from sinks in Gen.Select(states, costs).Array[leastSinks, 2]
        from lambda in lambdas
        from maximizes in Gen.Bool
        select new SmallQuestion(new(count, edges, sinks.DistinctBy(sink => sink.Item1).ToDictionary(), lambda))
        {
            Maximizes = maximizes,
        };

    /// <summary>The same question, with a second and less likely outcome for each edge.</summary>
    public static SmallQuestion WithChance(this SmallQuestion small)
    {
        SmallEdge[] edges = [.. small.Problem.Edges.Select((edge, number) => edge with { Label = $"m{number}" })];
        SmallEdge Beside(SmallEdge edge, SmallEdge other) =>
            other with { Source = edge.Source, Label = edge.Label, Probability = new(1, 4) };
        return small with
        {
            Problem = small.Problem with
            {
                Edges =
                [
                    .. edges.Select(edge => edge with { Probability = new(3, 4) }),
                    .. edges.Zip([.. edges[1..], edges[0]], Beside),
                ],
            },
            Departures = [.. small.Departures, .. small.Departures],
            Surcharges = [.. small.Surcharges.Select(row => row.Concat(Enumerable.Reverse(row)).ToArray())],
        };
    }

    private static IEnumerable<SmallEdge> EdgesOf(
        (int State, (int Target, Rational Cost, int Duration, Rational Factor, int Share)[] Outcomes) move, int number)
    {
        int total = move.Outcomes.Sum(outcome => outcome.Share);
        return move.Outcomes.Select(outcome => new SmallEdge(move.State, outcome.Target, outcome.Cost, outcome.Duration)
        {
            Factor = outcome.Factor,
            Label = $"m{number}",
            Probability = new(outcome.Share, Math.Max(1, total)),
        });
    }
}
