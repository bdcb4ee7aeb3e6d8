namespace RatedPaths.Testing;

/// <summary>
/// Small flow problems, rich in ties, in decimals that cancel and in cycles whose gain is 1 on paper.
/// </summary>
public static class SmallFlows
{
    private static readonly Rational[] s_gains =
        [new(1, 2), 2, new(1, 10), 10, new(4, 5), new(5, 4), new(9, 10), new(11, 10), new(10, 11), new(1, 3), 3];

    /// <param name="seed">Decides the problem.</param>
    /// <param name="isWide">Whether to mix bounds of 1e9 with amounts of 0.001, and likewise costs.</param>
    /// <param name="mostVertices">The most vertices.</param>
    public static SmallFlow Of(int seed, bool isWide = false, int mostVertices = 5)
    {
        var random = new Random(seed);
        bool OneIn(int many) => random.Next(many) == 0;
        T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];

        (int count, int start) = (random.Next(1, mostVertices + 1), Any(0, 0, 0, 1));
        int? horizon = OneIn(2) ? null : random.Next(0, 4);
        (int unit, int least, int most) = (Any(1, 10, isWide ? 1000 : 10), Any(0, 0, -1, -3), Any(1, 3, 9));
        (int gainOdds, int minimumOdds, int limitOdds) = (Any(1, 2, 5, 9999), Any(4, 12, 9999), Any(2, 4, 9999));
        Rational Amount(int top) => isWide && OneIn(5) ? 1_000_000_000 : new Rational(random.Next(top + 1), unit);
        Rational Cost() =>
            isWide && OneIn(8) ? Any(1, 1, -1) * 1_000_000_000 : new Rational(random.Next(least, most + 1), unit);
        int? Time(int odds) => horizon is int last && OneIn(odds) ? start + random.Next(last + 1) : null;

        SmallFlowEdge Edge(int _)
        {
            Rational minimum = OneIn(minimumOdds) ? new Rational(random.Next(-2, 4), unit) : 0;
            Rational factor = OneIn(gainOdds) ? Any(s_gains) : 1;
            return new(random.Next(count), random.Next(count), Cost(), Any(0, 1, 1, 2), factor)
            {
                Minimum = minimum,
                Capacity = OneIn(limitOdds) ? (Rational?)null : minimum + Amount(6),
                Departure = Time(8),
                IsAvoided = OneIn(25),
            };
        }

        SmallAmount Row(int row)
        {
            bool isSupply = row % 2 == 0;
            Rational? price = OneIn(2) ? Cost() + (isSupply ? 0 : Any(0, 2)) : (Rational?)null;
            Rational minimum = OneIn(minimumOdds) && (isSupply || price is not null) ? Amount(2) : 0;
            bool isInfinite = (isSupply || price is not null) && OneIn(4);
            Rational? amount = isInfinite ? (Rational?)null : minimum + Amount(isSupply ? 9 : 3);
            return new(random.Next(count), isSupply, amount, Time(isSupply ? 3 : 1), price, minimum);
        }

        SmallFlowEdge[] edges = [.. Enumerable.Range(0, random.Next(count, (4 * count) + 1)).Select(Edge)];
        return new(count, edges, [.. Enumerable.Range(0, random.Next(count + 3)).Select(Row)], horizon)
        {
            Lambda = Any<Rational>(1, new(9, 10), new(1, 2), new(11, 10)),
            LaterLambda = OneIn(5) ? new Rational(4, 5) : (Rational?)null,
            Start = start,
            Maximizes = OneIn(6),
            PaysOnArrival = OneIn(5),
            HasCostsOverTime = OneIn(8),
        };
    }

    /// <summary>
    /// Stores that lose or gain for so long that amounts at the two ends differ by more than 16 digits.
    /// </summary>
    public static SmallFlow Compounding(int seed)
    {
        var random = new Random(seed);
        T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];
        Rational Tenths(params int[] choices) => new(Any(choices), 10);
        Rational? Limit() => random.Next(2) == 0 ? (Rational?)null : Tenths(3, 25, 98, 100, 500);

        int horizon = random.Next(20, 100);
        SmallFlowEdge Edge(int number)
        {
            (int from, int to) = number < 3 ? (number, number) : (random.Next(3), random.Next(3));
            (Rational cost, Rational factor) = (Tenths(0, 10, 10), from == to ? Tenths(1, 5, 7, 10, 10, 20) : 1);
            return new(from, to, cost, 1, factor) { Capacity = Limit() };
        }

        SmallAmount Row(int row)
        {
            (Rational amount, Rational? price) = (Tenths(1, 2, 3, 98, 200, 500), Any<Rational?>(null, null, 1, 100));
            int? time = Any<int?>(0, row % 2, horizon - random.Next(3), row % 2 == 0 ? null : horizon);
            Rational? most = row % 2 == 0 && random.Next(4) == 0 ? (Rational?)null : amount;
            return new(random.Next(3), IsSupply: row % 2 == 0, most, time, price, Any(0, 0, 0, amount));
        }

        SmallFlowEdge[] edges = [.. Enumerable.Range(0, random.Next(3, 7)).Select(Edge)];
        return new(3, edges, [.. Enumerable.Range(0, random.Next(2, 6)).Select(Row)], horizon);
    }
}
