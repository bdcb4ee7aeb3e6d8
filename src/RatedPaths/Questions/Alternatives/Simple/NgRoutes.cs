using RatedPaths.Networks;
using RatedPaths.Problems;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths.Questions.Alternatives.Simple;

/// <summary>
/// Makes ever tighter relaxations, in the manner of the ng-routes of vehicle routing. Each vertex has a neighbourhood.
/// A walk remembers a visit for as long as it stays among vertices whose neighbourhoods hold the visited one, and may
/// not return to what it remembers. Neighbourhoods grow to forbid just the cycles that the last solution took.
/// </summary>
internal sealed class NgRoutes
{
    // A state's memory is one bit for each member of its vertex's neighbourhood.
    private const int MostMembers = 64;
    private const int MostFirstMembers = 4;
    private const int StepsToMakeAnEdge = 10;

    private readonly Problem _problem;
    private readonly Relaxation _weakest;
    private readonly List<int>[] _members;

    public NgRoutes(Problem problem, Relaxation weakest, ProgressTracker progress)
    {
        (_problem, _weakest, Rows outgoing) = (problem, weakest, problem.Network.Outgoing(progress));
        _members = new List<int>[problem.Network.VertexCount];

        // Turning straight back is the commonest cycle by far, so its cheapest cases are forbidden from the start.
        for (int vertex = 0; vertex < _members.Length; vertex++)
        {
            _members[vertex] = [];
            ReadOnlySpan<Arc> arcs = outgoing[vertex];
            foreach (Arc arc in arcs[..Math.Min(arcs.Length, MostFirstMembers)])
            {
                Add(vertex, arc.Vertex);
            }
        }
    }

    /// <summary>Makes and solves the network of states, or gives null if the budget does not cover it.</summary>
    public Relaxation? Relax(Budget budget)
    {
        // Each state is one of the weakest relaxation, with a memory.
        (DerivedNetwork plain, int source) = (_weakest.States, _weakest.Start);
        var states = new Numbering<(int Plain, ulong Memory)>();
        var builder = new DerivedNetwork.Builder(plain.Network);
        for (int state = states.Add((source, 0)); state < states.Count; state++)
        {
            (int from, ulong memory) = states[state];
            int vertex = plain.OriginalVertex(from);
            ReadOnlySpan<Arc> arcs = _weakest.IsEnd[from] ? [] : _weakest.Outgoing[from];
            foreach (Arc arc in arcs)
            {
                int target = plain.OriginalVertex(arc.Vertex);
                if (target != vertex && target != source && (memory & BitOf(vertex, target)) == 0)
                {
                    builder.Copy(arc.Edge, state, states.Add((arc.Vertex, MemoryAfter(vertex, memory, target))));
                }
            }

            budget.Spend(StepsToMakeAnEdge * arcs.Length);
            if (Relaxation.StepsToSolve(builder.Count) > budget.Left || builder.Count > SimplePathSearch.MostEntries)
            {
                return null;
            }
        }

        budget.Spend(Relaxation.StepsToSolve(builder.Count));
        int[] originals = [.. Enumerable.Range(0, states.Count).Select(state => states[state].Plain)];
        DerivedNetwork relaxed = builder.Build(states.Count, state => originals[state]);
        Problem problem = _weakest.Problem.Over(relaxed, Transitions.Free, _weakest.Problem.SinksIn(relaxed));
        return Relaxation.Of(new(problem, plain.Then(relaxed)), 0, budget.Silent);
    }

    /// <summary>Forbids the cycles that the best walks from some states take, and says whether any was new.</summary>
    public bool Learn(Relaxation relaxation, IEnumerable<int> states, ProgressTracker progress)
    {
        (DerivedNetwork copies, Solution solution) = (relaxation.States, relaxation.Solution);
        Network network = copies.Network;
        Witness witness = solution.WitnessOf(relaxation.Start, progress);
        int[] walk = [.. witness.Stem, .. witness.Cycle, .. witness.Cycle];
        bool learnt = Forbid([.. walk.Select(edge => copies.OriginalVertex(network.Targets[edge]))]);

        // The cycles that are best from the other states would be the next to be taken, one round each.
        int[] foundFrom = new int[network.VertexCount];
        List<int> trail = [];
        foreach (int first in states.Where(state => foundFrom[state] == 0))
        {
            int state = first;
            trail.Clear();
            while (foundFrom[state] == 0 && solution.FirstEdgeOf(state, progress) != Solution.NoEdge)
            {
                foundFrom[state] = first + 1;
                trail.Add(state);
                state = network.Targets[solution.FirstEdgeOf(state, progress)];
            }

            if (foundFrom[state] == first + 1)
            {
                int[] lap = [.. trail.Skip(trail.IndexOf(state)).Select(copies.OriginalVertex)];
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
                foreach (int between in walk.AsSpan()[(start + 1)..place])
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

    private ulong BitOf(int vertex, int member)
    {
        int place = _members[vertex].IndexOf(member);
        return place < 0 ? 0 : 1UL << place;
    }

    private ulong MemoryAfter(int vertex, ulong memory, int target)
    {
        ulong kept = BitOf(target, vertex);
        for (; memory != 0; memory &= memory - 1)
        {
            kept |= BitOf(target, _members[vertex][Runtime.TrailingZeroCount(memory)]);
        }

        return kept;
    }
}
