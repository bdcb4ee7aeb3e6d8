using CsCheck;
using RatedPaths.Testing;

namespace RatedPaths.Tests.Alternatives;

/// <summary>Inputs and comparisons that the tests of several entry points share.</summary>
internal static class Examples
{
    /// <summary>The paper's first figure: at λ = 1/2, circling costs 2 and the only simple path costs 6.</summary>
    public static RatedGraph<string> Circling { get; } =
        [new("4", "2", 1), new("2", "1", 10), new("2", "3", 1), new("3", "2", 1)];

    public static Gen<SmallProblem> Free { get; } = Gen.OneOf(
        SmallProblems.With(SmallProblems.Lambdas), SmallProblems.With(Gen.Const((Rational)0)).Acyclic());

    public static Gen<SmallProblem> Limited { get; } =
        SmallProblems.With(Gen.OneOf(SmallProblems.Lambdas, Gen.Const((Rational)0))).Bounded(4);

    /// <summary>Problems with edges both ways and a dear way into the sink, where an optimal walk is rare.</summary>
    public static Gen<SmallProblem> TwoWay { get; } =
        from count in Gen.Int[4, 9]
        from least in Gen.OneOf(0, 1, 1, -3)
        from durations in Gen.OneOf<Gen<int>>(Gen.Const(1), Gen.Int[0, 2])
        from streets in Gen.Select(Gen.Int[0, count - 1], Gen.Int[0, count - 1], Gen.Int[least, 9], durations)
            .Array[count, 2 * count]
        from lambda in Gen.OneOf(SmallProblems.Discounts, SmallProblems.Lambdas)
        select new SmallProblem(
            count,
            [
                .. streets.Select(street => new SmallEdge(street.Item1, street.Item2, street.Item3, street.Item4)),
                .. streets.Select(street => new SmallEdge(street.Item2, street.Item1, street.Item3, street.Item4)),
            ],
            new Dictionary<int, Rational> { [0] = 30 },
            lambda);

    /// <summary>A square of two-way streets, with its vertices numbered row by row.</summary>
    public static RatedGraph<int> Grid(int side, Func<double> nextCost)
    {
        var builder = new RatedGraphBuilder<int>();
        for (int vertex = 0; vertex < side * side; vertex++)
        {
            int[] neighbours = [vertex % side == 0 ? -1 : vertex - 1, vertex - side];
            foreach (int neighbour in neighbours.Where(neighbour => neighbour >= 0))
            {
                double cost = nextCost();
                builder.AddEdge(vertex, neighbour, cost);
                builder.AddEdge(neighbour, vertex, cost);
            }
        }

        return builder.Build();
    }

    public static RatedGraph<int> RandomGrid(int side)
    {
        var random = new Random(side);
        return Grid(side, () => random.Next(1, 100));
    }

    /// <summary>The edges from 0 to 1 to 2 and so on, each of cost 1.</summary>
    public static IEnumerable<RatedEdge<int>> Chain(int length) =>
        Enumerable.Range(0, length).Select(vertex => new RatedEdge<int>(vertex, vertex + 1, 1));

    public static string Key(this IEnumerable<int> edges) => string.Join(' ', edges);

    public static string Key<T>(this IEnumerable<RatedEdge<T>> edges) => edges.Select(edge => edge.Index).Key();

    public static void ShouldBeNear(this double actual, Rational expected) =>
        Assert.Equal(expected.ToDouble(), actual, 1e-11 * (1 + Math.Abs(expected.ToDouble())));
}

/// <summary>Keeps what is reported, on the thread that reports it.</summary>
internal sealed class ProgressLog(Action<double>? onReport = null) : IProgress<double>
{
    public List<double> Shares { get; } = [];

    public void Report(double value)
    {
        Shares.Add(value);
        onReport?.Invoke(value);
    }
}
