using RatedPaths.Benchmarks.Baselines;
using RatedPaths.Testing;

namespace RatedPaths.Benchmarks;

/// <summary>Flows from the graph to the cost, against OR-Tools' solver of flows, LEMON and GLOP.</summary>
internal static class FlowReport
{
    public static void Print(string[] files)
    {
        bool hasLemon = FlowRivals.TryCompileLemon();
        Console.WriteLine("Problem | Variables | FindFlow | Each rival, and its time over ours");
        //FILES
        foreach (int places in (int[])[200, 1000])
        {
            PrintFor($"{places} places", SeededFlows.Trade(places), rivals => hasLemon
                ? [("OR-Tools", rivals.OrTools), ("LEMON", rivals.Lemon)]
                : [("OR-Tools", rivals.OrTools)]);
            PrintFor("the same with losses", SeededFlows.Trade(places, 0.03), rivals => [("GLOP", rivals.Glop)]);
        }
    }

    private static void PrintFor(
        string name,
        (RatedProblem<int> Problem, FlowAmount<int>[] Amounts) flow,
        Func<FlowRivals, (string Name, Func<double> Solve)[]> choose)
    {
        var unrolled = new FlowRivals(flow.Problem, flow.Amounts);
        (string Name, Func<double> Solve)[] rivals = choose(unrolled);
        var turns = new Turns(unrolled.Variables < 100_000 ? 7 : 1, () =>
        {
            (double Cost, double Ms)[] runs =
            [
                Turns.Time(() => flow.Problem.FindFlow(flow.Amounts).Cost),
                .. rivals.Select(rival => Turns.Time(rival.Solve)),
            ];
            Array.ForEach(runs, run => Agreement.Require(runs[0].Cost, run.Cost));
            return [.. runs.Select(run => run.Ms)];
        });
        IEnumerable<string> others =
            rivals.Select((rival, i) => $"{rival.Name} {turns.Median(i + 1):N0}, {turns.Ratio(i + 1, 0):F2}×");
        Console.WriteLine($"{name} | {unrolled.Variables:N0} | {turns.Median(0):N0} | {string.Join(" | ", others)}");
    }
}
