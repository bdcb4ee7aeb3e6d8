using RatedPaths.Networks;
using RatedPaths.Problems;

namespace RatedPaths.Chance;

/// <summary>What moves are worth if they are started at one time, given the values at later times.</summary>
internal sealed class TimedMoves
{
    // More than underflow can lose in one step.
    private const double Smallest = 1e-305;

    private readonly Problem _problem;
    private readonly MoveTable _moves;
    private readonly DurationKinds _kinds;
    private readonly PolicyLayers _layers;

    // For each duration, its weight and the step at which it ends. That is null after the horizon.
    private readonly (double Weight, int? Step)[] _ends;

    /// <param name="problem">The problem.</param>
    /// <param name="moves">Its moves.</param>
    /// <param name="kinds">The durations of its edges.</param>
    /// <param name="layers">The values.</param>
    /// <param name="time">The time since the start.</param>
    public TimedMoves(Problem problem, MoveTable moves, DurationKinds kinds, PolicyLayers layers, double time)
    {
        (_problem, _moves, _kinds, _layers, Time) = (problem, moves, kinds, layers, time);
        HasPrices = problem.Start + time < problem.Prices?.Until;
        _ends = new (double, int?)[kinds.Durations.Length];
        for (int kind = 0; kind < _ends.Length; kind++)
        {
            double end = time + kinds.Durations[kind];
            _ends[kind] = (
                problem.TimeWeightAt(time, kinds.Examples[kind]).ToDouble(),
                end > problem.Horizon ? null : (int)Math.Min(end, layers.LastStep));
        }
    }

    /// <summary>The time since the start.</summary>
    public double Time { get; }

    /// <summary>Whether the caller's function gives the costs.</summary>
    public bool HasPrices { get; }

    /// <summary>Whether a move can be started at this time, as far as its departure goes.</summary>
    public bool Departs(int move) => _problem.DepartsAt(Time, _moves.FirstEdgeOf(move));

    /// <summary>A move's worth, which is +∞ if it does not count, with the most by which that can be wrong.</summary>
    public (double Worth, double Error) WorthOf(int move)
    {
        Network network = _problem.Network;
        (double sum, double size, double inherited, bool isUnbounded) = (0, 0, 0, false);
        for (int slot = _moves.MoveStarts[move]; slot < _moves.MoveStarts[move + 1]; slot++)
        {
            int edge = _moves.EdgeAt(slot);
            (double weight, int? end) = _ends[_kinds[edge]];
            if (end is not int step)
            {
                return (Model.Closed, 0);
            }

            (double later, double error) = _layers.At(step, _moves.Targets[slot]);
            double cost = HasPrices ? _problem.PriceAt(Time, edge) : network.Costs[edge];
            if (cost == Model.Closed || later == Model.Closed)
            {
                return (Model.Closed, 0);
            }

            if (double.IsNegativeInfinity(later))
            {
                (isUnbounded, later) = (isUnbounded || !_problem.Factors.IsZero(edge), 0);
            }

            double chance = _moves.Probabilities[slot], factor = network.Factors[edge] * weight;
            (cost, later) = (_problem.PaysOnArrival ? weight * cost : cost, factor * later);
            sum += chance * (cost + later);
            size += chance * (Math.Abs(cost) + Math.Abs(later));
            inherited += chance * factor * error;
        }

        // This adds up over the layers, so it is counted closely: the sum, the scaling, and eight for each term.
        int outcomes = _moves.MoveStarts[move + 1] - _moves.MoveStarts[move];
        double rounding = ((3.0 * outcomes) + 8) * MoveTable.UnitRoundoff;

        // A sum that overflowed must not pass for an outcome, so it is NaN.
        return isUnbounded ? (double.NegativeInfinity, 0)
            : double.IsFinite(size) ? (sum + 0.0, inherited + (rounding * size) + (size > 0 ? Smallest : 0))
            : (double.NaN, 0);
    }
}
