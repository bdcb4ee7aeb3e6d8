using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Solving.Dual;
using RatedPaths.Solving.Solutions;
using static RatedPaths.PathOutcome;

namespace RatedPaths.Questions.Certificates;

/// <summary>
/// Proves a tree with free transitions. Feasibility makes each finite value a lower bound. Tight first edges attain it,
/// by a path or as the limit of laps. Each check relies on those before it.
/// </summary>
internal sealed class TreeCheck(Claims claims)
{
    // Laps magnify the rounding of each edge. Past this a solver must take more digits, and is held to that.
    private const double MostMagnifiedRounding = 1e-8;

    // An edge that does not discount may close a cycle whose gain counts as none. A solver may judge that against the
    // magnitudes at both ends, with room to spare, and the whole gain then shows on the one edge.
    private const double CycleMargin = 4;

    private readonly Definition _definition = claims.Definition;
    private readonly Network _network = claims.Definition.Network;
    private readonly WaysOut _waysOut = new(claims);

    public Fault? Run() =>
        FirstFault(_network.VertexCount, CheckOutcome)
        ?? FirstFault(_network.VertexCount, CheckFirstEdge)
        ?? FirstFault(claims.Shape.Cycles.Count, i => CheckCycle(claims.Shape.Cycles[i]))
        ?? FirstFault(_network.EdgeCount, CheckEdge)
        ?? (_definition.Problem.MayBeEndless ? CheckDeadEnds() : null);

    // No edge may lead from a dead end to a live vertex, and no cycle of dead ends that would count may fade.
    private Fault? CheckDeadEnds()
    {
        bool IsDead(int vertex) => claims.Outcomes[vertex] == Unreachable;
        bool CouldCircle(int vertex) => IsDead(vertex) && _definition.Problem.Ends.MayEndAt(vertex);

        Func<int, bool> mayStartFading =
            _definition.Problem.Factors.AreMixed ? JudgeByLogarithms(CouldCircle) : JudgeByRanks(CouldCircle);
        return FirstFault(_network.EdgeCount, edge =>
        {
            (int source, int target) = (_network.Sources[edge], _network.Targets[edge]);
            bool goesOn = IsDead(source) && (!IsDead(target) || (CouldCircle(source) && mayStartFading(edge)));
            return goesOn ? new(source, "it is said to be Unreachable, but a plan can go on by this edge", edge) : null;
        });
    }

    // An order in which no edge rises and every discounted edge falls shows that no cycle is discounted. Like the
    // values, it is asked for and then checked.
    private Func<int, bool> JudgeByRanks(Func<int, bool> isOpen)
    {
        int[] ranks = StrongComponents.Of(_network.Outgoing(_definition.Progress), isOpen, _definition.Progress);
        return edge =>
            ranks[_network.Targets[edge]] > ranks[_network.Sources[edge]] - (_definition.FactorOf(edge) < 1 ? 1 : 0);
    }

    // Among mixed factors, a proved solution for their logarithms shows that no cycle fades.
    private Func<int, bool> JudgeByLogarithms(Func<int, bool> isOpen)
    {
        Problem logarithms = Exits.Logarithms(_definition.Problem, isOpen, _definition.Progress).Problem;
        var sums = Claims.Solve(new(logarithms, _definition.Progress.CancellationToken));
        bool areProved = new TreeCheck(sums).Run() is null;
        return edge => !areProved || sums.Outcomes[_network.Targets[edge]] == Unbounded;
    }

    private Fault? FirstFault(int count, Func<int, Fault?> check)
    {
        for (int i = 0; i < count; i++)
        {
            _definition.Progress.Check(i);
            if (check(i) is { } fault)
            {
                return fault;
            }
        }

        return null;
    }

    private Fault? CheckOutcome(int vertex)
    {
        (PathOutcome outcome, Wide value) = (claims.Outcomes[vertex], claims.Values[vertex]);
        bool mayPutOff = outcome == PathOutcome.NoOptimalPath && !_definition.Problem.Ends.MayEndAt(vertex);
        if (outcome is Endless or PathOutcome.NoOptimalPath && outcome != _definition.Problem.Circling && !mayPutOff)
        {
            return new(vertex, $"it is said to be {outcome}, which this question never gives");
        }

        // A plan that reaches no sink is proved to go on by its cycle.
        bool isDead = outcome == Unreachable;
        if (_waysOut.ReachesSink(vertex) ? isDead : !isDead && !_definition.Problem.MayBeEndless)
        {
            string article = isDead ? "a" : "no";
            return new(vertex, $"it is said to be {outcome}, but {article} walk reaches a sink");
        }

        if (_definition.IsSink[vertex]
            && (outcome != Optimal || value.CompareTo(_definition.Problem.TerminalCostOf(vertex)) != 0))
        {
            return new(
                vertex, $"a sink is Optimal at its terminal cost, but this is {outcome} at {_definition.Shown(value)}");
        }

        return WalkCheck.CheckCostSuits(_definition, vertex, outcome, value);
    }

