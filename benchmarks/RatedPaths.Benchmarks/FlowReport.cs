using RatedPaths.Benchmarks.Baselines;
using RatedPaths.IO;
using RatedPaths.Testing;

namespace RatedPaths.Benchmarks;

/// <summary>Flows from the graph to the cost, against OR-Tools' solver of flows, LEMON and GLOP.</summary>
internal static class FlowReport
{
    public static void Print(string[] files)
    {
        bool hasLemon = FlowRivals.TryCompileLemon();
        Console.WriteLine("Problem | Variables | FindFlow | Each rival, and its time over ours");
        foreach (string file in files)
        {
            PrintFor(Path.GetFileName(file), 5, Read(file), Glops);
        }

        foreach (int places in (int[])[200, 1000])
        {
            PrintFor($"{places} places", 5, SeededFlows.Trade(places), rivals => hasLemon
                ? [("OR-Tools", rivals.OrTools), ("LEMON", rivals.Lemon)]
                : [("OR-Tools", rivals.OrTools)]);
            PrintFor("the same with losses", places < 1000 ? 5 : 1, SeededFlows.Trade(places, 0.03), Glops);
        }
    }

    private static (string, Func<double>)[] Glops(FlowRivals rivals) =>
        [("GLOP", () => rivals.Glop("")), ("its dual simplex", () => rivals.Glop("use_dual_simplex: true"))];

    private static (RatedProblem<int>, FlowAmount<int>[]) Read(string file)
    {
        RatedGraph<string> named = FlowReader.Read(file, new() { FactorColumn = "gain" }).Graph;
        var index = named.Vertices.Index().ToDictionary(vertex => vertex.Item, vertex => vertex.Index);
        RatedGraph<int> graph = named.Edges.ToRatedGraph(
            edge => index[edge.Source],
            edge => index[edge.Target],
            edge => edge.Cost,
            factor: edge => edge.Factor,
            capacity: edge => edge.Capacity,
            minimum: edge => edge.Minimum);
        const double Any = double.PositiveInfinity;
        return (
            RatedProblem.On(graph),
            [FlowAmount.Supply(index["SOURCE"], Any), FlowAmount.Demand(index["SINK"], Any, price: 0)]);
    }

    private static void PrintFor(
        string name,
        int count,
        (RatedProblem<int> Problem, FlowAmount<int>[] Amounts) flow,
        Func<FlowRivals, (string Name, Func<double> Solve)[]> choose)
    {
        var unrolled = new FlowRivals(flow.Problem, flow.Amounts);
        (string Name, Func<double> Solve)[] rivals = choose(unrolled);
        bool[] isUnfinished = [];
        var turns = new Turns(count, () =>
        {
            (double Cost, double Ms)[] runs =
            [
                Turns.Time(() => flow.Problem.FindFlow(flow.Amounts).Cost),
                .. rivals.Select(rival => Turns.Time(rival.Solve)),
            ];
            isUnfinished = [.. runs.Select(run => double.IsNaN(run.Cost))];
            Array.ForEach(
                runs, run => Agreement.Require(runs[0].Cost, double.IsNaN(run.Cost) ? runs[0].Cost : run.Cost));
            return [.. runs.Select(run => run.Ms)];
        });
        IEnumerable<string> others = rivals.Select((rival, i) =>
            $"{rival.Name} {(isUnfinished[i + 1] ? "gave up after " : "")}{turns.Median(i + 1):N0}, " +
            $"{turns.Ratio(i + 1, 0):F2}×");
        Console.WriteLine($"{name} | {unrolled.Variables:N0} | {turns.Median(0):N0} | {string.Join(" | ", others)}");
    }
}
