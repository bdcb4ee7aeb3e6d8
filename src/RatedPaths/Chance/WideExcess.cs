using RatedPaths.Numerics;
using RatedPaths.Problems;

namespace RatedPaths.Chance;

/// <summary>Gives a move's excess over some values, and the most by which that can be wrong.</summary>
internal delegate (double Excess, double Error) Measure(int state, int move, double[] values);

/// <summary>
/// Measures an excess in wide numbers, from the edges as they were given. It is slow, but where costs cancel over very
/// many steps, the rounding of doubles would add up to more than the values.
/// </summary>
internal static class WideExcess
{
    /// <summary>That measure, or the model's own if a factor is a power that wide numbers hold no better.</summary>
    public static Measure For(Problem problem, Model model)
    {
        (MoveTable moves, double lastChange) = (model.Moves, problem.LastChange);
        return problem.Network.Durations.Range.AreWhole || problem.Factors.AreAllOne ? Of : model.Measure;

        (double, double) Of(int state, int move, double[] values)
        {
            (Wide sum, Wide total, Wide own, double size) = (0, 0, values[state], model.Sizes[move]);
            foreach (int edge in moves.EdgesOf(move))
            {
                (Wide factor, double chance) = (problem.Factors.Of<Wide>(edge), moves.Given[edge]);
                Wide rise = values[problem.Network.Targets[edge]] - own;
                sum += chance * (problem.CostAt(lastChange, edge) + (factor * rise) - ((1 - factor) * own));
                total += chance;
                size += chance * Math.Abs(rise.ToDouble());
            }

            size += model.Discounts[move] > 0 ? Math.Abs(values[state]) : 0;
            double excess = (sum / total).ToDouble();
            return (excess, (Plain.Roundoff * Math.Abs(excess)) + (moves.Rounding * Plain.Roundoff * size));
        }
    }
}
