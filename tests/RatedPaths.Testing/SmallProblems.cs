using CsCheck;

namespace RatedPaths.Testing;

/// <summary>Generators of small problems that are rich in ties, zeros, loops and parallel edges.</summary>
public static class SmallProblems
{
    public static Gen<Rational> Discounts { get; } = Hundredths(10, 50, 70, 90, 99);

    public static Gen<Rational> Growths { get; } = Hundredths(100, 100, 105, 150, 200, 300);

    public static Gen<Rational> Lambdas { get; } = Gen.OneOf(Discounts, Growths);

    /// <summary>Problems with costs that are whole or in tenths, with or without negatives and durations.</summary>
    public static Gen<SmallProblem> With(Gen<Rational> lambdas, bool negatives = true, int mostVertices = 6) =>
        from least in negatives ? Gen.OneOf(0, 1, -1, -4) : Gen.OneOf(0, 1)
        from most in Gen.OneOf(3, 10)
        from unit in Gen.OneOf(1, 10)
        from problem in With(lambdas, Gen.Int[least, most].Select(cost => new Rational(cost, unit)), mostVertices)
        select problem;

    public static Gen<SmallProblem> With(Gen<Rational> lambdas, Gen<Rational> costs, int mostVertices = 6) =>
        from count in Gen.Int[1, mostVertices]
        let vertices = Gen.Int[0, count - 1]
        from durations in Gen.OneOf<Gen<int>>(Gen.Const(1), Gen.Const(1), Gen.Int[0, 2], Gen.Int[1, 3])
        from edges in Gen.Select(vertices, vertices, costs, durations, (s, t, c, d) => new SmallEdge(s, t, c, d))
            .Array[0, (2 * count) + 2]
        from sinks in Gen.Select(vertices, Gen.OneOf(Gen.Const((Rational)0), costs)).Array[1, 2]
        from lambda in lambdas
        select new SmallProblem(count, edges, sinks.DistinctBy(sink => sink.Item1).ToDictionary(), lambda);

    /// <summary>The same problems with every edge pointing to a lower vertex.</summary>
    public static Gen<SmallProblem> Acyclic(this Gen<SmallProblem> problems) => problems.Select(problem => problem with
    {
        Edges =
        [
            .. from edge in problem.Edges
               where edge.Source != edge.Target
               select edge.Source > edge.Target ? edge : edge with { Source = edge.Target, Target = edge.Source },
        ],
    });

    /// <summary>The same problems, each with a limit on transitions.</summary>
    public static Gen<SmallProblem> Bounded(this Gen<SmallProblem> problems, int mostTransitions = 5) =>
        from problem in problems
        from most in Gen.Int[0, mostTransitions]
        from least in Gen.OneOf(Gen.Const(0), Gen.Const(most), Gen.Int[0, most])
        select problem with { Transitions = Transitions.Between(least, most) };

    internal static Gen<Rational> Hundredths(params int[] values) =>
        Gen.OneOf<Rational>([.. values.Select(value => new Rational(value, 100))]);
}
