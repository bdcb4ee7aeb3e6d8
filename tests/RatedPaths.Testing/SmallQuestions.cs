using CsCheck;

namespace RatedPaths.Testing;

/// <summary>Generators of small questions. Each is asked for costs or for rewards, and some have a cutoff.</summary>
public static class SmallQuestions
{
    private static readonly Gen<Rational> s_fading = SmallProblems.Hundredths(10, 50, 80, 90, 100, 100);
    private static readonly Gen<Rational> s_growing = SmallProblems.Hundredths(100, 100, 110, 125, 200, 1000);
    private static readonly Gen<Rational> s_mixed = Gen.OneOf(s_fading, s_growing);
    private static readonly Gen<Rational> s_none = Gen.Const((Rational)1);
    private static readonly Gen<Rational> s_anyLambda = Gen.OneOf(SmallProblems.Lambdas, s_none);

    /// <summary>Factors on one side of 1, on both, or none.</summary>
    public static Gen<SmallProblem> WithFactors(int mostVertices = 6) => Gen.OneOf(
        SmallProblems.With(s_anyLambda, mostVertices: mostVertices).Times(s_mixed),
        SmallProblems.With(s_none, mostVertices: mostVertices).Times(s_mixed),
        SmallProblems.With(SmallProblems.Growths, mostVertices: mostVertices).Times(s_growing),
        SmallProblems.With(SmallProblems.Discounts, mostVertices: mostVertices).Times(s_fading),
        SmallProblems.With(s_anyLambda, mostVertices: mostVertices));

    public static Gen<SmallQuestion> Free => WithFactors().Asked();

    public static Gen<SmallQuestion> Bounded => WithFactors(4).Bounded(4).Asked();

    public static Gen<SmallQuestion> InTime =>
        Gen.Select(WithFactors(4), Gen.Int[0, 4], Gen.Bool, (problem, time, exactly) =>
            problem with { Transitions = exactly ? Transitions.AtTime(time) : Transitions.WithinTime(time) }).Asked();

    public static Gen<SmallQuestion> Plans(int mostVertices = 6) =>
        Gen.OneOf<Gen<Rational>>(s_none, s_fading)
            .SelectMany(SmallProblems.With(SmallProblems.Discounts, mostVertices: mostVertices).Times)
            .Where(problem => problem.Edges.Any(edge => edge.Duration > 0))
            .Asked().AsPlan();

    public static Gen<SmallQuestion> Horizons =>
        from question in WithFactors(4).Asked().AsPlan()
        from horizon in Gen.Int[0, 4]
        from costs in Gen.Int[-3, 3].Select(cost => (Rational)cost).Array[question.Problem.VertexCount]
        select question with { Horizon = horizon, HorizonCosts = costs };

    /// <summary>Schedules of one or two changes. A plan's last λ is the discount that it had.</summary>
    public static Gen<SmallQuestion> Schedules =>
        from question in Gen.OneOf(WithFactors(3).Asked(), Plans(3), InTime, Horizons)
        from times in Gen.OneOf<int[]>([1], [2], [1, 2], [1, 3])
        from lambdas in s_anyLambda.Array[times.Length]
        select question with
        {
            Problem = question.Problem with { ExactLambda = lambdas[0] },
            Changes = [.. times.Zip([.. lambdas[1..], question.Problem.ExactLambda])],
        };

    public static Gen<SmallQuestion> Vias =>
        from question in Gen.OneOf(WithFactors(4).Asked(), Bounded, InTime)
        from via in Gen.Int[0, question.Problem.VertexCount - 1].Array[1, 2]
        select question with { Via = via };

    /// <summary>Questions with every term at once, from which a test leaves some out.</summary>
    public static Gen<SmallQuestion> WithEveryTerm =>
        from problem in WithFactors(4).Where(problem => problem.Edges.Length > problem.VertexCount).Bounded(4)
        let vertex = Gen.Int[0, problem.VertexCount - 1]
        from times in Gen.OneOf<int[]>([1], [2], [1, 2], [1, 3])
        from lambdas in s_anyLambda.Array[times.Length]
        from limits in Gen.Select(Gen.Int[0, 4], Gen.Int[0, 4], Gen.Int[0, 3], Gen.Int[-8, 20])
        from costs in Gen.Int[-3, 3].Select(cost => (Rational)cost).Array[problem.VertexCount]
        from places in Gen.Select(vertex.Array[1, 2], vertex.Array[1, 2], Gen.Int[0, problem.Edges.Length - 1])
        from clock in Gen.Select(Gen.Int[1, 2], Gen.Int[0, 2], Gen.Int[3, 4])
        from departures in Sometimes(Gen.Int[0, 3], 1, 2).Array[problem.Edges.Length]
        from surcharges in Sometimes(Gen.Int[-2, 3], 5, 1).Array[problem.Edges.Length].Array[clock.Item3]
        select new SmallQuestion(problem)
        {
            Start = clock.Item1,
            Departures = clock.Item2 == 0 ? [] : [departures[0] ?? 2, .. departures[1..]],
            Surcharges = clock.Item2 == 1 ? [] : surcharges,
            Changes = [.. times.Zip(lambdas)],
            TimeLimit = limits.Item3 == 0 ? Transitions.AtTime(limits.Item1) : Transitions.WithinTime(limits.Item1),
            Horizon = limits.Item2,
            HorizonCosts = costs,
            Via = places.Item1,
            NotThrough = places.Item2,
            Avoided = [places.Item3],
            PaysOnArrival = true,
            Maximizes = true,
            Cutoff = new Rational(limits.Item4, 2),
        };

    public static Gen<SmallQuestion> Asked(this Gen<SmallProblem> problems) =>
        Gen.Select(problems, Gen.Bool, Gen.Int[-8, 60], (problem, maximizes, cutoff) =>
            new SmallQuestion(problem)
            {
                Maximizes = maximizes,
                Cutoff = cutoff < 12 ? new Rational(cutoff, 2) : null,
            });

    public static Gen<SmallProblem> Times(this Gen<SmallProblem> problems, Gen<Rational> factors) =>
        from problem in problems
        from each in factors.Array[problem.Edges.Length]
        select problem with { Edges = [.. problem.Edges.Zip(each, (edge, factor) => edge with { Factor = factor })] };

    private static Gen<int?> Sometimes(Gen<int> numbers, int given, int absent) =>
        Gen.Frequency((given, numbers.Select(number => (int?)number)), (absent, Gen.Const((int?)null)));

    private static Gen<SmallQuestion> AsPlan(this Gen<SmallQuestion> questions) =>
        questions.Select(Gen.Bool, (question, hasSinks) => question with
        {
            IsPlan = true,
            Problem =
                hasSinks ? question.Problem : question.Problem with { TerminalCosts = new Dictionary<int, Rational>() },
        });
}
