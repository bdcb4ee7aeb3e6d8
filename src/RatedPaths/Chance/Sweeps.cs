using RatedPaths.Support;

namespace RatedPaths.Chance;

/// <summary>
/// A block of a chain's states, laid out for Gauss–Seidel sweeps. Each row is scaled by its outflow, which takes out
/// the state's own loop. That leaves x = r + (L + U + C)·x, where L has the steps to earlier states of the block, U
/// those to later ones, and C those to other blocks. Blocks are swept side by side.
/// </summary>
/// <remarks>
/// With a sweep each way, x = (1 − U)⁻¹·y turns the equations into Â·y = (1 − L)⁻¹·r. Â is near the identity, and a
/// product with it reads each entry once (Eisenstat, 1981): Â·y = x + (1 − L)⁻¹·(y − x − C·x).
/// </remarks>
/// <param name="chain">The chain.</param>
/// <param name="first">The block's first state.</param>
/// <param name="end">The one after its last.</param>
/// <param name="swept">Shared by the blocks. It has each state's last forward result, and then each one's x.</param>
internal sealed class Sweeps(Chain chain, int first, int end, double[] swept)
{
    private readonly int[] _forwardEnds = new int[end - first];
    private readonly int[] _backwardStarts = new int[end - first];

    // The entries for the forward sweep from the front, and those for the backward one from the back.
    private readonly int[] _places = LargeArray.Unfilled<int>(chain.Starts[end] - chain.Starts[first]);
    private readonly double[] _weights = LargeArray.Unfilled<double>(chain.Starts[end] - chain.Starts[first]);
    private int _back;

    public int First => first;

    public int End => end;

    /// <summary>The block's part of a number for each state.</summary>
    public Span<double> Of(Span<double> all) => all[first..end];

    /// <summary>Takes the chain's present rows, and gives (1 − L)⁻¹·r for its excesses over a size.</summary>
    public void Load(double size, double[] result)
    {
        (int[] starts, int[] targets, double[] weights, int count) =
            (chain.Starts, chain.Targets, chain.Weights, chain.Count);
        (int front, int back) = (0, _places.Length);
        for (int state = first; state < end; state++)
        {
            double scale = 1 / chain.OutflowOf(state), sum = chain.Excesses[state] / size * scale;
            _backwardStarts[state - first] = back;
            for (int place = starts[state]; place < chain.Ends[state]; place++)
            {
                (int target, double weight) = (targets[place], weights[place] * scale);
                if (target < first || target >= end)
                {
                    (_places[front], _weights[front++]) = (count + target, -weight);
                }
                else if (target < state)
                {
                    (_places[front], _weights[front++], sum) = (target, weight, sum + (weight * result[target]));
                }
                else if (target > state)
                {
                    (_places[--back], _weights[back]) = (count + target, weight);
                }
            }

            (_forwardEnds[state - first], result[state]) = (front, sum);
        }

        _back = back;
    }

    /// <summary>Finds x = (1 − U)⁻¹·y.</summary>
    public void Backward(double[] y)
    {
        (int[] places, double[] weights, int[] stops, double[] all) = (_places, _weights, _backwardStarts, swept);
        ReadOnlySpan<double> given = y.AsSpan(first, stops.Length);
        Span<double> x = all.AsSpan(chain.Count + first, stops.Length);
        for (int i = stops.Length - 1, place = _back; i >= 0; i--)
        {
            double sum = given[i];
            for (int stop = stops[i]; place < stop; place++)
            {
                sum += weights[place] * all[places[place]];
            }

            x[i] = sum;
        }
    }

    /// <summary>Gives Â·y, once every block has swept y backward.</summary>
    public void Forward(double[] y, double[] product)
    {
        (int[] places, double[] weights, int[] stops, double[] all) = (_places, _weights, _forwardEnds, swept);
        ReadOnlySpan<double> given = y.AsSpan(first, stops.Length), x = all.AsSpan(chain.Count + first, stops.Length);
        Span<double> own = all.AsSpan(first, stops.Length), result = product.AsSpan(first, stops.Length);
        for (int i = 0, place = 0; i < stops.Length; i++)
        {
            double sum = given[i] - x[i];
            for (int stop = stops[i]; place < stop; place++)
            {
                sum += weights[place] * all[places[place]];
            }

            (own[i], result[i]) = (sum, x[i] + sum);
        }
    }
}
