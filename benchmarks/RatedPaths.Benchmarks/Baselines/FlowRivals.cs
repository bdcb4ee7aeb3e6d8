using System.Runtime.InteropServices;
using Google.OrTools.Graph;
using Google.OrTools.LinearSolver;

namespace RatedPaths.Benchmarks.Baselines;

/// <summary>
/// What a user does without <c>FindFlow</c>: unrolls the problem in time, gives it to another solver, and adds up the
/// cost. The unrolling is done once, and is not timed.
/// </summary>
public sealed partial class FlowRivals
{
    private const string Library = "lemon_simplex";

    // The solvers of flows take only whole costs. This leaves the optimum right to nine digits.
    private const double CostUnits = 1e6;

    private readonly List<Arc> _arcs = [];
    private readonly int _outside;

    public FlowRivals(RatedProblem<int> problem, IEnumerable<FlowAmount<int>> amounts)
    {
        int times = (problem.Horizon ?? 0) + 1;
        _outside = problem.Graph.VertexCount * times;
        for (int time = 0; time < times; time++)
        {
            double weight = Math.Pow(problem.Lambda, time);
            int Node(int vertex, double later = 0) => ((time + (int)later) * problem.Graph.VertexCount) + vertex;
            _arcs.AddRange(
                from edge in problem.Graph.Edges
                let duration = problem.Horizon is null ? 0 : edge.Duration
                where time + duration < times
                select new Arc(
                    Node(edge.Source),
                    Node(edge.Target, duration),
                    edge.Factor,
                    weight * edge.Cost,
                    edge.Minimum,
                    edge.Capacity ?? double.PositiveInfinity));
            _arcs.AddRange(
                from row in amounts
                where (row.Time ?? time) == time
                let price = weight * (row.Price ?? 0)
                select row.IsSupply
                    ? new Arc(_outside, Node(row.Vertex), 1, price, row.Minimum, row.Amount)
                    : new Arc(Node(row.Vertex), _outside, 1, -price, row.Minimum, row.Amount));
        }
    }

    public int Variables => _arcs.Count;

    public static bool TryCompileLemon() => NativeRival.TryCompile(Library, "-llemon");

    /// <summary>GLOP's optimum, or NaN if it has none after a minute.</summary>
    public double Glop(string parameters)
    {
        using var solver = Solver.CreateSolver("GLOP");
        solver.SetTimeLimit(60_000);
        solver.SetSolverSpecificParametersAsString(parameters);
        Constraint[] rows = [.. Enumerable.Range(0, _outside).Select(_ => solver.MakeConstraint(0, 0))];
        Google.OrTools.LinearSolver.Objective objective = solver.Objective();
        foreach (Arc arc in _arcs)
        {
            Variable amount = solver.MakeNumVar(arc.Minimum, arc.Capacity, "");
            objective.SetCoefficient(amount, arc.Cost);
            rows.ElementAtOrDefault(arc.Tail)?.SetCoefficient(amount, 1);
            rows.ElementAtOrDefault(arc.Head)?.SetCoefficient(amount, (arc.Tail == arc.Head ? 1 : 0) - arc.Gain);
        }

        return solver.Solve() == Solver.ResultStatus.OPTIMAL ? objective.Value() : double.NaN;
    }

    /// <summary>OR-Tools' solver of flows. It takes no gains, and only whole bounds.</summary>
    public double OrTools()
    {
        using var solver = new MinCostFlow();
        _arcs.ForEach(arc => solver.AddArcWithCapacityAndUnitCost(arc.Tail, arc.Head, arc.Room, arc.WholeCost));
        foreach ((int node, long supply) in Supplies().Index())
        {
            solver.SetNodeSupply(node, supply);
        }

        return solver.Solve() == MinCostFlowBase.Status.OPTIMAL ? CostOf(solver.Flow) : double.NaN;
    }

    /// <summary>LEMON's network simplex, with the same limits.</summary>
    public double Lemon()
    {
        long[] flows = new long[_arcs.Count];
        T[] Each<T>(Func<Arc, T> part) => [.. _arcs.Select(part)];
        int solved = Solve(
            _outside + 1,
            _arcs.Count,
            Each(arc => arc.Tail),
            Each(arc => arc.Head),
            Each(arc => arc.Room),
            Each(arc => arc.WholeCost),
            Supplies(),
            flows);
        return solved == 1 ? CostOf(arc => flows[arc]) : double.NaN;
    }

    [LibraryImport(Library, EntryPoint = "solve")]
    private static partial int Solve(
        int nodeCount,
        int arcCount,
        [In] int[] tails,
        [In] int[] heads,
        [In] long[] capacities,
        [In] long[] costs,
        [In] long[] supplies,
        [Out] long[] flows);

    // Minimums are sent first.
    private long[] Supplies()
    {
        long[] supplies = new long[_outside + 1];
        foreach (Arc arc in _arcs)
        {
            supplies[arc.Tail] -= (long)arc.Minimum;
            supplies[arc.Head] += (long)arc.Minimum;
        }

        return supplies;
    }

    private double CostOf(Func<int, long> flowOn) =>
        _arcs.Select((arc, i) => arc.Cost * (arc.Minimum + flowOn(i))).Sum();

    private readonly record struct Arc(int Tail, int Head, double Gain, double Cost, double Minimum, double Capacity)
    {
        public long Room => (long)Math.Min(Capacity - Minimum, int.MaxValue);

        public long WholeCost => (long)Math.Round(Cost * CostUnits);
    }
}
