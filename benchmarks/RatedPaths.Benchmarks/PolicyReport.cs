using System.Diagnostics;
using RatedPaths.Benchmarks.Baselines;
using RatedPaths.Testing;

namespace RatedPaths.Benchmarks;

/// <summary>
/// Models with chance, against modified policy iteration to the same accuracy. The two take turns, so that a change in
/// the machine's speed touches both.
/// </summary>
internal static class PolicyReport
{
    private const int Turns = 7;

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
            // The first turn warms up.
            Turn(model, rival, lambda);
            double[][] turns = [.. Enumerable.Range(0, Turns).Select(_ => Turn(model, rival, lambda))];
            double Median(Func<double[], double> of) => turns.Select(of).Order().ElementAt(Turns / 2);
            IEnumerable<string> ours = Enumerable.Range(1, 3)
                .Select(job => $"{Median(turn => turn[job]):N0}, {Median(turn => turn[0] / turn[job]):F1}×");
            Console.WriteLine($"{name} | {lambda} | {Median(turn => turn[0]):N0} | {string.Join(" | ", ours)}");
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

    private static (T Result, double Ms) Time<T>(Func<T> job)
    {
        GC.Collect();
        var clock = Stopwatch.StartNew();
        return (job(), clock.Elapsed.TotalMilliseconds);
    }
}
