using System.Numerics;
using System.Runtime.InteropServices;

namespace RatedPaths;

/// <summary>
/// Makes ever tighter relaxations, in the manner of the ng-routes of vehicle routing. Each vertex has a neighbourhood.
/// A walk remembers a visit for as long as it stays among vertices whose neighbourhoods hold the visited one, and may
/// not return to what it remembers. Neighbourhoods grow to forbid just the cycles that the last solution took.
/// </summary>
internal sealed class Neighbourhoods
{
    // A state's memory is one bit for each member of its vertex's neighbourhood.
    private const int MostMembers = 64;
    private const int MostFirstMembers = 4;
    private const int StepsToMakeAnEdge = 10;

    private readonly Problem _problem;
    private readonly int _source;
    private readonly List<int>[] _members;

    public Neighbourhoods(Problem problem, int source)
    {
        (_problem, _source) = (problem, source);
        _members = new List<int>[problem.Network.VertexCount];

        // Turning straight back is the commonest cycle by far, so its cheapest cases are forbidden from the start.
        for (int vertex = 0; vertex < _members.Length; vertex++)
        {
            _members[vertex] = [];
            ReadOnlySpan<Arc> arcs = problem.Network.Outgoing[vertex];
            foreach (Arc arc in arcs[..Math.Min(arcs.Length, MostFirstMembers)])
            {
                Add(vertex, arc.Vertex);
            }
        }
    }

    /// <summary>Makes and solves the network of states, or gives null if the budget does not cover it.</summary>
    public Relaxation? Relax(Budget budget)
    {
        Network network = _problem.Network;
        List<(int Vertex, ulong Memory)> states = [(_source, 0)];
        Dictionary<(int Vertex, ulong Memory), int> indices = [];
        Dictionary<int, double> terminalCosts = [];
        var builder = new NetworkBuilder();
        List<int> edges = [];
        for (int state = 0; state < states.Count; state++)
        {
            (int vertex, ulong memory) = states[state];
            if (_problem.IsSink(vertex))
            {
                terminalCosts[state] = _problem.TerminalCostOf(vertex);
                continue;
            }

            foreach (Arc arc in network.Outgoing[vertex])
            {
                if (arc.Vertex != vertex && arc.Vertex != _source && (memory & BitOf(vertex, arc.Vertex)) == 0)
                {
                    (int, ulong) next = (arc.Vertex, MemoryAfter(vertex, memory, arc.Vertex));
                    ref int index = ref CollectionsMarshal.GetValueRefOrAddDefault(indices, next, out bool isKnown);
                    if (!isKnown)
                    {
                        index = states.Count;
                        states.Add(next);
                    }

                    builder.Add(state, index, arc.Cost, network.DurationOf(arc.Edge));
                    edges.Add(arc.Edge);
                }
            }

            budget.Spend(StepsToMakeAnEdge * network.Outgoing[vertex].Length);
            if (Relaxation.StepsToSolve(edges.Count) > budget.Left || edges.Count > SimplePathSearch.MostEntries)
            {
                return null;
            }
        }

        budget.Spend(Relaxation.StepsToSolve(edges.Count));
        Network relaxed = builder.Build(states.Count);
        Solution solution = Solver.Solve(_problem.Over(relaxed, terminalCosts), budget.Silent);
        return new(relaxed, solution, 0, [.. states.Select(state => state.Vertex)], [.. edges]);
    }

    /// <summary>Forbids the cycles that the best walks from some states take, and says whether any was new.</summary>
    public bool Learn(Relaxation relaxation, IEnumerable<int> states)
    {
        (Network network, Solution solution, int start, int[] vertices, _) = relaxation;
        Witness witness = solution.WitnessOf(start);
        int[] walk = [.. witness.Stem, .. witness.Cycle, .. witness.Cycle];
        bool learnt = Forbid([.. walk.Select(edge => vertices[network.Targets[edge]])]);

        // The cycles that are best from the other states would be the next to be taken, one round each.
        int[] foundFrom = new int[network.VertexCount];
        List<int> trail = [];
        foreach (int first in states.Where(state => foundFrom[state] == 0))
        {
            int state = first;
            trail.Clear();
            while (foundFrom[state] == 0 && solution.FirstEdgeOf(state) is int edge and not Solution.NoEdge)
            {
                foundFrom[state] = first + 1;
                trail.Add(state);
                state = network.Targets[edge];
            }

            if (foundFrom[state] == first + 1)
            {
                int[] lap = [.. trail.Skip(trail.IndexOf(state)).Select(member => vertices[member])];
                learnt |= Forbid([.. lap, .. lap]);
            }
        }

        return learnt;
    }

    /// <summary>Forbids each return to a vertex in a walk, except those that have another inside them.</summary>
    private bool Forbid(int[] walk)
    {
        Dictionary<int, int> places = [];
        bool learnt = false;
        int lastStart = -1;
        for (int place = 0; place < walk.Length; place++)
        {
            if (places.TryGetValue(walk[place], out int start) && start > lastStart)
            {
                lastStart = start;
                foreach (int between in walk.AsSpan((start + 1)..place))
                {
                    learnt |= Add(between, walk[place]);
                }
            }

            places[walk[place]] = place;
        }

        return learnt;
    }

    private bool Add(int vertex, int member)
    {
        List<int> members = _members[vertex];
        bool isNew = members.Count < MostMembers && !members.Contains(member) && !_problem.IsSink(vertex);
        if (isNew)
        {
            members.Add(member);
        }

        return isNew;
    }

    private ulong BitOf(int vertex, int member) =>
        _members[vertex].IndexOf(member) is int bit and >= 0 ? 1UL << bit : 0;

    private ulong MemoryAfter(int vertex, ulong memory, int target)
    {
        ulong kept = BitOf(target, vertex);
        for (; memory != 0; memory &= memory - 1)
        {
            kept |= BitOf(target, _members[vertex][BitOperations.TrailingZeroCount(memory)]);
        }

        return kept;
    }
}
