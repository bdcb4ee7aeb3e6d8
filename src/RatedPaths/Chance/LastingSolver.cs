using RatedPaths.Problems;
using RatedPaths.Rules;
using RatedPaths.Support;

namespace RatedPaths.Chance;

/// <summary>
/// Finds a <see cref="LastingPolicy"/>. It sets the unreachable states aside, and gives the rest to a
/// <see cref="ProvedSearch"/>. Whenever that comes upon loops that gain, the states that can reach them are set aside
/// too, and it starts again.
/// </summary>
internal static class LastingSolver
{
    /// <exception cref="ArgumentException">A step factor is above 1, or the promised bound is out of reach.</exception>
    public static LastingPolicy Solve(Problem problem, MoveTable moves, bool[] isClosed, Workers workers)
    {
        var model = ModelMaker.Make(problem, moves, isClosed, workers);
        var proper = new Lazy<ProperPolicies>(() => new(model, workers));
        bool[] isSink = problem.MarkSinks(), isUnbounded = new bool[isSink.Length];
        IEnumerable<int> states = Enumerable.Range(0, isSink.Length);
        bool mayRisk = model.LeastDiscount <= 0 || states.Any(state => !isSink[state] && !model.HasOpenMove(state));
        bool[]? isLost = mayRisk ? proper.Value.CloseRisks(isSink) : null;
        for (GainfulLoops? loops = null; ;)
        {
            int[] policy = ProperPolicies.FindOne(model, proper)
                ?? throw new InvalidOperationException("Every state that is left has a way out.");
            int[] first = [.. policy];
            var search = new ProvedSearch(problem, model, policy, workers);
            GainfulLoops? found = search.Run();
            if (found is null && search.Proof is null && model.LeastDiscount == 0)
            {
                // The first policy may have taken so long to end that its values hid the better ones.
                policy = Quickest(model, first, problem.Options, workers);
                found = (search = new(problem, model, policy, workers)).Run();
            }

            if (found is null)
            {
                double Shown(double value, int state) => isLost?[state] == true ? double.PositiveInfinity
                    : isUnbounded[state] ? double.NegativeInfinity
                    : value + 0.0;
                return new([.. search.Values.Select(Shown)], policy, search.Proof ?? throw Refusal(search), loops);
            }

            loops = loops?.With(found) ?? found;
            isUnbounded = proper.Value.Upstream(
                [.. states.Select(state => isUnbounded[state] || found.FirstEdges[state] >= 0)],
                slot => !problem.Factors.IsZero(moves.EdgeAt(slot)));
            states.Where(state => isUnbounded[state]).ToList().ForEach(proper.Value.Close);
        }
    }

    /// <summary>A proper policy that takes about the fewest steps, found at a slight discount from any other.</summary>
    private static int[] Quickest(Model model, int[] proper, SolverOptions options, Workers workers)
    {
        const double Discount = 1e-7, RoughExcess = 0.01;
        int[] policy = [.. proper];
        double[] steps = Array.ConvertAll(policy, move => move == MoveTable.None ? 0 : 1 / Discount);
        Model counting = model.WithCosts((_, _) => 1, workers).Fading(Discount);
        new PolicySearch(counting, policy, steps, options, workers).Run(_ => RoughExcess);
        Mending.Mend(model, policy, proper, workers);
        return policy;
    }

    private static ArgumentException Refusal(ProvedSearch search) => search.HasOverflowed
        ? ErrorProof.Overflow()
        : ErrorProof.Unproved(
            "a policy may take too many steps to end or fade", new("discount more"), Remedy.GiveHorizon);
}
