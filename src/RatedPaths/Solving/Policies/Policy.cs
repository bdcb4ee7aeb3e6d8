using System.Runtime.CompilerServices;
using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths.Solving.Policies;

/// <summary>
/// One chosen edge for each open vertex, and a value that following the choices for ever does not exceed.
/// A value never rises, even by rounding, so improving a policy cannot go round in circles.
/// </summary>
internal sealed class Policy<T>
    where T : struct, IReal<T>
{
    private const int Ahead = 16;

    private readonly Problem _problem;
    private readonly FactorTable<T> _factors;
    private readonly int[] _next;
    private readonly int[] _waiting;
    private readonly int[] _order;

    // The open vertices that are on no cycle. They are the first in the order.
    private int _inTrees;

    /// <param name="problem">The problem.</param>
    /// <param name="factors">Its factors.</param>
    /// <param name="values">The values of sinks and of unbounded vertices, and +∞ for the others.</param>
    public Policy(Problem problem, FactorTable<T> factors, T[] values)
    {
        (_problem, _factors, Values) = (problem, factors, values);
        Magnitudes = problem.HasNegatives ? Array.ConvertAll(values, value => value.Absolute()) : values;
        Choices = LargeArray.Unfilled<Arc>(values.Length);
        _next = LargeArray.Unfilled<int>(values.Length);
        _waiting = LargeArray.Unfilled<int>(values.Length);
        _order = LargeArray.Unfilled<int>(values.Length + 1);
    }

    /// <summary>Each vertex's edge. At first the caller must set each, or <see cref="Close"/> its vertex.</summary>
    public Arc[] Choices { get; }

    public T[] Values { get; }

    /// <summary>Each value with every sign made positive, to which its rounding error is in proportion.</summary>
    public T[] Magnitudes { get; }

    /// <summary>Whether a gain was refused as too small for the cycle that it would close.</summary>
    public bool RefusedGain { get; set; }

    /// <summary>Whether a chosen cycle of mixed factors is too near 1 for a double to value.</summary>
    public bool LostDigits { get; private set; }

    /// <summary>Whether a vertex has an edge. A sink, a dead end and an unbounded vertex have none.</summary>
    public bool IsOpen(int vertex) => Choices[vertex].Edge >= 0;

    public void Close(int vertex) => Choices[vertex] = new(vertex, Solution.NoEdge, 0);

    /// <summary>Works out all values in O(n): those of cycles in closed form, then of what leads to them.</summary>
    /// <returns>The edges of any cycles that do not fade. These have no value, so the work is left undone.</returns>
    public List<int> Evaluate()
    {
        FindCycles();
        List<int> unfading = [];
        int count = EvaluateOneOfEachCycle(starts: null, unfading);
        EvaluateBackwards(0, unfading.Count == 0 ? count : 0);
        return unfading;
    }

    /// <summary>Sorts the open vertices into trees and cycles.</summary>
    /// <returns>The number on cycles.</returns>
    public int FindCycles()
    {
        // A vertex that is not open waits for itself.
        (Arc[] choices, int[] next, int[] waiting, int open) = (Choices, _next, _waiting, 0);
        Array.Clear(waiting);
        for (int vertex = 0; vertex < choices.Length; vertex++)
        {
            waiting[next[vertex] = choices[vertex].Vertex]++;
            open += choices[vertex].Edge >= 0 ? 1 : 0;
        }

        _inTrees = PeelTrees();
        return open - _inTrees;
    }

    /// <summary>Values those of the cycles just found that fade, and gives their vertices.</summary>
    public List<int> EvaluateCycles()
    {
        List<int> valued = [];
        int count = EvaluateOneOfEachCycle(valued, unfading: []);
        EvaluateBackwards(_inTrees, count);
        for (int i = _inTrees; i < count; i++)
        {
            if (Values[_order[i]].IsFinite)
            {
                valued.Add(_order[i]);
            }
        }

        return valued;
    }

    /// <summary>Lowers a vertex's value to one that its choice attains.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Settle(int vertex, T value, T magnitude)
    {
        // In this order, since with nothing negative the two arrays are one.
        value = value.IfUnder(Values[vertex]);
        Magnitudes[vertex] = magnitude;
        Values[vertex] = value;
    }

    // Lists the open vertices that are on no cycle, each before the one that it chose. The rest are left waiting.
    // Each is written and then perhaps counted, as a branch would guess badly.
    private int PeelTrees()
    {
        (int[] next, int[] waiting, int[] order) = (_next, _waiting, _order);
        int count = 0;
        for (int vertex = 0; vertex < waiting.Length; vertex++)
        {
            order[count] = vertex;
            count += waiting[vertex] == 0 ? 1 : 0;
        }

        for (int head = 0; head < count; head++)
        {
            if (head + (2 * Ahead) < count)
            {
                Prefetch.Item(next, order[head + (2 * Ahead)]);
                Prefetch.Item(waiting, next[order[head + Ahead]]);
            }

            int target = order[count] = next[order[head]];
            count += --waiting[target] == 0 ? 1 : 0;
        }

        return count;
    }

    // Values one vertex of each cycle at C / (1 − F), and lists the others after the trees.
    // Summing 1 − F as Σ weight·(1 − factor) avoids cancellation as λ nears 1.
    private int EvaluateOneOfEachCycle(List<int>? starts, List<int> unfading)
    {
        (bool areMixed, T flat) = (_problem.Factors.AreMixed, Real<T>.Of(_problem.Factors.FlatSlack));
        int count = _inTrees;
        LostDigits = false;
        for (int start = 0; start < _waiting.Length; start++)
        {
            if (_waiting[start] == 0 || !IsOpen(start))
            {
                continue;
            }

            T cost = Real<T>.Zero, magnitude = cost, discount = cost, weight = Real<T>.One;
            int first = count;
            for (int vertex = start; _waiting[vertex] > 0; vertex = _next[vertex])
            {
                Arc choice = Choices[vertex];
                cost += choice.Cost * weight;
                magnitude += Math.Abs(choice.Cost) * weight;
                discount += weight * (Real<T>.One - _factors[choice.Edge]);
                weight *= _factors[choice.Edge];
                _waiting[vertex] = 0;
                _order[count] = vertex;
                count += vertex == start ? 0 : 1;
            }

            // Terms of both signs would cancel more than the product does.
            discount = areMixed ? Real<T>.One - weight : discount;
            if (discount > flat)
            {
                LostDigits |= areMixed && typeof(T) == typeof(Plain) && StepFactors.IsNearOne(weight.ToDouble());
                Settle(start, cost / discount, magnitude / discount);
                starts?.Add(start);
            }
            else
            {
                ArraySegment<int> others = new(_order, first, count - first);
                unfading.AddRange(others.Append(start).Select(vertex => Choices[vertex].Edge));
            }
        }

        return count;
    }

    private void EvaluateBackwards(int first, int end)
    {
        (FactorTable<T> factors, Arc[] choices, int[] order) = (_factors, Choices, _order);
        (T[] values, T[] magnitudes) = (Values, Magnitudes);
        for (int i = end - 1; i >= first; i--)
        {
            if (i >= 2 * Ahead)
            {
                Prefetch.Item(choices, order[i - (2 * Ahead)]);
                Prefetch.Item(values, order[i - Ahead]);
                Prefetch.Item(values, choices[order[i - Ahead]].Vertex);
            }

            ref readonly Arc choice = ref choices[order[i]];
            T magnitude = factors.Magnitude(choice, magnitudes[choice.Vertex]);
            Settle(order[i], factors.Step(choice, values[choice.Vertex]), magnitude);
        }
    }
}
