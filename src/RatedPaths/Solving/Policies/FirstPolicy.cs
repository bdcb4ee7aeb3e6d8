using System.Runtime.CompilerServices;
using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths.Solving.Policies;

/// <summary>Makes the first choices of a policy, by a guess at where circling is cheap.</summary>
/// <param name="problem">The problem.</param>
/// <param name="factors">Its factors.</param>
/// <param name="policy">Receives the choices.</param>
/// <param name="exits">The first edge of some walk that counts, for each vertex that has one.</param>
/// <param name="workers">The threads.</param>
internal sealed class FirstPolicy<T>(
    Problem problem, FactorTable<T> factors, Policy<T> policy, int[] exits, Workers workers)
    where T : struct, IReal<T>
{
    private const int FewestVerticesToGuess = 1000;
    private const int StepsToFindCycles = 2;

    // Cycles are few if under one vertex in so many is on one.
    private const int VerticesForOneOnACycle = 16;

    private readonly Rows _outgoing = problem.Network.Outgoing(workers.Progress);
    private readonly bool _areMixed = problem.Factors.AreMixed;

    /// <summary>Chooses edges that close good cycles, and values those alone.</summary>
    /// <returns>The vertices that have values.</returns>
    public List<int> CloseCycles()
    {
        workers.Run(exits.Length, _outgoing.Arcs.Length, (first, end) => Choose(first, end, ahead: null));
        bool mayGuess = exits.Length >= FewestVerticesToGuess && !_areMixed;
        if (mayGuess && !problem.MayBeEndless && _outgoing.FansOut && SinksSeemToWin())
        {
            return [];
        }

        // Among two-way streets the cheapest edges close the best cycles. Elsewhere they close few, and poor ones.
        if (policy.FindCycles() < exits.Length / VerticesForOneOnACycle && mayGuess)
        {
            LookAhead(StepsToFindCycles);
            policy.FindCycles();
        }

        // Among mixed factors a guess may have closed a cycle that grows, so only those that fade are kept.
        List<int> valued = policy.EvaluateCycles();
        for (int vertex = 0; _areMixed && vertex < exits.Length; vertex++)
        {
            if (policy.IsOpen(vertex) && !policy.Values[vertex].IsFinite)
            {
                policy.Choices[vertex] = problem.Network.ArcOf(exits[vertex]);
            }
        }

        return valued;
    }

    /// <summary>Chooses the edges that would be best if all were free after so many further steps.</summary>
    public void LookAhead(int steps)
    {
        T[] ahead = LargeArray.Unfilled<T>(exits.Length), further = LargeArray.Unfilled<T>(exits.Length);
        for (int vertex = 0; vertex < ahead.Length; vertex++)
        {
            ahead[vertex] = exits[vertex] == Upstream.Unmet ? Real<T>.Infinity : Real<T>.Zero;
        }

        for (int step = 0; step < steps; step++, (ahead, further) = (further, ahead))
        {
            workers.Run(exits.Length, _outgoing.Arcs.Length, (first, end) => Step(first, end, ahead, further));
        }

        workers.Run(exits.Length, _outgoing.Arcs.Length, (first, end) => Choose(first, end, ahead));
    }

    // Whether one vertex's exit costs less than circling would at the prices of the cheapest edges along it. In a
    // network that fans out, all vertices are about as far from a sink.
    private bool SinksSeemToWin()
    {
        int start = Math.Max(0, Array.FindLastIndex(exits, exit => exit >= 0));
        int[] walk = problem.Network.Follow(start, vertex => exits[vertex]);
        Arc[] cheapest = Array.ConvertAll(walk, edge => policy.Choices[problem.Network.Sources[edge]]);
        double discount = walk.Sum(edge => 1 - factors[edge].ToDouble());
        return problem.CostOf(start, walk) * discount < cheapest.Sum(arc => arc.Cost);
    }

    private void Step(int first, int end, T[] ahead, T[] further)
    {
        (FactorTable<T> table, Rows outgoing) = (factors, _outgoing);
        for (int vertex = first; vertex < end; vertex++)
        {
            further[vertex] = exits[vertex] >= 0 ? table.BestStep(outgoing[vertex], ahead) : ahead[vertex];
        }
    }

    private void Choose(int first, int end, T[]? ahead)
    {
        (FactorTable<T> table, T[] values, Arc[] choices) = (factors, policy.Values, policy.Choices);
        for (int vertex = first; vertex < end; vertex++)
        {
            if (exits[vertex] < 0 || values[vertex] <= Real<T>.Zero)
            {
                policy.Close(vertex);
                continue;
            }

            ReadOnlySpan<Arc> row = _outgoing[vertex];
            Arc guess = row[ahead is null ? 0 : table.BestSlot(row, ahead)];
            for (int slot = 0; !MayChoose(vertex, guess); slot++)
            {
                guess = row[slot];
            }

            choices[vertex] = guess;
        }
    }

    // Only a cycle that fades has a value, and the exits alone close no other. So a vertex may always choose its exit.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool MayChoose(int vertex, in Arc arc) => exits[arc.Vertex] != Upstream.Unmet
        && (factors[arc.Edge] < Real<T>.One || _areMixed || arc.Edge == exits[vertex]);
}