    private Fault? CheckFirstEdge(int vertex)
    {
        (PathOutcome outcome, int edge) = (claims.Outcomes[vertex], claims.Edges[vertex]);
        if (_definition.IsSink[vertex] || outcome == Unreachable)
        {
            return edge == Solution.NoEdge
                ? null
                : new(vertex, "no walk goes on from here, but it has a first edge", edge);
        }

        if ((uint)edge >= (uint)_network.EdgeCount || _network.Sources[edge] != vertex)
        {
            return new(vertex, "it has no first edge that leaves it", edge);
        }

        PathOutcome next = claims.Outcomes[_network.Targets[edge]];
        return next == outcome
            ? null
            : new(vertex, $"it is {outcome}, but its first edge leads to a vertex that is {next}", edge);
    }

    private Fault? CheckCycle(int[] cycle)
    {
        int start = _network.Sources[cycle[0]];
        if (claims.Outcomes[start] == Optimal)
        {
            return new(start, "it is Optimal, but its first edges go round a cycle and reach no sink", cycle[0]);
        }

        // Where a plan has yet to meet a vertex, only its exit shows that it can.
        bool mustLeave = _definition.Problem.MayBeEndless && !_definition.Problem.Ends.MayEndAt(start);
        if (mustLeave && claims.Outcomes[start] == Endless)
        {
            return new(start, "it is Endless, but its cycle puts off a vertex that it must meet", cycle[0]);
        }

        if (mustLeave && WalkCheck.CheckCircling(_definition, start, WitnessOf(start)) is { } fault)
        {
            return fault;
        }

        if (claims.Outcomes[start] == Unbounded)
        {
            // A witness can be as long as the graph, so it is asked for only if the exits at hand prove nothing.
            return _definition.FallsWithoutLimit(cycle, _waysOut.CostOfLeaving(cycle))
                ? null
                : WalkCheck.CheckUnbounded(_definition, start, WitnessOf(start));
        }

        // With factors near 1, a wrong value leaves each edge of the cycle all but tight, so the closed form is checked
        // too.
        (Wide cost, _, Wide factor) = _definition.Measure(cycle);
        if (!_definition.Problem.Factors.Fades(factor))
        {
            return new(start, "it has no optimal path, but laps of its cycle do not discount what follows", cycle[0]);
        }

        Wide circling = cost / (1 - factor);
        double magnified =
            Math.Min(cycle.Length * Definition.Rounding / (1 - factor).ToDouble(), MostMagnifiedRounding);
        Wide allowance = _definition.Allowance(claims.Magnitudes[start]) + (claims.Magnitudes[start] * magnified);
        return Wide.Abs(circling - claims.Values[start]) <= allowance
            ? null
            : new(
                start,
                $"circling costs {_definition.Shown(circling)}, " +
                $"and the vertex has {_definition.Shown(claims.Values[start])}");
    }

    private Witness WitnessOf(int vertex) => claims.Solution.WitnessOf(vertex, _definition.Progress);

    private bool IsNoGain(int edge, Wide gain)
    {
        int source = _network.Sources[edge];
        bool mayCloseACycle = _definition.FactorOf(edge) >= 1 || _definition.Problem.Factors.AreMixed;
        Wide beyond = gain - (claims.AllowanceOf(edge) * (mayCloseACycle ? CycleMargin : 1));

        // A path wins a tie with a cycle if each of its edges is within the tolerance, and those differences add up.
        return beyond <= 0
            || (!_definition.Problem.Factors.NoneUnderOne && claims.Outcomes[source] == Optimal
                && beyond <= claims.Drifts[source]);
    }

    private Fault? CheckEdge(int edge)
    {
        (int source, int target) = (_network.Sources[edge], _network.Targets[edge]);
        if (!claims.Constrains(edge))
        {
            bool reachesUnbounded = !_definition.IsSink[source] && claims.Values[source].IsFinite
                && claims.Outcomes[target] == Unbounded;
            return reachesUnbounded
                ? new(source, "its cost is finite, but the edge leads to a vertex that is Unbounded", edge)
                : null;
        }

        Wide slack = claims.SlackOf(edge);
        if (slack < 0 && !IsNoGain(edge, -slack))
        {
            return claims.FaultAt(edge, "the edge improves on the result");
        }

        if (claims.Edges[source] == edge && slack > claims.AllowanceOf(edge))
        {
            return claims.FaultAt(edge, "the first edge is not tight");
        }

        // A tight path from such a vertex to a sink would have to cross from the one outcome to the other somewhere.
        bool crosses = (claims.Outcomes[source], claims.Outcomes[target])
            is (PathOutcome.NoOptimalPath or Endless, Optimal) or (PathOutcome.NoOptimalPath, Endless);
        return crosses && claims.MustBeTight(edge)
            ? claims.FaultAt(edge, "it is said to have no optimal path, but a tight path to a sink starts here")
            : null;
    }
}
