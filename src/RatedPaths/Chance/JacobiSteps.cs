using RatedPaths.Support;

namespace RatedPaths.Chance;

/// <summary>
/// Solves a chain that mixes fast, and whose rows all have one discount, by steps x ← r + P·x on all threads. Soon
/// every state changes by nearly the same amount, and the rest of that geometric series is added at once (MacQueen,
/// 1966). So the steps need not grow in number as λ nears 1.
/// </summary>
internal sealed class JacobiSteps(Chain chain, double discount, Workers workers)
{
    // A chain mixes too slowly if, after the first few, a step leaves more than this share of the spread of changes.
    private const double SlowestRate = 0.8;
    private const int FreeSteps = 4;

    private double[] _last = new double[chain.Count];
    private double[] _next = new double[chain.Count];

    /// <summary>An x that leaves no equation further off than an aim, or null if the chain mixes too slowly.</summary>
    public double[]? TrySolve(double aim)
    {
        chain.Excesses.CopyTo(_last, 0);
        double allowed = double.PositiveInfinity;
        for (int step = 1; ; step++)
        {
            (double Least, double Greatest)[] changes = workers.Map(chain.Count, chain.Steps, Step);
            (double least, double greatest) = (changes.Min(c => c.Least), changes.Max(c => c.Greatest));
            (_last, _next) = (_next, _last);
            if (greatest - least <= 2 * aim)
            {
                double rest = (least + greatest) / 2 * (1 - discount) / discount;
                for (int state = 0; state < _last.Length; state++)
                {
                    _last[state] += chain.Starts[state] == chain.Ends[state] ? 0 : rest;
                }

                return _last;
            }

            if (!(greatest - least <= allowed))
            {
                return null;
            }

            allowed = step == 1 ? greatest - least : step < FreeSteps ? allowed : allowed * SlowestRate;
        }
    }

    private (double Least, double Greatest) Step(int first, int end)
    {
        (int[] starts, int[] ends, int[] targets, double[] weights) =
            (chain.Starts, chain.Ends, chain.Targets, chain.Weights);
        (double[] excesses, double[] last, double[] next) = (chain.Excesses, _last, _next);
        (double least, double leastNegated) = (double.PositiveInfinity, double.PositiveInfinity);
        for (int state = first; state < end; state++)
        {
            (double sum, int place, int stop) = (excesses[state], starts[state], ends[state]);
            if (place == stop)
            {
                continue;
            }

            for (; place < stop; place++)
            {
                sum += weights[place] * last[targets[place]];
            }

            next[state] = sum;
            least = Runtime.Min(sum - last[state], least);
            leastNegated = Runtime.Min(last[state] - sum, leastNegated);
        }

        return (least, -leastNegated);
    }
}
