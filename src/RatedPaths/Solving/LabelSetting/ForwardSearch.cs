using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths.Solving.LabelSetting;

/// <summary>
/// The other half of a search from both ends. It takes labels, each the cost and the weight of a walk from the source,
/// in order of cost, and keeps those that no earlier one beats in weight. A label and a value join as
/// <c>cost + weight·V</c>.
/// </summary>
/// <remarks>
/// The forward radius is the cost of the next label, and the backward one is the least value that is not final. Once
/// they add up to more than the best join, each vertex of each best walk has a final value or a label. The labels then
/// guide the backward search through the rest, so that walks are read from values alone, as in a tree.
/// </remarks>
internal sealed class ForwardSearch : IGuide
{
    // Past this, products could overflow, and the search goes on from the sinks alone.
    private const double Largest = 1e150;

    private readonly Problem _problem;
    private readonly FactorTable<Plain> _factors;
    private readonly Rows _outgoing;
    private readonly Dictionary<int, Label> _least = [];

    // Rows are sorted by cost, so each label waits here with only its next arc.
    private readonly MinHeap<(Label From, int Slot, int End), double> _open = new();
    private double _bestJoin;
    private long _taken;

    public ForwardSearch(Problem problem, FactorTable<Plain> factors, int source, ProgressTracker progress)
    {
        (_problem, _factors, _bestJoin) = (problem, factors, Cutoff.ReachOf(problem));
        _outgoing = problem.Network.Outgoing(progress);
        Keep(source, new(0, 1));
    }

    /// <summary>The vertices that have labels.</summary>
    public IEnumerable<int> Vertices => _least.Keys;

    /// <summary>Takes labels until the two searches have met, or until so many have been taken in all.</summary>
    /// <param name="labels">That number.</param>
    /// <param name="values">The backward search's values, with −∞ at the sinks.</param>
    /// <param name="radius">A number under which all values are final.</param>
    /// <param name="margin">The factor within which a walk may tie with the best.</param>
    /// <returns>Whether they have met.</returns>
    public bool Advance(long labels, Plain[] values, double radius, double margin)
    {
        while (_open.TryPeek(out (Label From, int Slot, int End) next, out double cost)
            && cost + radius <= _bestJoin * margin)
        {
            Arc arc = _outgoing.Arcs[next.Slot];
            var label = new Label(cost, next.From.Weight * _factors[arc.Edge].ToDouble());
            if (_taken >= labels || cost > Largest || label.Weight > Largest)
            {
                return false;
            }

            _taken++;
            _open.TryDequeue(out _, out _);
            Offer(next.From, next.Slot + 1, next.End);
            double value = values[arc.Vertex].ToDouble();
            double rest = value < 0 ? _problem.TerminalCostOf(arc.Vertex) : value;
            _bestJoin = Math.Min(_bestJoin, cost + (label.Weight * rest));
            if (value >= radius && cost + (label.Weight * radius) <= _bestJoin * margin)
            {
                Keep(arc.Vertex, label);
            }
        }

        return true;
    }

    public double LeastTotal(int vertex, double value) => _least.TryGetValue(vertex, out Label least)
        ? Runtime.Min(least.Cost + (least.Weight * value), double.MaxValue)
        : double.PositiveInfinity;

    public void Expect(int vertex)
    {
    }

    private void Keep(int vertex, Label label)
    {
        bool isKnown = _least.TryGetValue(vertex, out Label least);
        if (!isKnown || label.Weight < least.Weight)
        {
            _least[vertex] = isKnown ? least with { Weight = label.Weight } : label;
            Offer(label, _outgoing.Starts[vertex], _outgoing.Starts[vertex + 1]);
        }
    }

    private void Offer(Label from, int slot, int end)
    {
        while (slot < end && _problem.IsClosed(_outgoing.Arcs[slot].Edge))
        {
            slot++;
        }

        if (slot < end)
        {
            _open.Enqueue((from, slot, end), from.Cost + (from.Weight * _outgoing.Arcs[slot].Cost));
        }
    }

    private readonly record struct Label(double Cost, double Weight);
}
