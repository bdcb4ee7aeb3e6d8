using RatedPaths.Rules;
using RatedPaths.Testing;

namespace RatedPaths.Tests.Policies;

/// <summary>Holds a policy against trying every one in exact fractions.</summary>
internal static class PolicyJudge
{
    /// <summary>
    /// The outcomes, costs and moves are right at every time, or the model is one that must be refused.
    /// </summary>
    public static void CheckOrRefuse(SmallQuestion small)
    {
        var exact = new EveryPolicy(small);
        if (CauseOfRefusal(small, exact) is string cause)
        {
            ArgumentException error = Assert.Throws<ArgumentException>(() => small.Stated.FindPolicy());
            Assert.Matches(cause, error.Message);
            Assert.NotEmpty(Refusal.In(error).Remedies);
            return;
        }

        RatedPolicy<int> policy = small.Stated.FindPolicy();
        Assert.Null(Verifier.FindViolation(policy)?.Message);
        int[] times = [.. Enumerable.Range(small.Start, exact.End - small.Start + 1)];
        double largest = times.SelectMany(_ => small.Problem.Vertices, (time, state) => exact.Of(state, time).Cost.Abs)
            .Concat(small.Problem.Edges.Select(edge => edge.Cost.Abs)).Max().ToDouble();
        Assert.InRange(policy.ErrorBound, 0, 1e-9 * (largest + small.Surcharges.Length));
        foreach (int time in times)
        {
            Assert.All(
                small.Problem.Vertices, state => Check(small, exact, policy, state, time, 1e-12 * (1 + largest)));
        }

        if (small.Horizon is null)
        {
            int[]?[] chosen = [.. small.Problem.Vertices.Select(state => EdgesOf(policy.MoveOf(state, exact.End)))];
            foreach (int state in small.Problem.Vertices.Where(state => chosen[state] is not null))
            {
                // Nothing after a step of factor 0 counts, not even an unbounded state, which has no move.
                Rational best = exact.Of(state, exact.End).Cost;
                Rational earned = exact.Earned(chosen, state) ?? (small.Problem.Lambda == 0 ? best : best + 1);
                Assert.InRange((earned - best).ToDouble(), 0, policy.ErrorBound);
            }
        }
    }

    /// <summary>A pattern of the message with which a model must be refused, or null if it has an answer.</summary>
    public static string? CauseOfRefusal(SmallQuestion small, EveryPolicy exact)
    {
        SmallEdge[] edges = small.Problem.Edges;
        bool isLasting = small.Horizon is null;
        bool discounts = edges.All(edge => edge.Factor == 1)
            ? small.Stated.Lambda < 1
            : Enumerable.Range(0, edges.Length).Any(edge => exact.FactorOf(edge, exact.End) < 1);
        HashSet<(int From, int To)> instant =
            [.. exact.OpenEdges.Select(e => edges[e]).Where(e => e.Duration == 0).Select(e => (e.Source, e.Target))];
        foreach (int _ in small.Problem.Vertices)
        {
            instant.UnionWith([.. instant.Join(instant, a => a.To, b => b.From, (a, b) => (a.From, b.To))]);
        }

        int lastChange = small.Departures.Select(time => time + 1 ?? 0).Append(exact.End).Max();
        return isLasting && small.Problem.TerminalCosts.Count == 0 && !discounts ? "only if it is discounted|above 1"
            : (isLasting ? lastChange : exact.End) > small.Start && instant.Any(way => way.From == way.To) ? "no cycle"
            : isLasting && exact.OpenEdges.Any(e => exact.DepartureOf(e) is null && exact.FactorOf(e, exact.End) > 1)
                ? "no step factor above 1"
            : null;
    }

    private static int[]? EdgesOf(RatedMove<int>? move) => move?.Edges.Select(edge => edge.Index).ToArray();

    private static void Check(
        SmallQuestion small, EveryPolicy exact, RatedPolicy<int> policy, int state, int time, double rounding)
    {
        void Near(ExactWorth expected, double actual) => Assert.Equal(
            expected == ExactWorth.Unreachable ? double.PositiveInfinity
                : expected == ExactWorth.Unbounded ? double.NegativeInfinity
                : expected.Cost.ToDouble(),
            small.Sign * actual,
            rounding);

        ExactWorth expected = exact.Of(state, time);
        Assert.Equal(expected.Outcome, policy.OutcomeOf(state, time));
        Near(expected, policy.CostOf(state, time));

        IReadOnlyList<RatedMove<int>> moves = policy.MovesOf(state, time);
        int[][] open = time == small.Start + small.Horizon ? [] : [.. exact.MovesOf(state, time)];
        Assert.Equal(open, moves.Select(EdgesOf).OrderBy(edges => edges[0]));
        Assert.All(moves, move => Near(exact.Of(EdgesOf(move), time), move.Cost));
        Assert.Equal(moves.OrderBy(move => small.Sign * move.Cost), moves);
        bool hasMove = expected.Outcome == PathOutcome.Optimal && open.Length > 0;
        Assert.Equal(hasMove ? EdgesOf(moves[0]) : null, EdgesOf(policy.MoveOf(state, time)));
    }
}
