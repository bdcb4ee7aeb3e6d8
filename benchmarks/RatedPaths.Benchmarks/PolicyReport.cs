using RatedPaths.Benchmarks.Baselines;
using RatedPaths.Testing;
using static RatedPaths.Benchmarks.Turns;

namespace RatedPaths.Benchmarks;

/// <summary>Models with chance, against modified policy iteration to the same accuracy.</summary>
internal static class PolicyReport
{
    public static void Print()
    {
        Console.WriteLine("Model | λ | Rival | First policy | Later policy | On one thread");
        PrintFor("scattered", SeededModels.Scattered(), 0.95, 0.999);
        PrintFor("slippery", SeededModels.Slippery(), 0.95, 0.999);
        PrintFor("queues", SeededModels.Queues(), 0.95, 0.999);
        PrintFor("savings", SeededModels.Savings(), 0.96);
    }

    private static void PrintFor(string name, RatedGraph<int> model, params double[] lambdas)
    {
        var rival = new ModifiedPolicyIteration(model);
        foreach (double lambda in lambdas)
        {
            var turns = new Turns(7, () => Turn(model, rival, lambda));
            IEnumerable<string> ours = Enumerable.Range(1, 3)
                .Select(job => $"{turns.Median(job):N0}, {turns.Ratio(0, job):F1}×");
            Console.WriteLine($"{name} | {lambda} | {turns.Median(0):N0} | {string.Join(" | ", ours)}");
        }
    }

    private static double[] Turn(RatedGraph<int> model, ModifiedPolicyIteration rival, double lambda)
    {
        // A copy of the graph has not sorted its edges into moves.
        RatedProblem<int> fresh = RatedProblem.On(model.WithCosts(edge => edge.Cost)).At(lambda);
        (double[] expected, double theirs) = Time(() => rival.Solve(lambda));
        (RatedPolicy<int> policy, double first) = Time(() => fresh.FindPolicy());
        Array.ForEach([.. model.Vertices], state => Agreement.Require(policy.CostOf(state), expected[state]));
        double later = Time(() => fresh.FindPolicy()).Ms;
        return [theirs, first, later, Time(() => fresh.FindPolicy(new() { Threads = 1 })).Ms];
    }
}
